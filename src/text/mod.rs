//! Languages, sentences by key, numbers and units. Imports nothing else from the crate.

mod language;
mod message;
mod number;
#[cfg(test)]
mod tests;
mod unit;
mod wording;

pub(crate) use language::{LANGUAGES, Language};
pub(crate) use message::{Message, Value};
pub(crate) use number::{Notation, read_number};
pub(crate) use unit::{HAIR_MM, Rounding, Unit, WeightUnit};
pub(crate) use wording::Wording;
