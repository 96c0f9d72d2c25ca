//! The certificate of a proven answer. It can take minutes, so a worker of its own calls this.

use crate::prove::{NoCertificate, Statement};
use crate::web::layouts::read_layout;
use crate::web::values::{from_js, to_js};
use wasm_bindgen::prelude::*;

/// `layout` and `bound` are a reply's. `report` gets the share done. It throws a `Message` if there is none.
#[wasm_bindgen]
pub fn certificate(
    layout: &[u8],
    #[wasm_bindgen(unchecked_param_type = "unknown")] bound: JsValue,
    #[wasm_bindgen(unchecked_param_type = "(share: number) => void")] report: &js_sys::Function,
) -> Result<Vec<u8>, JsValue> {
    let statement = Statement::that_is_best(&read_layout(layout)?, from_js(bound)?);
    let file = statement.ok_or(NoCertificate::Stopped).and_then(|statement| {
        statement.certificate(|effort| report.call1(&JsValue::NULL, &effort.share_done().into()).is_ok())
    });
    file.or_else(|reason| Err(to_js(&reason.message())?))
}
