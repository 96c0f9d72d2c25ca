//! Text and drawings set one below the other.

use super::font::{self, BASELINE, LINE_HEIGHT};
use super::page::text_line;
use crate::draw::{Scene, Shape, placed};

/// A column whose top left corner is the origin.
pub(super) struct Flow {
    pub width: f64,
    pub height: f64,
    pub shapes: Vec<Shape>,
}

impl Flow {
    pub fn new(width: f64) -> Self {
        Self { width, height: 0.0, shapes: Vec::new() }
    }

    pub fn paragraph(&mut self, text: &str, size: f64) {
        self.set(text, size, false, 0.0);
    }

    pub fn heading(&mut self, text: &str, size: f64) {
        self.set(text, size, true, 0.0);
    }

    /// A paragraph that hangs from a mark, such as a bullet.
    pub fn item(&mut self, mark: &str, text: &str, size: f64) {
        let at = [0.0, self.height + BASELINE * size];
        self.shapes.push(text_line(at, mark, size, false));
        self.set(text, size, false, (font::width(mark, false) + 0.6) * size);
    }

    /// Bullets under a heading, or nothing if there are none.
    pub fn section(&mut self, heading: &str, items: &[String], size: f64) {
        if !items.is_empty() {
            self.heading(heading, 1.1 * size);
            items.iter().for_each(|item| self.item("•", item, size));
            self.skip(0.7 * size);
        }
    }

    pub fn set(&mut self, text: &str, size: f64, is_bold: bool, indent: f64) {
        for line in font::lines(text, (self.width - indent) / size, is_bold) {
            let at = [indent, self.height + BASELINE * size];
            self.shapes.push(text_line(at, line, size, is_bold));
            self.height += LINE_HEIGHT * size;
        }
    }

    pub fn skip(&mut self, space: f64) {
        self.height += space;
    }

    /// Adds shapes that were drawn from the origin down to `height`.
    pub fn drawing(&mut self, shapes: Vec<Shape>, height: f64) {
        self.shapes.extend(placed(shapes, [0.0, self.height], 1.0));
        self.height += height;
    }

    /// A scene in screen pixels, as a block of its own.
    pub fn of_scene(scene: Scene, pixel: f64) -> Self {
        let [width, height] = scene.size.map(|side| side * pixel);
        Self { width, height, shapes: placed(scene.shapes, [0.0; 2], pixel) }
    }

    pub fn append(&mut self, below: Self) {
        self.drawing(below.shapes, below.height);
    }

    /// Adds two columns, one against each side.
    pub fn side_by_side(&mut self, mut left: Self, right: Self) {
        left.shapes.extend(placed(right.shapes, [self.width - right.width, 0.0], 1.0));
        self.drawing(left.shapes, left.height.max(right.height));
    }
}
