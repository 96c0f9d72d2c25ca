//! The page's language, lent to Rust. Its texts stay in JavaScript, so that no module holds a copy.

use super::values::from_js;
use crate::text::{Language, Wording};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const LOCALE: &str = "
/** Plain data, so that it can be posted to a worker. */
export interface Locale {
  language: string;
  unit: Unit;
  texts: Readonly<Record<string, string>>;
}";

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Locale")]
    pub type Locale;
    #[wasm_bindgen(method, getter)]
    fn language(this: &Locale) -> String;
    #[wasm_bindgen(method, getter)]
    fn unit(this: &Locale) -> JsValue;
    #[wasm_bindgen(method, getter)]
    fn texts(this: &Locale) -> JsValue;
}

impl Locale {
    pub(crate) fn wording(&self) -> Result<Wording, JsValue> {
        let (language, texts) =
            (Language::named(&self.language()).ok_or("an unknown language")?, self.texts());
        let text = move |key: &str| js_sys::Reflect::get(&texts, &key.into()).ok()?.as_string();
        Ok(Wording::new(language, from_js(self.unit())?, text))
    }
}
