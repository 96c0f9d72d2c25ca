//! Layouts without a size, which can be stretched over any packing area.

use super::neighbours::visit_neighbours;
use super::tuning::laying::SLANT;
use crate::model::vector::minus;
use crate::model::{Deck, Layout, Point, bounding_box};
use serde::{Deserialize, Serialize};

/// From row to row of a honeycomb, in pitches, rounded down.
pub(super) const ROW_STEP: f64 = 0.866;

/// Centres as fractions of their bounding box.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Arrangement(pub Vec<Point>);

/// An arrangement and the pitch that it allows in a packing area of width 1.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Packing {
    pub arrangement: Arrangement,
    pub pitch: f64,
}

impl Arrangement {
    pub fn of(centres: &[Point]) -> Self {
        let (low, high) = bounding_box(centres);
        let fraction = |centre: &Point, axis: usize| match high[axis] - low[axis] {
            0.0 => 0.5,
            span => (centre[axis] - low[axis]) / span,
        };
        Self(centres.iter().map(|centre| [fraction(centre, 0), fraction(centre, 1)]).collect())
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// The widest disks that can stand at these places in `area`.
    pub fn pitch(&self, area: [f64; 2]) -> f64 {
        let [length, width] = area;
        // No packing is denser than the honeycomb, so only pairs that touch at this pitch can matter.
        let ceiling = (length * width / (ROW_STEP * self.count() as f64)).sqrt().min(width);
        let mut pitch = ceiling;
        visit_neighbours(&self.centres(area, ceiling), ceiling * 1.001, |first, second| {
            // The least root of u²(length - p)² + v²(width - p)² = p².
            let [u, v] = minus(self.0[first], self.0[second]).map(|part| part * part);
            let (linear, constant) = (u * length + v * width, u * length * length + v * width * width);
            let discriminant = constant - u * v * (length - width) * (length - width);
            let root = if constant > 0.0 { constant / (linear + discriminant.max(0.0).sqrt()) } else { 0.0 };
            pitch = pitch.min(root);
        });
        pitch
    }

    /// The centres of disks of this pitch, about the middle of `area`.
    fn centres(&self, area: [f64; 2], pitch: f64) -> Vec<Point> {
        self.0.iter().map(|point| [0, 1].map(|axis| (point[axis] - 0.5) * (area[axis] - pitch))).collect()
    }

    /// The centres about the origin, scaled so that disks of this pitch have diameter 1.
    pub fn in_pitches(&self, area: [f64; 2], pitch: f64) -> Vec<Point> {
        self.centres(area.map(|side| side / pitch), 1.0)
    }

    pub fn packed(self, aspect: f64) -> Packing {
        Packing { pitch: self.pitch([aspect, 1.0]), arrangement: self }
    }
}

/// Length over width, rounded so that the same shape in other units is searched in the very same way.
pub(crate) fn aspect_of(area: [f64; 2]) -> f64 {
    const STEPS: f64 = (1u64 << 40) as f64;
    (area[0] / area[1] * STEPS).round() / STEPS
}

/// Stands buckets at `points`, given in pitches, in the middle of the deck, and checks them.
pub(super) fn place(deck: Deck, diameter: f64, points: &[Point]) -> Option<Layout> {
    let (pitch, (low, high)) = (deck.pitch(diameter), bounding_box(points));
    let along = |axis: usize| {
        let (span, room) = (high[axis] - low[axis], (deck.packing_area()[axis] - pitch).max(0.0));
        // An exact fit may be a rounding error too long. That goes between the buckets, not over the edge.
        let scale = if span * pitch > room { room / span } else { pitch };
        let start = (deck.sides[axis] - span * scale) / 2.0;
        move |point: &Point| tidy(start + (point[axis] - low[axis]) * scale)
    };
    let (x, y) = (along(0), along(1));
    Layout::checked(deck, diameter, points.iter().map(|point| [x(point), y(point)]).collect()).ok()
}

/// Like [`place`], and numbers the buckets from the marked corner's end of the pallet to the other.
pub(crate) fn lay_out(deck: Deck, diameter: f64, mut points: Vec<Point>) -> Option<Layout> {
    points.sort_unstable_by(laying_order);
    place(deck, diameter, &points)
}

/// In any straight sweep of the centres, each bucket can slide in past those before it.
pub(super) fn laying_order(first: &Point, second: &Point) -> std::cmp::Ordering {
    let reached = |point: &Point| point[0] + SLANT * point[1];
    reached(first).total_cmp(&reached(second))
}

/// Drops the digits that are only rounding noise, so that 400 mm is not 399.99999999999994.
pub(super) fn tidy(millimetres: f64) -> f64 {
    (millimetres * 1e9).round() / 1e9
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_opposite_corners_give_the_closed_form() {
        let corners = Arrangement::of(&[[3.0, 1.0], [5.0, 9.0]]);
        let expected = 2000.0 - (2.0 * 1200.0 * 800.0_f64).sqrt();
        assert!((corners.pitch([1200.0, 800.0]) - expected).abs() < 1e-9);
        assert_eq!(corners.pitch([5000.0, 800.0]), 800.0);
    }

    #[test]
    fn centres_on_one_spot_allow_no_pitch() {
        assert_eq!(Arrangement::of(&[[0.0, 0.0], [1.0, 1.0], [1.0, 1.0]]).pitch([3.0, 2.0]), 0.0);
    }

    #[test]
    fn a_layout_that_is_really_too_long_is_not_squeezed_in() {
        let deck = Deck { sides: [1200.0, 800.0], gap: 0.0, margin: 0.0 };
        let row = [[0.0, 0.0], [1.0, 0.0], [2.0, 0.0]];
        assert_eq!(place(deck, 400.0, &row).unwrap().centres()[2], [1000.0, 400.0]);
        assert_eq!(place(deck, 400.001, &row), None);
    }
}
