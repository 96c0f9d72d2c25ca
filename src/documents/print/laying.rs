//! What every sheet says of its layout: where the buckets go, and how to secure them.

use super::flow::Flow;
use super::rims::{MOST_LISTED, rim_table};
use super::wrap::wedge_marks;
use crate::draw::{LEGIBLE_RADIUS, Picture, Scene, label, placed};
use crate::inspect::{VARIATION_MM, Wedge, is_tight, wedges};
use crate::model::Layout;
use crate::solve::RowLayout;
use crate::text::{Message, Rounding, Wording};

/// Pictures are drawn in screen pixels. Paper can take finer ones, where that keeps the buckets numbered.
pub(super) const PIXELS_MM: [f64; 3] = [0.27, 0.22, 0.18];
/// For the names of the axes.
const AXIS_BAND: f64 = 6.0;
/// Row instructions are enough for more buckets than this, and leave more room for the drawing.
const MOST_LISTED_WITH_ROWS: usize = 60;

pub(super) struct Laying<'a> {
    layout: &'a Layout,
    wording: &'a Wording,
    /// Empty unless the layout is in rows.
    instructions: Vec<Message>,
    wedges: Vec<Wedge>,
}

impl<'a> Laying<'a> {
    pub fn new(layout: &'a Layout, wording: &'a Wording) -> Self {
        let rows = RowLayout::new(layout.deck(), layout.diameter(), layout.count());
        let instructions = rows.filter(|rows| rows.layout == *layout).map(|rows| rows.instructions());
        let wedges = if layout.count() <= MOST_LISTED { wedges(layout) } else { Vec::new() };
        Self { layout, wording, instructions: instructions.unwrap_or_default(), wedges }
    }

    fn is_listed(&self) -> bool {
        self.layout.count() <= if self.instructions.is_empty() { MOST_LISTED } else { MOST_LISTED_WITH_ROWS }
    }

    /// Each with its heading: laying, and securing.
    pub fn sections(&self) -> [(String, Vec<String>); 2] {
        let mut steps = vec![Message::new("floor.order")];
        steps.extend(
            is_tight(self.layout)
                .then(|| Message::new("floor.tight").length("spare", VARIATION_MM, Rounding::Up)),
        );
        steps.extend(self.instructions.iter().cloned());
        if !self.is_listed() && self.instructions.is_empty() {
            steps.push(Message::new("floor.tooManyToList").count("most", MOST_LISTED));
        }
        let mut securing = vec![Message::new("floor.cornerBoards")];
        securing.extend((!self.wedges.is_empty()).then(|| Message::new("floor.wedgeLegend")));
        [("floor.laying", steps), ("floor.securing", securing)].map(|(key, items)| {
            (self.wording.plain(key), items.iter().map(|it| self.wording.say(it)).collect())
        })
    }

    /// With its heading, for a page of this size. Empty if there are too many buckets.
    pub fn table(&self, page: [f64; 2], heading_size: f64) -> Flow {
        let (mut flow, count) = (Flow::new(page[0]), self.layout.count());
        if self.is_listed() && count > 0 {
            flow.heading(
                &self.wording.say(&Message::new("floor.rims").text("unit", self.wording.unit.symbol())),
                heading_size,
            );
            flow.skip(1.0);
            let share = 0.17 + 0.27 * count as f64 / MOST_LISTED as f64;
            flow.append(rim_table(self.layout, self.wording, [page[0], share * page[1]]));
        }
        flow
    }

    /// The height at which the drawing fills a width.
    pub fn natural_height(&self, width: f64) -> f64 {
        let sides = self.layout.deck().sides;
        ((width - 2.0 * AXIS_BAND) * sides[1] / sides[0] + 2.0 * AXIS_BAND + 2.0).min(width - AXIS_BAND)
    }

    /// `room` is no higher than wide, so the picture is never turned.
    pub fn drawing(&self, room: [f64; 2], draw: impl FnOnce(&Picture) -> Scene) -> Flow {
        let (layout, room) = (self.layout, room.map(|side| side.max(2.0 * AXIS_BAND)));
        let picture_in = |pixel: f64| Picture {
            size: room.map(|side| (side - AXIS_BAND) / pixel),
            side_labels: Some(layout.deck().sides.map(|side| self.wording.length(side, Rounding::AsGiven))),
            shows_details: false,
        };
        let narrowest = layout.sizes().last().map_or(layout.diameter(), |(diameter, _)| *diameter);
        let is_numbered =
            |pixel: &f64| picture_in(*pixel).viewport(layout).scale * narrowest >= 2.0 * LEGIBLE_RADIUS;
        let pixel = PIXELS_MM.into_iter().find(is_numbered).unwrap_or(PIXELS_MM[0]);
        let picture = picture_in(pixel);
        let view = picture.viewport(layout);
        let mut shapes = draw(&picture).shapes;
        shapes.extend(wedge_marks(layout, &self.wedges, &view));
        let [left, top] = view.place([0.0; 2]);
        let [ends, edges] = layout.clearances().map(|clearance| (-clearance).max(0.0) * view.scale);
        shapes.push(label([left + 40.0, top - edges - 12.0], "x →".into(), 15.0));
        shapes.push(label([left - ends - 34.0, top + 14.0], "y".into(), 15.0));
        shapes.push(label([left - ends - 34.0, top + 32.0], "↓".into(), 15.0));
        Flow { width: room[0], height: room[1], shapes: placed(shapes, [AXIS_BAND; 2], pixel) }
    }
}
