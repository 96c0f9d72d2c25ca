//! One column of a table.

use crate::lists::amount::is_figure;
use crate::lists::heading::{Claim, Heading};
use crate::lists::sheet::{Cell, CellKind, Row};

/// This many cells are enough to tell what a column holds.
pub(super) const SAMPLED: usize = 100;

pub(super) struct Column<'a> {
    /// From 1, and on through the later tables of a sheet.
    pub number: usize,
    /// As the user finds it: C, or C7 for the table with its headings on line 7.
    pub address: String,
    /// The heading as it is written, with any second row of it.
    pub text: String,
    pub heading: Heading,
    pub claim: Option<Claim>,
    /// Whether most of it is figures. `None` if it is empty.
    pub is_numeric: Option<bool>,
    /// Its place in the rows.
    pub source: usize,
    rows: &'a [&'a Row],
    /// For one figure of cells such as `286 x 226`.
    parts: Option<Vec<Cell>>,
}

impl<'a> Column<'a> {
    pub fn new(rows: &'a [&'a Row], source: usize, address: String, text: String, heading: Heading) -> Self {
        Self { number: 0, address, text, heading, claim: None, is_numeric: None, source, rows, parts: None }
            .judged()
    }

    pub fn part(&self, heading: Heading, cells: Vec<Cell>) -> Self {
        Self { heading, parts: Some(cells), address: self.address.clone(), text: self.text.clone(), ..*self }
            .judged()
    }

    fn judged(mut self) -> Self {
        let is_figure = |cell: &Cell| cell.kind != CellKind::Text || is_figure(&cell.text);
        let figures: Vec<bool> = self.filled().take(SAMPLED).map(is_figure).collect();
        let is_numeric = 2 * figures.iter().filter(|is_so| **is_so).count() >= figures.len();
        self.is_numeric = (!figures.is_empty()).then_some(is_numeric);
        self.claim = self.heading.claim(self.is_numeric == Some(true));
        self
    }

    pub fn is_part(&self) -> bool {
        self.parts.is_some()
    }

    /// `None` if it is empty.
    pub fn cell(&self, row: usize) -> Option<&Cell> {
        let cell = match &self.parts {
            Some(parts) => parts.get(row),
            None => self.rows[row].cells.get(self.source),
        };
        cell.filter(|cell| !cell.text.is_empty())
    }

    pub fn text_at(&self, row: usize) -> &str {
        self.cell(row).map_or("", |cell| &cell.text)
    }

    pub fn cells(&self) -> impl Iterator<Item = Option<&Cell>> {
        (0..self.rows.len()).map(|row| self.cell(row))
    }

    pub fn filled(&self) -> impl Iterator<Item = &Cell> {
        self.cells().flatten()
    }

    /// The cells that were typed as text, since a workbook's own numbers say nothing about its language.
    pub fn typed(&self) -> impl Iterator<Item = &str> {
        self.filled().filter(|cell| cell.kind == CellKind::Text).map(|cell| &*cell.text)
    }

    pub fn samples(&self) -> impl Iterator<Item = String> {
        self.filled().map(|cell| shortened(&cell.text))
    }

    /// The address, and the heading or else the first value.
    pub fn label(&self) -> String {
        let shown = if self.text.is_empty() {
            self.samples().next().unwrap_or_default()
        } else {
            shortened(&self.text)
        };
        format!("{} “{shown}”", self.address)
    }
}

pub(super) fn shortened(text: &str) -> String {
    text.chars().take(40).collect()
}

pub(super) const MOST_LISTED: usize = 12;

pub(super) fn listed(items: impl Iterator<Item = String>) -> String {
    let mut items: Vec<String> = items.take(MOST_LISTED + 1).collect();
    items.iter_mut().skip(MOST_LISTED).for_each(|item| *item = "…".to_owned());
    items.join(", ")
}
