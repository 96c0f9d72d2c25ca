//! Rows of cells, whatever kind of file they came from.

use super::limits::{MOST_ROWS, SizeLimits, too_many_rows};
use super::unit::ColumnUnit;
use crate::text::Message;
use std::ops::RangeInclusive;

#[derive(Default)]
pub(super) struct Worksheet {
    pub name: String,
    pub is_hidden: bool,
    /// Without the empty ones.
    pub rows: Vec<Row>,
    /// Why reading stopped early. That only matters if this sheet holds the list.
    pub excess: Option<Message>,
    cell_count: usize,
}

#[derive(Clone, Default)]
pub(super) struct Row {
    /// As an editor or a spreadsheet numbers it.
    pub line: u32,
    /// Up to the last filled one.
    pub cells: Vec<Cell>,
    /// In a text file, the number of cells with the empty ones at the end.
    pub width: usize,
}

#[derive(Clone, Default)]
pub(super) struct Cell {
    pub text: Box<str>,
    pub kind: CellKind,
    /// The unit that its number format shows.
    pub unit: Option<ColumnUnit>,
    /// Whether it is merged with the cell to its left.
    pub is_merged: bool,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum CellKind {
    #[default]
    Text,
    /// A workbook's own number, whose point is decimal in every language.
    Number,
    /// One with no saved value. The text is the formula.
    Formula,
}

/// A range of merged cells.
pub(super) struct Merge {
    pub lines: RangeInclusive<u32>,
    pub columns: RangeInclusive<usize>,
}

impl Worksheet {
    pub fn new(name: String, is_hidden: bool) -> Self {
        Self { name, is_hidden, ..Self::default() }
    }

    /// Returns whether there is room for more.
    pub fn add(&mut self, mut row: Row, limits: SizeLimits) -> bool {
        row.width = row.cells.len();
        while row.cells.pop_if(|cell| cell.text.is_empty()).is_some() {}
        row.cells.shrink_to_fit();
        if row.cells.is_empty() {
            return self.excess.is_none();
        }
        if self.rows.len() == MOST_ROWS {
            self.excess = Some(too_many_rows());
        } else if row.cells.len() > limits.columns {
            self.excess = Some(Message::new("list.tooManyColumns").count("most", limits.columns));
        } else if self.has_room_for(row.cells.len(), limits) {
            self.rows.push(row);
        }
        self.excess.is_none()
    }

    fn has_room_for(&mut self, cells: usize, limits: SizeLimits) -> bool {
        self.cell_count = self.cell_count.saturating_add(cells);
        if self.cell_count > limits.cells {
            self.excess.get_or_insert(Message::new("list.tooManyCells").count("most", limits.cells));
        }
        self.excess.is_none()
    }

    pub fn width(&self) -> usize {
        self.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)
    }

    /// Gives each merged cell the content of the first one of its range. Returns the cells that this took.
    pub fn fill(&mut self, merges: &[Merge], limits: SizeLimits) -> usize {
        let (width, before) = (self.width(), self.cell_count);
        for Merge { lines, columns } in merges {
            let first = self.rows.partition_point(|row| row.line < *lines.start());
            let end = first.max(self.rows.partition_point(|row| row.line <= *lines.end()));
            let columns = *columns.start()..columns.end().saturating_add(1).min(width);
            let top = self.rows.get(first).filter(|row| row.line == *lines.start());
            let Some(cell) = top.and_then(|row| row.cells.get(columns.start)).cloned() else { continue };
            // A long text counts as the cells that its copies would have room for.
            let size = columns.len().saturating_mul(1 + cell.text.len() / size_of::<Cell>());
            for place in (first..end).take_while(|_| !cell.text.is_empty() && !columns.is_empty()) {
                let gap = columns.start.saturating_sub(self.rows[place].cells.len());
                if !self.has_room_for(size.saturating_add(gap), limits) {
                    return limits.cells.saturating_sub(before);
                }
                let cells = &mut self.rows[place].cells;
                cells.resize(cells.len().max(columns.end), Cell::default());
                for column in columns.clone() {
                    cells[column] = Cell { is_merged: column > columns.start, ..cell.clone() };
                }
            }
        }
        self.cell_count - before
    }
}

impl Row {
    pub fn text(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &cell.text)
    }

    /// Cells that are merged sideways count once.
    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells
            .iter()
            .filter(|cell| !cell.is_merged)
            .map(|cell| &*cell.text)
            .filter(|text| !text.is_empty())
    }

    pub fn has_several(&self) -> bool {
        self.filled().nth(1).is_some()
    }
}

impl Cell {
    pub fn of_text(typed: &str) -> Self {
        let is_space = |c: char| c.is_whitespace() || c.is_control() || c == '\u{feff}';
        let text = typed.split(is_space).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ");
        // The apostrophe that keeps a spreadsheet from taking text for a formula is no part of the text.
        let text = text.strip_prefix('\'').filter(|rest| looks_like_formula(rest)).unwrap_or(&text);
        Self { text: text.into(), ..Self::default() }
    }

    /// To the 15 digits that a spreadsheet shows: the rest is a formula's rounding noise.
    pub fn of_number(value: f64) -> Self {
        let shown =
            if value.fract() == 0.0 { value } else { format!("{value:.14e}").parse().unwrap_or(value) };
        Self { text: shown.to_string().into(), kind: CellKind::Number, ..Self::default() }
    }

    pub fn of_formula(formula: &str) -> Self {
        Self { kind: CellKind::Formula, ..Self::of_text(&format!("={formula}")) }
    }
}

/// A, B, ..., Z, AA: a column as spreadsheets name it.
pub(super) fn column_letters(column: usize) -> String {
    let before = if column < 26 { String::new() } else { column_letters(column / 26 - 1) };
    format!("{before}{}", char::from(b'A' + (column % 26) as u8))
}

pub(super) fn looks_like_formula(text: &str) -> bool {
    text.trim_start().starts_with(['=', '+', '-', '@'])
}
