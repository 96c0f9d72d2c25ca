//! A cell as datasheets write it: `Φ286`, `286 ± 2`, `284-286`, `286/250`, `302mm (11.89")`.
//!
//! Where a cell gives more than one figure, the one that is safe to plan with is taken.

use super::role::Role;
use super::unit::ColumnUnit;
use super::vocabulary::{Sense::*, Senses, listed};
use super::words::{DIAMETER_SIGNS, words};
use crate::model::{Reading, read_measure};
use crate::text::{Notation, read_number};

/// A longer cell is a remark.
const LONGEST_CELL: usize = 80;
/// How far one figure in two units may differ, since each is rounded.
pub(super) const ROUNDING: f64 = 1.025;
/// The two ends of a range, or a bucket's top and base, differ by less than this factor.
const WIDEST_PAIR: f64 = 2.0;
/// A larger share of a size is no tolerance.
const WIDEST_TOLERANCE: f64 = 0.2;
/// From here, `250/286` is two sizes and no fraction.
const LEAST_OF_PAIR: f64 = 8.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Amount {
    pub value: f64,
    pub unit: Option<ColumnUnit>,
}

/// How to read the cells of one column.
#[derive(Clone, Copy)]
pub(super) struct AmountReader {
    /// `None` takes a figure of any kind.
    pub role: Option<Role>,
    pub notation: Notation,
}

/// Reads any figure whose marks make sense in some language.
pub(super) const ANY: AmountReader = AmountReader { role: None, notation: Notation::SpaceGroups };

/// Whether a cell is a figure or several, with or without a unit.
pub(super) fn is_figure(text: &str) -> bool {
    // "Ø 1" and "H2" are headings.
    let is_numbered = text.starts_with(|it: char| !it.is_numeric() && it != '-')
        && text.matches(char::is_numeric).count() < 2;
    let are_figures = |parts: Vec<String>| parts.len() > 1 && parts.iter().all(|it| ANY.read(it).is_some());
    !is_numbered
        && (ANY.read(text).is_some() || are_figures(parts(text, false)) || are_figures(parts(text, true)))
}

/// The figures of `286 x 226`, and with `at_strokes` those of `286/250` too.
pub(super) fn parts(text: &str, at_strokes: bool) -> Vec<String> {
    if text.len() > LONGEST_CELL {
        return vec![text.to_owned()];
    }
    let mut text = with_plain_signs(text);
    // The same sizes in another unit.
    if let Some((main, _)) =
        text.split_once('(').filter(|(main, aside)| main.contains('x') && aside.contains('x'))
    {
        text = main.to_owned();
    }
    let is_fraction =
        |text: &str| text.trim().contains([' ', '-']) && !text.contains(" /") && ANY.single(text).is_some();
    let mut parts = vec![String::new()];
    for (place, character) in text.char_indices() {
        let is_in_word = ["ma", "appro", "e"].iter().any(|start| text[..place].ends_with(start));
        match character {
            'x' if !is_in_word => parts.push(String::new()),
            ' ' if starts_labelled_size(&text, place, parts.last()) => parts.push(String::new()),
            _ => parts.last_mut().into_iter().for_each(|part| part.push(character)),
        }
    }
    let cut = |part: &String| {
        let is_cut = at_strokes && !is_fraction(part);
        part.split(|character| is_cut && character == '/')
            .map(|it| it.trim().trim_end_matches([',', ';']).to_owned())
            .collect::<Vec<_>>()
    };
    parts.iter().flat_map(cut).collect()
}

/// Whether a space parts two sizes that each have a label in front, as in `Ø286 H226` or `D: 286, H: 226`.
fn starts_labelled_size(text: &str, space: usize, before: Option<&String>) -> bool {
    let is_labelled = |text: &str| {
        let label = text.find(char::is_numeric).map_or(Vec::new(), |end| words(&text[..end]));
        label.first().is_some_and(|word| word.senses.has(Diameter | Height | Top | Base))
    };
    before.is_some_and(|before| is_labelled(before) && !before.trim_end().ends_with('/'))
        && !text[space..].trim_start().starts_with(['/', '('])
        && is_labelled(&text[space..])
}

