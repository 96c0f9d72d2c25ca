//! Sentences as a key and values, so that each skin can say them in its own language and unit.

use super::{Rounding, Unit, WeightUnit};
use serde::Serialize;
use std::collections::HashMap;
use std::sync::LazyLock;

/// The areas of `locales/` that hold sentences which Rust says.
const ENGLISH_AREAS: &[&str] = &[
    include_str!("../../locales/answer/en.json"),
    include_str!("../../locales/floor/en.json"),
    include_str!("../../locales/input/en.json"),
    include_str!("../../locales/proof/en.json"),
    include_str!("../../locales/load/en.json"),
    include_str!("../../locales/near/en.json"),
    include_str!("../../locales/list/en.json"),
    include_str!("../../locales/rows/en.json"),
];

static ENGLISH: LazyLock<HashMap<String, String>> = LazyLock::new(|| {
    let parse = |area| serde_json::from_str::<HashMap<String, String>>(area).expect("a built-in catalogue");
    ENGLISH_AREAS.iter().copied().flat_map(parse).collect()
});

/// A key into `locales/` and the values for its `{placeholders}`.
///
/// When the value named `count` is 1, the text under `key.one` is used if there is one.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct Message {
    pub key: &'static str,
    pub values: Vec<(&'static str, Value)>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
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

    pub fn english(&self, unit: Unit) -> String {
        let is_one = self.values.contains(&("count", Value::Number(1.0)));
        let singular = is_one.then(|| ENGLISH.get(&format!("{}.one", self.key))).flatten();
        let mut rest = singular.or_else(|| ENGLISH.get(self.key)).map_or(self.key, String::as_str);
        let mut sentence = String::new();
        // One pass, so that braces in the user's own text are never taken for placeholders.
        while let Some((before, after)) = rest.split_once('{')
            && let Some((name, after)) = after.split_once('}')
        {
            sentence += before;
            sentence += &match self.values.iter().find(|(known, _)| *known == name) {
                Some((_, Value::Text(text))) => text.clone(),
                Some((_, Value::Number(number))) => number.to_string(),
                Some((_, Value::Length(length, rounding))) => unit.write(*length, *rounding),
                Some((_, Value::Sides([length, width]))) => {
                    let length = unit.shown(*length, Rounding::AsGiven);
                    format!("{length} × {}", unit.write(*width, Rounding::AsGiven))
                }
                Some((_, Value::Weight(weight))) => WeightUnit::beside(unit).write(*weight),
                None => format!("{{{name}}}"),
            };
            rest = after;
        }
        sentence + rest
    }
}
