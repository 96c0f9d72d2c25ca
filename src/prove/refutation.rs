//! The branch and bound as a job: shows that a number of buckets of one diameter cannot fit.

use super::case::{Case, Examiner, Finding};
use super::grid::Grid;
use crate::job::{Job, Task};
use crate::model::{Deck, Layout};
use serde::{Deserialize, Serialize};

/// About 15 ms.
const WORK_PER_TASK: u64 = 250_000;
/// Cases are dealt into more piles until this many wait, so that every thread has one.
const SPARE_PILES: usize = 4;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Verdict {
    /// Every case was ruled out.
    Impossible,
    Fits(Layout),
    /// Within the tolerance of a fit, so that neither can be shown.
    TooClose,
    /// Too many buckets for the method.
    OutOfReach,
}

/// Cases to examine, last first.
#[derive(Serialize, Deserialize)]
pub(crate) struct Pile {
    grid: Grid,
    count: u32,
    cases: Vec<Case>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Examined {
    /// What is left of the pile.
    rest: Pile,
    /// Never `Impossible`, which only the job can tell.
    verdict: Option<Verdict>,
    share_done: f64,
    work: u64,
}

impl Task for Pile {
    type Outcome = Examined;

    fn perform(mut self) -> Examined {
        let mut examiner = Examiner::new(self.grid, self.count);
        let (mut verdict, mut share_done) = (None, 0.0);
        while verdict.is_none()
            && examiner.work < WORK_PER_TASK
            && let Some(case) = self.cases.pop()
        {
            let share = case.share;
            match examiner.examine(case) {
                Finding::Impossible => share_done += share,
                Finding::Either(parts) => self.cases.extend(parts),
                Finding::Fits(layout) => verdict = Some(Verdict::Fits(layout)),
                Finding::TooClose => verdict = Some(Verdict::TooClose),
            }
        }
        Examined { rest: self, verdict, share_done, work: examiner.work }
    }
}

pub(crate) struct Refutation {
    count: usize,
    diameter: f64,
    waiting: Vec<Pile>,
    /// Piles handed out. One that never comes back keeps the verdict open for ever.
    under_way: usize,
    verdict: Option<Verdict>,
    share_done: f64,
    work: u64,
}

impl Refutation {
    pub fn new(deck: Deck, count: usize, diameter: f64) -> Self {
        let pile = Grid::new(deck, diameter).map(|grid| Pile {
            grid,
            count: count.try_into().unwrap_or(u32::MAX),
            cases: vec![Case::whole(&grid)],
        });
        let verdict = pile.is_none().then_some(Verdict::OutOfReach);
        Self {
            count,
            diameter,
            waiting: Vec::from_iter(pile),
            under_way: 0,
            verdict,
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

    pub fn verdict(&self) -> Option<&Verdict> {
        self.verdict.as_ref()
    }

    /// A rough share of the cases that are ruled out, from 0 to 1.
    pub fn share_done(&self) -> f64 {
        self.share_done.min(1.0)
    }

    pub fn work(&self) -> u64 {
        self.work
    }

    /// No task of this job can come back later.
    pub fn is_idle(&self) -> bool {
        self.under_way == 0
    }
}

impl Job for Refutation {
    type Task = Pile;

    fn next_task(&mut self) -> Option<Pile> {
        let pile = self.waiting.pop().filter(|_| self.verdict.is_none())?;
        self.under_way += 1;
        Some(pile)
    }

    fn accept(&mut self, Examined { mut rest, verdict, share_done, work }: Examined) {
        self.under_way -= 1;
        self.share_done += share_done;
        self.work += work;
        if self.waiting.len() < SPARE_PILES && rest.cases.len() > 1 {
            // The lowest cases are the largest, so dealing in turn gives two piles of like size.
            let mut other = Pile { cases: Vec::new(), ..rest };
            for (index, case) in std::mem::take(&mut rest.cases).into_iter().enumerate() {
                if index % 2 == 0 { &mut other } else { &mut rest }.cases.push(case);
            }
            self.waiting.push(other);
        }
        if !rest.cases.is_empty() {
            self.waiting.push(rest);
        }
        if self.verdict.is_none() {
            let is_exhausted = self.waiting.is_empty() && self.under_way == 0;
            self.verdict = verdict.or(is_exhausted.then_some(Verdict::Impossible));
        }
    }

    fn is_finished(&self) -> bool {
        self.verdict.is_some()
    }
}
