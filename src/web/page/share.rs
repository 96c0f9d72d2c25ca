//! A layout as part of a link, and as a bitmap.

use crate::documents::write_link;
use crate::draw::poster;
use crate::web::canvas::paint_file;
use crate::web::layouts::read_layout;
use crate::web::values::from_js;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d as Context;

/// Sharp on a phone, and in print at the width of a page.
const PIXELS_PER_UNIT: f64 = 2.0;

/// The text that stands for a layout in a link. There is none for an empty layout.
#[wasm_bindgen(js_name = linkText)]
pub fn link_text(layout: &[u8]) -> Result<Option<String>, JsError> {
    Ok(write_link(&read_layout(layout)?))
}

/// Sizes the context's canvas, and paints on it the picture that the SVG file has.
#[wasm_bindgen(js_name = paintPoster)]
pub fn paint_poster(
    context: &Context,
    layout: &[u8],
    #[wasm_bindgen(unchecked_param_type = "[string, string]")] side_labels: JsValue,
    #[wasm_bindgen(unchecked_param_type = "string[]")] caption: JsValue,
) -> Result<(), JsValue> {
    let scene = poster(&read_layout(layout)?, from_js(side_labels)?, &from_js::<Vec<String>>(caption)?);
    paint_file(context, &scene, PIXELS_PER_UNIT)
}
