//! A loaded pallet in 3D, in parallel projection.
//!
//! Columns are upright and apart, so painting them from the farthest centre to the nearest hides what it should.

use super::goods::{LoadedPallet, product_mark};
use super::{Ink, Scene, Shape, Style, Tone};
use crate::model::Point;
use serde::{Deserialize, Serialize};
use std::f64::consts::PI;

/// A bucket's base as a share of its widest, where none is given. Only for the look.
const TAPER: f64 = 0.86;
/// The lid's rim, as a share of the lesser of a bucket's height and its diameter.
const RIM: f64 = 0.08;
/// From nearly level to nearly overhead, in degrees.
const TILTS: [f64; 2] = [5.0, 80.0];
const BORDER: f64 = 4.0;
/// Radii and heights in the picture below which rims, marks and single buckets could not be made out.
const RIM_RADIUS: f64 = 10.0;
const MARK_RADIUS: f64 = 9.0;
const THINNEST_BUCKET: f64 = 3.0;

/// Where the viewer stands, in degrees.
#[derive(Clone, Copy, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct ViewAngle {
    /// At 0 the pallet lies as in the picture from above. More turns it clockwise.
    pub turn: f64,
    /// Above the horizon. It is kept from 5 to 80.
    pub tilt: f64,
}

impl Default for ViewAngle {
    fn default() -> Self {
        Self { turn: 28.0, tilt: 27.0 }
    }
}

impl ViewAngle {
    pub fn possible(self) -> Self {
        Self { tilt: self.tilt.clamp(TILTS[0], TILTS[1]), ..self }
    }
}

struct Camera {
    /// The sine and the cosine of each angle.
    turn: (f64, f64),
    tilt: (f64, f64),
    scale: f64,
    middle: Point,
    /// Where the middle of the pallet's foot is in the picture.
    origin: Point,
}

impl Camera {
    /// To the right, and towards the viewer.
    fn turned(&self, [x, y]: Point) -> Point {
        let ((sine, cosine), [x, y]) = (self.turn, [x - self.middle[0], y - self.middle[1]]);
        [x * cosine - y * sine, x * sine + y * cosine]
    }

    fn place(&self, point: Point, up: f64) -> Point {
        let [right, near] = self.turned(point);
        [
            self.origin[0] + right * self.scale,
            self.origin[1] + (near * self.tilt.0 - up * self.tilt.1) * self.scale,
        ]
    }

    /// The near half of a level circle from right to left, or its far half from left to right.
    fn arc(&self, [x, y]: Point, radius: f64, is_near: bool) -> impl DoubleEndedIterator<Item = Point> {
        let (steps, side) =
            ((2.0 * radius.sqrt()).clamp(2.0, 24.0) as u32, if is_near { radius } else { -radius });
        let squash = self.tilt.0;
        (0..=steps).map(move |step| {
            let (sine, cosine) = libm::sincos(PI * f64::from(step) / f64::from(steps));
            [x + side * cosine, y + side * sine * squash]
        })
    }
}

/// For each strip of the picture, how far down the columns in front leave it open.
///
/// There are slits between tapered buckets, so only what lies behind two columns counts as hidden.
struct Skyline(Vec<[f64; 2]>);

impl Skyline {
    fn strips(&mut self, from: f64, to: f64) -> &mut [[f64; 2]] {
        let end = (to.round() as usize).min(self.0.len());
        &mut self.0[(from.round() as usize).min(end)..end]
    }

    /// Adds a column with its lid's centre at `top`, and gives the depth down to which it shows.
    fn add(&mut self, top: Point, radius: f64) -> f64 {
        let mut open = top[1];
        for [highest, second] in self.strips(top[0] - radius, top[0] + radius) {
            open = open.max(*second);
            (*highest, *second) = (highest.min(top[1]), second.min(highest.max(top[1])));
        }
        open
    }
}

