//! Sentences as a key and values, so that each skin can say them in its own language and unit.

use super::Rounding;
use serde::{Deserialize, Serialize};

/// A key into `locales/` and the values for its `{placeholders}`.
///
/// The value named `count` picks the plural form: `key.one` or `key.few` where the language has it, or else `key`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct Message {
    pub key: &'static str,
    pub values: Vec<(&'static str, Value)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Value {
    Text(String),
    Number(f64),
    /// Millimetres, said in the reader's unit.
    Length(f64, Rounding),
    /// A length and a width in millimetres, which share their unit.
    Sides([f64; 2]),
    /// Kilograms, said in pounds to whoever reads in inches.
    Weight(f64),
    /// A key, and its `count`.
    Phrase(String, f64),
}

impl Message {
    pub fn new(key: &'static str) -> Self {
        Self { key, values: Vec::new() }
    }

    pub fn with(mut self, name: &'static str, value: Value) -> Self {
        self.values.push((name, value));
        self
    }

    pub fn text(self, name: &'static str, text: &str) -> Self {
        self.with(name, Value::Text(text.to_owned()))
    }

    /// Adds what the user typed as `{value}`, cut short and kept on one line.
    pub fn quoting(self, typed: &str) -> Self {
        const LONGEST: usize = 40;
        let mut characters = typed.trim().chars().map(|c| if c.is_control() { ' ' } else { c });
        let mut quoted: String = characters.by_ref().take(LONGEST).collect();
        quoted.extend(characters.next().map(|_| '…'));
        self.with("value", Value::Text(quoted))
    }

    pub fn count(self, name: &'static str, count: usize) -> Self {
        self.with(name, Value::Number(count as f64))
    }

    pub fn length(self, name: &'static str, millimetres: f64, rounding: Rounding) -> Self {
        self.with(name, Value::Length(millimetres, rounding))
    }

    pub fn sides(self, sides: [f64; 2]) -> Self {
        self.with("sides", Value::Sides(sides))
    }

    pub fn weight(self, name: &'static str, kilograms: f64) -> Self {
        self.with(name, Value::Weight(kilograms))
    }

    #[allow(dead_code)]
    /// Adds words that agree with a number of their own, such as "3 layers": the text under `key`, for `count`.
    pub fn phrase(self, name: &'static str, key: &'static str, count: usize) -> Self {
        self.with(name, Value::Phrase(key.to_owned(), count as f64))
    }
}