fn with_plain_signs(text: &str) -> String {
    let text = text.trim_start_matches(['~', '≈', '≤', '<', ' ']).trim_end_matches(['*', '†', '‡', ' ']);
    let text =
        text.to_lowercase().replace(['–', '—', '−', '…', '~', '～'], "-").replace(['×', '*', 'х'], "x");
    let text = text.replace("...", "-").replace("..", "-").replace("+/-", "±").replace("+-", "±");
    text.replace(['[', '（'], "(").replace([']', '）'], ")")
}

impl AmountReader {
    pub fn read(self, text: &str) -> Option<Amount> {
        match read_number(text, self.notation) {
            Ok((value, rest)) if rest.is_empty() && !text.contains('/') => {
                return Some(Amount { value, unit: None });
            }
            _ if text.len() > LONGEST_CELL || !text.contains(char::is_numeric) => return None,
            _ => {}
        }
        let text = with_plain_signs(text);
        let Some((before, (aside, after))) =
            text.split_once('(').and_then(|(before, rest)| Some((before, rest.split_once(')')?)))
        else {
            return self.with_tolerance(&text);
        };
        if aside.starts_with(['±', '+']) || !aside.contains(char::is_numeric) {
            return self.with_tolerance(&format!("{before} {aside} {after}"));
        }
        self.of_two(self.with_tolerance(&format!("{before} {after}"))?, self.with_tolerance(aside)?)
    }

    /// `286 ± 2`, `286 +2/-1` or `286 ± 1 %`.
    fn with_tolerance(self, text: &str) -> Option<Amount> {
        let Some((size, tolerance)) = text.split_once(['±', '+']).filter(|_| self.single(text).is_none())
        else {
            return self.pair(text);
        };
        // The minus side, before or after the plus side, only matters for its unit.
        let size = size.strip_suffix('/').and_then(|it| it.rsplit_once('-')).map_or(size, |(size, _)| size);
        let (plus, minus) = tolerance.split_once('-').unwrap_or((tolerance, ""));
        let (plus, size) = (plus.trim().trim_end_matches('/'), self.single(size)?);
        let (more, unit) = match plus.strip_suffix('%') {
            Some(share) => (size.value * self.single(share)?.value / 100.0, size.unit),
            None => {
                let plus = self.single(plus)?;
                let unit = plus.unit.or_else(|| self.single(minus)?.unit);
                let scale = size.unit.zip(unit).map_or(1.0, |(of_size, own)| own.size() / of_size.size());
                (plus.value * scale, size.unit.or(unit))
            }
        };
        let value = match self.role {
            Some(Role::Quantity) => return None,
            Some(role) if role.is_limit() => size.value - more,
            _ => size.value + more,
        };
        (more <= WIDEST_TOLERANCE * size.value).then_some(Amount { value: (value * 1e9).round() / 1e9, unit })
    }

    /// One figure, or two with a dash, a stroke or "to" between them.
    fn pair(self, text: &str) -> Option<Amount> {
        let halves = text.split_once('/').filter(|(_, second)| second.contains(char::is_numeric));
        let first = halves.and_then(|(first, _)| self.single(first));
        if first.is_none_or(|first| first.value < LEAST_OF_PAIR)
            && let Some(single) = self.single(text)
        {
            return Some(single);
        }
        let is_to = |word: &&str| listed(word).is_some_and(|senses| senses.has(To));
        let text =
            text.split(' ').map(|word| if is_to(&word) { "-" } else { word }).collect::<Vec<_>>().join(" ");
        // 05-06 is a date.
        let has_leading_zero = |it: &str| matches!(it.trim().as_bytes(), [b'0', b'0'..=b'9', ..]);
        let mut cuts = text.match_indices(['-', '/']).map(|(place, _)| (&text[..place], &text[place + 1..]));
        cuts.find_map(|(first, second)| {
            let pair = self.of_two(self.single(first)?, self.single(second)?);
            pair.filter(|_| !has_leading_zero(first) && !has_leading_zero(second))
        })
    }

