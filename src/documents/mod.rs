//! A result on its way to someone else: in a link, as a file, or on paper.

mod centres;
mod dxf;
mod link;
#[cfg(feature = "documents")]
mod print;
mod svg;

pub(crate) use centres::write_csv;
pub(crate) use dxf::write_dxf;
pub(crate) use link::{LINK_NAME, read_link, write_link};
#[cfg(feature = "documents")]
pub(crate) use print::*;
pub(crate) use svg::write_svg;
