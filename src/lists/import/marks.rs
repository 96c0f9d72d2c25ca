//! What a mark before exactly three digits means: `1,200` is 1200 to some and 1.2 to others.

use crate::lists::amount::{ANY, AmountReader};
use crate::text::{Notation, read_number};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum DecimalMark {
    /// 1,200 is 1200, and 1.200 is 1.2
    Point,
    /// 1,200 is 1.2, and 1.200 is 1200
    Comma,
}

impl DecimalMark {
    pub(super) fn notation(self) -> Notation {
        match self {
            Self::Point => Notation::CommaGroups,
            Self::Comma => Notation::PointGroups,
        }
    }

    /// The mark of those numbers that can be read in one way only, if they all agree.
    pub(super) fn shown_by<'a>(texts: impl Iterator<Item = &'a str>) -> Option<Self> {
        let mut marks = texts.filter_map(plain_mark);
        marks.next().filter(|first| marks.all(|mark| mark == *first))
    }
}

/// The whole and the decimal reading, if there are two.
pub(super) fn two_readings(text: &str) -> Option<(f64, f64)> {
    let read = |mark: DecimalMark| number_in(text, mark.notation());
    if !text.contains([',', '.']) {
        return None;
    }
    let (point, comma) = (read(DecimalMark::Point)?, read(DecimalMark::Comma)?);
    (point != comma).then_some(if point.abs() > comma.abs() { (point, comma) } else { (comma, point) })
}

fn number_in(text: &str, notation: Notation) -> Option<f64> {
    let amount = AmountReader { notation, ..ANY }.read(text);
    amount.map(|amount| amount.value).or_else(|| Some(read_number(text, notation).ok()?.0))
}

fn plain_mark(text: &str) -> Option<DecimalMark> {
    // A mark counts only before a digit: "12 in." has none.
    let is_mark = |pair: &&[u8]| matches!(pair[0], b',' | b'.') && pair[1].is_ascii_digit();
    let marks: Vec<u8> = text.as_bytes().windows(2).filter(is_mark).map(|pair| pair[0]).collect();
    let last = *marks.last()?;
    number_in(text, ANY.notation).filter(|_| two_readings(text).is_none())?;
    // A mark that comes twice in one number groups thousands, so the other one is the decimal mark.
    let mut numbers = text.split(|it: char| !it.is_ascii_digit() && !",.".contains(it));
    let groups = numbers.any(|number| number.trim_matches([',', '.']).matches(char::from(last)).count() > 1);
    Some(if (last == b',') != groups { DecimalMark::Comma } else { DecimalMark::Point })
}
