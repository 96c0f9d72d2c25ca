//! Runs of the band that are waiting or under way.

use super::WrapRun;
use crate::job::Attempt;
use crate::model::Point;
use std::collections::VecDeque;

pub(super) struct RunQueue {
    attempt: Attempt,
    waiting: VecDeque<WrapRun>,
    unfinished: usize,
}

impl RunQueue {
    pub fn new(runs: impl Iterator<Item = WrapRun>) -> Self {
        let waiting: VecDeque<WrapRun> = runs.collect();
        Self { attempt: Attempt::fresh(), unfinished: waiting.len(), waiting }
    }

    pub fn next(&mut self) -> Option<WrapRun> {
        let mut run = self.waiting.pop_front()?;
        run.attempt = Some(self.attempt);
        Some(run)
    }

    /// Gives the run's number and centres if it is at rest, and otherwise queues it again.
    /// A run that another queue handed out is dropped.
    pub fn accept(&mut self, run: WrapRun) -> Option<(u32, Vec<Point>)> {
        if run.attempt != Some(self.attempt) {
            return None;
        }
        let Some(rest) = run.at_rest() else {
            self.waiting.push_front(run);
            return None;
        };
        self.unfinished -= 1;
        Some((run.id, rest))
    }

    pub fn are_over(&self) -> bool {
        self.unfinished == 0
    }
}
