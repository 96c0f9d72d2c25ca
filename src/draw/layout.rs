//! The picture of a layout, seen from above.

use super::{Ink, Scene, Shape, Style, Tone};
use crate::inspect::Contacts;
use crate::model::{Layout, PlacedBucket, Point, TOLERANCE_MM};
use serde::Deserialize;

/// The room for a side's label.
const LABEL_BAND: f64 = 26.0;
const LABEL_SIZE: f64 = 13.0;
/// How far the mark sticks out of its corner, so that no bucket can hide it.
const MARK_REACH: f64 = 5.0;
/// Smaller buckets get no number or contacts, which could not be read.
pub(crate) const LEGIBLE_RADIUS: f64 = 7.0;
const LEGIBLE_NOTE_SIZE: f64 = 8.0;

/// How to draw a layout.
#[derive(Clone, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Picture {
    pub size: [f64; 2],
    /// For the long and the short side. Without them it is a thumbnail, which has no numbers either.
    pub side_labels: Option<[String; 2]>,
    /// Dashed contacts, and loose buckets darkest, as in the paper.
    pub shows_details: bool,
}

/// What is written on a bucket. The note is left out where it could not be read.
pub(super) struct Lid {
    pub label: String,
    pub note: Option<String>,
}

/// Where the pallet lies in a picture.
#[derive(Clone, Copy)]
pub(crate) struct Viewport {
    /// Picture units for each millimetre.
    pub scale: f64,
    /// Where the pallet's origin is.
    origin: Point,
    /// A quarter turn clockwise, for an upright screen.
    is_turned: bool,
}

impl Viewport {
    pub fn place(&self, [x, y]: Point) -> Point {
        let way = if self.is_turned { [-y, x] } else { [x, y] };
        [0, 1].map(|axis| self.origin[axis] + way[axis] * self.scale)
    }
}

impl Picture {
    pub fn viewport(&self, layout: &Layout) -> Viewport {
        let sides = layout.deck().sides;
        let overhang = layout.clearances().map(|clearance| (-clearance).max(0.0));
        let extent = [0, 1].map(|axis| sides[axis] + 2.0 * overhang[axis]);
        let band = if self.side_labels.is_some() { LABEL_BAND } else { 0.0 };
        let border = if self.side_labels.is_some() { MARK_REACH + 1.0 } else { 2.0 };
        let room = self.size.map(|side| (side - band - 2.0 * border).max(1.0));
        let flat = (room[0] / extent[0]).min(room[1] / extent[1]);
        let upright = (room[0] / extent[1]).min(room[1] / extent[0]);
        let is_turned = upright > 1.1 * flat;
        let unmoved = Viewport { scale: if is_turned { upright } else { flat }, origin: [0.0; 2], is_turned };
        let middle = unmoved.place(sides.map(|side| side / 2.0));
        // The labels stand to the left and below.
        let origin = [(self.size[0] + band) / 2.0 - middle[0], (self.size[1] - band) / 2.0 - middle[1]];
        Viewport { origin, ..unmoved }
    }

    pub fn draw(&self, layout: &Layout) -> Scene {
        self.draw_with_notes(layout, &[])
    }

    /// `notes` has a few letters for each bucket, such as its size, to stand under its number.
    pub fn draw_with_notes(&self, layout: &Layout, notes: &[String]) -> Scene {
        let lid = |index: usize| Lid { label: (index + 1).to_string(), note: notes.get(index).cloned() };
        self.draw_lids(layout, &[], &lid)
    }

