//! What the next task of a search should do: explore, revisit a good layout, or refine the best.

mod elite;
mod lineages;
mod twins;

use super::arrangement::{Arrangement, Packing};
use super::pds::{Candidate, RunKind};
use super::tuning::search::is_many;
use elite::Elite;
use lineages::Lineages;

pub(super) struct Schedule {
    /// Warm starts that are still to be tried, last first.
    hints: Vec<Arrangement>,
    memory: Memory,
}

enum Memory {
    Elite(Elite),
    Lineages(Lineages),
}

impl Schedule {
    /// `explored` is what earlier searches are taken to have done.
    pub fn new(count: usize, mut hints: Vec<Arrangement>, explored: f64) -> Self {
        hints.reverse();
        let memory = if is_many(count) {
            Memory::Lineages(Lineages::new(hints.len()))
        } else {
            Memory::Elite(Elite::new(explored))
        };
        Self { hints, memory }
    }

    /// Takes the outcomes in the order of their tasks. `record` is the best pitch before this candidate.
    pub fn note(&mut self, candidate: Candidate, record: f64) {
        match &mut self.memory {
            Memory::Elite(elite) => elite.note(candidate, record),
            Memory::Lineages(lineages) => lineages.note(candidate, record),
        }
    }

    /// `size` is the task's share of a full one.
    pub fn next(&mut self, best: &Packing, size: f64) -> RunKind {
        match (self.hints.pop(), &mut self.memory) {
            (Some(hint), _) => RunKind::Revisit(hint),
            (None, Memory::Elite(elite)) => elite.next(best, size),
            (None, Memory::Lineages(lineages)) => lineages.next(best),
        }
    }

    /// The best distinct layouts so far, the best first.
    pub fn candidates(&self) -> Vec<&Candidate> {
        match &self.memory {
            Memory::Elite(elite) => elite.candidates().collect(),
            Memory::Lineages(lineages) => lineages.candidates().collect(),
        }
    }
}
