//! A table's columns, each with all that its headings say.

use super::column::Column;
use super::find::TableRows;
use super::split::split;
use crate::lists::heading::{Heading, StatedUnits, measures};
use crate::lists::role::Role;
use crate::lists::sheet::{Row, column_letters};
use crate::lists::unit::ColumnUnit;
use crate::lists::vocabulary::Sense::*;
use crate::lists::words::words;

pub(super) struct Table<'a> {
    pub rows: &'a TableRows<'a>,
    /// Those of the sheet, in their order, and then the parts of those with several figures in a cell.
    pub columns: Vec<Column<'a>>,
    pub is_first: bool,
    pub is_alone: bool,
    /// In an export of Pailfit's, the place of a column of answers.
    pub answers_from: Option<usize>,
    /// By its own titles, and by all those of its sheet.
    stated: [StatedUnits; 2],
    /// By any title or heading of the sheet. What another table states may be meant for this one too.
    pub stated_anywhere: StatedUnits,
}

/// The tables that have products. With `is_turned`, their columns are the rows of the file.
pub(super) fn tables<'a>(found: &'a [TableRows<'a>], sheet_name: &str, is_turned: bool) -> Vec<Table<'a>> {
    let titles = |rows: &[&Row]| -> Vec<String> {
        let titles = rows.iter().filter(|row| row.filled().count() <= 4);
        titles.map(|row| row.filled().collect::<Vec<_>>().join(" ")).collect()
    };
    let stated_in = |titles: &[String]| StatedUnits::read(titles.iter().map(|title| &**title));
    // Those of the first table and those under the last hold for all.
    let mut shared = vec![sheet_name.to_owned()];
    shared.extend(found.first().into_iter().flat_map(|first| titles(&first.passed_over)));
    shared.extend(found.last().into_iter().flat_map(|last| titles(&last.passed_over[last.end_of_body()..])));
    let of_sheet = stated_in(&shared);
    let mut anywhere: Vec<String> = found.iter().flat_map(|rows| titles(&rows.passed_over)).collect();
    let headers = found.iter().filter(|_| found.len() > 1).flat_map(|rows| &rows.headers);
    anywhere.extend(headers.flat_map(|row| row.filled().map(str::to_owned)));
    let anywhere = stated_in(&anywhere);
    let filled: Vec<&TableRows> = found.iter().filter(|rows| !rows.body.is_empty()).collect();
    let (mut tables, mut numbers) = (Vec::new(), 1..);
    for (place, rows) in filled.iter().enumerate() {
        let width = rows.headers.iter().chain(&rows.body).map(|row| row.cells.len()).max().unwrap_or(0);
        let column = |(source, (text, heading))| {
            let address = match (is_turned, place) {
                (true, _) => format!("{}", source + 1),
                (_, 0) => column_letters(source),
                _ => format!("{}{}", column_letters(source), rows.header_line),
            };
            Column::new(&rows.body, source, address, text, heading)
        };
        let mut columns: Vec<Column> =
            headings(&rows.headers, width).into_iter().enumerate().map(column).collect();
        let answers_from = columns.iter().position(|column| column.heading.has(Answer));
        for source in 0..answers_from.unwrap_or(width) {
            let parts = split(&columns[source]);
            columns[source].claim.take_if(|_| !parts.is_empty());
            columns.extend(parts);
        }
        columns.iter_mut().zip(&mut numbers).for_each(|(column, number)| column.number = number);
        let stated = [stated_in(&titles(&rows.passed_over)), of_sheet.clone()];
        tables.push(Table {
            rows,
            columns,
            is_first: place == 0,
            is_alone: filled.len() == 1,
            answers_from,
            stated,
            stated_anywhere: anywhere.clone(),
        });
    }
    tables
}

/// Each column's heading, as text and as understood, from the top row of headings down.
fn headings(headers: &[&Row], width: usize) -> Vec<(String, Heading)> {
    let mut headings = vec![(String::new(), Heading::default()); width];
    for (place, row) in headers.iter().enumerate() {
        let mut group = (String::new(), Heading::default());
        for (column, above) in headings.iter_mut().enumerate() {
            let (text, own) = (row.text(column), Heading::read(row.text(column)));
            // In a text file, a heading that was merged stands over its first column only.
            if !above.0.is_empty() || text.is_empty() || !is_in_group(&own, &group.1) {
                group = above.clone();
            }
            if !text.is_empty() && (place == 0 || headers[place - 1].text(column) != text) {
                *above = (format!("{} {text}", group.0).trim().to_owned(), own.under(&group.1));
            }
        }
    }
    headings
}

/// Whether a heading with nothing above it can belong to the group to its left.
fn is_in_group(own: &Heading, group: &Heading) -> bool {
    let is_other_measure =
        own.has(measures()) && group.has(measures()) && !own.has(group.senses.only(measures()));
    let is_no_size = group.has(Size) && !group.has(Weight) && own.has(Weight | Quantity | Layers | Bearing);
    group.word_count > 0 && !is_other_measure && !is_no_size && !own.has(Name | Code | Order | Stock)
}

impl Table<'_> {
    pub fn stated_unit(&self, role: Role) -> Option<ColumnUnit> {
        self.stated.iter().find_map(|stated| stated.unit_for(role))
    }

    /// The unit of a line between the products, which overrules the headings further up.
    pub fn changed_unit(&self, role: Role) -> Option<ColumnUnit> {
        self.stated[0].unit_for(role).filter(|_| self.rows.has_earlier_headers)
    }

    /// The column that names each row's unit for the values in `place`.
    pub fn unit_column(&self, place: usize, role: Role) -> Option<&Column<'_>> {
        let next = self.columns[place].source + 1;
        let own = match role {
            Role::Diameter | Role::BaseDiameter => Diameter | Width | Length | Size,
            Role::Height => Height | Length | Size,
            Role::Weight => Weight.into(),
            Role::TopLoad => Weight | Bearing,
            Role::Quantity => Quantity | Order,
            Role::Name | Role::MaxLayers => return None,
        };
        let rank = |column: &Column| {
            let subject = column.heading.senses.only(measures() | Size | Order);
            // "Units" are pieces too.
            let subject = if column.heading.word_count == 1 { subject.without(Quantity) } else { subject };
            let left = column.source.checked_sub(1).map(|left| &self.columns[left].heading);
            let is_of_left =
                left.is_some_and(|left| left.has(Quantity | Order | Other | Stock | Capacity | Contents));
            match () {
                _ if !subject.is_empty() => subject.has(own).then_some(2 + u8::from(column.source == next)),
                _ if column.source == next => Some(2),
                _ if is_of_left || column.text.is_empty() => None,
                // It is the order's, unless a weight or a size may need it.
                _ if role == Role::Quantity => {
                    let needs_unit = |it: &Column| it.heading.has(Weight) && it.heading.units.is_empty();
                    let is_of_weight = column.samples().all(|it| is_weight_unit(&it))
                        && self.columns.iter().any(needs_unit)
                        && (column.source + 2 != next || left.is_some_and(|left| left.has(Weight)));
                    (!is_of_weight && !left.is_some_and(|left| left.has(Size | Bearing))).then_some(1)
                }
                _ => Some(1),
            }
        };
        let fitting = self.columns.iter().filter(|column| names_units(column, role));
        fitting.rev().filter_map(|column| Some((rank(column)?, column))).max_by_key(|it| it.0).map(|it| it.1)
    }
}

