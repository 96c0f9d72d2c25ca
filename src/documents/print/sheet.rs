//! The load sheet: one page that tells a loader where each bucket of a layer goes.

use super::choices::PrintChoices;
use super::flow::Flow;
use super::laying::Laying;
use super::page::{Page, SHEET_BORDER};
use crate::answer::{room, summary};
use crate::draw::{placed, size_notes};
use crate::model::{Layout, Question};
use crate::plan::LoadPlan;
use crate::text::{Message, Wording};

const WANTED_DRAWING: f64 = 100.0;

/// What a sheet says besides its layout, in the reader's language. It follows from the question alone.
#[derive(Clone, Default)]
pub(crate) struct LoadSheet {
    /// Such as "4 layers × 10".
    pub(super) headline: String,
    /// The answer, and the room at the edges.
    pub(super) summary: Vec<String>,
    pub(super) load_plan: Vec<String>,
}

pub(super) fn layers_headline(layers: usize, per_layer: usize) -> Message {
    Message::new("floor.layers").count("count", layers).count("perLayer", per_layer)
}

impl LoadSheet {
    pub fn new(question: &Question, layout: &Layout, wording: &Wording) -> Self {
        let plan = LoadPlan::new(question, layout).filter(|plan| plan.record().is_some());
        let headline = match plan.as_ref().and_then(|plan| plan.own.stack.as_ref()) {
            Some(stack) if stack.buckets < stack.per_layer => {
                Message::new("floor.buckets").count("count", stack.buckets as usize)
            }
            Some(stack) => layers_headline(stack.layers as usize, layout.count()),
            None => Message::new("floor.perLayer").count("count", layout.count()),
        };
        let said = |messages: Vec<Message>| messages.iter().map(|message| wording.say(message)).collect();
        Self {
            headline: wording.say(&headline),
            summary: said([summary(question.goal, layout)].into_iter().chain(room(layout)).collect()),
            load_plan: said(plan.map(|plan| plan.sentences()).unwrap_or_default()),
        }
    }

    pub fn page(&self, layout: &Layout, choices: &PrintChoices, wording: &Wording) -> Page {
        let [width, height] = choices.paper.size().map(|side| side - 2.0 * SHEET_BORDER);
        let laying = Laying::new(layout, wording);
        let natural = laying.natural_height(width);
        // The letters shrink until the drawing has its share.
        let mut scale = 1.0;
        let (mut flow, below, room) = loop {
            let above = self.header(&choices.reference, width, scale, wording);
            let below = self.directions(&laying, choices, [width, height], scale, wording);
            let room = height - above.height - below.height;
            if room >= WANTED_DRAWING.min(natural)
                || (scale < 0.7 && room > 0.5 * WANTED_DRAWING)
                || scale < 0.3
            {
                break (above, below, room.min(natural));
            }
            scale *= 0.94;
        };
        flow.append(
            laying.drawing([width, room], |picture| {
                picture.draw_with_notes(layout, &size_notes(layout, wording))
            }),
        );
        flow.append(below);
        Page::new(choices.paper.size(), placed(flow.shapes, [SHEET_BORDER; 2], 1.0))
    }

    fn header(&self, reference: &str, width: f64, scale: f64, wording: &Wording) -> Flow {
        let mut flow = Flow::new(width);
        flow.paragraph(&wording.plain("floor.sheet"), 4.4 * scale);
        flow.heading(reference, 4.4 * scale);
        flow.heading(&self.headline, 13.0 * scale);
        flow.paragraph(&self.summary.join(" "), 4.0 * scale);
        flow
    }

    fn directions(
        &self,
        laying: &Laying,
        choices: &PrintChoices,
        page: [f64; 2],
        scale: f64,
        wording: &Wording,
    ) -> Flow {
        let size = 3.4 * scale;
        let code = choices.code(["floor.scanLayout", "floor.scanQuestion"], size, wording);
        let mut notes = Flow::new(page[0] - code.width - 8.0);
        for (heading, items) in
            laying.sections().into_iter().chain([(wording.plain("floor.loadPlan"), self.load_plan.clone())])
        {
            notes.section(&heading, &items, size);
        }
        let mut flow = Flow::new(page[0]);
        flow.skip(4.0);
        flow.side_by_side(notes, code);
        flow.append(laying.table(page, 1.1 * size));
        flow
    }
}
