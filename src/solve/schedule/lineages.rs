//! For hundreds of disks, where one good layout has so many variants that they would crowd out all others.
//!
//! Each new start founds a lineage, which keeps only its best layout. Revisits go to the lineages that are close
//! behind the record and have gained lately.

use super::twins::Twins;
use crate::solve::arrangement::Packing;
use crate::solve::pds::{Candidate, RunKind};
use crate::solve::tuning::lineages as tuning;
use crate::solve::tuning::schedule::TWINS;
use std::collections::VecDeque;

pub(super) struct Lineages {
    /// The best first.
    members: Vec<Lineage>,
    /// The lineage that each task under way belongs to.
    under_way: VecDeque<usize>,
    /// The tasks so far. A new lineage is named after the task that founds it.
    planned: usize,
    twins: Twins,
    /// The tasks that had been planned when it last rose by much.
    planned_at_gain: usize,
}

struct Lineage {
    name: usize,
    candidate: Candidate,
    /// Since it last gained.
    visits: f64,
}

impl Lineage {
    fn price(&self, record: f64) -> f64 {
        let lag = (1.0 - self.candidate.expected_pitch / record).max(0.0);
        (self.visits + 1.0) * libm::exp(lag / tuning::FAR_BEHIND)
    }
}

impl Lineages {
    /// The first tasks are the `hints`, which found lineages too.
    pub fn new(hints: usize) -> Self {
        Self {
            members: Vec::new(),
            under_way: (0..hints).collect(),
            planned: hints,
            twins: Twins::default(),
            planned_at_gain: 0,
        }
    }

    pub fn candidates(&self) -> impl Iterator<Item = &Candidate> {
        self.members.iter().map(|lineage| &lineage.candidate)
    }

    pub fn note(&mut self, candidate: Candidate, record: f64) {
        let Some(name) = self.under_way.pop_front() else { return };
        self.twins.note(&candidate.packing, record);
        if candidate.packing.pitch > record * (1.0 + tuning::LARGE_GAIN) {
            self.planned_at_gain = self.planned;
        }
        let gain_on = |lineage: &Lineage| candidate.expected_pitch / lineage.candidate.expected_pitch - 1.0;
        let is_kin = |lineage: &Lineage| lineage.name == name || gain_on(lineage).abs() < tuning::SAME;
        if self.members.iter().any(|lineage| is_kin(lineage) && gain_on(lineage) < tuning::LEAST_GAIN) {
            return;
        }
        let twins = self.members.iter().filter(|lineage| is_kin(lineage) && gain_on(lineage) < TWINS);
        let visits = twins.map(|lineage| lineage.visits / 2.0).fold(0.0, f64::max);
        self.members.retain(|lineage| !is_kin(lineage));
        let rank = self.members.partition_point(|lineage| gain_on(lineage) < 0.0);
        self.members.insert(rank, Lineage { name, candidate, visits });
        if self.members.len() > tuning::MOST_KEPT
            && let Some(dearest) =
                (1..self.members.len()).max_by(|one, other| self.by_price(*one, *other, record))
        {
            self.members.remove(dearest);
        }
    }

    fn by_price(&self, one: usize, other: usize, record: f64) -> std::cmp::Ordering {
        self.members[one].price(record).total_cmp(&self.members[other].price(record))
    }

    pub fn next(&mut self, best: &Packing) -> RunKind {
        let cheapest = (0..self.members.len()).min_by(|one, other| self.by_price(*one, *other, best.pitch));
        let may_refine = self.twins.refinements + 1.0
            <= tuning::REFINING_SHARE * (self.planned - self.planned_at_gain) as f64
            && best.arrangement.count() <= tuning::MOST_REFINED;
        let may_revisit = self.planned >= tuning::FIRST_EXPLORATIONS
            && !self.planned.is_multiple_of(tuning::EXPLORING_TURN);
        let (name, kind) = match cheapest {
            Some(_) if may_refine && self.planned.is_multiple_of(tuning::REFINING_TURN) => {
                (self.members[0].name, RunKind::Refine(self.twins.next(best)))
            }
            Some(cheapest) if may_revisit => {
                let lineage = &mut self.members[cheapest];
                lineage.visits += 1.0;
                (lineage.name, RunKind::Revisit(lineage.candidate.packing.arrangement.clone()))
            }
            _ => (self.planned, RunKind::Explore),
        };
        self.under_way.push_back(name);
        self.planned += 1;
        kind
    }
}
