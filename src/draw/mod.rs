//! Results in, a `Scene` of plain shapes out.

mod chart;
mod layout;
mod palette;
mod poster;
mod scene;
mod side;

pub(crate) use chart::Chart;
pub(crate) use layout::{LEGIBLE_RADIUS, Picture, Viewport, by_size};
pub(crate) use palette::{Ink, Palette};
pub(crate) use poster::{poster, poster_with_notes, size_notes};
pub(crate) use scene::{Scene, Shape, Style};
pub(crate) use side::SideView;
