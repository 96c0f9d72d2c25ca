//! A sheet of paper, and what is drawn on it.

use super::font;
use crate::draw::{Ink, Palette, Scene, Shape, Style};
use crate::model::Point;
use serde::Deserialize;

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Paper {
    A4,
    Letter,
}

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
}

/// Shapes that only show between two corners.
pub(crate) struct Window {
    pub corners: [Point; 2],
    pub shapes: Vec<Shape>,
}

impl Page {
    pub(super) fn new(size: [f64; 2], shapes: Vec<Shape>) -> Self {
        Self { scene: Scene { size, shapes }, window: None }
    }
}

/// From black to white.
pub(super) fn grey(ink: Ink) -> u8 {
    match ink {
        Ink::Paper | Ink::Bucket => 255,
        Ink::Pallet => 225,
        Ink::Danger => 110,
        _ => 0,
    }
}

pub(crate) fn print_palette() -> Palette {
    let colour = |ink| format!("#{0:02x}{0:02x}{0:02x}", grey(ink));
    Palette {
        paper: colour(Ink::Paper),
        text: colour(Ink::Text),
        pallet: colour(Ink::Pallet),
        pallet_edge: colour(Ink::PalletEdge),
        bucket: colour(Ink::Bucket),
        bucket_edge: colour(Ink::BucketEdge),
        loose: colour(Ink::Loose),
        danger: colour(Ink::Danger),
        font: font::CSS_FAMILY.into(),
    }
}

pub(super) fn rectangle([left, top]: Point, [right, bottom]: Point, style: Style) -> Shape {
    Shape::Polygon { points: vec![[left, top], [right, top], [right, bottom], [left, bottom]], style }
}

pub(super) fn label(at: Point, text: String, size: f64) -> Shape {
    Shape::Label { at, text, size, ink: Ink::Text, is_turned: false }
}

pub(super) fn text_line(at: Point, text: &str, size: f64, is_bold: bool) -> Shape {
    let width = font::covers(text).then(|| font::width(text, is_bold));
    Shape::Text { at, text: text.to_owned(), size, is_bold, width }
}

pub(super) fn cross([x, y]: Point, arm: f64) -> [[Point; 2]; 2] {
    [[[x - arm, y], [x + arm, y]], [[x, y - arm], [x, y + arm]]]
}

/// Scales shapes about the origin, and then moves the origin to `to`.
pub(super) fn placed(mut shapes: Vec<Shape>, to: Point, scale: f64) -> Vec<Shape> {
    let place = |points: &mut [Point]| {
        points.iter_mut().for_each(|point| *point = [0, 1].map(|axis| to[axis] + scale * point[axis]));
    };
    let restyle = |style: &mut Style| (style.width, style.dash) = (style.width * scale, style.dash * scale);
    for shape in &mut shapes {
        match shape {
            Shape::Polygon { points, style } => {
                place(points);
                restyle(style);
            }
            Shape::Circles { centres, radius, style } => {
                place(centres);
                *radius *= scale;
                restyle(style);
            }
            Shape::Lines { segments, style } => {
                place(segments.as_flattened_mut());
                restyle(style);
            }
            Shape::Label { at, size, .. } | Shape::Text { at, size, .. } => {
                place(std::slice::from_mut(at));
                *size *= scale;
            }
        }
    }
    shapes
}
