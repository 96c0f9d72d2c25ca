//! The picture for a projector that looks at the pallet from any angle.

use crate::draw::{Ink, Scene, Shape, Style};
use crate::model::{Layout, PlacedBucket, Point};
use serde::Deserialize;
use std::f64::consts::TAU;

/// A pallet's corners as shares of its sides: the marked one, then along the long side, and on round.
const CORNERS: [Point; 4] = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]];

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Projection {
    pub size: [f64; 2],
    /// Where the pallet's corners are, as shares of the screen's sides.
    pub corners: [Point; 4],
    /// The number of the bucket to put down, or 0 for all at once.
    pub step: usize,
}

/// The perspective map from the unit square to four corners (Heckbert, 1989).
struct Homography([[f64; 3]; 3]);

impl Homography {
    fn onto([first, second, third, fourth]: [Point; 4]) -> Self {
        let from_third = |corner: Point| [corner[0] - third[0], corner[1] - third[1]];
        let (one, other) = (from_third(second), from_third(fourth));
        let skew = [0, 1].map(|axis| first[axis] - second[axis] + third[axis] - fourth[axis]);
        let area = |a: Point, b: Point| a[0] * b[1] - a[1] * b[0];
        let depth = [area(skew, other), area(one, skew)].map(|part| part / area(one, other));
        let row = |axis: usize| {
            let along = |corner: Point, depth: f64| corner[axis] * (1.0 + depth) - first[axis];
            [along(second, depth[0]), along(fourth, depth[1]), first[axis]]
        };
        Self([row(0), row(1), [depth[0], depth[1], 1.0]])
    }

    fn map(&self, [u, v]: Point) -> Point {
        let [x, y, depth] = self.0.map(|row| row[0] * u + row[1] * v + row[2]);
        // An overhang can reach the horizon.
        [x, y].map(|place| place / depth.max(1e-3))
    }
}

impl Projection {
    /// The pallet in the middle of the screen and in its true shape, clear of the controls.
    pub fn square_on(size: [f64; 2], sides: [f64; 2]) -> [Point; 4] {
        let is_turned = size[1] > size[0];
        let extent = if is_turned { [sides[1], sides[0]] } else { sides };
        let scale = (0.8 * size[0] / extent[0]).min(0.62 * size[1] / extent[1]);
        // However thin the pallet, its corners must be far enough apart to take hold of.
        let shares = [0, 1].map(|axis| (extent[axis] * scale / size[axis]).max(0.1));
        CORNERS.map(|[u, v]| {
            let corner = if is_turned { [1.0 - v, u] } else { [u, v] };
            [0, 1].map(|axis| 0.5 + (corner[axis] - 0.5) * shares[axis])
        })
    }

    /// Whether a rectangle can look like this: on the screen, and neither folded nor flat.
    pub fn is_possible(corners: [Point; 4]) -> bool {
        let turns = [0, 1, 2, 3].map(|index| {
            let [before, at, after] = [0, 1, 2].map(|ahead| corners[(index + ahead) % 4]);
            (at[0] - before[0]) * (after[1] - at[1]) - (at[1] - before[1]) * (after[0] - at[0])
        });
        corners.as_flattened().iter().all(|share| (0.0..=1.0).contains(share))
            && [1.0, -1.0].iter().any(|way| turns.iter().all(|turn| turn * way > 2e-3))
    }

    /// Circles are drawn at `base_diameter` if it is given, since that is what meets the pallet.
    pub fn draw(&self, layout: &Layout, base_diameter: Option<f64>) -> Scene {
        let sides = layout.deck().sides;
        let view = Homography::onto(self.corners.map(|[x, y]| [x * self.size[0], y * self.size[1]]));
        let place = |[x, y]: Point| view.map([x / sides[0], y / sides[1]]);
        let leg = (0.2 * layout.diameter()).clamp(0.05 * sides[1], 0.1 * sides[1]);
        let mut shapes = vec![
            Shape::Polygon {
                points: CORNERS.map(|corner| view.map(corner)).to_vec(),
                style: Style::line(Ink::PalletEdge, 3.0),
            },
            Shape::Polygon {
                points: [[0.0, 0.0], [leg, 0.0], [0.0, leg]].map(place).to_vec(),
                style: Style::filled(Ink::PalletEdge),
            },
        ];
        let digits = f64::from(layout.count().max(10).ilog10() + 1);
        for (number, PlacedBucket { centre: [x, y], diameter }) in (1..).zip(layout.buckets()) {
            let radius = base_diameter.unwrap_or(diameter).min(diameter) / 2.0;
            let ([middle_x, middle_y], reach) =
                (place([x, y]), [[x + radius, y], [x, y + radius]].map(place));
            let [one, other] = reach.map(|[x, y]| libm::hypot(x - middle_x, y - middle_y));
            let pen = (one.min(other) / 12.0).clamp(1.0, 4.0);
            let (style, ink) = match self.step {
                0 => (Style::line(Ink::Text, pen), Ink::Text),
                step if step == number => (Style::filled(Ink::Bucket), Ink::Paper),
                step if step > number => (Style::line(Ink::Loose, pen), Ink::Loose),
                _ => (Style::line(Ink::BucketEdge, pen / 2.0).dashed(2.0 * pen), Ink::BucketEdge),
            };
            // Enough corners to stay within a quarter of a pixel of the curve.
            let corners = (4.5 * one.max(other).sqrt()).clamp(8.0, 360.0) as u32;
            let on_rim = |corner: u32| {
                let (sine, cosine) = libm::sincos(TAU * f64::from(corner) / f64::from(corners));
                place([x + radius * cosine, y + radius * sine])
            };
            shapes.push(Shape::Polygon { points: (0..corners).map(on_rim).collect(), style });
            let size = one.min(other) * 1.7 / digits;
            if size >= 8.0 {
                let (at, text) = ([middle_x, middle_y], number.to_string());
                shapes.push(Shape::Label { at, text, size, ink, is_turned: false });
            }
        }
        Scene { size: self.size, shapes }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_map_is_that_of_a_pinhole() {
        let seen = |[u, v]: Point| {
            let depth = 2.0 + 0.4 * u + 0.9 * v;
            [(900.0 * u + 70.0 * v + 100.0) / depth, (-30.0 * u + 800.0 * v + 200.0) / depth]
        };
        let view = Homography::onto(CORNERS.map(seen));
        for point in [[0.5, 0.5], [0.1, 0.8], [1.0, 1.0], [-0.1, 0.3]] {
            let (found, expected) = (view.map(point), seen(point));
            assert!(libm::hypot(found[0] - expected[0], found[1] - expected[1]) < 1e-9, "{point:?}");
        }
    }

    #[test]
    fn folded_flat_and_lost_corners_are_impossible_but_mirrored_ones_are_not() {
        let [a, b, c, d] = Projection::square_on([1280.0, 720.0], [1200.0, 800.0]);
        assert!(Projection::is_possible([a, b, c, d]) && Projection::is_possible([d, c, b, a]));
        for wrong in [
            [a, c, b, d],
            [a, b, b, d],
            [a, b, [0.4, 0.4], d],
            [a, b, [1.2, 0.9], d],
            [a, b, [f64::NAN; 2], d],
        ] {
            assert!(!Projection::is_possible(wrong), "{wrong:?}");
        }
        assert!(Projection::is_possible(Projection::square_on([360.0, 640.0], [9000.0, 10.0])));
    }
}
