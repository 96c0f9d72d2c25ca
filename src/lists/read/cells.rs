//! What all workbooks share: cells that arrive one by one, and the unit in a number format.

use super::archive::too_large;
use crate::lists::limits::SizeLimits;
use crate::lists::sheet::{Cell, Merge, Row, Worksheet};
use crate::lists::unit::ColumnUnit;
use crate::lists::vocabulary::{Sense, inflected};
use crate::text::Message;
use calamine::{DataRef, Dimensions, ExcelDateTime, SheetType, SheetVisible};

/// Gathers the sheets of a workbook, within limits that hold for all of them together: any number of cells
/// can share one long text, and any number of sheets one part.
pub(super) struct WorkbookBuilder {
    limits: SizeLimits,
    bytes_left: usize,
    cells_left: usize,
    sheets: Vec<Worksheet>,
    sheet: Worksheet,
    row: Row,
}

impl WorkbookBuilder {
    pub fn new(limits: SizeLimits) -> Self {
        let (sheets, sheet, row) = Default::default();
        Self { limits, bytes_left: limits.bytes, cells_left: 2 * limits.cells, sheets, sheet, row }
    }

    pub fn start_sheet(&mut self, name: &str, is_hidden: bool) {
        self.sheet = Worksheet::new(name.to_owned(), is_hidden);
    }

    /// The same for a sheet that calamine lists. Returns whether it has cells.
    pub fn start_listed(&mut self, listed: &calamine::Sheet) -> bool {
        self.start_sheet(&listed.name, listed.visible != SheetVisible::Visible);
        listed.typ == SheetType::WorkSheet
    }

    /// Counts work that gives no cell.
    pub fn spend(&mut self, bytes: usize) -> Result<(), Message> {
        self.bytes_left = self.bytes_left.checked_sub(bytes).ok_or_else(too_large)?;
        Ok(())
    }

    /// The row and the column count from 0. Returns whether the sheet has room for more.
    pub fn put(&mut self, (row, column): (u32, u32), cell: Cell) -> Result<bool, Message> {
        let (line, column) = (row.saturating_add(1), (column as usize).min(self.limits.columns));
        self.spend(cell.text.len().max(1))?;
        if cell.text.is_empty() {
            return Ok(true);
        }
        if line != self.row.line {
            let finished = std::mem::replace(&mut self.row, Row { line, ..Row::default() });
            if !self.sheet.add(finished, self.limits) {
                return Ok(false);
            }
        }
        let cells = &mut self.row.cells;
        if column >= cells.len() {
            self.cells_left = self.cells_left.checked_sub(column + 1 - cells.len()).ok_or_else(too_large)?;
            cells.resize(column + 1, Cell::default());
        }
        cells[column] = cell;
        Ok(true)
    }

    pub fn end_sheet(&mut self, merges: &[Dimensions]) -> Result<(), Message> {
        let merge = |range: &Dimensions| Merge {
            lines: range.start.0.saturating_add(1)..=range.end.0.saturating_add(1),
            columns: range.start.1 as usize..=range.end.1 as usize,
        };
        self.sheet.add(std::mem::take(&mut self.row), self.limits);
        let added = self.sheet.fill(&merges.iter().map(merge).collect::<Vec<_>>(), self.limits);
        self.cells_left = self.cells_left.checked_sub(added).ok_or_else(too_large)?;
        self.sheets.push(std::mem::take(&mut self.sheet));
        Ok(())
    }

    pub fn finish(self) -> Vec<Worksheet> {
        self.sheets
    }
}

