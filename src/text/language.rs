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

/// The cardinal rules of Unicode's CLDR, less the forms for round millions. The plain key serves both
/// `many` and `other`, which in Polish and Czech differ only for fractions, and nothing is counted in those.
#[derive(Clone, Copy, Debug)]
enum Plurals {
    /// `one` is 1.
    ExactlyOne,
    /// `one` is all under 2, as in "0 seau" and "1,5 seau".
    UnderTwo,
    /// `one` is 1, and `few` is 2 to 4.
    Czech,
    /// `one` is 1, and `few` ends in 2 to 4 but not in 12 to 14.
    Polish,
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
    language("es", "Español", Notation::PointGroups, '.', Plurals::ExactlyOne),
    language("it", "Italiano", Notation::PointGroups, '.', Plurals::ExactlyOne),
    language("pl", "Polski", Notation::SpaceGroups, '\u{a0}', Plurals::Polish),
    // As in Portugal, which prints 1 200 but often types 1.200.
    language("pt", "Português", Notation::PointGroups, '\u{a0}', Plurals::ExactlyOne),
    language("cs", "Čeština", Notation::SpaceGroups, '\u{a0}', Plurals::Czech),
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
        let size = count.abs();
        let is_few = |whole: u64| size.fract() == 0.0 && (2..=4).contains(&whole);
        match self.plurals {
            Plurals::UnderTwo => (size < 2.0).then_some("one"),
            _ if size == 1.0 => Some("one"),
            Plurals::ExactlyOne => None,
            Plurals::Czech => is_few(size as u64).then_some("few"),
            Plurals::Polish => (is_few(size as u64 % 10) && size as u64 / 10 % 10 != 1).then_some("few"),
        }
    }
}
