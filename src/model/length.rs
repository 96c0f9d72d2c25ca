//! Lengths. Inside the crate every length is in millimetres.

use super::Reading;
use crate::text::read_number;
use crate::text::{Message, Unit};

/// Below this the fit tolerance would be a noticeable part of the length.
pub(crate) const SHORTEST_MM: f64 = 0.001;
/// Above this, floating point could no longer keep to the fit tolerance.
const LONGEST_MM: f64 = 1e6;

/// The least value that makes sense for a length.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Least {
    AboveZero,
    Zero,
    Any,
}

/// A number and the unit written after it, if any. Feet and inches (`3 ft 4 in`) come back as inches.
pub(crate) fn read_measure(text: &str, reading: Reading) -> Result<(f64, Option<Unit>), Message> {
    let (value, rest) = read_number(text, reading.notation)?;
    if rest.is_empty() {
        return Ok((value, None));
    }
    if let Some(unit) = Unit::from_name(&rest) {
        return Ok((value, Some(unit)));
    }
    let after_feet = ["'", "ft", "feet", "foot"].iter().find_map(|feet| rest.strip_prefix(feet));
    match after_feet.map(|inches| read_number(inches.trim_start_matches([' ', '-']), reading.notation)) {
        Some(Ok((inches, unit))) if unit.is_empty() || Unit::from_name(&unit) == Some(Unit::Inch) => {
            Ok((value * 12.0 + inches.copysign(value), Some(Unit::Inch)))
        }
        _ => Err(Message::new("input.unknownUnit").quoting(text)),
    }
}

pub(crate) fn read_length(text: &str, reading: Reading, least: Least) -> Result<f64, Message> {
    let (value, unit) = read_measure(text, reading)?;
    in_range(value, unit.unwrap_or(reading.unit), least).map_err(|message| message.quoting(text))
}

/// Converts to millimetres. The caller adds the offending text to a message.
pub(crate) fn in_range(value: f64, unit: Unit, least: Least) -> Result<f64, Message> {
    let millimetres = unit.to_millimetres(value);
    Err(Message::new(match least {
        Least::AboveZero if value == 0.0 => "input.zero",
        Least::AboveZero | Least::Zero if value < 0.0 => "input.negative",
        Least::AboveZero if millimetres < SHORTEST_MM => "input.tooShort",
        _ if millimetres.abs() > LONGEST_MM => "input.tooLong",
        _ => return Ok(millimetres + 0.0),
    }))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<f64, &'static str> {
        read_length(text, Reading::default(), Least::AboveZero).map_err(|message| message.key)
    }

    #[test]
    fn every_unit_gives_the_same_number() {
        for text in
            ["304.8", "30,48 CM", "0.3048m", "12in", "12″", "12 Zoll", "1 ft", "1'", "0' 12\"", "12''"]
        {
            assert_eq!(read(text), Ok(304.8), "{text}");
        }
        assert_eq!(read("11 7/8\""), Ok(301.625));
        assert_eq!(read("3 ft 4 in"), Ok(1016.0));
    }

    #[test]
    fn each_fault_has_its_own_cause() {
        assert_eq!(read(" "), Err("input.empty"));
        assert_eq!(read("0"), Err("input.zero"));
        assert_eq!(read("-3cm"), Err("input.negative"));
        assert_eq!(read("30 yards"), Err("input.unknownUnit"));
        assert_eq!(read("1e-300"), Err("input.tooShort"));
        assert_eq!(read("1e300"), Err("input.tooLong"));
    }
}
