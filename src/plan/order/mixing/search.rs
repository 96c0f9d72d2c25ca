//! The search for one group of stocks. It holds all its state, so that it can travel to a worker and back.

use super::dive::{Dive, DiveEnd};
use super::first_fit::FirstFit;
use super::fits::Fits;
use super::gather::gather;
use super::problem::{MixProblem, PalletRun, counts};
use super::tuning::*;
use crate::model::Layout;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct MixSearch {
    pub(super) problem: MixProblem,
    best: Vec<PalletRun>,
    stage: Stage,
    fits: Fits,
    /// Amounts that are known to fit on one pallet.
    pool: Vec<Vec<u64>>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
enum Stage {
    FirstFit(FirstFit),
    /// For one pallet fewer, after this many dives in vain.
    Counting(Dive, u32),
    /// For as many pallets, with `more` of them given to one stock alone.
    Unmixing {
        dive: Dive,
        stock: usize,
        more: u64,
    },
    Gathering,
    Finished,
}

impl MixSearch {
    pub(super) fn new(problem: MixProblem) -> Self {
        let quantities = problem.quantities().into_iter().enumerate();
        let best = quantities.flat_map(|(stock, quantity)| problem.own_pallets(stock, quantity)).collect();
        let stage =
            if problem.stocks.len() > 1 { Stage::FirstFit(FirstFit::default()) } else { Stage::Finished };
        Self { problem, best, stage, fits: Fits::default(), pool: Vec::new() }
    }

    pub(super) fn is_finished(&self) -> bool {
        matches!(self.stage, Stage::Finished)
    }

    pub(super) fn work(&self) -> u64 {
        self.fits.work
    }

    /// The best so far, each with a layout that holds it.
    pub(super) fn pallets(&self) -> impl Iterator<Item = (&PalletRun, Option<Layout>)> {
        self.best.iter().map(|run| (run, self.fits.layout(&self.problem, &run.amounts)))
    }

    /// Does one task's work, or less if that saves a pallet.
    pub(crate) fn advance(&mut self) {
        let (end, pallets) = (self.work() + TASK_WORK, counts(&self.best).0);
        while !self.is_finished() && self.work() < end && counts(&self.best).0 == pallets {
            let stage = std::mem::replace(&mut self.stage, Stage::Finished);
            self.stage = self.step(stage);
        }
    }

    fn step(&mut self, stage: Stage) -> Stage {
        match stage {
            Stage::FirstFit(mut first_fit) => {
                let Some(runs) = first_fit.step(&self.problem, &mut self.fits) else {
                    return Stage::FirstFit(first_fit);
                };
                self.pool.extend(runs.iter().filter(|run| run.is_mixed()).map(|run| run.amounts.clone()));
                self.take(runs);
                if self.problem.stocks.len() > MOST_PRICED_STOCKS {
                    Stage::Gathering
                } else {
                    self.counting(0)
                }
            }
            Stage::Counting(mut dive, failures) => match self.go_on(&mut dive, COUNTING_SHARE) {
                None => Stage::Counting(dive, failures),
                Some(DiveEnd::Loaded(runs)) => {
                    self.take(runs);
                    self.counting(0)
                }
                Some(DiveEnd::Missed) if failures + 1 < MOST_DIVES => self.counting(failures + 1),
                Some(_) => self.unmixing(0, u64::MAX),
            },
            Stage::Unmixing { mut dive, stock, more } => match self.go_on(&mut dive, 1.0) {
                None => Stage::Unmixing { dive, stock, more },
                Some(end) => {
                    let has_gained = matches!(end, DiveEnd::Loaded(runs) if self.take(runs.clone()));
                    self.unmixing(stock, if has_gained { more } else { more / 2 })
                }
            },
            Stage::Gathering => {
                gather(&self.problem, &mut self.fits, &mut self.best);
                Stage::Finished
            }
            Stage::Finished => Stage::Finished,
        }
    }

    /// `share` is of the whole search's work, after which nothing more is tested.
    fn go_on(&mut self, dive: &mut Dive, share: f64) -> Option<DiveEnd> {
        if self.work() as f64 > share * self.problem.work as f64 {
            dive.stop_testing();
        }
        dive.step(&self.problem, &mut self.fits, &mut self.pool)
    }

    fn take(&mut self, runs: Vec<PalletRun>) -> bool {
        let is_better = counts(&runs) < counts(&self.best);
        if is_better {
            self.best = runs;
        }
        is_better
    }

    fn counting(&self, failures: u32) -> Stage {
        let most = counts(&self.best).0 - 1;
        // More work than the default buys more patience.
        let patience = f64::from(ROOT_PATIENCE) * (self.problem.work as f64 / SEARCH_WORK).max(1.0);
        let room = ROUNDING_ROOM * most as f64 * f64::from(1 + failures);
        let dive = Dive::new(&self.problem, Vec::new(), most, patience as u32);
        Stage::Counting(dive.with_leeway(room, f64::from(failures.min(1))), failures)
    }

    /// Keeps the unmixed pallets, and tries for up to `more` of one stock, or else goes on to the next stock.
    fn unmixing(&self, stock: usize, more: u64) -> Stage {
        let (problem, (pallets, mixed)) = (&self.problem, counts(&self.best));
        if stock == problem.stocks.len() || mixed <= 1 {
            return Stage::Gathering;
        }
        let own = |stock: usize| -> u64 {
            self.best
                .iter()
                .filter(|run| !run.is_mixed() && run.amounts[stock] > 0)
                .map(|run| run.copies)
                .sum()
        };
        let needed = problem.stocks[stock].quantity.div_ceil(problem.per_pallet(stock));
        let more = more.min(mixed).min(needed.saturating_sub(own(stock)));
        if more == 0 {
            return self.unmixing(stock + 1, u64::MAX);
        }
        let fixed = problem.stocks.iter().enumerate().flat_map(|(index, it)| {
            let copies = own(index) + if index == stock { more } else { 0 };
            problem.own_pallets(index, it.quantity.min(copies.saturating_mul(problem.per_pallet(index))))
        });
        let patience = if more == 1 { UNMIXING_PATIENCE } else { 0 };
        Stage::Unmixing { dive: Dive::new(problem, fixed.collect(), pallets, patience), stock, more }
    }
}
