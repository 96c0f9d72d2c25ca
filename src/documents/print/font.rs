//! The font of every document. It goes into each PDF, since the standard PDF fonts lack letters such as ő.
//!
//! Arimo has the widths of Arial and Helvetica, so a page set here also fits when a browser prints it.

use std::sync::LazyLock;
use ttf_parser::{Face, GlyphId};

pub(super) const FILE: &[u8] = include_bytes!("font/Arimo.ttf");
pub(super) const CSS_FAMILY: &str = "Arimo, Arial, 'Liberation Sans', Helvetica, sans-serif";
/// The room for a character that the font lacks, which suits Chinese and emoji. In ems, as are the next two.
const UNKNOWN_WIDTH: f64 = 1.1;
pub(super) const LINE_HEIGHT: f64 = 1.35;
/// From the top of a line.
pub(super) const BASELINE: f64 = 1.0;

static FACE: LazyLock<Face<'static>> = LazyLock::new(|| Face::parse(FILE, 0).expect("the built-in font"));

pub(super) fn glyph(character: char) -> Option<u16> {
    FACE.glyph_index(character).map(|glyph| glyph.0)
}

pub(super) fn covers(text: &str) -> bool {
    text.chars().all(|character| glyph(character).is_some())
}

/// In ems.
pub(super) fn advance(glyph: u16) -> f64 {
    f64::from(FACE.glyph_hor_advance(GlyphId(glyph)).unwrap_or(0)) / f64::from(FACE.units_per_em())
}

/// Bold text is the same letters with an outline, spread by this many ems to the width of a real bold.
pub(super) const BOLD_SPREAD: f64 = 0.04;

/// In ems.
pub(super) fn width(text: &str, is_bold: bool) -> f64 {
    let spread = if is_bold { BOLD_SPREAD } else { 0.0 };
    text.chars().map(|character| glyph(character).map_or(UNKNOWN_WIDTH, advance) + spread).sum()
}

/// Breaks at spaces, and inside a word only if it is longer than a line. `room` is in ems.
pub(super) fn lines(text: &str, room: f64, is_bold: bool) -> Vec<&str> {
    let mut lines = Vec::new();
    let mut rest = text.trim();
    while !rest.is_empty() {
        let mut used = 0.0;
        let overflow = rest.char_indices().find(|(start, character)| {
            used += width(character.encode_utf8(&mut [0; 4]), is_bold);
            *start > 0 && used > room && *character != ' '
        });
        let end = overflow.map_or(rest.len(), |(start, _)| rest[..start].rfind(' ').unwrap_or(start));
        lines.push(rest[..end].trim_end());
        rest = rest[end..].trim_start();
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_break_at_spaces_and_then_anywhere() {
        // A digit is 0.556 ems wide, and a space half of that.
        assert_eq!(lines("11 22 33 4444444 5", 2.6, false), ["11 22", "33", "4444", "444 5"]);
        assert_eq!(lines("漢字漢", 0.1, false), ["漢", "字", "漢"]);
    }

    #[test]
    fn every_sentence_of_every_language_is_covered() {
        for code in crate::text::LANGUAGES.iter().map(|language| language.code) {
            let text = std::fs::read_to_string(format!("{}/locales/{code}.json", env!("CARGO_MANIFEST_DIR")))
                .unwrap();
            let missing: String = text.chars().filter(|c| *c != '\n' && glyph(*c).is_none()).collect();
            assert_eq!(missing, "", "{code}");
        }
    }
}
