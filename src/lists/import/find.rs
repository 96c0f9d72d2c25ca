//! Where on a sheet the tables are: their rows of headings, and the rows that are products.

use crate::lists::amount::is_figure;
use crate::lists::heading::{
    DIAMETER_SCORE, HEADER_WITHIN, Heading, StatedUnits, has_figure, header_score, measures,
};
use crate::lists::role::Role;
use crate::lists::sheet::{Row, Worksheet};
use crate::lists::vocabulary::Sense::*;
use crate::lists::words::is_total;
use crate::text::Message;

/// A group, a heading and a unit.
const MOST_HEADER_ROWS: usize = 3;
/// A row that names this many roles is a header even without a diameter.
const SURE_ROLES: usize = 3;
/// Each is read, and may be asked about, by itself.
const MOST_TABLES: usize = 1000;

/// The rows of one table.
#[derive(Default)]
pub(super) struct TableRows<'a> {
    /// From the top. Empty if the table has no headings.
    pub headers: Vec<&'a Row>,
    /// The line of the row that names the most columns, or 0.
    pub header_line: u32,
    pub body: Vec<&'a Row>,
    /// Titles, footnotes, totals and repeated headers.
    pub passed_over: Vec<&'a Row>,
    /// Whether its headings are those of the table above it.
    pub has_earlier_headers: bool,
}

/// The place of the first table's header, and its score.
pub(super) fn find_header(sheet: &Worksheet) -> Option<(usize, usize)> {
    let rows = &sheet.rows[..sheet.rows.len().min(HEADER_WITHIN)];
    let scores: Vec<usize> = rows.iter().map(header_score).collect();
    let is_product = |row: &Row| row.has_several() && has_figure(row);
    let best_before = |end: usize| (0..end).rev().max_by_key(|place| scores[*place]);
    // A second table may have more columns than the first, which ends at the first product after a header.
    let first = scores.iter().position(|score| *score > DIAMETER_SCORE + 1);
    let end = first.and_then(|first| (first + 1..rows.len()).find(|place| is_product(&rows[*place])));
    let best = best_before(end.unwrap_or(rows.len()))?;
    if scores[best] >= DIAMETER_SCORE || scores[best] >= SURE_ROLES && !has_figure(&rows[best]) {
        return Some((best, scores[best]));
    }
    // With headings that are not known, it is the row of words above the first row with a number.
    let above = rows.iter().position(is_product)?.checked_sub(1)?;
    rows[above].has_several().then_some((above, 1))
}

/// At least one. A `header_line` of 0 means that there is no header.
pub(super) fn find_tables(
    sheet: &Worksheet,
    header_line: Option<u32>,
) -> Result<Vec<TableRows<'_>>, Message> {
    let place = match header_line {
        None => find_header(sheet).map(|(place, _)| place),
        Some(0) => None,
        Some(line) => Some(
            (sheet.rows.iter().position(|row| row.line == line))
                .ok_or_else(|| Message::new("list.emptyLine").count("line", line as usize))?,
        ),
    };
    let (above, mut rest) = sheet.rows.split_at(place.unwrap_or(0));
    let (mut tables, mut table) = (Vec::new(), TableRows::default());
    table.passed_over.extend(above);
    if place.is_some() {
        rest = table.take_headers(rest);
    }
    while let Some((row, after)) = rest.split_first() {
        let first = row.filled().next().unwrap_or_default();
        let is_rule = !row.filled().any(|text| text.contains(char::is_alphanumeric));
        let is_repeated = table.headers.iter().any(|header| same_texts(header, row))
            && !after.first().is_some_and(|next| table.is_continued_by(next));
        if is_repeated || is_rule || is_total(first) || first.starts_with("```") || is_title(row) {
            table.passed_over.push(row);
        } else if place.is_some() && !has_figure(row) && table.is_ended_by(row, after) {
            let mut next = TableRows::default();
            // The lines just above a header are its title, or its groups of columns.
            while let Some(above) = table
                .body
                .pop_if(|above| !has_figure(above) && (!above.has_several() || is_group_row(above, row)))
            {
                next.passed_over.insert(0, above);
            }
            next.passed_over.extend(table.passed_over.drain(table.end_of_body()..));
            next.passed_over.sort_by_key(|row| row.line);
            rest = next.take_headers(rest);
            tables.push(std::mem::replace(&mut table, next));
            continue;
        } else if table.is_new_row_of_units(row) {
            let headers = [&table.headers[..table.headers.len().min(MOST_HEADER_ROWS)], &[row]].concat();
            let next = TableRows { headers, header_line: row.line, ..TableRows::default() };
            tables.push(std::mem::replace(&mut table, next));
        } else {
            if let Some(next) = table.under_new_units() {
                tables.push(std::mem::replace(&mut table, next));
            }
            table.body.push(row);
        }
        rest = after;
    }
    tables.push(table);
    if tables.len() > MOST_TABLES {
        return Err(Message::new("list.tooManyTables").count("most", MOST_TABLES));
    }
    Ok(tables)
}

