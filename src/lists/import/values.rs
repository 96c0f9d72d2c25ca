//! The cells of one column, read for one role, and their unit.

use super::choices::Choices;
use super::marks::{DecimalMark, two_readings};
use super::table::Table;
use crate::lists::amount::{ANY, Amount, AmountReader, ROUNDING};
use crate::lists::heading::Concern;
use crate::lists::product::{Flaw, figure_text, tidy_figure};
use crate::lists::role::Role;
use crate::lists::sheet::{Cell, CellKind};
use crate::lists::unit::ColumnUnit;
use crate::lists::vocabulary::Sense;
use crate::lists::words::{names_other_than_pieces, words};
use crate::model::Kind;
use crate::text::{Notation, read_number};
use std::ops::Range;

/// What people put in a cell that they leave blank.
const BLANKS: [&str; 9] = ["-", "–", "—", "n/a", "n.a.", "nvt", "n.v.t.", "k.a.", "null"];
/// In a column of diameters, the middle one in millimetres is at least this. In centimetres it is less.
const LEAST_USUAL_MM: f64 = 80.0;
const LEAST_CAN_MM: f64 = 30.0;
const MOST_CAN_KG: f64 = 1.5;
const WIDEST_DRUM_MM: f64 = 1500.0;
const MOST_USUAL_MM: f64 = 3000.0;
/// No bucket or drum is this heavy, so the figure may be grams.
const MOST_USUAL_KG: f64 = 400.0;
/// A height or a base without a unit is within these times the diameter.
pub(super) const IN_PROPORTION: Range<f64> = 0.3..3.0;

#[derive(Clone)]
pub(super) enum CellValue {
    Blank,
    Figure(Amount),
    /// As a product holds it, to be refused with its cause.
    Other(String),
    Flawed(Flaw),
}

#[derive(Clone)]
pub(super) struct ColumnValues {
    pub role: Role,
    /// Among the table's columns.
    pub place: usize,
    /// Of the bare numbers. `None` where no cell needs one, or while it must be asked.
    pub unit: Option<ColumnUnit>,
    pub is_unit_guessed: bool,
    /// Whether a bare number can be doubted. It cannot once the user has chosen its unit.
    pub may_have_slips: bool,
    /// The rows of an order whose unit is taken for pieces though it is not known, each with that unit.
    pub unknown_units: Vec<(usize, String)>,
    pub cells: Vec<CellValue>,
}

/// A column's unit, and its middle value in millimetres or kilograms.
#[derive(Clone, Copy)]
pub(super) struct ColumnScale {
    pub unit: ColumnUnit,
    pub middle: f64,
}

/// What the columns of a table are read with.
#[derive(Clone, Copy)]
pub(super) struct ValueReader<'a> {
    pub table: &'a Table<'a>,
    pub choices: &'a Choices,
    /// What the table's numbers show together.
    pub mark: Option<DecimalMark>,
    pub diameter: Option<ColumnScale>,
}

