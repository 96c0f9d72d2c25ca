//! Exports.

mod csv;
mod report;
mod xlsx;

pub(crate) use report::Report;
