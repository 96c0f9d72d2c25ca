//! The 1:1 template: the circles on which the buckets stand.

use super::captions::subject;
use super::flow::Flow;
use super::page::{Page, cross};
use super::ruler::{RULER_HEIGHT, ruler};
use crate::draw::{Ink, Shape, Style, by_size, label, placed, rectangle};
use crate::model::{Layout, PlacedBucket, Point};
use crate::text::Wording;
use crate::text::{Message, Rounding};

const CAPTION_WIDTH: f64 = 108.0;

pub(crate) struct Template<'a> {
    pub layout: &'a Layout,
    pub base_diameter: Option<f64>,
    pub reference: &'a str,
    pub wording: &'a Wording,
}

impl Template<'_> {
    pub fn title(&self) -> String {
        format!("{} · {}", self.wording.plain("floor.template"), subject(self.layout, self.wording))
    }

    pub(super) fn full_sheet(&self) -> Page {
        let sides = self.layout.deck().sides;
        let mut shapes = self.caption();
        shapes.extend(self.marks([[0.0; 2], sides]));
        Page::new(sides, shapes)
    }

    /// The title and ruler of a full sheet: inside the last widest bucket, or else along the edge if there is room.
    fn caption(&self) -> Vec<Shape> {
        let mut flow = Flow::new(CAPTION_WIDTH);
        flow.drawing(ruler(self.wording), RULER_HEIGHT + 1.0);
        flow.heading(self.reference, 3.0);
        flow.paragraph(&self.title(), 3.0);
        flow.paragraph(&self.legend(), 3.0);
        let (sides, widest) = (self.layout.deck().sides, self.layout.diameter());
        let radius = self.inner_radius(widest);
        let below_cross = arm(radius) + 3.0;
        let fits_inside = libm::hypot(CAPTION_WIDTH / 2.0, below_cross + flow.height) < radius - 2.0;
        let corner = match self.layout.buckets().filter(|bucket| bucket.diameter == widest).last() {
            Some(PlacedBucket { centre: [x, y], .. }) if fits_inside => {
                [x - CAPTION_WIDTH / 2.0, y + below_cross]
            }
            _ if sides[0] > CAPTION_WIDTH + 4.0 && sides[1] > 2.0 * flow.height => [f64::MAX; 2],
            _ => return Vec::new(),
        };
        let furthest = [sides[0] - CAPTION_WIDTH, sides[1] - flow.height].map(|room| (room - 6.0).max(2.0));
        placed(flow.shapes, [0, 1].map(|axis| corner[axis].clamp(2.0, furthest[axis])), 1.0)
    }

    pub(super) fn legend(&self) -> String {
        self.wording.say(&match self.base_diameter {
            Some(base) => Message::new("floor.baseLegend").length("length", base, Rounding::AsGiven),
            None => Message::new("floor.rimLegend"),
        })
    }

    fn inner_radius(&self, diameter: f64) -> f64 {
        self.base_diameter.unwrap_or(diameter).min(diameter) / 2.0
    }

    /// What may show between two corners, in the pallet's coordinates. Lines are centred on the true sizes.
    pub(super) fn marks(&self, [low, high]: [Point; 2]) -> Vec<Shape> {
        let (sides, reach) = (self.layout.deck().sides, self.layout.diameter() / 2.0);
        // Clear of a bucket that stands in the corner, unless it would then be too small to see.
        let leg = (0.4 * reach).clamp(6.0, 50.0).min(sides[1] / 12.0);
        let mut shapes = vec![
            rectangle([0.0; 2], sides, Style::line(Ink::PalletEdge, (sides[1] / 200.0).min(0.6))),
            Shape::Polygon {
                points: vec![[0.0, 0.0], [leg, 0.0], [0.0, leg]],
                style: Style::filled(Ink::Text),
            },
        ];
        for (diameter, mut buckets) in by_size(self.layout) {
            buckets.retain(|&index| {
                let centre = self.layout.centres()[index];
                (0..2).all(|axis| (low[axis] - reach - 1.0..high[axis] + reach + 1.0).contains(&centre[axis]))
            });
            shapes.extend(self.bucket_marks(diameter, &buckets));
        }
        shapes
    }

    /// The circles, crosses and numbers of some buckets of one size.
    fn bucket_marks(&self, diameter: f64, buckets: &[usize]) -> Vec<Shape> {
        let centres: Vec<Point> = buckets.iter().map(|&index| self.layout.centres()[index]).collect();
        let (radius, inner) = (diameter / 2.0, self.inner_radius(diameter));
        let pen = (inner / 25.0).min(0.6);
        let style = Style::line(Ink::BucketEdge, pen);
        let mut shapes = vec![Shape::Circles { centres: centres.clone(), radius: inner, style }];
        if inner >= 3.0 {
            let segments = centres.iter().flat_map(|centre| cross(*centre, arm(inner))).collect();
            shapes.push(Shape::Lines { segments, style: Style::line(Ink::Text, pen / 2.0) });
            let size = (inner * 1.8 / f64::from(self.layout.count().max(100).ilog10() + 2)).min(30.0);
            let above = arm(inner) + 0.6 * size;
            for (index, &[x, y]) in buckets.iter().zip(&centres) {
                shapes.push(label([x, y - above], (index + 1).to_string(), size));
                if self.layout.is_mixed() {
                    shapes.push(label(
                        [x, y - above - 0.8 * size],
                        self.wording.diameter(diameter),
                        0.35 * size,
                    ));
                }
            }
        }
        if self.base_diameter.is_some() {
            let style = Style::line(Ink::BucketEdge, pen / 2.0).dashed((radius / 10.0).min(4.0));
            shapes.push(Shape::Circles { centres, radius, style });
        }
        shapes
    }
}

/// Of the cross in the middle of a circle.
fn arm(radius: f64) -> f64 {
    (radius / 8.0).min(8.0)
}
