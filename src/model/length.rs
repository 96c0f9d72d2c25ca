//! Lengths. Inside the crate every length is in millimetres.

use super::number::read_number;
use super::{FIT_SLACK_MM, Message, Reading};
use serde::{Deserialize, Serialize};

/// Below this the fit tolerance would be a noticeable part of the length.
pub(crate) const SHORTEST_MM: f64 = 0.001;
/// Above this, floating point could no longer keep to the fit tolerance.
const LONGEST_MM: f64 = 1e6;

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

/// The least value that makes sense for a length.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Least {
    AboveZero,
    Zero,
    Any,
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
        // Half the slack: a figure a hair under a round one may show as it, and still fits.
        let hair = FIT_SLACK_MM / 2.0 / self.millimetres();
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

    pub fn write(self, millimetres: f64, rounding: Rounding) -> String {
        format!("{} {}", self.shown(millimetres, rounding), self.symbol())
    }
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

    #[test]
    fn a_diameter_is_shown_rounded_down_but_a_round_one_stays() {
        assert_eq!(Unit::Millimetre.shown(294.499, Rounding::Down), 294.4);
        assert_eq!(Unit::Millimetre.shown(399.999_999_999_9, Rounding::Down), 400.0);
        assert_eq!(Unit::Millimetre.shown(0.04567, Rounding::Down), 0.0456);
        assert_eq!(Unit::Inch.shown(304.8, Rounding::Down), 12.0);
        assert_eq!(Unit::Millimetre.shown(400.001, Rounding::AsGiven), 400.001);
        assert_eq!(Unit::Inch.shown(300.0, Rounding::AsGiven), 11.811);
    }
}
