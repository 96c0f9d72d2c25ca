//! Reading and checking bucket lists. These run in a worker, since a large file takes seconds.
//!
//! A whole list crosses as JSON text, which is what the page stores, and far cheaper to post than objects.

use crate::InputError;
use crate::lists::{
    ColumnUnit, EXAMPLE, Import, List, MOST_EXPORT_BYTES, Product, Role, Source, encoding_named,
};
use crate::model::Entries;
use crate::text::Message;
use crate::web::values::{from_js, refusal, to_js};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// How many good and how many bad rows a preview shows.
const PREVIEWED: (usize, usize) = (3, 100);

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct ListPreview<'a> {
    reading: &'a Import,
    /// The units that each field can have.
    units: Vec<(Role, &'static [ColumnUnit])>,
    good_count: usize,
    bad_count: usize,
    good: Vec<&'a Product>,
    bad: Vec<(&'a Product, InputError)>,
    /// As JSON.
    list: String,
}

#[wasm_bindgen]
pub struct ListFile(Source);

fn refused(message: Message) -> JsValue {
    refusal(vec![InputError::new("file", message)])
}

pub(super) fn read_list(json: &str) -> Result<List, JsError> {
    Ok(serde_json::from_str(json)?)
}

/// The place and the first fault of each bad product.
fn faults(list: &List) -> impl Iterator<Item = (usize, InputError)> {
    let fault = |product: &Product| product.question(&Entries::default()).err()?.into_iter().next();
    list.products.iter().enumerate().filter_map(move |(place, product)| Some((place, fault(product)?)))
}

#[wasm_bindgen]
impl ListFile {
    /// Like `read`, it throws an array of `InputError` for a file that cannot be used.
    #[wasm_bindgen(constructor)]
    pub fn new(file: &[u8], encoding: &str) -> Result<Self, JsValue> {
        Source::open(file, encoding_named(encoding)).map(Self).map_err(refused)
    }

    #[wasm_bindgen(unchecked_return_type = "ListPreview")]
    pub fn read(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Choices")] choices: JsValue,
    ) -> Result<JsValue, JsValue> {
        let import = Import::read(&self.0, &from_js(choices)?).map_err(refused)?;
        let (products, faults) = (&import.list.products, faults(&import.list).collect::<Vec<_>>());
        let is_good = |(place, _): &(usize, _)| faults.binary_search_by_key(place, |fault| fault.0).is_err();
        let good = products.iter().enumerate().filter(is_good).map(|(_, product)| product);
        to_js(&ListPreview {
            reading: &import,
            units: Role::ALL.map(|field| (field, ColumnUnit::all_for(field))).to_vec(),
            good_count: products.len() - faults.len(),
            bad_count: faults.len(),
            good: good.take(PREVIEWED.0).collect(),
            bad: faults.iter().take(PREVIEWED.1).map(|(place, it)| (&products[*place], it.clone())).collect(),
            list: serde_json::to_string(&import.list).map_err(JsError::from)?,
        })
    }
}

#[wasm_bindgen(js_name = listFaults, unchecked_return_type = "[number, InputError][]")]
pub fn list_faults(list: &str) -> Result<JsValue, JsValue> {
    to_js(&faults(&read_list(list)?).collect::<Vec<_>>())
}

/// Restates what was typed into the editor as a list holds it. Throws an array of `InputError`.
#[wasm_bindgen(js_name = tidyProduct, unchecked_return_type = "Product")]
pub fn tidy_product(
    #[wasm_bindgen(unchecked_param_type = "Product")] typed: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Reading")] reading: JsValue,
) -> Result<JsValue, JsValue> {
    let mut product: Product = from_js(typed)?;
    product.tidy(from_js(reading)?);
    product.question(&Entries::default()).map_err(refusal)?;
    to_js(&product)
}

#[wasm_bindgen(js_name = exampleList)]
pub fn example_list() -> String {
    EXAMPLE.to_owned()
}

#[wasm_bindgen(js_name = mostListBytes)]
pub fn most_list_bytes() -> usize {
    MOST_EXPORT_BYTES
}

/// The place and the doubts of each product that has a doubtful value of its own.
#[wasm_bindgen(js_name = listDoubts, unchecked_return_type = "[number, Doubt[]][]")]
pub fn list_doubts(list: &str) -> Result<JsValue, JsValue> {
    let doubts =
        |product: &Product| product.question(&Entries::default()).map(|it| it.doubts).unwrap_or_default();
    let all = read_list(list)?.products.iter().map(doubts).collect::<Vec<_>>().into_iter().enumerate();
    to_js(&all.filter(|(_, doubts)| !doubts.is_empty()).collect::<Vec<_>>())
}
