//! Slipped units, outside an answer.

use crate::model::{Entries, Question, names_needing_unit};
use crate::web::values::{from_js, to_js};
use wasm_bindgen::prelude::*;

/// There are none while a value cannot be read.
#[wasm_bindgen(js_name = doubtsOf, unchecked_return_type = "Doubt[]")]
pub fn doubts_of(
    #[wasm_bindgen(unchecked_param_type = "Entries")] entries: JsValue,
) -> Result<JsValue, JsValue> {
    to_js(&Question::read(&from_js(entries)?).map(|question| question.doubts).unwrap_or_default())
}

/// `plain` is `typed` as bare millimetres and kilograms. These names must keep their unit in an address.
#[wasm_bindgen(js_name = namesNeedingUnit)]
pub fn names_that_need_a_unit(
    #[wasm_bindgen(unchecked_param_type = "Entries")] typed: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Entries")] plain: JsValue,
) -> Result<Vec<String>, JsValue> {
    Ok(names_needing_unit(&from_js(typed)?, from_js::<Entries>(plain)?))
}
