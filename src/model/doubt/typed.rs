//! A bare number, and what it would be in each unit that may have been meant.

use super::Doubt;
use crate::model::{Entries, Field, Kind};
use crate::text::{Unit, WeightUnit, read_number};

pub(super) struct Typed<'a> {
    field: &'static str,
    text: &'a str,
    /// As it was read first, and then the likeliest slip first.
    pub meanings: Vec<Meaning>,
}

#[derive(Clone, Copy)]
pub(super) struct Meaning {
    /// In mm or kg.
    pub figure: f64,
    pub symbol: &'static str,
    /// An inch or a pound where nothing else is in those.
    pub is_foreign: bool,
}

impl<'a> Typed<'a> {
    /// `None` unless the value is a length or a weight without a unit.
    pub fn bare(entries: &'a Entries, name: &str, likes_inches: bool) -> Option<Self> {
        use {Unit::*, WeightUnit::*};
        let (field, entry) = (Field::named(name)?, entries.get(name)?);
        let (number, rest) = read_number(&entry.text, entry.reading.notation).ok()?;
        let read_in = entry.reading.unit;
        let is_imperial = likes_inches || read_in.is_imperial();
        let length = |unit: &Unit| Meaning {
            figure: unit.to_millimetres(number),
            symbol: unit.symbol(),
            is_foreign: unit.is_imperial() && !is_imperial,
        };
        let weight = |unit: &WeightUnit| Meaning {
            figure: number * unit.kilograms(),
            symbol: unit.symbol(),
            is_foreign: *unit == Pound && !is_imperial,
        };
        let meanings: Vec<Meaning> = match (field.kind, is_imperial) {
            (Kind::Length, true) => {
                [read_in, Inch, Foot, Millimetre, Centimetre, Metre].iter().map(length).collect()
            }
            (Kind::Length, false) => {
                [read_in, Centimetre, Metre, Millimetre, Inch].iter().map(length).collect()
            }
            (Kind::Weight, true) => {
                [WeightUnit::beside(read_in), Pound, Kilogram, Gram, Tonne].iter().map(weight).collect()
            }
            (Kind::Weight, false) => [Kilogram, Gram, Tonne, Pound].iter().map(weight).collect(),
            _ => return None,
        };
        rest.is_empty().then_some(Self { field: field.name, text: &entry.text, meanings })
    }

    /// `meant` is a place in `meanings`.
    pub fn doubt(&self, meant: Option<usize>) -> Doubt {
        Doubt::new(
            self.field,
            self.text,
            self.meanings[0].symbol,
            meant.map(|place| self.meanings[place].symbol),
        )
    }
}
