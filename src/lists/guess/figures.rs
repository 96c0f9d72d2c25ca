//! How the numbers of one column are read.

use super::heading::Heading;
use super::marks::{DecimalMark, two_readings};
use super::table::Table;
use super::units::{Scale, is_plausible, is_stray, middle, plain_unit};
use super::{Ambiguity, Choices, ColumnUnit, Topic};
use crate::lists::read::Row;
use crate::lists::{Flaw, Role, tidy_figure};
use crate::text::{Message, Notation, read_number};

/// What people put in a cell that they leave blank.
const BLANKS: [&str; 9] = ["-", "–", "—", "n/a", "n.a.", "nvt", "n.v.t.", "k.a.", "null"];

pub(super) struct Figures {
    pub field: Role,
    pub column: usize,
    /// `None` where no cell needs one, or while it is in doubt.
    pub unit: Option<ColumnUnit>,
    /// A column beside this one that names each row's unit.
    unit_column: Option<usize>,
    mark: Option<DecimalMark>,
}

/// The cells that were typed as text, since a workbook's own numbers say nothing about its language.
pub(super) fn typed<'a>(table: &Table<'a>, column: usize) -> impl Iterator<Item = &'a str> {
    let cells = table.body.iter().filter_map(move |row| row.cells.get(column));
    cells.filter(|cell| !cell.is_number).map(|cell| &*cell.text)
}

impl Figures {
    /// `file_mark` is what the file's other numbers show.
    pub fn new(
        field: Role,
        column: usize,
        table: &Table,
        choices: &Choices,
        file_mark: Option<DecimalMark>,
    ) -> Self {
        let suits = |unit: &ColumnUnit| ColumnUnit::all_for(field).contains(unit);
        let chosen = choices.units.iter().rev().find(|(of, unit)| *of == field && suits(unit));
        let heading = Heading::read(&table.headings[column]);
        let unit = chosen.map(|(_, unit)| *unit).or(heading.unit.filter(suits));
        let names_units = |next: &usize| {
            table
                .headings
                .get(*next)
                .is_some_and(|heading| Heading::read(heading).is_about_column || heading.is_empty())
                && table
                    .texts(*next)
                    .next()
                    .and_then(|text| ColumnUnit::named(&text.to_lowercase()))
                    .is_some_and(|it| suits(&it))
        };
        Self {
            field,
            column,
            unit,
            unit_column: Some(column + 1).filter(|_| unit.is_none()).filter(names_units),
            mark: choices.decimal.or_else(|| DecimalMark::shown_by(typed(table, column))).or(file_mark),
        }
    }

    /// Takes the unit that the values leave no doubt about, or says what the doubt is.
    pub fn settle_unit(&mut self, table: &Table, diameter: Option<Scale>) -> Result<(), Ambiguity> {
        let bare = || table.body.iter().filter_map(|row| Some((self.value(row)?, row.text(self.column))));
        let values = bare().filter(|((_, unit), _)| unit.is_none()).map(|((value, _), _)| value);
        let Some(middle) = middle(values.collect()).filter(|_| self.field.has_unit()) else { return Ok(()) };
        let example = bare().find(|((value, _), _)| *value == middle).map_or("", |(_, text)| text);
        let has_unknown_unit = Heading::read(&table.headings[self.column]).has_unknown_unit;
        self.unit = plain_unit(self.field, middle, diameter).filter(|_| !has_unknown_unit);
        let key = match self.field {
            _ if self.unit.is_some() => return Ok(()),
            _ if has_unknown_unit => "list.ask.unknownUnit",
            Role::Weight => "list.ask.weightUnit",
            _ => "list.ask.lengthUnit",
        };
        let option = |unit: &ColumnUnit| (unit.symbol().to_owned(), format!("{example} {}", unit.symbol()));
        Err(Ambiguity {
            topic: Topic::Unit,
            field: Some(self.field),
            message: Message::new(key)
                .quoting(example)
                .text("column", &super::columns::label(table, self.column)),
            options: ColumnUnit::all_for(self.field).iter().map(option).collect(),
        })
    }

    pub fn scale(&self, table: &Table) -> Option<Scale> {
        let sized = || {
            table
                .body
                .iter()
                .filter_map(|row| self.value(row))
                .filter_map(|(value, unit)| Some((value, unit?)))
        };
        let middle = middle(sized().map(|(value, unit)| value * unit.size()).collect())?;
        Some(Scale { unit: sized().next()?.1, middle })
    }

    /// The rows whose bare value is far too small beside the others.
    pub fn strays<'a>(&self, table: &Table<'a>, scale: Scale) -> Vec<&'a Row> {
        let is_stray = |row: &&Row| {
            !row.text(self.column).contains(char::is_alphabetic)
                && matches!(self.value(row), Some((value, Some(ColumnUnit::Mm))) if is_stray(value, scale))
        };
        table.body.iter().copied().filter(is_stray).collect()
    }

    /// The value as a product holds it.
    pub fn text(&self, row: &Row) -> Result<String, Flaw> {
        let text = row.text(self.column);
        let is_blank = BLANKS.iter().any(|blank| blank.eq_ignore_ascii_case(text))
            // A stock list has 0 for what nobody has ordered.
            || (self.field == Role::Quantity && self.value(row).is_some_and(|(value, _)| value == 0.0));
        if text.is_empty() || (is_blank && !self.field.is_required()) {
            return Ok(String::new());
        }
        let notation =
            self.notation(row).ok_or_else(|| Flaw::Ambiguous { field: self.field, text: text.to_owned() })?;
        Ok(tidy_figure(self.field, &self.with_own_unit(row), notation, self.unit))
    }

    fn with_own_unit(&self, row: &Row) -> String {
        let text = row.text(self.column);
        match self.unit_column.filter(|_| !text.contains(char::is_alphabetic)) {
            Some(column) => format!("{text} {}", row.text(column)),
            None => text.to_owned(),
        }
    }

    /// The number in a cell, and its unit if that is known.
    fn value(&self, row: &Row) -> Option<(f64, Option<ColumnUnit>)> {
        let (value, rest) = read_number(&self.with_own_unit(row), self.notation(row)?).ok()?;
        Some((value, if rest.is_empty() { self.unit } else { Some(ColumnUnit::named(&rest)?) }))
    }

    /// `None` if the cell can be read in two ways.
    fn notation(&self, row: &Row) -> Option<Notation> {
        let cell = row.cells.get(self.column).filter(|cell| !cell.is_number);
        let Some((whole, decimal)) = cell.and_then(|cell| two_readings(&cell.text)) else {
            return Some(Notation::Unknown);
        };
        let has_comma = row.text(self.column).contains(',');
        if let Some(mark) = self.mark {
            return Some(mark.notation());
        }
        // Buckets are not ordered by the fifth.
        if self.field == Role::Quantity && decimal.fract() != 0.0 {
            return Some(if has_comma { Notation::CommaGroups } else { Notation::PointGroups });
        }
        // 11.875 is no bucket of 11875 inches, or of 11875 of anything else but grams.
        let own_unit = read_number(&self.with_own_unit(row), Notation::SpaceGroups).ok();
        let unit = own_unit.and_then(|(_, rest)| ColumnUnit::named(&rest)).or(self.unit);
        let could_be_whole = is_plausible(self.field, whole * unit.map_or(1.0, ColumnUnit::size));
        (!has_comma && !could_be_whole).then_some(Notation::Unknown)
    }
}
