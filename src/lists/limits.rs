//! How large a list may be.

use crate::text::Message;

/// For a file, and for the text in a workbook.
pub(crate) const MOST_BYTES: usize = 20 * 1024 * 1024;
pub(crate) const MOST_PRODUCTS: usize = 50_000;
/// Leaves room for titles, headings and totals around the longest list.
pub(super) const MOST_ROWS: usize = MOST_PRODUCTS + 100;
/// More than an export adds to a list.
const ANSWER_COLUMNS: usize = 40;
/// Nothing larger is read.
pub(crate) const MOST_EXPORT_BYTES: usize = 6 * MOST_BYTES;
/// By this name, a workbook is known for an export.
pub(super) const EXPORT_SHEET: &str = "Pailfit";

#[derive(Clone, Copy)]
pub(super) struct SizeLimits {
    pub bytes: usize,
    pub columns: usize,
    /// A small workbook can spread its cells far apart, and the gaps take memory too.
    pub cells: usize,
}

impl SizeLimits {
    /// An export holds a list of the largest size, and its answers too.
    pub fn of(is_export: bool) -> Self {
        let list = Self { bytes: MOST_BYTES, columns: 1000, cells: 4_000_000 };
        let export = Self {
            bytes: MOST_EXPORT_BYTES,
            columns: list.columns + ANSWER_COLUMNS,
            cells: list.cells + ANSWER_COLUMNS * MOST_ROWS,
        };
        if is_export { export } else { list }
    }
}

pub(super) fn too_many_rows() -> Message {
    Message::new("list.tooManyRows")
}
