//! From a file's bytes to sheets of cells.

mod delimited;
mod encoding;
mod workbook;

use super::{MOST_BYTES, MOST_PRODUCTS};
use crate::text::Message;
pub(crate) use encoding::encoding_named;
use encoding_rs::Encoding;

/// Leaves room for titles, headings and totals around the longest list.
const MOST_ROWS: usize = MOST_PRODUCTS + 100;
const MOST_COLUMNS: usize = 1000;
/// A small workbook can spread its cells far apart, and the gaps take memory too.
const MOST_CELLS: usize = 4_000_000;

/// A file, cut into cells.
pub(crate) struct Source {
    pub sheets: Vec<Sheet>,
    /// These two are `None` for a workbook.
    pub encoding: Option<&'static Encoding>,
    pub separator: Option<char>,
}

#[derive(Default)]
pub(crate) struct Sheet {
    pub name: String,
    pub is_hidden: bool,
    /// Without the empty ones.
    pub rows: Vec<Row>,
    /// Why reading stopped early. That only matters if this sheet holds the list.
    pub excess: Option<Message>,
    cell_count: usize,
}

pub(crate) struct Row {
    /// As an editor or a spreadsheet numbers it.
    pub line: u32,
    pub cells: Vec<Cell>,
}

#[derive(Clone, Default)]
pub(crate) struct Cell {
    pub text: Box<str>,
    /// A workbook's own number, whose point is decimal in every language.
    pub is_number: bool,
}

impl Source {
    /// Goes by the content alone, since a file's extension is often wrong.
    pub fn open(file: &[u8], encoding: Option<&'static Encoding>) -> Result<Self, Message> {
        if file.len() > MOST_BYTES {
            return Err(Message::new("list.tooLarge"));
        }
        if file.starts_with(b"PK\x03\x04") {
            return Ok(Self { sheets: workbook::read(file)?, encoding: None, separator: None });
        }
        if file.starts_with(b"\xd0\xcf\x11\xe0") {
            return Err(Message::new("list.oldWorkbook"));
        }
        let (text, encoding) = encoding::decode(file, encoding);
        if !is_plain_text(&text) {
            return Err(Message::new("list.notList"));
        }
        let (sheet, separator) = delimited::read(&text);
        Ok(Self { sheets: vec![sheet], encoding: Some(encoding), separator: Some(separator) })
    }
}

fn is_plain_text(text: &str) -> bool {
    // NUL is left out: fixed-width exports pad with it.
    let is_binary = |character: &char| matches!(character, '\x01'..='\x08' | '\x0e'..='\x19');
    let start: String = text.trim_start().chars().take(1000).collect::<String>().to_lowercase();
    let is_other_format = ["%pdf", "<?xml", "<!doctype", "<html", "<table", "{\\rtf", "{\"", "[{"]
        .iter()
        .any(|mark| start.starts_with(mark));
    !is_other_format && start.chars().filter(is_binary).count() < 3
}

impl Sheet {
    /// Returns whether there is room for more.
    fn add(&mut self, row: Row) -> bool {
        let Some(last) = row.cells.iter().rposition(|cell| !cell.text.is_empty()) else { return true };
        self.cell_count += row.cells.len();
        if self.rows.len() == MOST_ROWS {
            self.excess = Some(super::too_many_rows());
        } else if last >= MOST_COLUMNS {
            self.excess = Some(Message::new("list.tooManyColumns").count("most", MOST_COLUMNS));
        } else if self.cell_count > MOST_CELLS {
            self.excess = Some(Message::new("list.tooManyCells").count("most", MOST_CELLS));
        } else {
            self.rows.push(row);
        }
        self.excess.is_none()
    }
}

impl Row {
    pub fn text(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &cell.text)
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| &*cell.text).filter(|text| !text.is_empty())
    }
}

impl Cell {
    fn of_text(typed: &str) -> Self {
        let text = one_line(typed);
        // The apostrophe that keeps a spreadsheet from taking text for a formula is no part of the text.
        let text = text.strip_prefix('\'').filter(|rest| super::looks_like_formula(rest)).unwrap_or(&text);
        Self { text: text.into(), is_number: false }
    }
}

/// Without control characters, and with one plain space for each run of white space.
pub(super) fn one_line(text: &str) -> String {
    let is_space = |c: char| c.is_whitespace() || c.is_control() || c == '\u{feff}';
    text.split(is_space).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}
