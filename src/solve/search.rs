//! The search for the widest pitch at one count, as a numbered series of tasks.

use super::arrangement::{Arrangement, Packing};
use super::ladder::CoarseLayout;
use super::pds::{Candidate, RunKind, SearchTask};
use super::queue::{TaskId, TaskQueue};
use super::random::task_seed;
use super::schedule::Schedule;
use super::settings::{Method, Settings};
use super::task::SolveTask;
use super::tuning::ladder::{ANSWERING_TASKS, CREDIT};
use super::tuning::search::{
    FULL_TASK, LEAST_GAIN, TASKS_TO_FULL_SIZE, default_budget, honeycomb_share, tasks_under_way,
};

pub(super) struct Search {
    pub best: Packing,
    aspect: f64,
    seed: u64,
    method: Method,
    target: f64,
    /// The first tasks, which restore stored layouts and count as no effort.
    restorations: u32,
    /// The tasks in an effort of 1, and in the whole search.
    tasks_per_effort: f64,
    budget: u32,
    schedule: Schedule,
    queue: TaskQueue<SolveTask, Candidate>,
}

pub(super) struct SearchStart {
    pub aspect: f64,
    /// The layout to beat.
    pub baseline: Packing,
    /// The ladder's layouts for this count and shape, if it has been searched there.
    pub stored: Option<Vec<CoarseLayout>>,
    /// Layouts of about this count or aspect ratio.
    pub hints: Vec<Arrangement>,
    /// The pitch at which to stop.
    pub target: f64,
}

impl Search {
    pub fn new(mut start: SearchStart, settings: &Settings) -> Self {
        let mut tasks = default_budget(start.baseline.arrangement.count());
        // The ladder stands for more than the default amount of work.
        if start.stored.is_some() && settings.effort <= 1.0 {
            (tasks, start.hints) = (ANSWERING_TASKS, Vec::new());
        }
        Self::of_length(start, settings, tasks)
    }

    pub fn of_length(start: SearchStart, settings: &Settings, tasks_per_effort: f64) -> Self {
        let mut search = Self::restoring(start, settings, tasks_per_effort);
        search.budget =
            search.restorations.saturating_add((tasks_per_effort * settings.effort).ceil() as u32);
        search.plan();
        search
    }

    /// No search at all: only the last digits, which the atlas does not store.
    pub fn polishing(start: SearchStart, settings: &Settings) -> Self {
        let mut search = Self::restoring(start, settings, f64::INFINITY);
        search.queue.plan(|id| SolveTask::Polish { id, rough: search.best.clone(), aspect: search.aspect });
        search
    }

    fn restoring(start: SearchStart, settings: &Settings, tasks_per_effort: f64) -> Self {
        let SearchStart { aspect, baseline, stored, hints, target } = start;
        let schedule =
            Schedule::new(baseline.arrangement.count(), hints, if stored.is_some() { CREDIT } else { 0.0 });
        let mut queue = TaskQueue::new();
        for stored in stored.into_iter().flatten() {
            queue.plan(|id| SolveTask::Restore { id, stored, aspect });
        }
        let (Settings { seed, method, .. }, restorations) = (*settings, queue.planned());
        Self {
            best: baseline,
            aspect,
            seed,
            method,
            target,
            restorations,
            tasks_per_effort,
            budget: 1,
            schedule,
            queue,
        }
    }

    /// The other good layouts that are behind the best by less than `share` of its pitch.
    pub fn runners_up(&self, share: f64) -> impl Iterator<Item = &Packing> {
        let least = self.best.pitch * (1.0 - share);
        let close = self
            .schedule
            .candidates()
            .into_iter()
            .skip(1)
            .filter(move |candidate| candidate.expected_pitch > least);
        close.map(|candidate| &candidate.packing)
    }

    pub fn next_task(&mut self) -> Option<SolveTask> {
        self.queue.next_task()
    }

    pub fn receive(&mut self, id: TaskId, candidate: Candidate) {
        self.queue.receive(id, candidate);
    }

    /// Takes up the next candidate, if it has arrived.
    pub fn take_up(&mut self) -> bool {
        let Some(candidate) = self.queue.take_up() else { return false };
        let (record, pitch) = (self.best.pitch, candidate.packing.pitch);
        if pitch > record * (1.0 + LEAST_GAIN) || pitch > record && pitch >= self.target {
            self.best = candidate.packing.clone();
        }
        self.schedule.note(candidate, record);
        self.plan();
        true
    }

    pub fn is_over(&self) -> bool {
        self.queue.is_empty() || self.best.pitch >= self.target
    }

    /// The work done, where 1 is the default amount.
    pub fn effort(&self) -> f64 {
        f64::from(self.queue.taken_up().saturating_sub(self.restorations)) / self.tasks_per_effort
    }

    pub fn progress(&self) -> f64 {
        f64::from(self.queue.taken_up()) / f64::from(self.budget)
    }

    fn plan(&mut self) {
        let (count, taken_up) = (self.best.arrangement.count(), self.queue.taken_up());
        if taken_up < self.restorations {
            return;
        }
        for index in
            self.queue.planned()..taken_up.saturating_add(tasks_under_way(count, taken_up)).min(self.budget)
        {
            let size = f64::from(index.min(TASKS_TO_FULL_SIZE)) / f64::from(TASKS_TO_FULL_SIZE);
            let kind = match self.method {
                Method::Classic => RunKind::Classic,
                _ => self.schedule.next(&self.best, size),
            };
            let task = SearchTask {
                count,
                aspect: self.aspect,
                seed: task_seed(self.seed, count, index),
                record: self.best.pitch,
                work: if matches!(kind, RunKind::Explore) { (size * FULL_TASK) as usize } else { 0 },
                honeycomb_share: honeycomb_share(count, index),
                kind,
            };
            self.queue.plan(|id| SolveTask::Search(id, task));
        }
    }
}
