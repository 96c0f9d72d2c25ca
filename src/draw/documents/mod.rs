//! What takes a layout to the warehouse floor. Pages are scenes in millimetres, in shades of grey.

mod centres;
mod flow;
mod font;
mod page;
mod pdf;
mod pdf_content;
mod projection;
mod qr;
mod sheet;
mod template;
#[cfg(test)]
mod tests;
mod tiles;
mod wording;
mod wrap;

pub(crate) use page::{Page, Paper, print_palette};
pub(crate) use pdf::{Lettering, write_pdf};
pub(crate) use projection::Projection;
pub(crate) use sheet::LoadSheet;
pub(crate) use template::{Template, read_base_diameter};
pub(crate) use wording::{Wording, read_reference};
pub(crate) use wrap::draw_wrap;
