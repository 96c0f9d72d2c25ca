//! One `Scene` of plain shapes, and the writers that turn it into files.

mod chart;
#[cfg(feature = "documents")]
pub(crate) mod documents;
mod layout;
mod palette;
mod poster;
mod scene;
mod side;
mod svg;

pub(crate) use chart::{Chart, Step};
pub(crate) use layout::{Picture, Viewport};
pub(crate) use palette::{Ink, Palette};
pub(crate) use poster::poster;
pub(crate) use scene::{Scene, Shape, Style};
pub(crate) use side::SideView;
pub(crate) use svg::write_svg;