impl<'a> TableRows<'a> {
    /// The place in `passed_over` of the first row under the last product.
    pub fn end_of_body(&self) -> usize {
        let end = self.body.last().map_or(u32::MAX, |last| last.line);
        self.passed_over.partition_point(|row| row.line < end)
    }

    fn is_new_row_of_units(&self, row: &Row) -> bool {
        let is_unit =
            |text| Some(Heading::read(text)).is_some_and(|it| it.word_count == 0 && !it.units.is_empty());
        !self.headers.is_empty() && !has_figure(row) && row.has_several() && row.filled().all(is_unit)
    }

    /// A line between the products that states a unit starts a table with the same headings.
    fn under_new_units(&mut self) -> Option<Self> {
        let end = self.end_of_body();
        let header_line = self.passed_over[end..].iter().find(|row| states_units(row))?.line;
        let (headers, passed_over) = (self.headers.clone(), self.passed_over.split_off(end));
        Some(Self { headers, header_line, body: Vec::new(), passed_over, has_earlier_headers: true })
    }

    /// `rows` start with the header. Returns those after its last row.
    fn take_headers(&mut self, rows: &'a [Row]) -> &'a [Row] {
        let (header, mut rest) = (&rows[0], &rows[1..]);
        self.header_line = header.line;
        self.headers.extend(self.passed_over.pop_if(|above| is_group_row(above, header)));
        self.headers.push(header);
        while let Some((next, after)) = rest.split_first()
            && self.headers.len() < MOST_HEADER_ROWS
            && self.is_continued_by(next)
        {
            self.headers.push(next);
            rest = after;
        }
        rest
    }

    /// Whether a row holds units, or words such as "top" and "empty", under the headings of sizes.
    fn is_continued_by(&self, row: &Row) -> bool {
        let qualifies = |column: usize| {
            let (own, above) =
                (Heading::read(row.text(column)), self.headers.iter().map(|it| it.text(column)));
            let is_of_size = |text: &str| {
                let above = Heading::read(text);
                above.has(measures() | Size) || !above.units.is_empty()
            };
            let is_new = above.clone().all(|text| text != row.text(column));
            is_new && own.is_understood() && !own.has(Name | Product | Code) && above.clone().any(is_of_size)
        };
        !has_figure(row) && (0..row.cells.len()).any(qualifies)
    }

    /// Whether a row without figures is the header of another table.
    fn is_ended_by(&self, row: &Row, after: &[Row]) -> bool {
        if !row.has_several() || !after.iter().take(MOST_HEADER_ROWS).any(has_figure) {
            return false;
        }
        let headings: Vec<Heading> = row.filled().map(Heading::read).collect();
        let understood = || headings.iter().filter(|heading| heading.is_understood());
        let names_diameter = headings
            .iter()
            // "D" or "Diameter test" at the start is a product's name.
            .skip(usize::from(headings[0].has(Letter) || !headings[0].is_understood()))
            .filter_map(|it| it.claim(false).filter(|_| it.word_count < SURE_ROLES))
            .any(|it| it.role == Role::Diameter);
        if names_diameter || understood().filter(|heading| heading.has(measures())).count() > 1 {
            return true;
        }
        // In a language that is not known: after a gap, different words where the table has figures.
        let Some(last) = self.body.last().filter(|last| last.line + 1 < row.line) else { return false };
        let figures = (0..last.cells.len()).filter(|column| is_figure(last.text(*column)));
        let words: Vec<&str> = figures.map(|column| row.text(column)).collect();
        let are_words = words.iter().all(|text| text.matches(char::is_alphabetic).count() > 2);
        words.len() > 1 && are_words && words.windows(2).all(|pair| pair[0] != pair[1])
    }
}

fn same_texts(one: &Row, other: &Row) -> bool {
    one.cells.iter().map(|cell| &cell.text).eq(other.cells.iter().map(|cell| &cell.text))
}

/// A line merged across the table, or one that only states a unit.
fn is_title(row: &Row) -> bool {
    !row.has_several() && row.cells.iter().any(|cell| cell.is_merged) || states_units(row)
}

fn states_units(row: &Row) -> bool {
    !row.has_several() && !StatedUnits::read(row.filled()).is_empty()
}

/// Whether the row just above a header names groups of its columns, or their units.
fn is_group_row(row: &Row, header: &Row) -> bool {
    let first = header.cells.iter().position(|cell| !cell.text.is_empty()).unwrap_or(0);
    let names_group = |column: usize| {
        let group = Heading::read(row.text(column));
        let is_telling = group
            .has(measures() | Size | Pack | Pallet | Inner | Outer | Empty | Gross | Net | Lid | Top | Base);
        let is_start = !row.cells[column].is_merged && (column > first || row.text(0) != row.text(first));
        is_start
            && !header.text(column).is_empty()
            && (is_telling || group.is_understood() && !group.units.is_empty())
    };
    // "Pallet: | EUR" belongs to a form above the table.
    let is_form = row.filled().any(|text| text.ends_with(':'));
    row.line + 1 == header.line && !is_form && !has_figure(row) && (0..row.cells.len()).any(names_group)
}
