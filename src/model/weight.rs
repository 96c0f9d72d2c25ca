//! Weights. Inside the crate every weight is in kilograms.

use super::number::read_number;
use super::{Least, Message, Reading, Unit};

const KILOGRAMS_PER_POUND: f64 = 0.453_592_37;
const LIGHTEST_KG: f64 = 0.001;
const HEAVIEST_KG: f64 = 1e6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum WeightUnit {
    Gram,
    Kilogram,
    Tonne,
    Pound,
}

impl WeightUnit {
    /// Whoever measures in inches weighs in pounds.
    pub fn beside(unit: Unit) -> Self {
        if matches!(unit, Unit::Inch | Unit::Foot) { Self::Pound } else { Self::Kilogram }
    }

    /// "Ton" and the Dutch "pond" are left out: each means different weights to different people.
    pub fn from_name(name: &str) -> Option<Self> {
        Some(match name.trim_end_matches('.').trim_end_matches('s') {
            "g" | "gram" | "gramm" | "gramme" => Self::Gram,
            "kg" | "kilo" | "kilogram" | "kilogramm" | "kilogramme" => Self::Kilogram,
            "t" | "tonne" | "tonnen" | "tonna" => Self::Tonne,
            "lb" | "pound" => Self::Pound,
            _ => return None,
        })
    }

    pub fn symbol(self) -> &'static str {
        ["g", "kg", "t", "lb"][self as usize]
    }

    fn kilograms(self) -> f64 {
        [0.001, 1.0, 1000.0, KILOGRAMS_PER_POUND][self as usize]
    }

    /// The figure to show: exact if three decimals make it so, and otherwise to about four digits.
    pub fn shown(self, kilograms: f64) -> f64 {
        let value = kilograms / self.kilograms();
        let fine = (value * 1e3).round() / 1e3;
        if (fine - value).abs() < 1e-7 || value < 10.0 { fine } else { (value * 10.0).round() / 10.0 }
    }

    pub fn write(self, kilograms: f64) -> String {
        format!("{} {}", self.shown(kilograms), self.symbol())
    }
}

/// A bare number is in the weight unit that goes with the reading's length unit.
pub(crate) fn read_weight(text: &str, reading: Reading, least: Least) -> Result<f64, Message> {
    let (value, rest) = read_number(text, reading.notation)?;
    let unit =
        if rest.is_empty() { Some(WeightUnit::beside(reading.unit)) } else { WeightUnit::from_name(&rest) };
    let key = match unit.map(|unit| value * unit.kilograms()) {
        None => "load.unknownUnit",
        Some(..0.0) => "input.negative",
        Some(0.0) if least == Least::AboveZero => "input.zero",
        Some(..LIGHTEST_KG) if least == Least::AboveZero => "load.tooLight",
        Some(kilograms) if kilograms > HEAVIEST_KG => "load.tooHeavy",
        Some(kilograms) => return Ok(kilograms + 0.0),
    };
    Err(Message::new(key).quoting(text))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn kilograms(text: &str, unit: Unit) -> Result<f64, &'static str> {
        read_weight(text, Reading { unit, ..Reading::default() }, Least::AboveZero).map_err(|fault| fault.key)
    }

    #[test]
    fn reads_weights_as_people_write_them() {
        for text in ["12.5", "12,5 KG", "12.5kgs", "12 1/2 kilos", "12500 g", "0.0125t"] {
            assert_eq!(kilograms(text, Unit::Centimetre), Ok(12.5), "{text}");
        }
        assert_eq!(kilograms("100 lbs.", Unit::Millimetre), Ok(100.0 * 0.453_592_37));
        assert_eq!(kilograms("100", Unit::Inch), kilograms("100 lb", Unit::Millimetre));
    }

    #[test]
    fn names_the_cause() {
        for (text, key) in [
            ("10 l", "load.unknownUnit"),
            ("1 ton", "load.unknownUnit"),
            ("0", "input.zero"),
            ("-2", "input.negative"),
            ("0.1 g", "load.tooLight"),
            ("1e9", "load.tooHeavy"),
            ("1,500", "input.ambiguous"),
            ("heavy", "input.notNumber"),
        ] {
            assert_eq!(kilograms(text, Unit::Millimetre), Err(key), "{text}");
        }
    }

    #[test]
    fn shows_a_typed_weight_as_it_was_typed() {
        assert_eq!(WeightUnit::Pound.write(55.25 * KILOGRAMS_PER_POUND), "55.25 lb");
        assert_eq!(WeightUnit::Pound.write(1500.0), "3306.9 lb");
    }
}
