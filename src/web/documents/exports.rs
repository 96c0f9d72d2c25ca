//! A layout as a file. These are in the documents module, to keep number formatting out of the page's.

use crate::documents::write_svg;
use crate::documents::{write_csv, write_dxf};
use crate::draw::{Palette, poster};
use crate::web::layouts::read_layout;
use crate::web::values::from_js;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = layoutSvg)]
pub fn layout_svg(
    layout: &[u8],
    #[wasm_bindgen(unchecked_param_type = "[string, string]")] side_labels: JsValue,
    #[wasm_bindgen(unchecked_param_type = "string[]")] caption: JsValue,
) -> Result<String, JsValue> {
    let caption: Vec<String> = from_js(caption)?;
    let scene = poster(&read_layout(layout)?, from_js(side_labels)?, &caption);
    Ok(write_svg(&scene, &Palette::default(), &caption.join(" ")))
}

#[wasm_bindgen(js_name = centresCsv)]
pub fn centres_csv(layout: &[u8]) -> Result<String, JsError> {
    Ok(write_csv(&read_layout(layout)?))
}

#[wasm_bindgen(js_name = centresDxf)]
pub fn centres_dxf(layout: &[u8]) -> Result<String, JsError> {
    Ok(write_dxf(&read_layout(layout)?))
}
