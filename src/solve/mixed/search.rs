//! The search for the largest scale of one mix: a few chains of tasks, which cool as the budget runs out.

use super::mix::{Mix, MixedPacking};
use super::task::{ChainOutcome, ChainStart, ChainTask, MixTask, Motion};
use super::tuning;
use crate::model::Point;
use crate::solve::queue::{TaskId, TaskQueue};
use crate::solve::random::task_seed;
use std::rc::Rc;

/// Tells what share of a time limit has passed. Cooling by it, a search ends cold however fast the machine is.
pub(crate) type Clock = Rc<dyn Fn() -> f64>;

pub(super) enum Budget {
    /// 1 is the default amount of work.
    Effort(f64),
    Time(Clock),
}

pub(super) struct MixedSearch {
    pub mix: Mix,
    pub best: MixedPacking,
    goal: f64,
    seed: u64,
    budget: Budget,
    /// Task n takes chain n further, modulo their number.
    chains: Vec<Chain>,
    /// How often a poor chain has made way for a copy of the best.
    selections: f32,
    queue: TaskQueue<MixTask, ChainOutcome>,
}

#[derive(Clone)]
struct Chain {
    start: ChainStart,
    expected_scale: f64,
}

impl MixedSearch {
    /// It ends early at the scale `goal`. Up to half the chains start from `hints`.
    pub fn new(
        mix: Mix,
        baseline: MixedPacking,
        goal: f64,
        hints: Vec<Vec<Point>>,
        seed: u64,
        budget: Budget,
    ) -> Self {
        let hints = hints.into_iter().take(tuning::CHAINS as usize / 2).chain(std::iter::repeat(Vec::new()));
        let chain = |centres| Chain { start: ChainStart::New(centres), expected_scale: 0.0 };
        let chains = hints.take(tuning::CHAINS as usize).map(chain).collect();
        let mut search = Self {
            mix,
            best: baseline,
            goal,
            seed,
            budget,
            chains,
            selections: 0.0,
            queue: TaskQueue::new(),
        };
        (0..tuning::CHAINS).for_each(|_| search.plan());
        search
    }

    pub fn next_task(&mut self) -> Option<MixTask> {
        self.queue.next_task()
    }

    pub fn receive(&mut self, id: TaskId, outcome: ChainOutcome) {
        self.queue.receive(id, outcome);
    }

    /// Takes up the next outcome, if it has arrived.
    pub fn take_up(&mut self) -> bool {
        let chain = (self.queue.taken_up() % tuning::CHAINS) as usize;
        let Some(ChainOutcome { state, expected_scale, found }) = self.queue.take_up() else { return false };
        if let Some(found) = found.filter(|found| found.scale > self.best.scale) {
            self.best = found;
        }
        self.chains[chain] = Chain { start: ChainStart::Resumed(state), expected_scale };
        self.select(chain);
        if self.share_at(self.queue.planned()) < 1.0 {
            self.plan();
        }
        true
    }

    pub fn is_over(&self) -> bool {
        self.queue.is_empty() || self.best.scale >= self.goal
    }

    pub fn progress(&self) -> f32 {
        self.share_at(self.queue.taken_up()).min(1.0)
    }

    fn task_work(&self) -> usize {
        (tuning::TASK_STEPS * self.mix.count()).min(tuning::MOST_TASK_WORK)
    }

    /// The share of the budget that is spent when task `index` starts.
    fn share_at(&self, index: u32) -> f32 {
        match &self.budget {
            Budget::Time(clock) => clock() as f32,
            Budget::Effort(effort) => {
                let work = (tuning::WORK_PER_PAIR
                    * self.mix.count().pow(2).min(tuning::DEFAULT_WORK / tuning::WORK_PER_PAIR))
                    as f64;
                (f64::from(index) * self.task_work() as f64 / (work * effort)) as f32
            }
        }
    }

    /// Now and then the poorest chain goes on from where the best one is.
    fn select(&mut self, chain: usize) {
        let is_poorest =
            self.chains.iter().all(|other| other.expected_scale >= self.chains[chain].expected_scale);
        let best =
            self.chains.iter().max_by(|first, second| first.expected_scale.total_cmp(&second.expected_scale));
        if let Some(best) =
            best.filter(|_| is_poorest && self.selections + 1.0 <= tuning::SELECTIONS * self.progress())
        {
            self.chains[chain] = best.clone();
            self.selections += 1.0;
        }
    }

    /// Annealing comes first, then the pulsation, and last a gentle one around the best layout.
    fn plan(&mut self) {
        let index = self.queue.planned();
        let (from, to) = (self.share_at(index), self.share_at(index + tuning::CHAINS));
        let (annealing, refining) = (tuning::ANNEAL_SHARE, 1.0 - tuning::REFINE_SHARE);
        let along = |[first, last]: [f32; 2], share: f32| first + (last - first) * share.clamp(0.0, 1.0);
        let mut start = self.chains[(index % tuning::CHAINS) as usize].start.clone();
        let motion = if from < annealing {
            Motion::Anneal { looseness: [from, to].map(|share| along(tuning::LOOSENESS, share / annealing)) }
        } else if from < refining || self.best.centres.is_empty() {
            let share = (from - annealing) / (refining - annealing);
            Motion::Pulsate {
                amplitude: along(tuning::AMPLITUDE, share),
                allowance: along(tuning::ALLOWANCE, share),
            }
        } else {
            start = ChainStart::Resumed(self.best.clone());
            Motion::Pulsate { amplitude: tuning::REFINE_AMPLITUDE, allowance: tuning::REFINE_ALLOWANCE }
        };
        let (mix, seed) = (self.mix.clone(), task_seed(self.seed, self.mix.count(), index));
        let task = ChainTask {
            mix,
            seed,
            record: self.best.scale,
            goal: self.goal,
            start,
            motion,
            work: self.task_work(),
        };
        self.queue.plan(|id| MixTask::Search(id, task));
    }
}