/// What a number format shows beside the number.
#[derive(Clone, Copy)]
pub(super) enum FormatUnit {
    OfColumn(ColumnUnit),
    /// It goes into the cell's text, so that 12 pallets do not pass for 12 buckets.
    Other(&'static str),
}

pub(super) fn number_cell(value: f64, unit: Option<FormatUnit>) -> Cell {
    let cell = Cell::of_number(value);
    match unit {
        None => cell,
        Some(FormatUnit::OfColumn(unit)) => Cell { unit: Some(unit), ..cell },
        Some(FormatUnit::Other(name)) => Cell { text: format!("{} {name}", cell.text).into(), ..cell },
    }
}

pub(super) fn cell_of(value: &DataRef, unit: Option<FormatUnit>) -> Cell {
    match value {
        DataRef::Empty => Cell::default(),
        DataRef::Int(value) => number_cell(*value as f64, unit),
        DataRef::Float(value) => number_cell(*value, unit),
        DataRef::SharedString(text) => Cell::of_text(text),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            Cell::of_text(text)
        }
        DataRef::Bool(value) => Cell::of_text(if *value { "TRUE" } else { "FALSE" }),
        DataRef::Error(error) => Cell::of_text(&error.to_string()),
        DataRef::DateTime(date) => Cell::of_text(&date_text(date)),
    }
}

/// Excel turns a typed 28.5 into 28 May in some languages. That must show as a date, not as day 45440.
fn date_text(date: &ExcelDateTime) -> String {
    if !(0.0..2_900_000.0).contains(&date.as_f64()) {
        return "########".to_owned();
    }
    match date.to_ymd_hms_milli() {
        (_, _, _, hour, minute, ..) if date.as_f64() < 1.0 => format!("{hour:02}:{minute:02}"),
        (year, month, day, 0, 0, ..) => format!("{year}-{month:02}-{day:02}"),
        (year, month, day, hour, minute, ..) => format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}"),
    }
}

/// The unit that a format such as `0.0 "lb"`, `0\ \k\g` or `# ?/?\"` shows with a number.
pub(super) fn unit_of_format(code: &str) -> Option<FormatUnit> {
    let (mut shown, mut characters, mut last) = (String::new(), code.chars(), ' ');
    while let Some(character) = characters.next() {
        match character {
            ';' => break,
            '"' => shown.extend(characters.by_ref().take_while(|it| *it != '"')),
            '\\' => shown.extend(characters.next()),
            '[' => {
                let bracket: String = characters.by_ref().take_while(|it| *it != ']').collect();
                // Some give the unit as a currency: [$kg-407].
                shown += bracket.strip_prefix('$').and_then(|it| it.split('-').next()).unwrap_or_default();
            }
            '_' | '*' => _ = characters.next(),
            '0' | '#' | '?' | '.' | ',' | '/' => {
                shown.push(' ');
                last = character;
            }
            _ => shown.push(character),
        }
    }
    // A last comma shows the number in thousands, so the unit is not that of the value.
    unit_shown(&shown).filter(|_| last != ',')
}

/// The unit among the words around a number.
pub(super) fn unit_shown(text: &str) -> Option<FormatUnit> {
    let text = text.to_lowercase();
    let mut words =
        text.split(|it: char| !it.is_alphabetic() && !"\"″'".contains(it)).filter(|it| !it.is_empty());
    let other = |word: &str| match (word, inflected(word)?) {
        ("t", _) => Some("t"),
        ("l" | "ltr", _) => Some("l"),
        (_, senses) if senses.has(Sense::Pallet) => Some("pallets"),
        (_, senses) => senses.has(Sense::Pack).then_some("cartons"),
    };
    let first = words.next()?;
    let unit = ColumnUnit::named(first).or_else(|| words.find_map(ColumnUnit::named));
    unit.map(FormatUnit::OfColumn).or_else(|| other(first).map(FormatUnit::Other))
}

/// The little-endian number of `N` bytes at this place in a record.
pub(super) fn number_at<const N: usize>(record: &[u8], place: usize) -> Option<u32> {
    let bytes = record.get(place..place.checked_add(N)?)?;
    Some(bytes.iter().rev().fold(0, |number, byte| number << 8 | u32::from(*byte)))
}

pub(super) fn utf16(bytes: &[u8]) -> String {
    encoding_rs::UTF_16LE.decode_without_bom_handling(bytes).0.into_owned()
}
