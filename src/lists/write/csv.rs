use super::report::{Content, Report};
use crate::lists::DecimalMark;
use crate::lists::sheet::looks_like_formula;

impl Report {
    /// As Excel expects it: UTF-8 with a byte-order mark, and semicolons wherever the decimal mark is a comma.
    pub fn csv(&self, mark: DecimalMark) -> Vec<u8> {
        let (separator, point) = if mark == DecimalMark::Comma { (";", ",") } else { (",", ".") };
        let cell = |content: &Content| match content {
            Content::Empty => String::new(),
            Content::Number(number) => number.to_string().replace('.', point),
            Content::Text(text) => quoted(text),
        };
        let line = |row: &Vec<Content>| row.iter().map(cell).collect::<Vec<_>>().join(separator) + "\r\n";
        std::iter::once("\u{feff}".to_owned())
            .chain(self.rows.iter().map(line))
            .collect::<String>()
            .into_bytes()
    }
}

fn quoted(text: &str) -> String {
    // Quotes alone do not stop a spreadsheet from running a formula.
    let text = if looks_like_formula(text) { format!("'{text}") } else { text.to_owned() };
    if text.contains([',', ';', '"', '\t', '\r', '\n']) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text
    }
}
