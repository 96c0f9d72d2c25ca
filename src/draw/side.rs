//! The picture of a loaded pallet, seen from its long side.

use super::{Ink, Scene, Shape, Style};
use crate::model::{Layout, Point};
use crate::plan::LoadPlan;

/// The room for the height's label.
const LABEL_BAND: f64 = 26.0;
/// More shapes than this could not be told apart, and the stack is drawn as one block.
const MOST_BUCKETS_DRAWN: u64 = 3000;
/// Only for the look: a bucket's base, as a share of its widest.
const TAPER: f64 = 0.86;

/// A stack, in millimetres.
pub(crate) struct SideView<'a> {
    pub layout: &'a Layout,
    pub layers: u64,
    pub buckets: u64,
    pub bucket_height: f64,
    /// A pallet of unknown height is drawn as a line.
    pub pallet_height: Option<f64>,
    /// The lowest height limit, drawn dashed.
    pub limit: Option<f64>,
}

impl<'a> SideView<'a> {
    /// `None` if there is no stack, or its height is unknown.
    pub fn of(plan: &LoadPlan, layout: &'a Layout) -> Option<Self> {
        let (terms, stack) = (&plan.terms, plan.own.stack.as_ref().filter(|stack| stack.buckets > 0)?);
        Some(Self {
            layout,
            layers: stack.layers,
            buckets: stack.buckets,
            bucket_height: terms.bucket_height?,
            pallet_height: terms.pallet_height,
            limit: terms.max_height.into_iter().chain(terms.door_height()).reduce(f64::min),
        })
    }

    pub fn height(&self) -> f64 {
        self.pallet_height.unwrap_or(0.0) + self.layers as f64 * self.bucket_height
    }

    /// `label` is the height of the stack, in the reader's words.
    pub fn draw(&self, size: [f64; 2], label: &str) -> Scene {
        let length = self.layout.deck().sides[0];
        let overhang = (-self.layout.clearances()[0]).max(0.0);
        let deck = self.pallet_height.unwrap_or(0.0);
        let top = self.height();
        // A limit far above the stack would shrink it to nothing.
        let limit = self.limit.filter(|limit| *limit <= 2.0 * top);
        let room = [size[0] - LABEL_BAND - 16.0, size[1] - 8.0].map(|side| side.max(1.0));
        let scale = (room[0] / (length + 2.0 * overhang)).min(room[1] / top.max(limit.unwrap_or(0.0)));
        let left = (size[0] + LABEL_BAND - length * scale) / 2.0;
        let place = |[x, up]: Point| [left + x * scale, size[1] - 4.0 - up * scale];

        let mut shapes = pallet(length, deck, &place);
        shapes.extend(self.buckets(deck, scale, &place));
        let [low, high] = [place([-overhang, 0.0]), place([-overhang, top])].map(|[x, y]| [x - 8.0, y]);
        let tick = |[x, y]: Point| [[x - 3.0, y], [x + 3.0, y]];
        let segments = vec![[low, high], tick(low), tick(high)];
        shapes.push(Shape::Lines { segments, style: Style::line(Ink::PalletEdge, 1.0) });
        let middle = ((low[1] + high[1]) / 2.0).min(size[1] - 4.0 * label.chars().count() as f64);
        let at = [low[0] - 11.0, middle];
        shapes.push(Shape::Label { at, text: label.to_owned(), size: 13.0, ink: Ink::Text, is_turned: true });
        shapes.extend(limit.map(|limit| Shape::Lines {
            segments: vec![[place([-overhang, limit]), place([length + overhang, limit])]],
            style: Style::line(Ink::Text, 1.0).dashed(4.0),
        }));
        Scene { size, shapes }
    }

    fn buckets(&self, deck: f64, scale: f64, place: &impl Fn(Point) -> Point) -> Vec<Shape> {
        let radius = self.layout.diameter() / 2.0;
        let rim = (radius.min(self.bucket_height) * scale * 0.06).clamp(0.4, 1.2);
        let style = Style::filled(Ink::Bucket).outlined(Ink::BucketEdge, rim);
        let mut centres: Vec<Point> =
            self.layout.centres().iter().copied().take(self.buckets as usize).collect();
        if self.buckets > MOST_BUCKETS_DRAWN {
            return vec![block([0.0, deck], [self.layout.deck().sides[0], self.height()], style, place)];
        }
        // From the far side to the near one, which is at the bottom of the picture from above.
        centres.sort_unstable_by(|first, second| first[1].total_cmp(&second[1]));
        let mut shapes = Vec::new();
        for [x, _] in centres {
            for layer in 0..self.layers {
                let [base, lid] = [layer, layer + 1].map(|edge| deck + edge as f64 * self.bucket_height);
                let neck = lid - 0.09 * self.bucket_height;
                let sides = [(-TAPER, base), (-0.96, neck), (0.96, neck), (TAPER, base)];
                let points = sides.map(|(aside, up)| place([x + aside * radius, up])).to_vec();
                shapes.push(Shape::Polygon { points, style });
                shapes.push(block([x - radius, neck], [x + radius, lid], style, place));
            }
        }
        shapes
    }
}

/// Two boards with three blocks between them.
fn pallet(length: f64, height: f64, place: &impl Fn(Point) -> Point) -> Vec<Shape> {
    let style = Style::filled(Ink::Pallet).outlined(Ink::PalletEdge, 1.0);
    let blocks = [0.0, 0.44, 0.88].map(|from| ([from, 0.15], [from + 0.12, 0.7]));
    let parts = blocks.into_iter().chain([([0.0, 0.0], [1.0, 0.15]), ([0.0, 0.7], [1.0, 1.0])]);
    let sized = |[along, up]: Point| [along * length, up * height];
    parts.map(|(low, high)| block(sized(low), sized(high), style, place)).collect()
}

fn block(low: Point, high: Point, style: Style, place: &impl Fn(Point) -> Point) -> Shape {
    Shape::Polygon { points: [low, [high[0], low[1]], high, [low[0], high[1]]].map(place).to_vec(), style }
}
