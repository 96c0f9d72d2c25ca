//! The units that a column can have.

use super::role::Role;
use super::vocabulary::{Sense, inflected};
use crate::model::Kind;
use crate::text::{Unit, WeightUnit};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub(crate) enum ColumnUnit {
    Mm,
    Cm,
    M,
    In,
    Ft,
    Kg,
    G,
    Lb,
    Oz,
}

use ColumnUnit::*;

const LENGTHS: [ColumnUnit; 5] = [Mm, Cm, M, In, Ft];
const WEIGHTS: [ColumnUnit; 4] = [Kg, G, Lb, Oz];

impl ColumnUnit {
    /// `name` is in lower case.
    pub fn named(name: &str) -> Option<Self> {
        const SPELT_OUT: [(Sense, ColumnUnit); 6] = [
            (Sense::Millimetre, Mm),
            (Sense::Centimetre, Cm),
            (Sense::Inch, In),
            (Sense::Kilogram, Kg),
            (Sense::Gram, G),
            (Sense::Pound, Lb),
        ];
        match Unit::from_name(name)
            .map(Unit::symbol)
            .or_else(|| WeightUnit::from_name(name).map(WeightUnit::symbol))
        {
            Some(symbol) => LENGTHS.into_iter().chain(WEIGHTS).find(|unit| unit.symbol() == symbol),
            None => {
                let senses = inflected(name.trim_end_matches('.'))?;
                SPELT_OUT.into_iter().find(|(sense, _)| senses.has(*sense)).map(|(_, unit)| unit)
            }
        }
    }

    pub fn symbol(self) -> &'static str {
        ["mm", "cm", "m", "in", "ft", "kg", "g", "lb", "oz"][self as usize]
    }

    pub fn all_for(role: Role) -> &'static [Self] {
        match role.kind() {
            Some(Kind::Length) => &LENGTHS,
            Some(Kind::Weight) => &WEIGHTS,
            _ => &[],
        }
    }

    pub fn suits(self, role: Role) -> bool {
        Self::all_for(role).contains(&self)
    }

    pub(super) fn is_length(self) -> bool {
        LENGTHS.contains(&self)
    }

    pub(super) fn is_imperial(self) -> bool {
        matches!(self, In | Ft | Lb | Oz)
    }

    /// In millimetres or kilograms.
    pub(super) fn size(self) -> f64 {
        match self {
            Mm => 1.0,
            Cm => Unit::Centimetre.to_millimetres(1.0),
            M => Unit::Metre.to_millimetres(1.0),
            In => Unit::Inch.to_millimetres(1.0),
            Ft => Unit::Foot.to_millimetres(1.0),
            Kg => 1.0,
            G => WeightUnit::Gram.kilograms(),
            Lb => WeightUnit::Pound.kilograms(),
            Oz => WeightUnit::Ounce.kilograms(),
        }
    }
}
