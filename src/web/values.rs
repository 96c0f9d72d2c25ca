//! Plain data to and from JavaScript. Name its TypeScript type with `unchecked_param_type` or
//! `unchecked_return_type`; `Tsify` declares it.

use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::JsValue;

pub(crate) fn from_js<T: DeserializeOwned>(value: JsValue) -> Result<T, JsValue> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}

/// `None` becomes `undefined`.
pub(crate) fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(serde_wasm_bindgen::to_value(value)?)
}

/// As `--json` prints it: `None` becomes `null`.
pub(crate) fn to_json_like(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

/// Bad input is thrown as an array of `InputError` or `OrderError`, which no other failure is.
pub(crate) fn refusal(errors: Vec<impl Serialize>) -> JsValue {
    to_js(&errors).unwrap_or_else(|failure| failure)
}
