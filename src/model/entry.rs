//! Text as it was typed, with what is needed to understand it.

use super::InputError;
use crate::text::{Message, Notation, Unit};
use serde::Deserialize;

/// How to read a bare number. The default suits flags: millimetres, and no language.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct Reading {
    pub unit: Unit,
    pub notation: Notation,
}

/// One named value. Each keeps its own reading, so a later change of unit or language cannot alter it.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct Entry {
    pub name: String,
    pub text: String,
    pub reading: Reading,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct Entries(pub Vec<Entry>);

impl Entries {
    pub fn plain<'a>(values: impl IntoIterator<Item = (&'a str, &'a str)>) -> Self {
        let entry = |(name, text): (&str, &str)| Entry {
            name: name.to_owned(),
            text: text.to_owned(),
            reading: Reading::default(),
        };
        Self(values.into_iter().map(entry).collect())
    }

    /// The last one of that name.
    pub fn get(&self, name: &str) -> Option<&Entry> {
        self.0.iter().rfind(|entry| entry.name == name)
    }

    /// Reads the entry called `name`. An absent one is `None`; an empty one is an error.
    pub fn read<T>(
        &self,
        name: &str,
        reader: impl FnOnce(&str, Reading) -> Result<T, Message>,
    ) -> Result<Option<T>, InputError> {
        let value = self.get(name).map(|entry| reader(&entry.text, entry.reading));
        value.transpose().map_err(|message| InputError::new(name, message))
    }
}
