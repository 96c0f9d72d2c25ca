//! What takes a layout to the warehouse floor. Pages are scenes in millimetres, in shades of grey.

mod captions;
mod centres;
mod flow;
mod font;
mod page;
mod pdf;
mod pdf_content;
mod projection;
mod qr;
mod ruler;
mod sheet;
mod template;
#[cfg(test)]
mod tests;
mod tiles;
mod wrap;

pub(crate) use captions::read_reference;
pub(crate) use page::{Page, Paper, print_palette};
pub(crate) use pdf::write_pdf;
pub(crate) use pdf_content::Lettering;
pub(crate) use projection::Projection;
pub(crate) use sheet::LoadSheet;
pub(crate) use template::Template;
pub(crate) use wrap::draw_wrap;
