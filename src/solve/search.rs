//! The search for the widest pitch at one count, as a numbered series of tasks.
//!
//! Findings are taken up in the order of their tasks, and each is followed by the planning of one more
//! task. So what a task is told never depends on timing, and any number of threads gives one result.

use super::arrangement::{Arrangement, Packing};
use super::pds::{Errand, Finding};
use super::task::{SolveTask, Ticket};
use super::{Method, Settings};
use std::collections::VecDeque;

/// How many of the best distinct layouts are kept to shake again.
const ELITE: usize = 6;

pub(super) struct Search {
    pub count: usize,
    pub best: Packing,
    id: u32,
    aspect: f64,
    seed: u64,
    method: Method,
    target: f64,
    budget: u32,
    hints: Vec<Arrangement>,
    elite: Vec<Finding>,
    ready: VecDeque<SolveTask>,
    /// A slot for each task that is planned and not yet taken up.
    arrivals: VecDeque<Option<Finding>>,
    taken_up: u32,
}

/// What a search starts from.
pub(super) struct Brief {
    pub id: u32,
    pub aspect: f64,
    /// The layout to beat.
    pub floor: Packing,
    /// Layouts of about this count or shape.
    pub hints: Vec<Arrangement>,
    pub target: f64,
}

/// The default amount of work, in tasks.
fn default_budget(count: usize) -> f64 {
    (count * count / 8).clamp(8, 400) as f64
}

impl Search {
    pub fn new(brief: Brief, settings: &Settings) -> Self {
        let count = brief.floor.arrangement.count();
        let mut search = Self::idle(brief, settings, (default_budget(count) * settings.effort).ceil() as u32);
        // Large layouts gain more from building on the latest finds than from more threads.
        for _ in 0..if count > 120 { 6 } else { 16 } {
            search.plan();
        }
        search
    }

    /// No search at all: only the last digits, which the atlas does not store.
    pub fn polishing(brief: Brief, settings: &Settings) -> Self {
        let mut search = Self::idle(brief, settings, 1);
        let ticket = Ticket { search: search.id, index: 0 };
        search.ready.push_back(SolveTask::Polish {
            ticket,
            rough: search.best.clone(),
            aspect: search.aspect,
        });
        search.arrivals.push_back(None);
        search
    }

    fn idle(brief: Brief, settings: &Settings, budget: u32) -> Self {
        let Brief { id, aspect, floor, hints, target } = brief;
        Self {
            count: floor.arrangement.count(),
            best: floor,
            id,
            aspect,
            seed: settings.seed,
            method: settings.method,
            target,
            budget,
            hints,
            elite: Vec::new(),
            ready: VecDeque::new(),
            arrivals: VecDeque::new(),
            taken_up: 0,
        }
    }

    pub fn next_task(&mut self) -> Option<SolveTask> {
        self.ready.pop_front()
    }

    pub fn receive(&mut self, ticket: Ticket, finding: Finding) {
        if ticket.search == self.id
            && let Some(slot) = self.arrivals.get_mut(ticket.index.wrapping_sub(self.taken_up) as usize)
        {
            *slot = Some(finding);
        }
    }

    /// Takes up the next finding, if it has arrived.
    pub fn take_up(&mut self) -> bool {
        let Some(finding) = self.arrivals.front_mut().and_then(Option::take) else { return false };
        self.arrivals.pop_front();
        self.taken_up += 1;
        if finding.packing.pitch > self.best.pitch {
            self.best = finding.packing.clone();
        }
        let is_same = |other: &Finding| (other.promise / finding.promise - 1.0).abs() < 1e-5;
        if !self.elite.iter().any(|other| is_same(other) && other.promise >= finding.promise) {
            self.elite.retain(|other| !is_same(other));
            let rank = self.elite.partition_point(|other| other.promise > finding.promise);
            self.elite.insert(rank, finding);
            self.elite.truncate(ELITE);
        }
        self.plan();
        true
    }

    pub fn is_over(&self) -> bool {
        self.arrivals.is_empty() || self.best.pitch >= self.target
    }

    /// The work done, where 1 is the default amount.
    pub fn effort(&self) -> f64 {
        f64::from(self.taken_up) / default_budget(self.count)
    }

    pub fn progress(&self) -> f64 {
        f64::from(self.taken_up) / f64::from(self.budget)
    }

    fn plan(&mut self) {
        let index = self.taken_up + self.arrivals.len() as u32;
        if index >= self.budget {
            return;
        }
        let ticket = Ticket { search: self.id, index };
        let errand = Errand {
            count: self.count,
            aspect: self.aspect,
            seed: self.seed.wrapping_mul(0x9e37_79b9_7f4a_7c15)
                ^ ((self.count as u64) << 32 | u64::from(index)),
            record: self.best.pitch,
            target: self.target,
            start: self.start(index as usize).cloned(),
        };
        self.arrivals.push_back(None);
        self.ready.push_back(match self.method {
            Method::Classic => SolveTask::PulsatePlainly(ticket, errand),
            _ => SolveTask::Pulsate(ticket, errand),
        });
    }

    fn start(&self, index: usize) -> Option<&Arrangement> {
        if index < self.hints.len() {
            return self.hints.get(index);
        }
        let revisits = if self.count > 100 { !index.is_multiple_of(3) } else { index.is_multiple_of(4) };
        // Half of the revisits go to the very best, a quarter to the next, and so on.
        let rank = (index / 4 + 1).trailing_zeros() as usize;
        self.elite.get(rank).filter(|_| revisits).map(|finding| &finding.packing.arrangement)
    }
}
