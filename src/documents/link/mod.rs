//! The layout in a link. Links outlive releases: a change here needs a new version, and must still read 1.
//!
//! Version 1 is `1.DIAMETER.CENTRES.CHECK`, in digits of base 62 (`0-9A-Za-z`):
//! - `DIAMETER` is in steps of 1e-9 mm.
//! - `CENTRES` holds x and y of each bucket, in steps of 5e-8 mm from the margin, each with as many digits as
//!   the usable length needs. Between two centres, `-` and three digits stand for that many more, evenly spaced.
//! - `CHECK` is FNV-1a of the deck and the text before it, so an edited question does not match its layout.
//!
//! The check only catches accidents. Whatever passes it is measured like any other layout.

#[cfg(test)]
mod tests;

use crate::model::{Deck, Goal, Layout, MOST_BUCKETS, Point};

/// What the layout is called in a link, and among a question's entries.
pub(crate) const LINK_NAME: &str = "layout";

const DIGITS: &[u8; 62] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const STEPS_PER_MM: f64 = 2e7;
const RUN_DIGITS: usize = 3;

/// `None` for an empty layout, or one so tight that rounding would make it fail the check.
pub(crate) fn write_link(layout: &Layout) -> Option<String> {
    let (deck, mut rest) = (layout.deck(), layout.centres());
    let width = coordinate_digits(deck);
    let point =
        |centre: &Point| centre.map(|place| digits((place - deck.margin) * STEPS_PER_MM, width)).concat();
    let diameter = layout.diameter() * 1e9;
    let mut text = ["1.", &digits(diameter, digits_for(diameter)), "."].concat();
    while let Some(first) = rest.first() {
        let run = evenly_spaced(rest);
        text += &point(first);
        if run > 1 {
            text += &["-", &digits((run - 2) as f64, RUN_DIGITS), &point(&rest[run - 1])].concat();
        }
        rest = &rest[run..];
    }
    let link = sealed(&text, deck);
    decode(&link, layout).map(|_| link)
}

/// The layout, if it fits and answers the question to which `rows` is the best row pattern.
pub(crate) fn read_link(link: &str, goal: Goal, rows: &Layout) -> Option<Layout> {
    decode(link, rows).filter(|layout| match goal {
        Goal::MostBuckets { diameter } => layout.diameter() == diameter,
        Goal::WidestBucket { count } => layout.count() == count,
    })
}

/// `like` gives the deck, and about the diameter.
fn decode(link: &str, like: &Layout) -> Option<Layout> {
    let (deck, (text, _)) = (like.deck(), link.rsplit_once('.')?);
    let (diameter, centres) =
        text.strip_prefix("1.").filter(|_| sealed(text, deck) == link)?.split_once('.')?;
    let diameter = number(&mut diameter.as_bytes(), diameter.len())? / 1e9;
    let centres = read_centres(centres.as_bytes(), deck)?;
    // Measuring takes quadratic time on buckets that are heaped up, or far too small for their deck.
    let is_plausible = diameter > like.diameter() / 2.0 && are_apart(&centres, deck.pitch(diameter));
    is_plausible.then(|| Layout::checked(deck, diameter, centres).ok())?
}

fn read_centres(mut rest: &[u8], deck: Deck) -> Option<Vec<Point>> {
    let width = coordinate_digits(deck);
    let mut centres: Vec<Point> = Vec::new();
    while !rest.is_empty() || centres.is_empty() {
        let mut between = 0;
        if let Some(run) = rest.strip_prefix(b"-") {
            rest = run;
            between = number(&mut rest, RUN_DIGITS)? as usize;
        }
        let steps = [number(&mut rest, width)?, number(&mut rest, width)?];
        let centre = steps.map(|steps| steps / STEPS_PER_MM + deck.margin);
        if centres.len() + between >= MOST_BUCKETS {
            return None;
        }
        if between > 0 {
            let start = *centres.last()?;
            centres.extend((1..=between).map(|index| along(start, centre, index, between + 1)));
        }
        centres.push(centre);
    }
    Some(centres)
}

fn along(start: Point, end: Point, index: usize, steps: usize) -> Point {
    [0, 1].map(|axis| start[axis] + (end[axis] - start[axis]) * index as f64 / steps as f64)
}

/// How many of the first centres form a run: 1, or at least 3.
fn evenly_spaced(centres: &[Point]) -> usize {
    let continues = |last: &usize| {
        let expected = along(centres[0], centres[*last], last - 1, *last);
        (0..2).all(|axis| (expected[axis] - centres[last - 1][axis]).abs() < 2e-9)
    };
    (2..centres.len()).take_while(continues).last().map_or(1, |last| last + 1)
}

/// False if two centres share a square too small to hold both.
fn are_apart(centres: &[Point], pitch: f64) -> bool {
    let square = |centre: &Point| centre.map(|place| (place / (0.7 * pitch)).floor() as i64);
    let mut squares: Vec<[i64; 2]> = centres.iter().map(square).collect();
    squares.sort_unstable();
    squares.windows(2).all(|pair| pair[0] != pair[1])
}

fn sealed(text: &str, deck: Deck) -> String {
    let figures = [deck.sides[0], deck.sides[1], deck.gap, deck.margin];
    let micrometres = figures.into_iter().flat_map(|figure| ((figure * 1e3).round() as i64).to_le_bytes());
    let mix = |hash: u32, byte: u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    [text, ".", &digits(micrometres.chain(text.bytes()).fold(0x811c_9dc5, mix).into(), 6)].concat()
}

fn coordinate_digits(deck: Deck) -> usize {
    digits_for((deck.sides[0] - 2.0 * deck.margin) * STEPS_PER_MM)
}

fn digits_for(largest: f64) -> usize {
    (largest.round() as u64).max(1).ilog(62) as usize + 1
}

fn digits(value: f64, width: usize) -> String {
    let digit = |place: u32| char::from(DIGITS[(value.round() as u64 / 62_u64.pow(place) % 62) as usize]);
    (0..width as u32).rev().map(digit).collect()
}

/// Takes `width` digits off the front.
fn number(rest: &mut &[u8], width: usize) -> Option<f64> {
    let (taken, after) = rest.split_at_checked(width)?;
    *rest = after;
    taken.iter().try_fold(0.0, |value, digit| {
        Some(value * 62.0 + DIGITS.iter().position(|known| known == digit)? as f64)
    })
}
