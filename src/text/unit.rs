//! Units of length and weight, and how figures in them are rounded for a reader.

use serde::{Deserialize, Serialize};

/// A length this close to a round figure is shown as that figure.
pub(crate) const HAIR_MM: f64 = 1e-7;
const KILOGRAMS_PER_POUND: f64 = 0.453_592_37;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) enum Unit {
    #[default]
    #[serde(rename = "mm")]
    Millimetre,
    #[serde(rename = "cm")]
    Centimetre,
    #[serde(rename = "m")]
    Metre,
    #[serde(rename = "in")]
    Inch,
    #[serde(rename = "ft")]
    Foot,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Rounding {
    /// For what must still fit when it is typed back.
    Down,
    /// For limits and needs.
    Up,
    Nearest,
    /// For repeating the user's own figure: keeps up to six decimals if that makes it exact.
    AsGiven,
}

impl Unit {
    pub fn from_name(name: &str) -> Option<Self> {
        let name = name.trim_end_matches('.');
        let is_metre =
            |word: &str| matches!(word.trim_end_matches('s'), "metre" | "meter" | "mètre" | "méter");
        Some(match name {
            "mm" => Self::Millimetre,
            "cm" => Self::Centimetre,
            "m" => Self::Metre,
            "in" | "inch" | "inches" | "\"" | "''" => Self::Inch,
            "zoll" | "duim" | "po" | "pouce" | "pouces" | "hüvelyk" | "col" => Self::Inch,
            "ft" | "foot" | "feet" | "'" => Self::Foot,
            _ if name.strip_prefix("milli").is_some_and(is_metre) => Self::Millimetre,
            _ if name.strip_prefix("centi").or(name.strip_prefix("zenti")).is_some_and(is_metre) => {
                Self::Centimetre
            }
            _ if is_metre(name) => Self::Metre,
            _ => return None,
        })
    }

    pub fn is_imperial(self) -> bool {
        matches!(self, Self::Inch | Self::Foot)
    }

    pub fn symbol(self) -> &'static str {
        ["mm", "cm", "m", "in", "ft"][self as usize]
    }

    /// Rounds to 1e-9 mm, so that 12 in, 1 ft and 304.8 mm are the very same number.
    pub fn to_millimetres(self, value: f64) -> f64 {
        (value * self.millimetres() * 1e9).round() / 1e9
    }

    fn millimetres(self) -> f64 {
        [1.0, 10.0, 1000.0, 25.4, 304.8][self as usize]
    }

    /// The figure to show for a length: to about 0.1 mm, and finer for small diameters.
    pub fn shown(self, millimetres: f64, rounding: Rounding) -> f64 {
        let value = millimetres / self.millimetres();
        let mut scale = [1e1, 1e2, 1e4, 1e3, 1e4][self as usize];
        let hair = HAIR_MM / self.millimetres();
        if rounding != Rounding::Nearest {
            while value.abs() * scale < 100.0 && scale < 1e6 {
                scale *= 10.0;
            }
        }
        let exact = (value * 1e6).round() / 1e6;
        let shown = match rounding {
            Rounding::Down => ((value + hair) * scale).floor() / scale,
            Rounding::Up => ((value - hair) * scale).ceil() / scale,
            Rounding::AsGiven if (exact - value).abs() < 1e-10 => exact,
            Rounding::AsGiven | Rounding::Nearest => (value * scale).round() / scale,
        };
        // Adding zero turns -0 into 0.
        shown + 0.0
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum WeightUnit {
    Gram,
    Kilogram,
    Tonne,
    Pound,
    Ounce,
}

impl WeightUnit {
    /// Whoever measures in inches weighs in pounds.
    pub fn beside(unit: Unit) -> Self {
        if unit.is_imperial() { Self::Pound } else { Self::Kilogram }
    }

    /// "Ton" and the Dutch "pond" are left out: each means different weights to different people.
    pub fn from_name(name: &str) -> Option<Self> {
        Some(match name.trim_end_matches('.').trim_end_matches('s') {
            "g" | "gram" | "gramm" | "gramme" => Self::Gram,
            "kg" | "kilo" | "kilogram" | "kilogramm" | "kilogramme" => Self::Kilogram,
            "t" | "tonne" | "tonnen" | "tonna" => Self::Tonne,
            "lb" | "pound" => Self::Pound,
            "oz" | "ounce" => Self::Ounce,
            _ => return None,
        })
    }

    pub fn symbol(self) -> &'static str {
        ["g", "kg", "t", "lb", "oz"][self as usize]
    }

    pub fn kilograms(self) -> f64 {
        [0.001, 1.0, 1000.0, KILOGRAMS_PER_POUND, KILOGRAMS_PER_POUND / 16.0][self as usize]
    }

    /// The figure to show: exact if three decimals make it so, and otherwise to about four digits.
    pub fn shown(self, kilograms: f64) -> f64 {
        let value = kilograms / self.kilograms();
        let fine = (value * 1e3).round() / 1e3;
        if (fine - value).abs() < 1e-7 || value < 10.0 { fine } else { (value * 10.0).round() / 10.0 }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_diameter_is_shown_rounded_down_but_a_round_one_stays() {
        assert_eq!(Unit::Millimetre.shown(294.499, Rounding::Down), 294.4);
        assert_eq!(Unit::Millimetre.shown(399.999_999_999_9, Rounding::Down), 400.0);
        assert_eq!(Unit::Millimetre.shown(0.04567, Rounding::Down), 0.0456);
        assert_eq!(Unit::Inch.shown(304.8, Rounding::Down), 12.0);
        assert_eq!(Unit::Millimetre.shown(400.001, Rounding::AsGiven), 400.001);
        assert_eq!(Unit::Inch.shown(300.0, Rounding::AsGiven), 11.811);
    }

    #[test]
    fn shows_a_typed_weight_as_it_was_typed() {
        assert_eq!(WeightUnit::Pound.shown(55.25 * KILOGRAMS_PER_POUND), 55.25);
        assert_eq!(WeightUnit::Pound.shown(1500.0), 3306.9);
    }
}
