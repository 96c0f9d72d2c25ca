//! From a file's bytes to sheets of cells.

mod archive;
mod cells;
mod delimited;
mod encoding;
mod ods;
mod source;
mod xls;
mod xlsb;
mod xlsx;

pub(crate) use encoding::encoding_named;
pub(crate) use source::Source;
