//! Slipped units: a bare number that makes little sense as it is read, such as a pail 38 mm high.
//!
//! This is the one rule for the page, the command line and lists. A value with its unit is never doubted, so
//! both answers to a doubt are simply the value with a unit.

mod bucket;
mod rule;
#[cfg(test)]
mod tests;
mod typed;

use crate::text::Message;
pub(crate) use bucket::{Heft, heft};
pub(super) use rule::find_doubts;
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Doubt {
    pub field: &'static str,
    /// The value with the unit that was probably meant, if any unit makes sense of it.
    pub suggestion: Option<String>,
    /// The value with the unit that it was read in.
    pub as_read: String,
    pub message: Message,
}

/// A doubt as other programs get it. Every name here is a promise.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
pub(crate) struct DoubtRecord {
    pub field: &'static str,
    pub suggestion: Option<String>,
}

impl Doubt {
    fn new(field: &'static str, text: &str, read_in: &str, meant_in: Option<&str>) -> Self {
        let with_unit = |symbol| [text.trim(), symbol].join(" ");
        let (as_read, suggestion) = (with_unit(read_in), meant_in.map(with_unit));
        let message = match &suggestion {
            Some(suggestion) => Message::new("doubt.unit").text("suggestion", suggestion),
            None => Message::new("doubt.odd").quoting(&as_read),
        };
        Self { field, suggestion, as_read, message }
    }

    pub fn record(&self) -> DoubtRecord {
        DoubtRecord { field: self.field, suggestion: self.suggestion.clone() }
    }
}