    /// `products` has the line of the bucket on top at each place, or is empty for plain buckets.
    pub(super) fn draw_lids(&self, layout: &Layout, products: &[usize], lid: &dyn Fn(usize) -> Lid) -> Scene {
        let view = self.viewport(layout);
        let mut shapes = pallet(layout.deck().sides, &view);
        shapes.extend(self.side_labels.as_ref().map(|_| corner_mark(&view)));
        let radius_of = |diameter: f64| diameter / 2.0 * view.scale;
        let widest = radius_of(layout.diameter());
        let centres: Vec<Point> = layout.centres().iter().map(|centre| view.place(*centre)).collect();
        let contacts =
            (self.shows_details && widest > 2.0 && !layout.is_mixed()).then(|| Contacts::of(layout));
        let is_loose = |index: usize| contacts.as_ref().is_some_and(|contacts| contacts.is_loose[index]);

        for (diameter, buckets) in by_size(layout) {
            // The rim is drawn inside the circle, so that buckets that touch do not seem to overlap.
            let radius = radius_of(diameter);
            let rim = (radius * 0.07).clamp(0.6, 2.5).min(radius / 2.0);
            let inks_of = |index: &usize| match products.get(*index) {
                Some(&line) => [Ink::Product(line, Tone::Lid), Ink::Product(line, Tone::Edge)],
                None => [if is_loose(*index) { Ink::Loose } else { Ink::Bucket }, Ink::BucketEdge],
            };
            for alike in buckets.chunk_by(|first, second| inks_of(first) == inks_of(second)) {
                let [fill, edge] = inks_of(&alike[0]);
                shapes.push(Shape::Circles {
                    centres: alike.iter().map(|&index| centres[index]).collect(),
                    radius: radius - rim / 2.0,
                    style: Style::filled(fill).outlined(edge, rim),
                });
            }
        }
        shapes.extend(overhangs(layout, &view));

        let is_numbered = |radius: f64| self.side_labels.is_some() && radius >= LEGIBLE_RADIUS;
        let digits = f64::from(layout.count().max(10).ilog10() + 1);
        let number_size = |radius: f64| (radius * 2.2 / digits).min(10.0 + radius * 0.2).min(28.0);
        if let Some(contacts) = contacts.as_ref().filter(|_| widest >= LEGIBLE_RADIUS) {
            let free = if is_numbered(widest) { number_size(widest) * 0.36 * digits } else { 0.0 };
            let segments =
                contacts.segments.iter().map(|ends| shortened(ends.map(|end| view.place(end)), free, widest));
            shapes.push(Shape::Lines {
                segments: segments.collect(),
                style: Style::line(Ink::Text, 1.0).dashed(3.0),
            });
        }
        for (index, &[x, y]) in centres.iter().enumerate() {
            let radius = radius_of(layout.diameter_of(index));
            if !is_numbered(radius) {
                continue;
            }
            let ink = match products {
                [] if is_loose(index) => Ink::Bucket,
                [] => Ink::Text,
                _ => Ink::OnProduct,
            };
            let mut write =
                |y, text, size| shapes.push(Shape::Label { at: [x, y], text, size, ink, is_turned: false });
            let (size, Lid { label, note }) = (number_size(radius), lid(index));
            let note = note.map(|note| ((2.6 * radius / note.chars().count() as f64).min(0.65 * size), note));
            match note.filter(|(note_size, _)| *note_size >= LEGIBLE_NOTE_SIZE) {
                Some((note_size, note)) => {
                    write(y - 0.5 * note_size, label, size);
                    write(y + 0.6 * size, note, note_size);
                }
                None => write(y, label, size),
            }
        }
        if let Some(labels) = &self.side_labels {
            shapes.extend(dimensions(layout, &view, labels));
        }
        Scene { size: self.size, shapes }
    }
}

/// Each diameter of `layout` with the numbers, from 0, of its buckets.
pub(crate) fn by_size(layout: &Layout) -> impl Iterator<Item = (f64, Vec<usize>)> {
    layout.sizes().into_iter().map(|(diameter, _)| {
        (diameter, (0..layout.count()).filter(|&index| layout.diameter_of(index) == diameter).collect())
    })
}

fn pallet([length, width]: [f64; 2], view: &Viewport) -> Vec<Shape> {
    let points =
        [[0.0, 0.0], [length, 0.0], [length, width], [0.0, width]].map(|corner| view.place(corner)).to_vec();
    vec![Shape::Polygon { points, style: Style::filled(Ink::Pallet).outlined(Ink::PalletEdge, 1.5) }]
}

