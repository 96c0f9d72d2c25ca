//! Datasheets with a product in each column.

use super::find::find_header;
use crate::lists::heading::{DIAMETER_SCORE, Heading, has_figure, header_score};
use crate::lists::limits::SizeLimits;
use crate::lists::sheet::{Cell, Row, Worksheet};
use crate::lists::vocabulary::Sense;

/// A longer sheet is no datasheet.
const MOST_LINES: u32 = 200;

/// The sheet with its columns as rows, if its headings run down a column. Each line stays the column of its
/// number, and titles stay rows.
pub(super) fn turned(sheet: &Worksheet) -> Option<Worksheet> {
    let last_line = sheet.rows.iter().map(|row| row.line).max().filter(|line| *line <= MOST_LINES)?;
    let (lines, titles): (Vec<&Row>, Vec<&Row>) =
        sheet.rows.iter().partition(|row| row.has_several() || is_names(row));
    let upright = find_header(sheet)
        .filter(|(place, _)| !has_figure(&sheet.rows[*place]))
        .map_or(0, |(_, score)| score);
    let is_diameter = |text: &str| {
        let heading = Heading::read(text);
        // Under a header of its own, "D" is a product's name.
        let is_name = heading.has(Sense::Letter) && upright >= DIAMETER_SCORE;
        heading.has(Sense::Diameter) && !is_name && !text.contains(char::is_numeric)
    };
    let first = lines
        .iter()
        .filter(|row| has_figure(row))
        .find_map(|row| row.cells.iter().take(2).position(|it| is_diameter(&it.text)))?;
    let row_of = |column: usize| {
        let mut cells = vec![Cell::default(); last_line as usize];
        for row in lines.iter().filter(|row| row.line > 0) {
            cells[row.line as usize - 1] =
                Cell { is_merged: false, ..row.cells.get(column).cloned().unwrap_or_default() };
        }
        Row { line: column as u32 + 1, cells, width: 0 }
    };
    if header_score(&row_of(first)) < DIAMETER_SCORE.max(upright + 1) {
        return None;
    }
    let mut turned = Worksheet::new(sheet.name.clone(), sheet.is_hidden);
    let titles = titles.into_iter().map(|title| Row { line: 0, ..title.clone() });
    for row in titles.chain((0..sheet.width()).map(row_of)) {
        turned.add(row, SizeLimits::of(false));
    }
    Some(turned)
}

/// The name of a lone product, with nothing in the corner.
fn is_names(row: &Row) -> bool {
    row.text(0).is_empty() && !row.cells.iter().any(|cell| cell.is_merged)
}
