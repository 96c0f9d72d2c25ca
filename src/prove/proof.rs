//! Closes the gap between the best layout and the upper bound, one refutation after another.
//!
//! Easy bounds come first, so that an attempt that is stopped still has something to show.

use super::bounds::{Bound, proven_within};
use super::refutation::{BatchOutcome, Feasibility, NodeBatch, Refutation};
use crate::job::Job;
use crate::model::Layout;

/// Roughly, on one core of a desktop.
pub(crate) const WORK_PER_SECOND: u64 = 16_000_000;
/// Diameters this share of a pitch over the best are ruled out on the way. Each takes a fraction of the next.
const INTERIM_EXCESSES: [f64; 3] = [0.05, 0.02, 0.008];
/// Takes a diameter well clear of the tolerance.
const NUDGE_MM: f64 = 1e-5;

pub(crate) struct Proof {
    best: Layout,
    bound: Bound,
    /// `None` once there is no more to do.
    current: Option<Refutation>,
    /// How many last steps over the best diameter to look next. It grows while wider layouts turn up.
    stride: f64,
    is_out_of_reach: bool,
    earlier_work: u64,
}

impl Proof {
    pub fn new(best: Layout, bound: Bound) -> Self {
        let mut proof =
            Self { best, bound, current: None, stride: 1.0, is_out_of_reach: false, earlier_work: 0 };
        proof.start_next();
        proof
    }

    pub fn best(&self) -> &Layout {
        &self.best
    }

    pub fn bound(&self) -> Bound {
        self.bound
    }

    pub fn is_proven(&self) -> bool {
        self.bound.is_met_by(&self.best)
    }

    /// Whether it gave up because there are too many buckets for the method.
    pub fn is_out_of_reach(&self) -> bool {
        self.is_out_of_reach
    }

    /// What is being ruled out now.
    pub fn current(&self) -> Option<&Refutation> {
        self.current.as_ref()
    }

    /// Grows in step with the time taken, but is the same on every machine.
    pub fn work(&self) -> u64 {
        self.earlier_work + self.current.as_ref().map_or(0, Refutation::work)
    }

    fn start_next(&mut self) {
        match self.bound {
            _ if self.is_proven() || self.bound.is_beaten_by(&self.best) => {}
            Bound::Count(most) => self.start(most, self.best.diameter()),
            Bound::Diameter(widest) => self.start(self.best.count(), self.next_diameter(widest)),
        }
    }

    fn start(&mut self, count: usize, diameter: f64) {
        let refutation = Refutation::new(self.best.deck(), count, diameter);
        self.is_out_of_reach = refutation.feasibility() == Some(&Feasibility::OutOfReach);
        self.current = (!self.is_out_of_reach).then_some(refutation);
    }

    fn next_diameter(&self, widest: f64) -> f64 {
        let best = self.best.diameter();
        let last_step = 0.9 * proven_within(best);
        let step = (self.stride * last_step).min((widest - best) / 2.0).max(last_step);
        let mut interim = INTERIM_EXCESSES.iter().map(|share| share * self.best.deck().pitch(best));
        best + interim.find(|&excess| excess > step && 1.2 * excess < widest - best).unwrap_or(step)
    }

    fn conclude(&mut self, done: Refutation) {
        self.earlier_work += done.work();
        match (done.feasibility(), &mut self.bound) {
            (Some(Feasibility::Impossible), Bound::Count(most)) => *most = done.count() - 1,
            (Some(Feasibility::Impossible), Bound::Diameter(widest)) => *widest = done.diameter(),
            (Some(Feasibility::Fits(layout)), _) => {
                self.best = layout.clone();
                self.stride *= 4.0;
            }
            (Some(Feasibility::TooClose), Bound::Diameter(widest))
                if done.diameter() + NUDGE_MM < *widest =>
            {
                return self.start(done.count(), done.diameter() + NUDGE_MM);
            }
            _ => return,
        }
        self.start_next();
    }
}

impl Job for Proof {
    type Task = NodeBatch;

    fn next_task(&mut self) -> Option<NodeBatch> {
        self.current.as_mut()?.next_task()
    }

    fn accept(&mut self, outcome: BatchOutcome) {
        let Some(current) = &mut self.current else { return };
        current.accept(outcome);
        if let Some(done) = self.current.take_if(|current| current.is_finished()) {
            self.conclude(done);
        }
    }

    fn is_finished(&self) -> bool {
        self.current.is_none()
    }
}
