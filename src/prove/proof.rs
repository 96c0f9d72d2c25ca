//! Closes the gap between the best layout and the upper bound, one refutation after another.
//!
//! Easy bounds come first, so that an attempt that is stopped still has something to show.

use super::refutation::{Examined, Pile, Refutation, Verdict};
use crate::job::Job;
use crate::model::Layout;

/// A diameter counts as proven once the upper bound is this near.
pub(crate) const PROVEN_WITHIN_MM: f64 = 0.01;
const LAST_STEP_MM: f64 = 0.9 * PROVEN_WITHIN_MM;
/// Diameters this much over the best are ruled out on the way. Each takes a fraction of the next.
const RUNGS: [f64; 2] = [1.06, 1.025];

/// What no layout can exceed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Ceiling {
    /// For buckets as wide as those of the best layout.
    Count(usize),
    /// For as many buckets as the best layout has.
    Diameter(f64),
}

pub(crate) struct Proof {
    best: Layout,
    ceiling: Ceiling,
    /// `None` once there is no more to do.
    current: Option<Refutation>,
    /// How far over the best diameter to look next. It grows while wider layouts turn up.
    step_mm: f64,
    earlier_work: u64,
}

impl Proof {
    pub fn new(best: Layout, ceiling: Ceiling) -> Self {
        let mut proof = Self { best, ceiling, current: None, step_mm: LAST_STEP_MM, earlier_work: 0 };
        proof.start_next();
        proof
    }

    pub fn best(&self) -> &Layout {
        &self.best
    }

    pub fn ceiling(&self) -> Ceiling {
        self.ceiling
    }

    pub fn is_proven(&self) -> bool {
        match self.ceiling {
            Ceiling::Count(most) => most <= self.best.count(),
            Ceiling::Diameter(widest) => widest - self.best.diameter() <= PROVEN_WITHIN_MM,
        }
    }

    /// What is being ruled out now.
    pub fn current(&self) -> Option<&Refutation> {
        self.current.as_ref()
    }

    /// The same on every machine: about 16 million take a second of one core.
    pub fn work(&self) -> u64 {
        self.earlier_work + self.current.as_ref().map_or(0, Refutation::work)
    }

    fn start_next(&mut self) {
        let (count, diameter) = match self.ceiling {
            Ceiling::Count(most) => (most, self.best.diameter()),
            Ceiling::Diameter(widest) => (self.best.count(), self.next_diameter(widest)),
        };
        self.current = (!self.is_proven())
            .then(|| Refutation::new(self.best.deck(), count, diameter))
            .filter(|refutation| !refutation.is_finished());
    }

    fn next_diameter(&self, widest: f64) -> f64 {
        let best = self.best.diameter();
        let pitch = self.best.deck().pitch(best);
        let is_worthwhile = |&rung: &f64| rung < widest - 0.01 * pitch && rung > best + self.step_mm;
        let rung = RUNGS.iter().map(|factor| best + (factor - 1.0) * pitch).find(is_worthwhile);
        rung.unwrap_or(best + self.step_mm.min(((widest - best) / 2.0).max(LAST_STEP_MM)))
    }

    fn conclude(&mut self, done: Refutation) {
        self.earlier_work += done.work();
        match (done.verdict(), &mut self.ceiling) {
            (Some(Verdict::Impossible), Ceiling::Count(most)) => *most = done.count() - 1,
            (Some(Verdict::Impossible), Ceiling::Diameter(widest)) => *widest = done.diameter(),
            (Some(Verdict::Fits(layout)), _) => {
                self.best = layout.clone();
                self.step_mm *= 4.0;
            }
            (Some(Verdict::TooClose), Ceiling::Diameter(widest)) if done.diameter() + NUDGE_MM < *widest => {
                self.current =
                    Some(Refutation::new(self.best.deck(), done.count(), done.diameter() + NUDGE_MM));
                return;
            }
            _ => return,
        }
        self.start_next();
    }
}

/// Takes a diameter well clear of the tolerance.
const NUDGE_MM: f64 = 1e-4;

impl Job for Proof {
    type Task = Pile;

    fn next_task(&mut self) -> Option<Pile> {
        self.current.as_mut()?.next_task()
    }

    fn accept(&mut self, outcome: Examined) {
        let Some(current) = &mut self.current else { return };
        current.accept(outcome);
        // Waiting for the last task keeps its outcome from being taken for one of the next refutation.
        if let Some(done) = self.current.take_if(|current| current.is_finished() && current.is_idle()) {
            self.conclude(done);
        }
    }

    fn is_finished(&self) -> bool {
        self.current.is_none()
    }
}
