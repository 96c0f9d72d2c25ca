//! The answer in words.

use super::{Answer, Bound};
use crate::model::{Goal, Layout, TOLERANCE_MM};
use crate::solve::MOST_SEARCHED;
use crate::text::{Message, Rounding};
use serde::Serialize;

/// What there is to say about one of an answer's two layouts.
#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct Sentences {
    pub summary: Message,
    /// The words that follow the count or the diameter, with any overhang.
    pub headline: Message,
    /// The room at the edges, or the overhang.
    pub room: Option<Message>,
    /// How to lay it, if it is in rows.
    pub instructions: Vec<Message>,
}

impl Answer {
    pub(crate) fn sentences(&self, layout: &Layout) -> Sentences {
        let is_rows = *layout == self.rows.layout;
        Sentences {
            summary: summary(self.question.goal, layout),
            headline: headline(self.question.goal, layout),
            room: room(layout),
            instructions: if is_rows { self.rows.instructions() } else { Vec::new() },
        }
    }

    /// "Proven maximum", or "Best found".
    pub(crate) fn standing(&self) -> Message {
        Message::new(if self.is_proven() { "answer.proven" } else { "answer.bestFound" })
    }

    /// What is ruled out.
    pub(crate) fn limit(&self) -> Option<Message> {
        Some(match self.bound {
            _ if self.beats_its_bound() => Message::new("answer.boundBeaten"),
            Bound::Count(0) => return None,
            Bound::Count(most) if self.is_proven() => {
                Message::new("answer.oneMoreCannot").count("count", most + 1)
            }
            Bound::Count(most) => Message::new("answer.countBound").count("count", most),
            // Also when proven: the figure shown is rounded down, so a hair more than that may fit.
            Bound::Diameter(widest) => {
                Message::new("answer.diameterBound").length("diameter", widest, Rounding::Up)
            }
        })
    }

    /// How the row pattern compares, or that nothing else was tried.
    pub(crate) fn rows_remark(&self) -> Option<Message> {
        let (best, rows) = (&self.best, &self.rows.layout);
        Some(match self.question.goal {
            _ if self.is_beyond_search() => Message::new("answer.rowsOnly").count("most", MOST_SEARCHED),
            _ if self.is_in_rows() => return None,
            Goal::MostBuckets { .. } => {
                Message::new("answer.versusRows").count("free", best.count()).count("rows", rows.count())
            }
            Goal::WidestBucket { .. } => Message::new("answer.versusRows")
                .length("free", best.diameter(), Rounding::Down)
                .length("rows", rows.diameter(), Rounding::Down),
        })
    }
}

/// How far buckets pass the edge, rounded up to the 0.1 mm that can be measured.
fn overhang(layout: &Layout) -> f64 {
    let past_edge = if layout.count() == 0 { 0.0 } else { -layout.clearance() - TOLERANCE_MM };
    (past_edge.max(0.0) * 10.0).ceil() / 10.0
}

fn headline(goal: Goal, layout: &Layout) -> Message {
    let overhang = overhang(layout);
    let key = match (goal, overhang > 0.0) {
        (Goal::MostBuckets { .. }, false) => "answer.perLayer",
        (Goal::MostBuckets { .. }, true) => "answer.perLayerOverhang",
        (Goal::WidestBucket { .. }, false) => "answer.wide",
        (Goal::WidestBucket { .. }, true) => "answer.wideOverhang",
    };
    Message::new(key).count("count", layout.count()).length("overhang", overhang, Rounding::Up)
}

pub(crate) fn summary(goal: Goal, layout: &Layout) -> Message {
    let (deck, overhang) = (layout.deck(), overhang(layout));
    let (key, rounding) = match goal {
        Goal::WidestBucket { .. } if overhang > 0.0 => ("answer.diameterOverhang", Rounding::Down),
        Goal::WidestBucket { .. } => ("answer.diameter", Rounding::Down),
        _ if overhang > 0.0 => ("answer.countOverhang", Rounding::AsGiven),
        _ if layout.count() > 0 => ("answer.count", Rounding::AsGiven),
        _ if deck.margin == 0.0 => ("answer.tooWide", Rounding::AsGiven),
        _ => ("answer.tooWideForMargin", Rounding::AsGiven),
    };
    Message::new(key)
        .count("count", layout.count())
        .length("diameter", layout.diameter(), rounding)
        .sides(deck.sides)
        .length("overhang", overhang, Rounding::Up)
        .length("width", deck.sides[1], Rounding::AsGiven)
        .length("usable", deck.usable_width().max(0.0), Rounding::AsGiven)
}

pub(crate) fn room(layout: &Layout) -> Option<Message> {
    Some(match layout.clearance() {
        _ if layout.count() == 0 => return None,
        room if room < -TOLERANCE_MM => {
            Message::new("answer.overhang").length("length", -room - TOLERANCE_MM, Rounding::Up)
        }
        ..0.01 => Message::new("answer.flush"),
        room => Message::new("answer.spare").length("length", room + TOLERANCE_MM, Rounding::Down),
    })
}
