//! Sentences and numbers for the page, from the code that writes them for documents.

use crate::text::Value;
use crate::web::values::from_js;
use crate::web::wording::Locale;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn say(
    locale: &Locale,
    key: &str,
    #[wasm_bindgen(unchecked_param_type = "[string, Value][]")] values: JsValue,
) -> Result<String, JsValue> {
    let values: Vec<(String, Value)> = from_js(values)?;
    let values: Vec<_> = values.iter().map(|(name, value)| (name.as_str(), value.clone())).collect();
    Ok(locale.wording()?.sentence(key, &values))
}

#[wasm_bindgen(js_name = sayValue)]
pub fn say_value(
    locale: &Locale,
    #[wasm_bindgen(unchecked_param_type = "Value")] value: JsValue,
) -> Result<String, JsValue> {
    Ok(locale.wording()?.value(&from_js(value)?))
}

#[wasm_bindgen(js_name = sayNumber)]
pub fn say_number(locale: &Locale, value: f64, decimals: Option<usize>) -> Result<String, JsValue> {
    Ok(locale.wording()?.number(value, decimals))
}
