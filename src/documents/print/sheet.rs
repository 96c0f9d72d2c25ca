//! The load sheet: one page that tells a loader where each bucket goes.

use super::centres::{MOST_LISTED, centre_table};
use super::flow::Flow;
use super::page::{Page, Paper, label, placed};
use super::qr::qr_code;
use super::wrap::wedge_marks;
use crate::draw::LEGIBLE_RADIUS;
use crate::draw::{Picture, Shape, size_notes};
use crate::inspect::{Wedge, wedges};
use crate::model::Layout;
use crate::text::Wording;
use crate::text::{Message, Rounding};
use serde::Deserialize;

const BORDER: f64 = 12.0;
/// Pictures are drawn in screen pixels. Paper can take finer ones, where that keeps the buckets numbered.
const PIXELS_MM: [f64; 3] = [0.27, 0.22, 0.18];
/// For the names of the axes.
const AXIS_BAND: f64 = 6.0;
const WANTED_DRAWING: f64 = 100.0;
/// Row instructions are enough for more buckets than this, and leave more room for the drawing.
const MOST_LISTED_WITH_ROWS: usize = 60;

/// What a sheet says besides the layout, already in the reader's language.
#[derive(Clone, Default, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct LoadSheet {
    pub reference: String,
    /// The answer, and the room at the edges.
    pub summary: Vec<String>,
    /// Empty unless the layout is in rows.
    pub instructions: Vec<String>,
    pub load_plan: Vec<String>,
    /// What the wrap check found, if it was run.
    pub wrap: Vec<String>,
    /// The share link.
    pub link: String,
    /// For when the layout makes the share link too long for a code.
    pub question_link: String,
}

impl LoadSheet {
    pub fn page(&self, layout: &Layout, paper: Paper, wording: &Wording) -> Page {
        let [width, height] = paper.size().map(|side| side - 2.0 * BORDER);
        let sides = layout.deck().sides;
        let natural =
            ((width - 2.0 * AXIS_BAND) * sides[1] / sides[0] + 2.0 * AXIS_BAND + 2.0).min(width - AXIS_BAND);
        let wedges =
            if layout.count() <= MOST_LISTED && !layout.is_mixed() { wedges(layout) } else { Vec::new() };
        // The letters shrink until the drawing has its share.
        let mut scale = 1.0;
        let (mut flow, below, room) = loop {
            let above = self.header(width, scale, wording);
            let below = self.directions(layout, !wedges.is_empty(), [width, height], scale, wording);
            let room = height - above.height - below.height;
            if room >= WANTED_DRAWING.min(natural)
                || (scale < 0.7 && room > 0.5 * WANTED_DRAWING)
                || scale < 0.3
            {
                break (above, below, room.clamp(2.0 * AXIS_BAND, natural));
            }
            scale *= 0.94;
        };

        flow.drawing(drawing(layout, &wedges, [width, room], wording), room);
        flow.append(below);
        Page::new(paper.size(), placed(flow.shapes, [BORDER; 2], 1.0))
    }

    fn header(&self, width: f64, scale: f64, wording: &Wording) -> Flow {
        let mut flow = Flow::new(width);
        flow.heading(&wording.plain("floor.sheet"), 7.0 * scale);
        flow.heading(&self.reference, 4.4 * scale);
        flow.paragraph(&self.summary.join(" "), 4.0 * scale);
        flow
    }

    fn directions(
        &self,
        layout: &Layout,
        has_wedges: bool,
        page: [f64; 2],
        scale: f64,
        wording: &Wording,
    ) -> Flow {
        let size = 3.4 * scale;
        let code = self.code(size, wording);
        let mut notes = Flow::new(page[0] - code.width - 8.0);
        let mut steps = vec![wording.plain("floor.order")];
        steps.extend(self.instructions.iter().cloned());
        steps.extend(has_wedges.then(|| wording.plain("floor.wedgeLegend")));
        let is_listed =
            layout.count() <= if self.instructions.is_empty() { MOST_LISTED } else { MOST_LISTED_WITH_ROWS };
        if !is_listed && self.instructions.is_empty() {
            steps.push(wording.say(&Message::new("floor.tooManyToList").count("most", MOST_LISTED)));
        }
        for (key, items) in
            [("floor.laying", &steps), ("floor.loadPlan", &self.load_plan), ("floor.underFilm", &self.wrap)]
        {
            if !items.is_empty() {
                notes.heading(&wording.plain(key), 1.1 * size);
                items.iter().for_each(|item| notes.item("•", item, size));
                notes.skip(0.7 * size);
            }
        }

        let mut flow = Flow::new(page[0]);
        flow.skip(4.0);
        flow.side_by_side(notes, code);
        if is_listed && layout.count() > 0 {
            flow.heading(
                &wording.say(&Message::new("floor.centres").text("unit", wording.unit.symbol())),
                1.1 * size,
            );
            flow.skip(1.0);
            let share = 0.17 + 0.27 * layout.count() as f64 / MOST_LISTED as f64;
            flow.append(centre_table(layout, wording, [page[0], share * page[1]]));
        }
        flow
    }

    fn code(&self, size: f64, wording: &Wording) -> Flow {
        let links = [(&self.link, "floor.scanLayout"), (&self.question_link, "floor.scanQuestion")];
        let code = links.into_iter().filter(|(link, _)| !link.is_empty()).find_map(|(link, caption)| {
            let mut code = qr_code(link)?;
            code.paragraph(&wording.plain(caption), (0.8 * size).max(2.2));
            Some(code)
        });
        code.unwrap_or(Flow::new(0.0))
    }
}

/// `room` is no higher than wide, so the picture is never turned.
fn drawing(layout: &Layout, wedges: &[Wedge], room: [f64; 2], wording: &Wording) -> Vec<Shape> {
    let picture_in = |pixel: f64| Picture {
        size: room.map(|side| (side - AXIS_BAND) / pixel),
        side_labels: Some(layout.deck().sides.map(|side| wording.length(side, Rounding::AsGiven))),
        shows_details: false,
    };
    let is_numbered =
        |pixel: &f64| picture_in(*pixel).viewport(layout).scale * layout.diameter() >= 2.0 * LEGIBLE_RADIUS;
    let pixel = PIXELS_MM.into_iter().find(is_numbered).unwrap_or(PIXELS_MM[0]);
    let picture = picture_in(pixel);
    let view = picture.viewport(layout);
    let mut shapes = picture.draw_with_notes(layout, &size_notes(layout, wording)).shapes;
    shapes.extend(wedge_marks(layout, wedges, &view));
    let [left, top] = view.place([0.0; 2]);
    let [ends, edges] = layout.clearances().map(|clearance| (-clearance).max(0.0) * view.scale);
    shapes.push(label([left + 40.0, top - edges - 12.0], "x →".into(), 15.0));
    shapes.push(label([left - ends - 34.0, top + 14.0], "y".into(), 15.0));
    shapes.push(label([left - ends - 34.0, top + 32.0], "↓".into(), 15.0));
    placed(shapes, [AXIS_BAND; 2], pixel)
}
