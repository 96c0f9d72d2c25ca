//! For tens of disks: mostly new starts, and now and then another look at one of the best layouts.

use super::twins::Twins;
use crate::solve::arrangement::Packing;
use crate::solve::pds::{Candidate, RunKind};
use crate::solve::tuning::schedule::{
    ELITE, FAR_BEHIND, FIRST_REVISITS, REFINING_SHARE, REVISITING_SHARE, RUNS_IN_FULL_TASK, TWINS,
};
use crate::solve::tuning::search::LEAST_GAIN;

#[derive(Default)]
pub(super) struct Elite {
    /// The best first.
    elite: Vec<EliteEntry>,
    /// Exploring earns the other kinds of run their turns.
    explored: f64,
    twins: Twins,
}

struct EliteEntry {
    candidate: Candidate,
    visits: f64,
}

impl Elite {
    /// `explored` is what earlier searches are taken to have done.
    pub fn new(explored: f64) -> Self {
        Self { explored, ..Self::default() }
    }

    /// The best distinct layouts so far, the best first.
    pub fn candidates(&self) -> impl Iterator<Item = &Candidate> {
        self.elite.iter().map(|entry| &entry.candidate)
    }

    /// `record` is the best pitch before this candidate.
    pub fn note(&mut self, candidate: Candidate, record: f64) {
        self.twins.note(&candidate.packing, record);
        let is_twin = |entry: &EliteEntry| {
            (entry.candidate.expected_pitch / candidate.expected_pitch - 1.0).abs() < TWINS
        };
        let visits = match self.elite.iter().position(is_twin) {
            Some(twin)
                if self.elite[twin].candidate.expected_pitch * (1.0 + 10.0 * LEAST_GAIN)
                    >= candidate.expected_pitch =>
            {
                return;
            }
            Some(twin) => self.elite.remove(twin).visits / 2.0,
            None => 0.0,
        };
        let rank =
            self.elite.partition_point(|entry| entry.candidate.expected_pitch > candidate.expected_pitch);
        self.elite.insert(rank, EliteEntry { candidate, visits });
        self.elite.truncate(ELITE);
    }

    /// `size` is the task's share of a full one.
    pub fn next(&mut self, best: &Packing, size: f64) -> RunKind {
        // The power 3/4: the longer a search, the larger its share of exploring.
        let credit = (self.explored * self.explored.sqrt()).sqrt();
        if self.twins.refinements + 1.0 <= REFINING_SHARE * credit {
            return RunKind::Refine(self.twins.next(best));
        }
        let price = |entry: &EliteEntry| {
            (entry.visits + 1.0)
                * (1.0 + (1.0 - entry.candidate.expected_pitch / best.pitch).max(0.0) / FAR_BEHIND)
        };
        let cheapest = self.elite.iter_mut().min_by(|first, second| price(first).total_cmp(&price(second)));
        if let Some(entry) =
            cheapest.filter(|entry| price(entry) <= FIRST_REVISITS + REVISITING_SHARE * credit)
        {
            entry.visits += 1.0;
            return RunKind::Revisit(entry.candidate.packing.arrangement.clone());
        }
        self.explored += 1.0 + RUNS_IN_FULL_TASK * size;
        RunKind::Explore
    }
}