fn is_weight_unit(text: &str) -> bool {
    words(text).iter().any(|word| word.unit.is_some_and(|unit| !unit.is_length()))
}

fn names_units(column: &Column, role: Role) -> bool {
    let is_unit = |text: String| {
        words(&text).iter().any(|word| match word.unit {
            Some(unit) => unit.suits(role) || role == Role::Quantity && !unit.is_length(),
            None if role == Role::Quantity => {
                word.senses.has(Each | Bucket | Pack | Pallet | Litre | OddUnit)
            }
            None => false,
        })
    };
    // An order's unit that is not known is worth a doubt.
    let may_be_of_order = role == Role::Quantity
        && column.heading.is_understood()
        && column.samples().take(20).all(|text| words(&text).iter().all(|word| word.unit.is_none()));
    is_about_units(column) && (may_be_of_order || column.samples().take(20).any(is_unit))
}

/// Whether it may name the unit of another column's values, and so holds none of its own.
pub(super) fn is_about_units(column: &Column) -> bool {
    let is_headed =
        column.heading.has(Unit) && !column.heading.has(Name | Pack | Holder | Other | Stock | Capacity);
    column.is_numeric == Some(false)
        && (is_headed || column.text.is_empty() && column.samples().take(3).all(|it| it.len() < 8))
}
