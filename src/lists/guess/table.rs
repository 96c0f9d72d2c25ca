//! Where on a sheet the list is: its header, and the rows that are products.

use super::heading::{Heading, is_total};
use crate::lists::Role;
use crate::lists::read::{Row, Sheet};
use crate::text::{Message, Notation, read_number};

/// The header is among this many filled rows from the top.
pub(crate) const HEADER_WITHIN: usize = 50;

pub(super) struct Table<'a> {
    pub header: Option<&'a Row>,
    /// One for each column. Empty where the header has none.
    pub headings: Vec<String>,
    pub body: Vec<&'a Row>,
    /// Titles, totals and repeated headers.
    pub passed_over: Vec<&'a Row>,
}

/// Whether a cell is a number, with or without a unit.
pub(super) fn is_figure(text: &str) -> bool {
    // "Ø 1" and "Ø 2" are headings.
    let is_numbered = text.strip_prefix(['Ø', 'ø', '⌀']).is_some_and(|rest| rest.trim().len() == 1);
    !is_numbered
        && read_number(text, Notation::SpaceGroups)
            .is_ok_and(|(_, rest)| rest.is_empty() || super::is_unit(&rest))
}

/// Grows with the fields that a row names, and is `DIAMETER_SCORE` or more if the diameter is one.
pub(crate) fn header_score(row: &Row) -> usize {
    let words = || row.filled().filter(|text| !is_figure(text));
    if words().nth(1).is_none() {
        return 0;
    }
    let named: Vec<Role> = words().filter_map(|text| Heading::read(text).field()).collect();
    let fields = Role::ALL.iter().filter(|field| named.contains(field)).count();
    // "Pail Ø 300" and a remark beside a number are a product, not a header.
    if fields < 3 && row.filled().any(is_figure) && row.filled().any(names_a_size) {
        return 0;
    }
    fields + if named.contains(&Role::Diameter) { DIAMETER_SCORE } else { 0 }
}

pub(super) const DIAMETER_SCORE: usize = 10;

fn names_a_size(text: &str) -> bool {
    text.contains(char::is_numeric) && Heading::read(text).field().is_some() && !is_figure(text)
}

/// The place of the likeliest header, and its score.
pub(super) fn find_header(sheet: &Sheet) -> Option<(usize, usize)> {
    let scores = sheet.rows.iter().take(HEADER_WITHIN).map(header_score).enumerate();
    let best = scores.rev().max_by_key(|(_, score)| *score).filter(|(_, score)| *score >= DIAMETER_SCORE);
    best.or_else(|| {
        // With headings that are not known, it is the row of words above the first row with a number.
        let has_figure = |row: &Row| row.filled().nth(1).is_some() && row.filled().any(is_figure);
        let above = sheet.rows.iter().take(HEADER_WITHIN).position(has_figure)?.checked_sub(1)?;
        sheet.rows[above].filled().nth(1).map(|_| (above, 1))
    })
}

impl<'a> Table<'a> {
    /// A `header_line` of 0 means that there is no header.
    pub fn find(sheet: &'a Sheet, header_line: Option<u32>) -> Result<Self, Message> {
        let place = match header_line {
            None => find_header(sheet).map(|(place, _)| place),
            Some(0) => None,
            Some(line) => Some(
                (sheet.rows.iter().position(|row| row.line == line))
                    .ok_or_else(|| Message::new("list.emptyLine").count("line", line as usize))?,
            ),
        };
        let header = place.map(|place| &sheet.rows[place]);
        let width =
            sheet.rows.iter().filter_map(|row| row.cells.iter().rposition(|cell| !cell.text.is_empty()));
        let width = width.max().map_or(0, |last| last + 1);
        let heading = |column| header.map_or("", |header| header.text(column)).to_owned();
        let mut headings: Vec<String> = (0..width).map(heading).collect();
        let mut passed_over: Vec<&Row> = sheet.rows[..place.unwrap_or(0)].iter().collect();
        let mut below = &sheet.rows[place.map_or(0, |place| place + 1)..];
        if let Some((second, rest)) = below.split_first()
            && continues(&headings, second)
        {
            headings = joined(&headings, second);
            below = rest;
        } else if let Some(above) = passed_over.pop_if(|above| gives_units(&headings, above)) {
            headings = joined(&headings, above);
        }
        let is_product = |row: &&Row| {
            let repeats_header = header.is_some_and(|header| header.filled().eq(row.filled()));
            let first = row.filled().next().unwrap_or_default();
            let is_rule = !row.filled().any(|text| text.contains(char::is_alphanumeric));
            !repeats_header && !is_rule && !is_total(first) && !first.starts_with("```")
        };
        let (body, others): (Vec<&Row>, Vec<&Row>) = below.iter().partition(is_product);
        passed_over.extend(others);
        Ok(Self { header, headings, body, passed_over })
    }

    /// The filled cells of a column.
    pub fn texts(&self, column: usize) -> impl Iterator<Item = &'a str> {
        self.body.iter().map(move |row| row.text(column)).filter(|text| !text.is_empty())
    }

    /// Whether most of a column is numbers. `None` if it is empty.
    pub fn is_numeric(&self, column: usize) -> Option<bool> {
        let figures: Vec<bool> = self.texts(column).take(100).map(is_figure).collect();
        (!figures.is_empty()).then(|| 2 * figures.iter().filter(|is_so| **is_so).count() >= figures.len())
    }
}

/// Whether a row holds units, or words such as "top" and "base", under the headings of sizes.
fn continues(headings: &[String], row: &Row) -> bool {
    let qualifies_size = |(column, heading): (usize, &String)| {
        Heading::read(heading).field().is_some_and(Role::has_unit)
            && Heading::read(row.text(column)).is_qualifier
    };
    !row.filled().any(is_figure) && headings.iter().enumerate().any(qualifies_size)
}

fn gives_units(headings: &[String], row: &Row) -> bool {
    continues(headings, row) && row.filled().all(|text| Heading::read(text).is_qualifier)
}

fn joined(headings: &[String], second: &Row) -> Vec<String> {
    let mut group = "";
    let mut joined = Vec::new();
    for (column, heading) in headings.iter().enumerate() {
        // A merged cell has its text in its first column only.
        if !heading.is_empty() || second.text(column).is_empty() {
            group = heading;
        }
        joined.push(format!("{group} {}", second.text(column)).trim().to_owned());
    }
    joined
}
