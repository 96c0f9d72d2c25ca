//! The tables of fields and languages, from which the build writes their TypeScript.

use crate::model::{FIELDS, help};
use crate::text::LANGUAGES;
use wasm_bindgen::prelude::*;

/// As JSON: the fields, their help texts, and the languages.
#[wasm_bindgen]
pub fn definitions() -> Result<String, JsError> {
    Ok(serde_json::to_string(&(FIELDS, FIELDS.iter().map(help).collect::<Vec<_>>(), LANGUAGES))?)
}
