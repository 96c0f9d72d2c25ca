//! The unit of a column's bare numbers.

use crate::lists::Role;
use crate::text::Unit;
use serde::{Deserialize, Serialize};

/// In a column of diameters, the middle one in millimetres is at least this. In centimetres it is less.
const LEAST_USUAL_MM: f64 = 80.0;
/// No bucket or drum is this heavy, so the figure may be grams.
const MOST_USUAL_KG: f64 = 400.0;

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
}

use ColumnUnit::{Cm, Ft, G, In, Kg, Lb, M, Mm};

impl ColumnUnit {
    /// `name` is in lower case.
    pub fn named(name: &str) -> Option<Self> {
        Some(match name.trim_end_matches('.') {
            "kg" | "kgs" | "kilo" | "kilos" => Kg,
            name if name.starts_with("kilogram") => Kg,
            "g" | "gr" | "gram" | "grams" | "gramm" | "gramme" | "grammes" => G,
            "lb" | "lbs" | "pound" | "pounds" => Lb,
            "huvelyk" => In,
            name => [Mm, Cm, M, In, Ft][Unit::from_name(name)? as usize],
        })
    }

    pub fn symbol(self) -> &'static str {
        ["mm", "cm", "m", "in", "ft", "kg", "g", "lb"][self as usize]
    }

    pub fn all_for(field: Role) -> &'static [Self] {
        match field {
            Role::Name | Role::Quantity | Role::MaxLayers => &[],
            Role::Weight | Role::TopLoad => &[Kg, G, Lb],
            Role::Diameter | Role::Height | Role::BaseDiameter => &[Mm, Cm, M, In, Ft],
        }
    }

    /// In millimetres or kilograms. Only for judging what is plausible.
    pub(super) fn size(self) -> f64 {
        [1.0, 10.0, 1000.0, 25.4, 304.8, 1.0, 0.001, 0.45][self as usize]
    }
}

/// A column's unit, and its middle value in millimetres or kilograms.
#[derive(Clone, Copy)]
pub(super) struct Scale {
    pub unit: ColumnUnit,
    pub middle: f64,
}

/// The unit of a column that names none, if its `middle` value leaves no real doubt.
pub(super) fn plain_unit(field: Role, middle: f64, diameter: Option<Scale>) -> Option<ColumnUnit> {
    match (field, diameter) {
        (Role::Weight, Some(Scale { unit: In | Ft, .. })) => None,
        (Role::Weight, _) => (middle <= MOST_USUAL_KG).then_some(Kg),
        (Role::Diameter, _) | (_, None) => (middle >= LEAST_USUAL_MM).then_some(Mm),
        (_, Some(diameter)) => {
            let is_in_proportion =
                |unit: &ColumnUnit| (0.3..3.0).contains(&(middle * unit.size() / diameter.middle));
            [diameter.unit, Mm].into_iter().find(is_in_proportion)
        }
    }
}

/// Whether a bucket could have this value, in millimetres or kilograms.
pub(super) fn is_plausible(field: Role, value: f64) -> bool {
    match field {
        Role::Name | Role::Quantity | Role::MaxLayers => true,
        Role::Weight | Role::TopLoad => value <= MOST_USUAL_KG,
        Role::Diameter | Role::Height | Role::BaseDiameter => value <= 3000.0,
    }
}

/// Whether a diameter is so far below the rest of its column that it may be in centimetres.
pub(super) fn is_stray(millimetres: f64, column: Scale) -> bool {
    millimetres > 0.0 && millimetres < LEAST_USUAL_MM.min(column.middle / 5.0)
}

pub(super) fn middle(mut values: Vec<f64>) -> Option<f64> {
    values.retain(|value| *value > 0.0);
    values.sort_unstable_by(f64::total_cmp);
    values.get(values.len() / 2).copied()
}
