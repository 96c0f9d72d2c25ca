//! Results in, a `Scene` of plain shapes out.

mod chart;
mod goods;
mod layout;
mod palette;
mod poster;
mod scene;
mod side;
mod solid;
mod vehicle;

pub(crate) use chart::Chart;
pub(crate) use goods::{LoadedPallet, column_contents, product_mark};
pub(crate) use layout::{LEGIBLE_RADIUS, Picture, Viewport, by_size};
pub(crate) use palette::{Ink, Palette, Tone};
pub(crate) use poster::{poster, poster_with_notes, size_notes};
pub(crate) use scene::{Scene, Shape, Style, label, placed, rectangle};
pub(crate) use side::SideView;
pub(crate) use solid::ViewAngle;
pub(crate) use vehicle::{LoadedVehicle, pallet_numbers};
