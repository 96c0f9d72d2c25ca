//! Bucket lists in and out.
//!
//! A file is cut into cells (`read`), the cells are understood as products (`guess`), the products are
//! answered (`batch`), and the answers become a sheet again (`write`).

mod batch;
mod guess;
mod job;
mod order;
mod product;
mod read;
mod role;
#[cfg(test)]
mod tests;
mod write;

use crate::text::Message;
pub(crate) use batch::{Batch, Summary};
pub(crate) use guess::{Ambiguity, Choices, ColumnUnit, DecimalMark, Import, Topic};
pub(crate) use job::ListJob;
pub(crate) use product::{Flaw, List, Product, tidy_figure};
pub(crate) use read::{Source, encoding_named};
pub(crate) use role::Role;
pub(crate) use write::Report;

/// For a file, and for a workbook's unpacked parts.
pub(crate) const MOST_BYTES: usize = 20 * 1024 * 1024;
pub(crate) const MOST_PRODUCTS: usize = 50_000;

/// Made-up products of usual sizes.
pub(crate) const EXAMPLE: &str = include_str!("example.csv");

fn too_many_rows() -> Message {
    Message::new("list.tooManyRows")
}

/// A, B, ..., Z, AA: a column as spreadsheets name it.
fn column_letters(column: usize) -> String {
    let before = if column < 26 { String::new() } else { column_letters(column / 26 - 1) };
    format!("{before}{}", char::from(b'A' + (column % 26) as u8))
}

fn looks_like_formula(text: &str) -> bool {
    text.trim_start().starts_with(['=', '+', '-', '@'])
}
