//! A drawing that knows nothing of pallets or of where it will be shown.

use super::Ink;
use crate::model::Point;

/// Shapes from back to front, in the output's own units, with y downwards.
pub(crate) struct Scene {
    pub size: [f64; 2],
    pub shapes: Vec<Shape>,
}

pub(crate) enum Shape {
    /// Closed.
    Polygon {
        points: Vec<Point>,
        style: Style,
    },
    Circles {
        centres: Vec<Point>,
        radius: f64,
        style: Style,
    },
    Lines {
        segments: Vec<[Point; 2]>,
        style: Style,
    },
    /// Centred on `at`. A turned label reads upwards.
    Label {
        at: Point,
        text: String,
        size: f64,
        ink: Ink,
        is_turned: bool,
    },
    /// A line of a document, whose baseline starts at `at`.
    Text {
        at: Point,
        text: String,
        size: f64,
        is_bold: bool,
        /// In ems, if known. A writer that may have to use another font keeps the line to it.
        width: Option<f64>,
    },
}

#[derive(Clone, Copy)]
pub(crate) struct Style {
    pub fill: Option<Ink>,
    pub stroke: Option<Ink>,
    pub width: f64,
    /// The length of a dash and of the space after it; 0 for a solid line.
    pub dash: f64,
}

impl Style {
    pub fn filled(ink: Ink) -> Self {
        Self { fill: Some(ink), stroke: None, width: 0.0, dash: 0.0 }
    }

    pub fn line(ink: Ink, width: f64) -> Self {
        Self { fill: None, stroke: Some(ink), width, dash: 0.0 }
    }

    pub fn outlined(self, ink: Ink, width: f64) -> Self {
        Self { stroke: Some(ink), width, ..self }
    }

    pub fn dashed(self, dash: f64) -> Self {
        Self { dash, ..self }
    }
}

/// Scales shapes about the origin, and then moves the origin to `to`.
pub(crate) fn placed(mut shapes: Vec<Shape>, to: Point, scale: f64) -> Vec<Shape> {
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

pub(crate) fn rectangle([left, top]: Point, [right, bottom]: Point, style: Style) -> Shape {
    Shape::Polygon { points: vec![[left, top], [right, top], [right, bottom], [left, bottom]], style }
}

pub(crate) fn label(at: Point, text: String, size: f64) -> Shape {
    Shape::Label { at, text, size, ink: Ink::Text, is_turned: false }
}