impl LoadedPallet<'_> {
    pub fn draw_in_3d(&self, size: [f64; 2], angle: ViewAngle) -> Scene {
        let camera = self.camera(size, angle);
        let centres = self.layout.centres();
        let mut order: Vec<(f64, usize)> = centres.iter().map(|it| camera.turned(*it)[1]).zip(0..).collect();
        order.sort_unstable_by(|first, second| second.0.total_cmp(&first.0));
        let mut skyline = Skyline(vec![[f64::INFINITY; 2]; size[0] as usize + 1]);
        let open_to = |&(_, index): &(f64, usize)| {
            let top = camera.place(centres[index], self.top_of(index));
            (index, skyline.add(top, self.layout.diameter_of(index) / 2.0 * camera.scale))
        };
        let columns: Vec<(usize, f64)> = order.iter().map(open_to).collect();

        let mut shapes = self.wood(&camera);
        columns.into_iter().rev().for_each(|(index, open)| self.column(index, open, &camera, &mut shapes));
        Scene { size, shapes }
    }

    fn top_of(&self, index: usize) -> f64 {
        self.pallet_height + self.columns[index].iter().map(|line| self.lines[*line].height).sum::<f64>()
    }

    /// The scale suits every turn, so that the pallet does not swell and shrink as it is dragged.
    fn camera(&self, size: [f64; 2], angle: ViewAngle) -> Camera {
        let sides = self.layout.deck().sides;
        let [ends, edges] = self.layout.clearances().map(|clearance| 2.0 * (-clearance).max(0.0));
        let span = libm::hypot(sides[0] + ends, sides[1] + edges);
        let top = (0..self.columns.len()).map(|index| self.top_of(index)).fold(self.pallet_height, f64::max);
        let tilt = libm::sincos(angle.possible().tilt.to_radians());
        let room = size.map(|side| (side - 2.0 * BORDER).max(1.0));
        let scale = (room[0] / span).min(room[1] / (span * tilt.0 + top * tilt.1));
        let origin = [size[0] / 2.0, (size[1] + top * tilt.1 * scale) / 2.0];
        Camera {
            turn: libm::sincos(angle.turn.to_radians()),
            tilt,
            scale,
            middle: sides.map(|it| it / 2.0),
            origin,
        }
    }

    /// The sides that face the viewer, each with its two openings for forks, and the deck.
    fn wood(&self, camera: &Camera) -> Vec<Shape> {
        let ([length, width], height) = (self.layout.deck().sides, self.pallet_height);
        let corners = [[0.0, 0.0], [length, 0.0], [length, width], [0.0, width]];
        let plank = Style::filled(Ink::Pallet).outlined(Ink::PalletEdge, 1.0);
        let mut shapes = Vec::new();
        for (from, to) in (0..4).map(|side| (corners[side], corners[(side + 1) % 4])) {
            if camera.turned(to)[0] >= camera.turned(from)[0] || height == 0.0 {
                continue;
            }
            let at = |along: f64, up: f64| {
                camera.place([0, 1].map(|it| from[it] + along * (to[it] - from[it])), up * height)
            };
            let patch = |[left, right]: Point, [low, high]: Point, style| Shape::Polygon {
                points: vec![at(left, low), at(right, low), at(right, high), at(left, high)],
                style,
            };
            shapes.push(patch([0.0, 1.0], [0.0, 1.0], plank));
            shapes.extend(
                [[0.12, 0.44], [0.56, 0.88]]
                    .map(|gap| patch(gap, [0.16, 0.72], Style::filled(Ink::PalletEdge))),
            );
        }
        shapes.push(Shape::Polygon {
            points: corners.map(|corner| camera.place(corner, height)).to_vec(),
            style: plank,
        });
        shapes
    }

    /// From the bottom up. Buckets whose lid lies below `open` are hidden.
    fn column(&self, index: usize, open: f64, camera: &Camera, shapes: &mut Vec<Shape>) {
        let (centre, column) = (self.layout.centres()[index], &self.columns[index]);
        let radius = self.layout.diameter_of(index) / 2.0 * camera.scale;
        let mut foot = self.pallet_height;
        for run in column.chunk_by(|below, above| below == above) {
            let (line, product) = (run[0], &self.lines[run[0]]);
            let together =
                (THINNEST_BUCKET / (product.height * camera.scale * camera.tilt.1)).ceil().max(1.0);
            for buckets in run.chunks(together as usize) {
                let top = foot + buckets.len() as f64 * product.height;
                let rim = RIM * product.height.min(product.diameter);
                let [base, neck, lid] = [foot, top - rim, top].map(|up| camera.place(centre, up));
                let taper = product.base_diameter.map_or(TAPER, |base| base / product.diameter);
                if lid[1] - radius * camera.tilt.0 <= open {
                    bucket(camera, line, [base, neck, lid], [taper * radius, radius], shapes);
                }
                foot = top;
            }
        }
        if let Some(line) = column.last().filter(|_| radius * camera.tilt.0 >= MARK_RADIUS / 2.0) {
            let size = (1.5 * radius * camera.tilt.0).min(0.9 * radius);
            shapes.push(mark(*line, camera.place(centre, foot), size));
        }
    }
}

fn mark(line: usize, at: Point, size: f64) -> Shape {
    Shape::Label {
        at,
        text: product_mark(line),
        size: size.min(18.0).round(),
        ink: Ink::OnProduct,
        is_turned: false,
    }
}

/// `centres` are those of the base, the underside of the rim and the lid. `radii` are the base's and the lid's.
fn bucket(camera: &Camera, line: usize, centres: [Point; 3], radii: [f64; 2], shapes: &mut Vec<Shape>) {
    let ([base, neck, lid], [narrow, radius]) = (centres, radii);
    let style = |tone| {
        Style::filled(Ink::Product(line, tone))
            .outlined(Ink::Product(line, Tone::Edge), (radius * 0.04).clamp(0.4, 1.0))
    };
    let wall = |foot: Point, low: f64, top: Point, high: f64, tone| Shape::Polygon {
        points: camera
            .arc(foot, low, true)
            .chain([[top[0] - high, top[1]], [top[0] + high, top[1]]])
            .collect(),
        style: style(tone),
    };
    if radius < RIM_RADIUS {
        shapes.push(wall(base, narrow, lid, radius, Tone::Wall));
    } else {
        shapes.push(wall(base, narrow, neck, narrow.max(0.96 * radius), Tone::Wall));
        shapes.push(wall(neck, radius, lid, radius, Tone::Lid));
    }
    let points = camera.arc(lid, radius, true).chain(camera.arc(lid, radius, false)).collect();
    shapes.push(Shape::Polygon { points, style: style(Tone::Lid) });
    let face = base[1] - neck[1];
    if radius.min(0.8 * face) >= RIM_RADIUS {
        let at = [lid[0], (base[1] + neck[1] + (narrow + radius) * camera.tilt.0) / 2.0];
        shapes.push(mark(line, at, 0.7 * radius.min(face)));
    }
}
