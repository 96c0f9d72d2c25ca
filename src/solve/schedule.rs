//! What the next task of a search should do: explore, revisit a good layout, or refine the best.

use super::arrangement::{Arrangement, Packing};
use super::pds::{Finding, Run};

/// How many of the best distinct layouts are kept to shake again.
const ELITE: usize = 12;
/// Above this, a polish takes too long to spend on the sixth digit.
const MOST_REFINED: usize = 150;

#[derive(Default)]
pub(super) struct Schedule {
    /// Warm starts that are still to be tried, last first.
    hints: Vec<Arrangement>,
    /// The best first.
    elite: Vec<Member>,
    /// Exploring earns the other kinds of run their turns.
    explored: f64,
    refinements: f64,
}

struct Member {
    finding: Finding,
    visits: f64,
}

impl Schedule {
    pub fn new(mut hints: Vec<Arrangement>) -> Self {
        hints.reverse();
        Self { hints, ..Self::default() }
    }

    /// `record` is the best pitch before this finding.
    pub fn note(&mut self, finding: Finding, record: f64) {
        if finding.packing.pitch > record * (1.0 + 1e-10) {
            self.refinements = 0.0;
        }
        let is_twin = |member: &Member| (member.finding.promise / finding.promise - 1.0).abs() < 1.3e-5;
        let visits = match self.elite.iter().position(is_twin) {
            Some(twin) if self.elite[twin].finding.promise * (1.0 + 1e-9) >= finding.promise => return,
            Some(twin) => self.elite.remove(twin).visits / 2.0,
            None => 0.0,
        };
        let rank = self.elite.partition_point(|member| member.finding.promise > finding.promise);
        self.elite.insert(rank, Member { finding, visits });
        self.elite.truncate(ELITE);
    }

    /// `size` is the task's share of a full one.
    pub fn next(&mut self, best: &Packing, size: f64) -> Run {
        if let Some(hint) = self.hints.pop() {
            return Run::Revisit(hint);
        }
        // The power 3/4: the longer a search, the larger its share of exploring.
        let earned = (self.explored * self.explored.sqrt()).sqrt();
        if best.arrangement.count() <= MOST_REFINED && self.refinements + 1.0 <= 0.28 * earned {
            self.refinements += 1.0;
            return Run::Refine(best.clone());
        }
        let price = |member: &Member| {
            (member.visits + 1.0) * (1.0 + (1.0 - member.finding.promise / best.pitch).max(0.0) / 1.5e-4)
        };
        let cheapest = self.elite.iter_mut().min_by(|first, second| price(first).total_cmp(&price(second)));
        if let Some(member) = cheapest.filter(|member| price(member) <= 0.5 + 0.1 * earned) {
            member.visits += 1.0;
            return Run::Revisit(member.finding.packing.arrangement.clone());
        }
        self.explored += 1.0 + 4.0 * size;
        Run::Explore
    }
}
