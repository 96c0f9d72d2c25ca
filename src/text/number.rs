//! Numbers as people type them: `28,5`, `1 200`, `11 7/8`, `11⅞`.

use super::Message;
use serde::{Deserialize, Serialize};

/// What a lone mark before exactly three digits means. Every other use of `,` or `.` is plain by itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Notation {
    /// No language: `1.200` is a decimal and `1,200` is refused as ambiguous.
    #[default]
    Unknown,
    /// English: `1,200` is 1200.
    CommaGroups,
    /// As in German: `1.200` is 1200.
    PointGroups,
    /// As in French: both marks are decimal.
    SpaceGroups,
}

const FRACTION_SIGNS: [(char, f64); 9] = [
    ('⅛', 0.125),
    ('¼', 0.25),
    ('⅓', 1.0 / 3.0),
    ('⅜', 0.375),
    ('½', 0.5),
    ('⅝', 0.625),
    ('⅔', 2.0 / 3.0),
    ('¾', 0.75),
    ('⅞', 0.875),
];
const RAISED_DIGITS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// Splits text into its leading number and the lower-case rest, which is usually a unit.
pub(crate) fn read_number(typed: &str, notation: Notation) -> Result<(f64, String), Message> {
    let fault = |key| Message::new(key).quoting(typed);
    let text = tidy(typed);
    if text.is_empty() {
        return Err(Message::new("input.empty"));
    }
    let (sign, text) = match text.strip_prefix('-') {
        Some(rest) => (-1.0, rest.trim_start()),
        None => (1.0, text.strip_prefix('+').unwrap_or(&text)),
    };
    if text.starts_with("inf") || text.starts_with('∞') {
        return Err(fault("input.infinite"));
    }
    let (number, rest) = text.split_at(number_end(text));
    let number = number.trim_end();
    if notation == Notation::Unknown && has_lone_group_mark(number, ',') {
        let decimal = number.replace(',', ".");
        return Err(fault("input.ambiguous")
            .text("whole", &number.replace(',', ""))
            .text("decimal", decimal.trim_end_matches('0').trim_end_matches('.')));
    }
    match mixed_number(number, notation) {
        Some(value) if value.is_finite() => Ok((sign * value, rest.to_owned())),
        Some(_) => Err(fault("input.infinite")),
        None => Err(fault("input.notNumber")),
    }
}

/// Undoes what word processors and phone keyboards do to plain signs.
fn tidy(typed: &str) -> String {
    let plain = |character: char| match character {
        '−' | '–' => '-',
        '⁄' | '∕' => '/',
        '₀'..='₉' => char::from(b'0' + (character as u32 - '₀' as u32) as u8),
        '″' | '”' | '“' => '"',
        '′' | '’' | '‘' => '\'',
        '０'..='９' => char::from(b'0' + (character as u32 - '０' as u32) as u8),
        '．' => '.',
        'Ü' => 'ü',
        'É' => 'é',
        'È' => 'è',
        _ if character.is_whitespace() => ' ',
        _ => character.to_ascii_lowercase(),
    };
    let is_invisible = |character: &char| matches!(character, '\u{200b}'..='\u{200f}' | '\u{feff}');
    let text: String = typed.chars().filter(|character| !is_invisible(character)).map(plain).collect();
    with_level_numerator(text.trim_start_matches([' ', 'ø', 'Ø', '⌀', '∅', 'Φ', 'φ']).trim_end())
}

/// `6³/16` becomes `6 3/16`. A raised digit anywhere else is a power or a footnote, and stays.
fn with_level_numerator(text: &str) -> String {
    let Some((before, after)) = text.split_once('/') else { return text.to_owned() };
    let whole = before.trim_end_matches(|it| RAISED_DIGITS.contains(it));
    let level = |raised| RAISED_DIGITS.chars().zip('0'..='9').find(|it| it.0 == raised).map(|it| it.1);
    let numerator: String = before[whole.len()..].chars().filter_map(level).collect();
    let gap = if numerator.is_empty() || whole.is_empty() || whole.ends_with([' ', '-']) { "" } else { " " };
    [whole, gap, &numerator, "/", after].concat()
}

fn number_end(text: &str) -> usize {
    let digits_at = |index: usize| text[index..].bytes().take_while(u8::is_ascii_digit).count();
    let belongs = |&(index, character): &(usize, char)| match character {
        '0'..='9' | '.' | ',' | ' ' | '/' | '-' | '+' => true,
        'e' => index > 0 && text[index + 1..].trim_start_matches(['+', '-']).starts_with(char::is_numeric),
        // The Swiss 1'200, as opposed to the feet in 4'2".
        '\'' => digits_at(index + 1) == 3,
        _ => FRACTION_SIGNS.iter().any(|(sign, _)| *sign == character),
    };
    text.char_indices().find(|found| !belongs(found)).map_or(text.len(), |(index, _)| index)
}

