//! The branch and bound as a job: shows that a number of buckets of one diameter cannot fit.

use super::grid::Grid;
use super::node::{Node, NodeExaminer, NodeResult};
use crate::job::{Attempt, Job, Task};
use crate::model::{Deck, Layout};
use serde::{Deserialize, Serialize};

/// About 15 ms.
const WORK_PER_TASK: u64 = 250_000;
/// Nodes are dealt into more batches until this many wait, so that every thread has one.
const SPARE_BATCHES: usize = 4;

/// Whether the buckets fit.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Feasibility {
    /// Every node was ruled out.
    Impossible,
    Fits(Layout),
    /// Within the tolerance of a fit, so that neither can be shown.
    TooClose,
    /// Too many buckets for the method.
    OutOfReach,
}

/// Nodes to examine, last first.
#[derive(Serialize, Deserialize)]
pub(crate) struct NodeBatch {
    attempt: Attempt,
    grid: Grid,
    count: u32,
    nodes: Vec<Node>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct BatchOutcome {
    /// What is left of the batch.
    rest: NodeBatch,
    /// Never `Impossible`, which only the job can tell.
    feasibility: Option<Feasibility>,
    share_done: f64,
    work: u64,
}

impl Task for NodeBatch {
    type Outcome = BatchOutcome;

    fn perform(mut self) -> BatchOutcome {
        let mut examiner = NodeExaminer::new(self.grid, self.count);
        let (mut feasibility, mut share_done) = (None, 0.0);
        while feasibility.is_none()
            && examiner.work < WORK_PER_TASK
            && let Some(node) = self.nodes.pop()
        {
            let share = node.share;
            match examiner.examine(node) {
                NodeResult::Pruned => share_done += share,
                NodeResult::Branched(parts) => self.nodes.extend(parts),
                NodeResult::Fits(layout) => feasibility = Some(Feasibility::Fits(layout)),
                NodeResult::TooClose => feasibility = Some(Feasibility::TooClose),
            }
        }
        BatchOutcome { rest: self, feasibility, share_done, work: examiner.work }
    }
}

pub(crate) struct Refutation {
    attempt: Attempt,
    count: usize,
    diameter: f64,
    waiting: Vec<NodeBatch>,
    /// Batches handed out. One that never comes back keeps the feasibility open for ever.
    under_way: usize,
    feasibility: Option<Feasibility>,
    share_done: f64,
    work: u64,
}

impl Refutation {
    pub fn new(deck: Deck, count: usize, diameter: f64) -> Self {
        let attempt = Attempt::fresh();
        let batch = Grid::new(deck, diameter).map(|grid| NodeBatch {
            attempt,
            grid,
            count: count.try_into().unwrap_or(u32::MAX),
            nodes: vec![Node::whole(&grid)],
        });
        let feasibility = batch.is_none().then_some(Feasibility::OutOfReach);
        Self {
            attempt,
            count,
            diameter,
            waiting: Vec::from_iter(batch),
            under_way: 0,
            feasibility,
            share_done: 0.0,
            work: 0,
        }
    }

    pub fn count(&self) -> usize {
        self.count
    }

    pub fn diameter(&self) -> f64 {
        self.diameter
    }

    pub fn feasibility(&self) -> Option<&Feasibility> {
        self.feasibility.as_ref()
    }

    /// A rough share of the nodes that are ruled out, from 0 to 1.
    pub fn share_done(&self) -> f64 {
        self.share_done.min(1.0)
    }

    pub fn work(&self) -> u64 {
        self.work
    }
}

impl Job for Refutation {
    type Task = NodeBatch;

    fn next_task(&mut self) -> Option<NodeBatch> {
        let batch = self.waiting.pop().filter(|_| self.feasibility.is_none())?;
        self.under_way += 1;
        Some(batch)
    }

    fn accept(&mut self, BatchOutcome { mut rest, feasibility, share_done, work }: BatchOutcome) {
        if rest.attempt != self.attempt {
            return;
        }
        self.under_way -= 1;
        self.share_done += share_done;
        self.work += work;
        if self.waiting.len() < SPARE_BATCHES && rest.nodes.len() > 1 {
            // The lowest nodes are the largest, so dealing in turn gives two batches of like size.
            let mut other = NodeBatch { nodes: Vec::new(), ..rest };
            for (index, node) in std::mem::take(&mut rest.nodes).into_iter().enumerate() {
                if index % 2 == 0 { &mut other } else { &mut rest }.nodes.push(node);
            }
            self.waiting.push(other);
        }
        if !rest.nodes.is_empty() {
            self.waiting.push(rest);
        }
        if self.feasibility.is_none() {
            let is_exhausted = self.waiting.is_empty() && self.under_way == 0;
            self.feasibility = feasibility.or(is_exhausted.then_some(Feasibility::Impossible));
        }
    }

    fn is_finished(&self) -> bool {
        self.feasibility.is_some()
    }
}