impl ValueReader<'_> {
    /// Without `uses_unit_column`, each row's unit is not looked for in another column.
    pub fn read(&self, place: usize, role: Role, uses_unit_column: bool) -> ColumnValues {
        let (table, column) = (self.table, &self.table.columns[place]);
        let chosen =
            self.choices.units.iter().rfind(|(of, unit)| *of == role && unit.suits(role)).map(|it| it.1);
        // Under "mm (in)", the first figure of `302 (11.89)` is in the first unit. A lone one may be in either.
        let has_pairs = || column.typed().next().is_some_and(|text| text.contains(['(', '[', '/']));
        let mut own = column.heading.units_for(role);
        let own = own.next().map(|first| (own.all(|unit| unit == first) || has_pairs()).then_some(first));
        let is_unclear = own == Some(None) || own.is_none() && column.heading.has(Sense::OddUnit);
        let stated = own.unwrap_or_else(|| table.stated_unit(role).filter(|_| !is_unclear));
        let stated = table.changed_unit(role).or(stated);
        // A choice that was made for one table must not overrule what another one states.
        let unit = if table.is_alone { chosen.or(stated) } else { stated.or(chosen) };
        let has_unit = own.flatten().is_some() || chosen.is_some() && table.is_alone;
        let units = table.unit_column(place, role).filter(|_| uses_unit_column && !has_unit);
        let mark = self.choices.decimal.or_else(|| DecimalMark::shown_by(column.typed())).or(self.mark);
        let mut unknown_units = Vec::new();
        let value = |(row, cell): (usize, Option<&Cell>)| {
            let mut row_unit = units.map_or("", |units| units.text_at(row));
            if role == Role::Quantity && !row_unit.is_empty() && !names_other_than_pieces(row_unit) {
                let is_pieces =
                    words(row_unit).iter().any(|word| word.senses.has(Sense::Each | Sense::Bucket));
                unknown_units.extend((!is_pieces).then(|| (row, row_unit.to_owned())));
                row_unit = "";
            }
            cell.map_or(CellValue::Blank, |cell| read_cell(cell, row_unit, role, unit, mark))
        };
        let cells = column.cells().enumerate().map(value).collect();
        let mut values = ColumnValues {
            role,
            place,
            unit,
            is_unit_guessed: false,
            may_have_slips: chosen.is_none(),
            unknown_units,
            cells,
        };
        let may_guess = !is_unclear
            && (unit.is_none() || !table.is_alone && stated.is_none() && role.kind() == Some(Kind::Length));
        if let Some(guess) = values.middle_bare().filter(|_| may_guess).and_then(|it| self.guess(role, it.1))
        {
            (values.unit, values.is_unit_guessed, values.may_have_slips) = (Some(guess), true, true);
        }
        values
    }

    fn guess(&self, role: Role, middle: f64) -> Option<ColumnUnit> {
        let guess = plain_unit(role, middle, self.diameter).or_else(|| {
            let is_can = role == Role::Diameter && middle >= LEAST_CAN_MM && self.has_weights_of_cans();
            is_can.then_some(ColumnUnit::Mm)
        })?;
        let may_hold = |other: ColumnUnit| match role {
            Role::Diameter => other != guess && middle * other.size() <= WIDEST_DRUM_MM,
            Role::Weight => other != guess,
            _ => false,
        };
        (!self.table.stated_anywhere.unit_for(role).is_some_and(may_hold)).then_some(guess)
    }

    /// These tell a can of 66 mm from a drum of 66 cm.
    fn has_weights_of_cans(&self) -> bool {
        let is_weight = |place: &usize| {
            let claim = self.table.columns[*place].claim;
            claim.is_some_and(|it| it.role == Role::Weight && it.concern.is_none_or(Concern::is_mild))
        };
        let weights = (0..self.table.columns.len()).find(is_weight);
        let scale = weights.and_then(|place| self.read(place, Role::Weight, true).scale());
        scale.is_some_and(|scale| scale.middle < MOST_CAN_KG)
    }
}

