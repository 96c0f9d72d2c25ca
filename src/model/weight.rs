//! Weights. Inside the crate every weight is in kilograms.

use super::{Least, Reading};
use crate::text::read_number;
use crate::text::{Message, WeightUnit};

const LIGHTEST_KG: f64 = 0.001;
const HEAVIEST_KG: f64 = 1e6;

/// A bare number is in the weight unit that goes with the reading's length unit.
pub(crate) fn read_weight(text: &str, reading: Reading, least: Least) -> Result<f64, Message> {
    let (value, rest) = read_number(text, reading.notation)?;
    let unit =
        if rest.is_empty() { Some(WeightUnit::beside(reading.unit)) } else { WeightUnit::from_name(&rest) };
    let kilograms = unit.map(|unit| value * unit.kilograms());
    let key = match kilograms.or_else(|| pounds_and_ounces(value, &rest, reading)) {
        None => "load.unknownUnit",
        Some(..0.0) => "input.negative",
        Some(0.0) if least == Least::AboveZero => "input.zero",
        Some(..LIGHTEST_KG) if least == Least::AboveZero => "load.tooLight",
        Some(kilograms) if kilograms > HEAVIEST_KG => "load.tooHeavy",
        Some(kilograms) => return Ok(kilograms + 0.0),
    };
    Err(Message::new(key).quoting(text))
}

/// `1 lb 4 oz`, where `rest` is what follows the first number.
fn pounds_and_ounces(pounds: f64, rest: &str, reading: Reading) -> Option<f64> {
    let (first_unit, ounces) = rest.split_at(rest.find(|it: char| it.is_ascii_digit())?);
    let (ounces, second_unit) = read_number(ounces, reading.notation).ok()?;
    let units = [first_unit.trim(), &second_unit].map(WeightUnit::from_name);
    (units == [Some(WeightUnit::Pound), Some(WeightUnit::Ounce)])
        .then(|| (pounds + ounces.copysign(pounds) / 16.0) * WeightUnit::Pound.kilograms())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::Unit;

    fn kilograms(text: &str, unit: Unit) -> Result<f64, &'static str> {
        read_weight(text, Reading { unit, ..Reading::default() }, Least::AboveZero).map_err(|fault| fault.key)
    }

    #[test]
    fn reads_weights_as_people_write_them() {
        for text in ["12.5", "12,5 KG", "12.5kgs", "12 1/2 kilos", "12500 g", "0.0125t"] {
            assert_eq!(kilograms(text, Unit::Centimetre), Ok(12.5), "{text}");
        }
        assert_eq!(kilograms("100 lbs.", Unit::Millimetre), Ok(100.0 * 0.453_592_37));
        for text in ["24 oz", "24OZ.", "24 ounces", "1 lb 8 oz", "1lb8oz"] {
            assert_eq!(kilograms(text, Unit::Millimetre), kilograms("1.5 lb", Unit::Millimetre), "{text}");
        }
        assert_eq!(kilograms("100", Unit::Inch), kilograms("100 lb", Unit::Millimetre));
    }

    #[test]
    fn names_the_cause() {
        for (text, key) in [
            ("10 l", "load.unknownUnit"),
            ("16 fl oz", "load.unknownUnit"),
            ("1 kg 8 oz", "load.unknownUnit"),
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
}
