//! A sheet of paper, and what is drawn on it.

use super::font;
use crate::draw::{Palette, Scene, Shape};
use crate::model::Point;
use serde::Deserialize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Paper {
    #[default]
    A4,
    Letter,
}

/// Around a sheet's contents, since printers cannot reach the edge.
pub(super) const SHEET_BORDER: f64 = 12.0;

impl Paper {
    /// Upright.
    pub fn size(self) -> [f64; 2] {
        match self {
            Self::A4 => [210.0, 297.0],
            Self::Letter => [215.9, 279.4],
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::A4 => "A4",
            Self::Letter => "Letter",
        }
    }
}

pub(crate) struct Page {
    pub scene: Scene,
    /// Lies behind the scene.
    pub window: Option<Window>,
    /// Its colours are written as `#rrggbb`.
    pub palette: Palette,
}

/// Shapes that only show between two corners.
pub(crate) struct Window {
    pub corners: [Point; 2],
    pub shapes: Vec<Shape>,
}

impl Page {
    pub(super) fn new(size: [f64; 2], shapes: Vec<Shape>) -> Self {
        Self { scene: Scene { size, shapes }, window: None, palette: print_palette() }
    }
}

/// Black and white, but for the products' own colours.
fn print_palette() -> Palette {
    let [white, black] = ["#ffffff", "#000000"];
    Palette {
        paper: white.into(),
        text: black.into(),
        pallet: "#e1e1e1".into(),
        pallet_edge: black.into(),
        bucket: white.into(),
        bucket_edge: black.into(),
        loose: black.into(),
        danger: "#6e6e6e".into(),
        font: font::CSS_FAMILY.into(),
    }
}

pub(super) fn text_line(at: Point, text: &str, size: f64, is_bold: bool) -> Shape {
    let width = font::covers(text).then(|| font::width(text, is_bold));
    Shape::Text { at, text: text.to_owned(), size, is_bold, width }
}

pub(super) fn cross([x, y]: Point, arm: f64) -> [[Point; 2]; 2] {
    [[[x - arm, y], [x + arm, y]], [[x, y - arm], [x, y + arm]]]
}
