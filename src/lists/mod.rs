//! Bucket lists in and out.
//!
//! A file is cut into cells (`read`), the cells are understood as products (`import`), the products are
//! answered (`job`), and the answers become a sheet again (`write`). What the words of a list mean is in
//! `vocabulary.txt`.

mod amount;
mod batch;
mod heading;
mod import;
mod job;
mod limits;
mod order;
mod product;
mod read;
mod role;
mod sheet;
#[cfg(test)]
mod tests;
mod unit;
mod vocabulary;
mod words;
mod write;

pub(crate) use batch::{Batch, Summary};
pub(crate) use import::{Ambiguity, Choices, DecimalMark, Import, Topic};
pub(crate) use job::ListJob;
pub(crate) use limits::MOST_EXPORT_BYTES;
pub(crate) use product::{List, Product};
pub(crate) use read::{Source, encoding_named};
pub(crate) use role::Role;
pub(crate) use unit::ColumnUnit;
pub(crate) use write::Report;

/// Made-up products of usual sizes.
pub(crate) const EXAMPLE: &str = include_str!("example.csv");
