//! The best checked layout so far, and what it takes to beat it.

use super::arrangement::{Arrangement, Packing, lay_out};
use super::queue::TaskId;
use super::task::SolveTask;
use crate::model::{FIT_SLACK_MM, Layout, Point};

/// A bound gives away the check's tolerance, which no layout made here uses. This near, it is met.
pub(super) const BOUND_SLACK_MM: f64 = 1e-5;
/// Diameters are rounded down to this many steps in a millimetre, far inside the check's tolerance.
const STEPS_PER_MM: f64 = 1e9;
/// A wider layout must gain two such steps, and this share for the rounding of large diameters.
const ROUNDING: f64 = 1e-11;

/// What to improve, and the bound at which to stop.
#[derive(Clone, Copy)]
pub(crate) enum Aim {
    More { at_most: usize },
    Wider { at_most: f64 },
}

/// Where any room to spare is.
#[derive(Clone, Copy, PartialEq)]
enum Slack {
    AtTheEdges,
    /// As a search leaves it. The buckets have yet to be drawn together.
    BetweenBuckets,
}

pub(super) struct BestLayout {
    pub layout: Layout,
    pub aim: Aim,
    stop_at: Option<f64>,
    slack: Slack,
}

impl BestLayout {
    pub fn new(rows: Layout, aim: Aim, stop_at: Option<f64>) -> Self {
        Self { layout: rows, aim, stop_at, slack: Slack::AtTheEdges }
    }

    pub fn wants_more(&self) -> bool {
        matches!(self.aim, Aim::More { .. })
    }

    /// Whether the bound leaves room for a better layout of `count` buckets.
    pub fn is_open(&self, count: usize) -> bool {
        match self.aim {
            Aim::More { at_most } => count <= at_most,
            Aim::Wider { .. } => self.pitch_for(self.layout.diameter()) < self.target(),
        }
    }

    /// The pitch at which a search may stop.
    pub fn target(&self) -> f64 {
        self.pitch_for(match self.aim {
            Aim::More { .. } => self.layout.diameter() - FIT_SLACK_MM,
            Aim::Wider { at_most } => (at_most - BOUND_SLACK_MM).min(self.stop_at.unwrap_or(f64::INFINITY)),
        })
    }

    /// In a packing area of width 1.
    fn pitch_for(&self, diameter: f64) -> f64 {
        self.layout.deck().pitch(diameter) / self.layout.deck().packing_area()[1]
    }

    /// Takes a packing if it is better and passes the check, and says whether it did.
    pub fn offer(&mut self, packing: &Packing) -> bool {
        let (deck, held, arrangement) = (self.layout.deck(), self.layout.diameter(), &packing.arrangement);
        let is_better = match self.aim {
            Aim::More { .. } => arrangement.count() > self.layout.count() && packing.pitch >= self.target(),
            Aim::Wider { .. } => packing.pitch > self.pitch_for(held + 2.0 / STEPS_PER_MM) * (1.0 + ROUNDING),
        };
        if !is_better {
            return false;
        }
        let pitch = arrangement.pitch(deck.packing_area());
        let (diameter, slack) = match self.aim {
            Aim::More { .. } => (held, Slack::BetweenBuckets),
            Aim::Wider { .. } => {
                (((pitch - deck.gap) * STEPS_PER_MM).floor() / STEPS_PER_MM, Slack::AtTheEdges)
            }
        };
        let Some(layout) = lay_out(deck, diameter, arrangement.in_pitches(deck.packing_area(), pitch)) else {
            return false;
        };
        (self.layout, self.slack) = (layout, slack);
        true
    }

    pub fn needs_settling(&self) -> bool {
        self.slack == Slack::BetweenBuckets
    }

    /// The task that draws the buckets in from the edges.
    pub fn settling_task(&self, id: TaskId) -> SolveTask {
        let deck = self.layout.deck();
        let (area, pitch) = (deck.packing_area(), deck.pitch(self.layout.diameter()));
        let arrangement = Arrangement::of(self.layout.centres());
        let points = arrangement.in_pitches(area, arrangement.pitch(area));
        SolveTask::Settle { id, points, area: area.map(|side| side / pitch) }
    }

    pub fn offer_settled(&mut self, points: Vec<Point>) {
        let settled = lay_out(self.layout.deck(), self.layout.diameter(), points);
        if let Some(settled) = settled.filter(|settled| settled.clearance() > self.layout.clearance()) {
            self.layout = settled;
        }
        self.slack = Slack::AtTheEdges;
    }
}
