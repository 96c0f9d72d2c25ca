//! Layouts cross to TypeScript as bytes that it does not look into, and are checked again on their way back.

use crate::model::Layout;
use serde::{Serialize, Serializer};
use wasm_bindgen::JsError;

/// Serialises as a `Uint8Array`. Give its field `tsify(type = "Uint8Array")`.
pub(crate) struct LayoutBytes<'a>(pub &'a Layout);

impl Serialize for LayoutBytes<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_bytes(&postcard::to_allocvec(self.0).map_err(serde::ser::Error::custom)?)
    }
}

pub(crate) fn read_layout(bytes: &[u8]) -> Result<Layout, JsError> {
    Ok(postcard::from_bytes(bytes)?)
}
