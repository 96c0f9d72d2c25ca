//! The projector's picture and its calibration.

use crate::documents::Projection;
use crate::web::canvas::paint;
use crate::web::layouts::read_layout;
use crate::web::values::{from_js, to_js};
use wasm_bindgen::prelude::*;

/// The context is scaled so that its unit is the projection's.
#[wasm_bindgen(js_name = paintProjection)]
pub fn paint_projection(
    context: &web_sys::CanvasRenderingContext2d,
    layout: &[u8],
    #[wasm_bindgen(unchecked_param_type = "Projection")] projection: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Palette")] palette: JsValue,
    base_diameter: Option<f64>,
) -> Result<(), JsValue> {
    let scene = from_js::<Projection>(projection)?.draw(&read_layout(layout)?, base_diameter);
    paint(context, &scene, &from_js(palette)?)
}

/// The corners to start from.
#[wasm_bindgen(js_name = squareCorners, unchecked_return_type = "Projection['corners']")]
pub fn square_corners(layout: &[u8], width: f64, height: f64) -> Result<JsValue, JsValue> {
    to_js(&Projection::square_on([width, height], read_layout(layout)?.deck().sides))
}

/// Takes anything, since corners also come from storage.
#[wasm_bindgen(js_name = arePossibleCorners)]
pub fn are_possible_corners(#[wasm_bindgen(unchecked_param_type = "unknown")] corners: JsValue) -> bool {
    from_js(corners).is_ok_and(Projection::is_possible)
}
