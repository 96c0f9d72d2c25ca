//! What takes a layout to the warehouse floor. Pages are scenes in millimetres.

mod captions;
mod choices;
mod flow;
mod font;
mod laying;
mod order;
mod page;
mod pdf;
mod pdf_content;
mod projection;
mod qr;
mod rims;
mod ruler;
mod sheet;
mod template;
#[cfg(test)]
mod tests;
mod tiles;
mod wrap;

pub(crate) use captions::read_reference;
pub(crate) use choices::PrintChoices;
pub(crate) use order::{OrderPrinter, order_poster};
pub(crate) use page::{Page, Paper};
pub(crate) use pdf::write_pdf;
pub(crate) use pdf_content::Lettering;
pub(crate) use projection::Projection;
pub(crate) use sheet::LoadSheet;
pub(crate) use template::Template;
pub(crate) use wrap::draw_wrap;
