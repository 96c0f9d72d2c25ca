//! What makes a search give one result on any number of threads.
//!
//! Outcomes are taken up in the order of their tasks, and only then are further tasks planned. So what a
//! task is told never depends on timing.

use crate::job::Attempt;
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;

/// Which attempt of a solver a task belongs to, and its place there. Its outcome carries this back.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct TaskId {
    pub attempt: Attempt,
    pub index: u32,
}

pub(super) struct TaskQueue<Task, Outcome> {
    attempt: Attempt,
    ready: VecDeque<Task>,
    /// A slot for each task that is planned and not yet taken up.
    arrivals: VecDeque<Option<Outcome>>,
    taken_up: u32,
}

impl<Task, Outcome> TaskQueue<Task, Outcome> {
    /// Starts a new attempt.
    pub fn new() -> Self {
        Self { attempt: Attempt::fresh(), ready: VecDeque::new(), arrivals: VecDeque::new(), taken_up: 0 }
    }

    pub fn planned(&self) -> u32 {
        self.taken_up + self.arrivals.len() as u32
    }

    pub fn taken_up(&self) -> u32 {
        self.taken_up
    }

    pub fn is_empty(&self) -> bool {
        self.arrivals.is_empty()
    }

    pub fn plan(&mut self, task: impl FnOnce(TaskId) -> Task) {
        self.ready.push_back(task(TaskId { attempt: self.attempt, index: self.planned() }));
        self.arrivals.push_back(None);
    }

    pub fn next_task(&mut self) -> Option<Task> {
        self.ready.pop_front()
    }

    pub fn receive(&mut self, id: TaskId, outcome: Outcome) {
        if id.attempt == self.attempt
            && let Some(slot) = self.arrivals.get_mut(id.index.wrapping_sub(self.taken_up) as usize)
        {
            *slot = Some(outcome);
        }
    }

    /// The next outcome in order, if it has arrived.
    pub fn take_up(&mut self) -> Option<Outcome> {
        let outcome = self.arrivals.front_mut()?.take()?;
        self.arrivals.pop_front();
        self.taken_up += 1;
        Some(outcome)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn outcomes_wait_for_their_turn_and_those_of_other_attempts_are_dropped() {
        let mut queue = TaskQueue::new();
        queue.plan(|id| id);
        queue.plan(|id| id);
        let (first, second) = (queue.next_task().unwrap(), queue.next_task().unwrap());
        queue.receive(second, "second");
        queue.receive(TaskId { attempt: Attempt::fresh(), ..first }, "stale");
        assert_eq!(queue.take_up(), None);
        queue.receive(first, "first");
        assert_eq!(
            [queue.take_up(), queue.take_up(), queue.take_up()],
            [Some("first"), Some("second"), None]
        );
    }
}
