//! The senses and units in one column's heading.

use crate::lists::role::Role;
use crate::lists::unit::ColumnUnit;
use crate::lists::vocabulary::{Sense::*, Senses};
use crate::lists::words::{Word, words};

/// A longer text is a title or a remark.
const LONGEST_HEADING: usize = 120;

#[derive(Clone, Debug, Default)]
pub(in crate::lists) struct Heading {
    pub senses: Senses,
    pub units: Vec<ColumnUnit>,
    /// The first word that is not understood.
    pub unknown: Option<String>,
    /// Without units and words that change nothing.
    pub word_count: usize,
    /// Whether its senses come from the usual order of sizes, and not from any word.
    pub is_guess: bool,
}

pub(in crate::lists) fn measures() -> Senses {
    Diameter | Height | Weight | Quantity | Width | Length | Capacity | Layers | Bearing
}

impl Heading {
    pub fn read(text: &str) -> Self {
        if text.len() > LONGEST_HEADING { Self::default() } else { Self::of_words(&words(text)) }
    }

    fn of_words(words: &[Word]) -> Self {
        let spelt_out = words.iter().filter(|word| !word.senses.has(Letter));
        let named =
            spelt_out.fold(Senses::default(), |all, word| all | word.senses.only(measures() | Name | Code));
        let mut heading = Self::default();
        for (place, word) in words.iter().enumerate() {
            let (mut senses, mut is_known) = (word.senses, word.is_known);
            if senses.has(Letter) && (!named.is_empty() || word.is_bracketed && senses.has(Litre | OddUnit)) {
                is_known = senses.has(named | Litre | OddUnit | Filler);
                senses = senses.only(Litre | OddUnit);
            } else if senses.has(Letter) {
                senses = senses.without(Litre | OddUnit);
            }
            // The A of "Diameter A" is no article.
            is_known &= word.text != "a" || words.get(place + 1).is_some_and(|next| next.unit.is_none());
            // A stroke may only part two languages, but not in "Qty/box" or "Qty/20ft".
            if let Some(next) = words.get(place + 1).filter(|_| word.text == "/") {
                if next.is_number() {
                    senses = senses | Per | Pallet;
                } else if next.senses.has(Pack | Pallet | Holder | Bucket) {
                    senses = senses | Per;
                }
            }
            if senses.has(Per)
                && words.get(place + 1).is_some_and(|next| next.is_number() && next.text != "1")
            {
                senses = senses | Pack;
            }
            heading.senses = heading.senses | senses;
            heading.units.extend(word.unit);
            heading.word_count += usize::from(word.unit.is_none() && !senses.has(Filler));
            if !is_known && heading.unknown.is_none() {
                heading.unknown = Some(word.text.clone());
            }
        }
        heading
    }

    /// One heading for each figure of a cell: "Ø x H (mm)" gives "Ø (mm)" and "H (mm)".
    pub fn parts(text: &str, whole: &Self) -> Vec<Self> {
        let words = if text.len() > LONGEST_HEADING { Vec::new() } else { words(text) };
        let mut parts: Vec<Self> = words.split(Word::is_separator).map(Self::of_words).collect();
        let all = parts.iter().fold(whole.senses, |all, part| all | part.senses);
        let unknown = parts.iter().find_map(|part| part.unknown.clone());
        let is_box = all.has(Width) && all.has(Length);
        for part in &mut parts {
            // In L x W x D, the D is a depth.
            if is_box && part.has(Letter) && part.has(Diameter) {
                (part.senses, part.is_guess) = (Height.into(), true);
            }
            if !part.has(measures()) {
                let is_across = part.has(Top | Base) || all.has(Diameter);
                let measure = if is_across { Diameter.into() } else { all.only(measures()) };
                part.senses = part.senses | measure;
            }
            let of_all = if all.has(Outer) { Pack | Pallet | Other } else { Pack | Pallet | Other | Inner };
            part.senses = part.senses | all.only(of_all);
            part.unknown = unknown.clone();
            if part.units.is_empty() {
                part.units = whole.units.clone();
            }
        }
        parts
    }

    /// With the heading of the group of columns that it belongs to. Its own unit wins.
    pub fn under(&self, group: &Self) -> Self {
        let has_own_unit = !self.units.is_empty() || self.has(OddUnit);
        let of_group = if has_own_unit { group.senses.without(OddUnit) } else { group.senses };
        Self {
            senses: self.senses | of_group,
            units: if has_own_unit { &self.units } else { &group.units }.clone(),
            unknown: self.unknown.clone().or_else(|| group.unknown.clone()),
            word_count: self.word_count + group.word_count,
            is_guess: false,
        }
    }

    pub fn has(&self, any: impl Into<Senses>) -> bool {
        self.senses.has(any)
    }

    /// Whether it says something, and every word of it is known.
    pub fn is_understood(&self) -> bool {
        self.unknown.is_none() && (self.word_count > 0 || !self.units.is_empty())
    }

    pub fn units_for(&self, role: Role) -> impl Iterator<Item = ColumnUnit> {
        self.units.iter().copied().filter(move |unit| unit.suits(role))
    }
}