/// `row_unit` is what a column of units says, and `unit` that of the whole column.
fn read_cell(
    cell: &Cell,
    row_unit: &str,
    role: Role,
    unit: Option<ColumnUnit>,
    mark: Option<DecimalMark>,
) -> CellValue {
    if cell.kind == CellKind::Formula {
        return CellValue::Flawed(Flaw::Formula { field: role });
    }
    if !role.is_required() && BLANKS.iter().any(|blank| blank.eq_ignore_ascii_case(&cell.text)) {
        return CellValue::Blank;
    }
    // A row's units may be "in/lb".
    let of_row = || words(row_unit).iter().find_map(|word| word.unit.filter(|unit| unit.suits(role)));
    let beside =
        cell.unit.or_else(|| row_unit.contains('/').then(of_row)?).map_or(row_unit, |unit| unit.symbol());
    let has_own_unit = || ANY.read(&cell.text).is_none_or(|amount| amount.unit.is_some());
    let text = if beside.is_empty() || has_own_unit() {
        cell.text.to_string()
    } else {
        format!("{} {beside}", cell.text)
    };
    let notation = if cell.kind == CellKind::Number {
        Some(Notation::Unknown)
    } else {
        notation(&text, role, unit, mark)
    };
    let Some(notation) = notation else {
        return CellValue::Flawed(Flaw::Ambiguous { field: role, text: cell.text.to_string() });
    };
    match (AmountReader { role: Some(role), notation }).read(&text) {
        // A stock list has 0 for what nobody has ordered, and for a limit that nobody has entered.
        Some(Amount { value: 0.0, .. }) if role.kind() == Some(Kind::Count) => CellValue::Blank,
        Some(amount) => CellValue::Figure(amount),
        None if role == Role::Quantity && read_number(&text, notation).is_ok_and(|it| it.0 == 0.0) => {
            CellValue::Blank
        }
        // As a value by itself, 100/286 would pass for a fraction.
        None if read_number(&text, notation).is_ok_and(|it| it.0 < 1.0 && !it.1.contains('/'))
            && text.contains('/') =>
        {
            CellValue::Flawed(Flaw::TwoFigures { field: role })
        }
        None => CellValue::Other(tidy_figure(role, &text, notation, None)),
    }
}

/// `None` if the cell can be read in two ways.
fn notation(text: &str, role: Role, unit: Option<ColumnUnit>, mark: Option<DecimalMark>) -> Option<Notation> {
    let Some((whole, decimal)) = two_readings(text) else { return Some(Notation::Unknown) };
    let has_comma = text.contains(',');
    if let Some(mark) = mark {
        return Some(mark.notation());
    }
    // 11.875 is no bucket of 11875 inches, or of 11875 of anything else but grams.
    let size = ANY.read(text).and_then(|amount| amount.unit).or(unit).map_or(1.0, ColumnUnit::size);
    let could_be_whole = match role.kind() {
        // Buckets are not ordered by the fifth.
        Some(Kind::Count) if decimal.fract() != 0.0 => {
            return Some(if has_comma { Notation::CommaGroups } else { Notation::PointGroups });
        }
        Some(Kind::Length) => whole * size <= MOST_USUAL_MM,
        _ if role == Role::Weight => whole * size <= MOST_USUAL_KG,
        _ => true,
    };
    (!has_comma && !could_be_whole).then_some(Notation::Unknown)
}

/// The unit of a column that names none, if its `middle` value leaves no real doubt.
fn plain_unit(role: Role, middle: f64, diameter: Option<ColumnScale>) -> Option<ColumnUnit> {
    match (role.kind()?, diameter) {
        (Kind::Weight, Some(diameter)) if diameter.unit.is_imperial() => None,
        (Kind::Weight, _) => (middle <= MOST_USUAL_KG || role == Role::TopLoad).then_some(ColumnUnit::Kg),
        (Kind::Length, None) => (middle >= LEAST_USUAL_MM).then_some(ColumnUnit::Mm),
        (Kind::Length, Some(diameter)) => {
            let is_in_proportion =
                |unit: &ColumnUnit| IN_PROPORTION.contains(&(middle * unit.size() / diameter.middle));
            [diameter.unit, ColumnUnit::Mm].into_iter().find(is_in_proportion)
        }
        _ => None,
    }
}

impl ColumnValues {
    /// The number in a row, and its unit if that is known.
    pub fn amount(&self, row: usize) -> Option<Amount> {
        let CellValue::Figure(amount) = &self.cells[row] else { return None };
        Some(Amount { unit: amount.unit.or(self.unit), ..*amount })
    }

    /// In millimetres, kilograms or pieces. `None` while its unit is not known.
    pub fn figure(&self, row: usize) -> Option<f64> {
        let amount = self.amount(row).filter(|amount| amount.value > 0.0)?;
        Some(amount.value * if self.role.has_unit() { amount.unit?.size() } else { 1.0 })
    }