fn mixed_number(text: &str, notation: Notation) -> Option<f64> {
    let whole_part = |text: &str| if text.is_empty() { Some(0.0) } else { whole_number(text) };
    for (sign, fraction) in FRACTION_SIGNS {
        if let Some(whole) = text.strip_suffix(sign) {
            return Some(whole_part(whole.trim_end())? + fraction);
        }
    }
    let Some((before, denominator)) = text.split_once('/') else { return decimal(text, notation) };
    let (whole, numerator) = before.trim_end().rsplit_once([' ', '-']).unwrap_or(("", before.trim_end()));
    let (numerator, denominator) = (whole_number(numerator)?, whole_number(denominator.trim_start())?);
    // 300/280 is a pair of sizes, and 117/8 a lost space: neither is a fraction that anyone means.
    (numerator < denominator).then_some(whole_part(whole.trim_end())? + numerator / denominator)
}

fn whole_number(text: &str) -> Option<f64> {
    text.bytes().all(|byte| byte.is_ascii_digit()).then(|| text.parse().ok())?
}

fn decimal(text: &str, notation: Notation) -> Option<f64> {
    let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let groups_only = |mark: char| match (mark, notation) {
        _ if mantissa.matches(mark).count() > 1 => true,
        (',', Notation::CommaGroups) | ('.', Notation::PointGroups) => has_lone_group_mark(mantissa, mark),
        _ => false,
    };
    let (whole, fraction) = match mantissa.char_indices().rfind(|(_, mark)| matches!(mark, '.' | ',')) {
        Some((index, mark)) if !groups_only(mark) => (&mantissa[..index], &mantissa[index + 1..]),
        _ => (mantissa, ""),
    };
    let whole = without_grouping(whole)?;
    let digits = [whole.as_str(), fraction].concat();
    whole_number(&digits)?;
    [&whole, ".", fraction, "e", exponent].concat().parse().ok()
}

fn without_grouping(whole: &str) -> Option<String> {
    let Some(mark) = whole.chars().find(|mark| matches!(mark, ' ' | ',' | '.' | '\'')) else {
        return Some(whole.to_owned());
    };
    let mut groups = whole.split(mark);
    let is_grouped = groups.next().is_some_and(is_leading_group) && groups.all(|group| group.len() == 3);
    is_grouped.then(|| whole.replace(mark, ""))
}

fn is_leading_group(digits: &str) -> bool {
    digits.len() <= 3 && !digits.starts_with('0') && whole_number(digits).is_some()
}

fn has_lone_group_mark(text: &str, mark: char) -> bool {
    text.split_once(mark).is_some_and(|(before, after)| {
        is_leading_group(before) && after.len() == 3 && whole_number(after).is_some()
    })
}

#[cfg(test)]
mod tests {
    use super::{Notation::*, *};

    #[test]
    fn reads_what_people_type() {
        for (text, value) in [
            ("28,5", 28.5),
            (" 28.5 ", 28.5),
            ("400.001", 400.001),
            ("0,500", 0.5),
            ("1200,000", 1200.0),
            (".5", 0.5),
            ("28,", 28.0),
            ("1\u{202f}200,5", 1200.5),
            ("1'200", 1200.0),
            ("1,200.5", 1200.5),
            ("1.200,5", 1200.5),
            ("1,200,000", 1.2e6),
            ("11 7/8", 11.875),
            ("11-7/8", 11.875),
            ("11⅞", 11.875),
            ("6³⁄₁₆", 6.1875),
            ("6 ¹⁵/₁₆", 6.9375),
            ("Φ286", 286.0),
            ("3/4", 0.75),
            ("−15", -15.0),
            ("Ø 300", 300.0),
            ("3E2", 300.0),
            ("２８.５", 28.5),
        ] {
            assert_eq!(read_number(text, Unknown), Ok((value, String::new())), "{text}");
        }
    }

    #[test]
    fn the_language_settles_a_mark_before_three_digits() {
        let read = |text, notation| read_number(text, notation).unwrap().0;
        assert_eq!([CommaGroups, PointGroups, SpaceGroups].map(|it| read("1,200", it)), [1200.0, 1.2, 1.2]);
        assert_eq!([CommaGroups, PointGroups, SpaceGroups].map(|it| read("1.200", it)), [1.2, 1200.0, 1.2]);
        let message = read_number("1,200", Unknown).unwrap_err().english(Default::default());
        assert!(message.contains("1200 or 1.2"), "{message}");
    }

    #[test]
    fn refuses_what_is_no_number() {
        for text in
            ["NaN", "abc", ".", "-", "1.2.3", "30 0", "1/0", "300/280", "280-300", "--3", "1,2,3", "1e2e3"]
        {
            assert_eq!(read_number(text, Unknown).unwrap_err().key, "input.notNumber", "{text}");
        }
        for text in ["inf", "-Infinity", "∞", "1e999"] {
            assert_eq!(read_number(text, Unknown).unwrap_err().key, "input.infinite", "{text}");
        }
    }
}