    /// One figure in two units, or else the safe one of two.
    fn of_two(self, first: Amount, second: Amount) -> Option<Amount> {
        let factor = |first: f64, second: f64| (first / second).max(second / first);
        if first.value <= 0.0 || second.value <= 0.0 || self.role == Some(Role::Quantity) {
            return None;
        }
        if let Some((one, other)) = first.unit.zip(second.unit).filter(|(one, other)| one != other) {
            return (factor(first.value * one.size(), second.value * other.size()) < ROUNDING)
                .then_some(first);
        }
        let apart = factor(first.value, second.value);
        if apart < WIDEST_PAIR {
            let is_limit = self.role.is_some_and(Role::is_limit);
            let value = if is_limit { first.value.min(second.value) } else { first.value.max(second.value) };
            return Some(Amount { value, unit: first.unit.or(second.unit) });
        }
        let inch = ColumnUnit::In.size();
        let conversions = [(inch, true), (inch / 10.0, true), (1.0 / ColumnUnit::Lb.size(), false)];
        let is_converted = conversions.into_iter().any(|(conversion, is_length)| {
            factor(apart, conversion) < ROUNDING
                && self.role.is_none_or(|role| ColumnUnit::Mm.suits(role) == is_length)
        });
        match (first.unit, second.unit) {
            (None, Some(_)) => Some(second),
            // Only inches and millimetres are this far apart.
            (None, None) if factor(apart, inch) < ROUNDING => {
                let unit = if first.value < second.value { ColumnUnit::In } else { ColumnUnit::Mm };
                Some(Amount { unit: Some(unit), ..first })
            }
            (_, None) => Some(first),
            _ => None,
        }
        .filter(|_| is_converted)
    }

    /// A number with its unit and words that change nothing, such as `ca. 28,6 cm Ø`.
    fn single(self, text: &str) -> Option<Amount> {
        let text = text.trim();
        let start = if text.starts_with(['.', ',']) { 0 } else { text.find(char::is_numeric)? };
        let (before, figure) = text.split_at(start);
        let (value, after) = read_number(figure, self.notation).ok()?;
        let (value, unit, after) =
            match read_measure(figure, Reading { notation: self.notation, ..Reading::default() }) {
                Ok((value, unit)) => (value, unit.and_then(|unit| ColumnUnit::named(unit.symbol())), ""),
                Err(_) => {
                    let end = if after.starts_with('"') {
                        Some(1)
                    } else {
                        after.find(|it: char| !it.is_alphabetic())
                    };
                    let (name, rest) = after.split_at(end.unwrap_or(after.len()));
                    ColumnUnit::named(name).map_or((value, None, &*after), |unit| (value, Some(unit), rest))
                }
            };
        let labels = format!("{before} {after}");
        let is_plain = |it: char| it.is_alphabetic() || " .,:=/".contains(it) || DIAMETER_SIGNS.contains(&it);
        let words = labels.chars().all(is_plain).then(|| words(&labels))?;
        let is_label =
            |senses: Senses| senses.has(self.labels()) && !senses.has(Inner | Net | Empty | Pack | Pallet);
        // Italians write "kg 11,4".
        let units: Vec<ColumnUnit> =
            unit.into_iter().chain(words.iter().filter_map(|word| word.unit)).collect();
        // The T of `T286` is the top, but that of `2 t` a unit.
        let has_odd_unit = self::words(after).iter().any(|word| word.senses.has(Litre | OddUnit));
        let are_labels = !has_odd_unit
            && words.iter().all(|word| word.unit.is_some() || word.is_known && is_label(word.senses));
        let is_suited = units.iter().all(|unit| self.role.is_none_or(|role| unit.suits(role)));
        (are_labels && is_suited && units.len() < 2).then_some(Amount { value, unit: units.first().copied() })
    }

    fn labels(self) -> Senses {
        Filler
            | Max
            | match self.role {
                Some(Role::Diameter) => Diameter | Top | Outer | With | Lid,
                Some(Role::BaseDiameter) => Diameter | Base,
                Some(Role::Height) => Height | Outer | Total | With | Lid,
                Some(Role::Weight) => Weight | Gross | Each | Per | Bucket,
                Some(Role::Quantity) => Each | Bucket,
                Some(Role::MaxLayers) => Layers | Each | Bucket,
                Some(Role::Name | Role::TopLoad) => Senses::default(),
                None => Diameter | Height | Width | Length | Weight | Top | Base | Outer | Gross | Each,
            }
    }
}
