//! The languages. To add one, add its line here and its file in `locales/`.

use super::Notation;
use serde::Serialize;

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Language {
    pub code: &'static str,
    /// In the language itself.
    pub name: &'static str,
    pub notation: Notation,
    #[serde(skip)]
    pub group_mark: char,
    #[serde(skip)]
    plurals: Plurals,
}

/// The cardinal rules of Unicode's CLDR, less the forms for round millions.
#[derive(Clone, Copy, Debug)]
enum Plurals {
    /// `one` is 1.
    ExactlyOne,
    /// `one` is all under 2, as in "0 seau" and "1,5 seau".
    UnderTwo,
}

const fn language(
    code: &'static str,
    name: &'static str,
    notation: Notation,
    group_mark: char,
    plurals: Plurals,
) -> Language {
    Language { code, name, notation, group_mark, plurals }
}

pub(crate) static LANGUAGES: &[Language] = &[
    language("en", "English", Notation::CommaGroups, ',', Plurals::ExactlyOne),
    language("nl", "Nederlands", Notation::PointGroups, '.', Plurals::ExactlyOne),
    language("fr", "Français", Notation::SpaceGroups, '\u{202f}', Plurals::UnderTwo),
    language("de", "Deutsch", Notation::PointGroups, '.', Plurals::ExactlyOne),
    language("hu", "Magyar", Notation::SpaceGroups, '\u{a0}', Plurals::ExactlyOne),
];

impl Language {
    pub fn named(code: &str) -> Option<&'static Self> {
        LANGUAGES.iter().find(|language| language.code == code)
    }

    pub fn decimal_mark(&self) -> char {
        if self.notation == Notation::CommaGroups { '.' } else { ',' }
    }

    /// The ending of the key for this count. `None` is the plain key.
    pub fn plural_form(&self, count: f64) -> Option<&'static str> {
        let is_one = match self.plurals {
            Plurals::ExactlyOne => count.abs() == 1.0,
            Plurals::UnderTwo => count.abs() < 2.0,
        };
        is_one.then_some("one")
    }
}
