//! The search for the widest pitch at one count, as a numbered series of tasks.
//!
//! Findings are taken up in the order of their tasks, and only then are further tasks planned. So what a
//! task is told never depends on timing, and any number of threads gives one result.

use super::arrangement::{Arrangement, Packing};
use super::pds::{Errand, Finding, Run};
use super::schedule::Schedule;
use super::task::{SolveTask, Ticket};
use super::{Method, Settings};
use std::collections::VecDeque;

/// In relaxation steps times disks: a few milliseconds, against which passing messages is cheap.
const FULL_TASK: f64 = 400_000.0;
/// Tasks start small and few, so that an easy search hears of its own finds at once.
const TASKS_TO_FULL_SIZE: u32 = 80;
const MOST_UNDER_WAY: u32 = 16;

pub(super) struct Search {
    pub best: Packing,
    id: u32,
    aspect: f64,
    seed: u64,
    method: Method,
    target: f64,
    budget: u32,
    schedule: Schedule,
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

/// The default amount of work, in tasks. Those for large counts are long.
fn default_budget(count: usize) -> f64 {
    (count * count / 8).clamp(24, 300) as f64
}

impl Search {
    pub fn new(brief: Brief, settings: &Settings) -> Self {
        let budget = default_budget(brief.floor.arrangement.count()) * settings.effort;
        let mut search = Self::idle(brief, settings, budget.ceil() as u32);
        search.plan();
        search
    }

    /// No search at all: only the last digits, which the atlas does not store.
    pub fn polishing(brief: Brief, settings: &Settings) -> Self {
        let mut search = Self::idle(brief, settings, 1);
        let ticket = Ticket { search: search.id, index: 0 };
        search.hand_out(SolveTask::Polish { ticket, rough: search.best.clone(), aspect: search.aspect });
        search
    }

    fn idle(brief: Brief, settings: &Settings, budget: u32) -> Self {
        let Brief { id, aspect, floor, hints, target } = brief;
        Self {
            best: floor,
            id,
            aspect,
            seed: settings.seed,
            method: settings.method,
            target,
            budget,
            schedule: Schedule::new(hints),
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
        let (record, pitch) = (self.best.pitch, finding.packing.pitch);
        // A twin that differs only by rounding would change the picture for nothing.
        if pitch > record * (1.0 + 1e-10) || pitch > record && pitch >= self.target {
            self.best = finding.packing.clone();
        }
        self.schedule.note(finding, record);
        self.plan();
        true
    }

    pub fn is_over(&self) -> bool {
        self.arrivals.is_empty() || self.best.pitch >= self.target
    }

    /// The work done, where 1 is the default amount.
    pub fn effort(&self) -> f64 {
        f64::from(self.taken_up) / default_budget(self.best.arrangement.count())
    }

    pub fn progress(&self) -> f64 {
        f64::from(self.taken_up) / f64::from(self.budget)
    }

    fn plan(&mut self) {
        let under_way = (4 + self.taken_up / 8).min(MOST_UNDER_WAY);
        let first = self.taken_up + self.arrivals.len() as u32;
        for index in first..self.taken_up.saturating_add(under_way).min(self.budget) {
            let size = f64::from(index.min(TASKS_TO_FULL_SIZE)) / f64::from(TASKS_TO_FULL_SIZE);
            let count = self.best.arrangement.count();
            let run = match self.method {
                Method::Classic => Run::Classic,
                _ => self.schedule.next(&self.best, size),
            };
            let errand = Errand {
                count,
                aspect: self.aspect,
                seed: self.seed.wrapping_mul(0x9e37_79b9_7f4a_7c15)
                    ^ ((count as u64) << 32 | u64::from(index)),
                record: self.best.pitch,
                work: if matches!(run, Run::Explore) { (size * FULL_TASK) as usize } else { 0 },
                run,
            };
            self.hand_out(SolveTask::Search(Ticket { search: self.id, index }, errand));
        }
    }

    fn hand_out(&mut self, task: SolveTask) {
        self.ready.push_back(task);
        self.arrivals.push_back(None);
    }
}
