//! CSV, TSV and pasted cells.
//!
//! The `csv` crate would let one stray quote swallow the rest of a list without a word, and it does not see
//! a quote that follows a space. Typed lists have both.

use crate::lists::heading::{HEADER_WITHIN, header_score};
use crate::lists::limits::SizeLimits;
use crate::lists::sheet::{Cell, Row, Worksheet};

/// In order of trust, for when two split a file equally well: a comma may be a decimal one.
const SEPARATORS: [char; 4] = ['\t', ';', ',', '|'];

pub(super) fn read(text: &str, limits: SizeLimits) -> (Worksheet, char) {
    let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace(['\r', '\u{2028}'], "\n");
    let first_line = text.lines().next().unwrap_or_default();
    // Excel's own way to name the separator.
    let declared = first_line
        .to_lowercase()
        .trim_start_matches('"')
        .strip_prefix("sep=")
        .and_then(|rest| rest.chars().next().filter(|mark| SEPARATORS.contains(mark)));
    let separator = declared.unwrap_or_else(|| guess_separator(&text, limits.columns));
    let mut sheet = Worksheet::default();
    let mut rows = rows(&text, separator, limits.columns).skip(declared.is_some().into());
    while rows.next().is_some_and(|row| sheet.add(row, limits)) {}
    (sheet, separator)
}

fn guess_separator(text: &str, most_columns: usize) -> char {
    let start = text.char_indices().nth(100_000).map_or(text, |(end, _)| &text[..end]);
    let merit = |separator: &char| {
        let filled = rows(start, *separator, most_columns).filter(|row| row.filled().next().is_some());
        let rows: Vec<Row> = filled.take(HEADER_WITHIN).collect();
        let as_wide = |row: &Row| rows.iter().filter(|other| other.cells.len() == row.cells.len()).count();
        let split = rows.iter().filter(|row| row.cells.len() > 1);
        let headers = rows.iter().filter(|row| !row.filled().any(opens_a_quote));
        (headers.map(header_score).max(), split.map(as_wide).max())
    };
    SEPARATORS.into_iter().rev().max_by_key(merit).unwrap_or(',')
}

/// Whether a quoted cell starts within this one, which shows that it was split at the wrong mark.
fn opens_a_quote(cell: &str) -> bool {
    cell.match_indices('"').any(|(place, _)| cell[..place].ends_with(SEPARATORS))
}

fn rows(text: &str, separator: char, most_columns: usize) -> impl Iterator<Item = Row> {
    let (mut rest, mut line) = (text.trim_start_matches('\n'), 1);
    line += (text.len() - rest.len()) as u32;
    std::iter::from_fn(move || {
        if rest.is_empty() {
            return None;
        }
        let mut row = Row { line, ..Row::default() };
        loop {
            let (cell, after) = quoted(rest, separator).unwrap_or_else(|| bare(rest, separator));
            // Past the limit, one filled cell is enough to have the row refused.
            if row.cells.len() < most_columns || (row.cells.len() == most_columns && !cell.text.is_empty()) {
                row.cells.push(cell);
            }
            line += rest[..rest.len() - after.len()].matches('\n').count() as u32;
            if let Some(next) = after.strip_prefix(separator) {
                rest = next;
            } else {
                rest = after.trim_start_matches('\n');
                line += (after.len() - rest.len()) as u32;
                return Some(row);
            }
        }
    })
}

fn bare(text: &str, separator: char) -> (Cell, &str) {
    let (cell, after) = text.split_at(text.find([separator, '\n']).unwrap_or(text.len()));
    (if cell.is_empty() { Cell::default() } else { Cell::of_text(cell) }, after)
}

/// `None` unless the cell both starts and ends with a quote. Any other quote is text, such as an inch sign.
fn quoted(text: &str, separator: char) -> Option<(Cell, &str)> {
    let inside = text.trim_start_matches(' ').strip_prefix('"')?;
    let mut end = inside.find('"')?;
    while let Some(further) = inside[end..].strip_prefix("\"\"") {
        end += 2 + further.find('"')?;
    }
    let (cell, after) = (&inside[..end], inside[end + 1..].trim_start_matches(' '));
    let is_closed = after.is_empty() || after.starts_with([separator, '\n']);
    (is_closed && !holds_rows(cell, separator)).then(|| (Cell::of_text(&cell.replace("\"\"", "\"")), after))
}

/// Whether a stray quote has met the inch sign of a later row: every line between has a number in a cell.
fn holds_rows(cell: &str, separator: char) -> bool {
    let has_number =
        |line: &str| line.split(separator).skip(1).any(|cell| cell.starts_with(char::is_numeric));
    cell.ends_with(char::is_numeric) && cell.contains('\n') && cell.split('\n').all(has_number)
}