    pub fn rows(&self) -> Range<usize> {
        0..self.cells.len()
    }

    /// The row and the value of the middle one of the numbers without a unit of their own.
    pub fn middle_bare(&self) -> Option<(usize, f64)> {
        let bare = |row| match self.cells[row] {
            CellValue::Figure(Amount { value, unit: None }) if value > 0.0 => Some((row, value)),
            _ => None,
        };
        middle(self.rows().filter_map(bare).collect()).filter(|_| self.role.has_unit())
    }

    pub fn scale(&self) -> Option<ColumnScale> {
        let (_, middle) = middle(self.rows().filter_map(|row| Some((row, self.figure(row)?))).collect())?;
        Some(ColumnScale { unit: self.rows().find_map(|row| self.amount(row)?.unit)?, middle })
    }

    /// Whether a row's value was typed without a unit, and can be doubted.
    pub fn is_bare(&self, row: usize) -> bool {
        self.may_have_slips
            && self.unit.is_some()
            && matches!(self.cells[row], CellValue::Figure(Amount { unit: None, value }) if value > 0.0)
    }

    /// Whether a diameter is so far below the rest of its column that it may be in centimetres.
    pub fn is_stray(&self, row: usize, scale: ColumnScale) -> bool {
        let is_small = |value| value > 0.0 && value < LEAST_USUAL_MM.min(scale.middle / 5.0);
        self.unit == Some(ColumnUnit::Mm)
            && matches!(self.cells[row], CellValue::Figure(Amount { value, unit: None }) if is_small(value))
    }

    /// For each row that has both, this column's figure over the other's.
    pub fn ratios(&self, other: &Self) -> impl Iterator<Item = f64> {
        self.rows().filter_map(move |row| match self.figure(row).zip(other.figure(row)) {
            Some((own, others)) => Some(own / others),
            None if self.unit == other.unit => Some(self.amount(row)?.value / other.amount(row)?.value),
            None => None,
        })
    }

    /// Whether the two are the same figures, if in different units then as far as rounding allows.
    pub fn agrees_with(&self, other: &Self) -> bool {
        let Some((own, others)) =
            self.scale().zip(other.scale()).filter(|(own, others)| own.unit != others.unit)
        else {
            return self.ratios(other).next().is_some() && self.ratios(other).all(|ratio| ratio == 1.0);
        };
        // 0.5 kg may stand beside 1 lb.
        let step = if own.unit.is_length() { 0.0 } else { 0.05 * own.unit.size().max(others.unit.size()) };
        let mut pairs = self.rows().filter_map(|row| self.figure(row).zip(other.figure(row)));
        pairs.all(|(own, others)| own.max(others) - step <= ROUNDING * own.min(others))
    }

    pub fn blank(self) -> Self {
        Self { cells: vec![CellValue::Blank; self.cells.len()], ..self }
    }

    /// Takes the other column's value where this one is blank.
    pub fn fill_from(&mut self, other: &Self) {
        for row in self.rows() {
            if matches!(self.cells[row], CellValue::Blank) {
                self.cells[row] =
                    other.amount(row).map_or_else(|| other.cells[row].clone(), CellValue::Figure);
            }
        }
    }

    /// The value as a product holds it.
    pub fn text(&self, row: usize) -> Result<String, Flaw> {
        match &self.cells[row] {
            CellValue::Blank => Ok(String::new()),
            CellValue::Figure(amount) => {
                Ok(figure_text(amount.value, amount.unit.or(self.unit).map_or("", ColumnUnit::symbol)))
            }
            CellValue::Other(text) => Ok(text.clone()),
            CellValue::Flawed(flaw) => Err(flaw.clone()),
        }
    }
}

fn middle(mut values: Vec<(usize, f64)>) -> Option<(usize, f64)> {
    values.sort_by(|one, other| one.1.total_cmp(&other.1));
    values.get(values.len() / 2).copied()
}