/// The origin, from which the numbers run and every distance is measured.
fn corner_mark(view: &Viewport) -> Shape {
    let (out, leg) = (-MARK_REACH, 3.5 * MARK_REACH);
    let corners = [[out, out], [leg, out], [out, leg]];
    let points = corners.map(|corner| view.place(corner.map(|way| way / view.scale))).to_vec();
    Shape::Polygon { points, style: Style::filled(Ink::Text) }
}

/// Keeps a contact's line off the numbers. A line to the edge is one radius long and has a number at one end.
fn shortened([start, end]: [Point; 2], free: f64, radius: f64) -> [Point; 2] {
    let way = [end[0] - start[0], end[1] - start[1]];
    let length = (way[0] * way[0] + way[1] * way[1]).sqrt();
    let at = |distance: f64| [0, 1].map(|axis| start[axis] + way[axis] * distance / length);
    [at(free), if length > 1.5 * radius { at(length - free) } else { end }]
}

/// The parts of buckets that pass an edge.
fn overhangs(layout: &Layout, view: &Viewport) -> Vec<Shape> {
    let sides = layout.deck().sides;
    let mut caps = Vec::new();
    for PlacedBucket { centre, diameter } in layout.buckets() {
        let radius = diameter / 2.0;
        for (axis, outwards) in [(0, -1.0), (0, 1.0), (1, -1.0), (1, 1.0)] {
            let to_edge = if outwards < 0.0 { centre[axis] } else { sides[axis] - centre[axis] };
            if to_edge > radius - TOLERANCE_MM || radius * view.scale < 2.0 {
                continue;
            }
            let widest_angle = libm::acos((to_edge / radius).max(-1.0));
            let on_rim = |step: i32| {
                let (aside, out) = libm::sincos(widest_angle * f64::from(step) / 12.0);
                let way = if axis == 0 { [out * outwards, aside] } else { [aside, out * outwards] };
                view.place([0, 1].map(|axis| centre[axis] + way[axis] * radius))
            };
            let style = Style::filled(Ink::Danger).outlined(Ink::Danger, 1.5);
            caps.push(Shape::Polygon { points: (-12..=12).map(on_rim).collect(), style });
        }
    }
    caps
}

/// A dimension line below the pallet and one to its left, each broken by its label.
fn dimensions(layout: &Layout, view: &Viewport, labels: &[String; 2]) -> Vec<Shape> {
    let (first, second) = (view.place([0.0; 2]), view.place(layout.deck().sides));
    let [left, right, top, bottom] = [first[0].min(second[0]), first[0].max(second[0]), first[1], second[1]];
    let overhang = layout.clearances().map(|clearance| (-clearance).max(0.0) * view.scale);
    let mut shapes = Vec::new();
    for (is_turned, from, to) in [(false, left, right), (true, top, bottom)] {
        let side = usize::from(is_turned != view.is_turned);
        let away = LABEL_BAND * 0.6 + overhang[1 - side];
        let point = |along: f64, aside: f64| {
            if is_turned { [left - away + aside, along] } else { [along, bottom + away + aside] }
        };
        let (middle, free) =
            ((from + to) / 2.0, labels[side].chars().count() as f64 * LABEL_SIZE * 0.3 + 6.0);
        if middle - free > from {
            let ticks = [from, to].map(|end| [point(end, -4.0), point(end, 4.0)]);
            let halves = [(from, middle - free), (middle + free, to)]
                .map(|(start, end)| [point(start, 0.0), point(end, 0.0)]);
            shapes.push(Shape::Lines {
                segments: [ticks, halves].concat(),
                style: Style::line(Ink::PalletEdge, 1.0),
            });
        }
        shapes.push(Shape::Label {
            at: point(middle, 0.0),
            text: labels[side].clone(),
            size: LABEL_SIZE,
            ink: Ink::Text,
            is_turned,
        });
    }
    shapes
}
