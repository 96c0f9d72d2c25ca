//! From fractions to whole pallets: fix the likeliest, solve again, and look for new ones while it is too many.

use super::fits::{Fits, densest_fill};
use super::pricing::Pricing;
use super::problem::{MixProblem, PalletRun, counts};
use super::simplex::{Relaxation, relax};
use super::tuning::{DIVE_PATIENCE, STEP_WORK, THOROUGH_TEST};
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use serde::{Deserialize, Serialize};

/// What floating point may add to a count.
const HAIR: f64 = 1e-6;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Dive {
    fixed: Vec<PalletRun>,
    left: Vec<u64>,
    /// The pallets that it may take in all.
    most: u64,
    /// How far under that the fractions should be before any is fixed.
    room: f64,
    /// Failed tests in a row after which no more are made for this step.
    patience: u32,
    /// How far chance may sway which pallet is fixed.
    noise: f64,
    has_started: bool,
}

pub(super) enum DiveEnd {
    Loaded(Vec<PalletRun>),
    /// Not even fractions of the known pallets come to so few.
    OutOfReach,
    Missed,
}

impl Dive {
    /// `fixed` holds no more than the quantities.
    pub fn new(problem: &MixProblem, fixed: Vec<PalletRun>, most: u64, patience: u32) -> Self {
        let loaded = |stock: usize| fixed.iter().map(|run| run.copies * run.amounts[stock]).sum::<u64>();
        let left = problem.stocks.iter().enumerate().map(|(index, it)| it.quantity - loaded(index)).collect();
        Self { fixed, left, most, room: 0.0, patience, noise: 0.0, has_started: false }
    }

    pub fn with_leeway(self, room: f64, noise: f64) -> Self {
        Self { room, noise, ..self }
    }

    /// From now on it uses only pallets that are known to fit.
    pub fn stop_testing(&mut self) {
        self.patience = 0;
    }

    /// `pool` holds amounts that are known to fit.
    pub fn step(
        &mut self,
        problem: &MixProblem,
        fits: &mut Fits,
        pool: &mut Vec<Vec<u64>>,
    ) -> Option<DiveEnd> {
        let failure = if self.has_started { DiveEnd::Missed } else { DiveEnd::OutOfReach };
        let Some(allowed) = self.most.checked_sub(counts(&self.fixed).0) else { return Some(failure) };
        if self.left.iter().all(|left| *left == 0) {
            return Some(DiveEnd::Loaded(std::mem::take(&mut self.fixed)));
        }
        if problem.area(&self.left) > densest_fill(problem) * allowed as f64 + HAIR
            || problem.weight(&self.left) > problem.weight_limit * (allowed as f64 + HAIR)
        {
            return Some(failure);
        }
        if allowed == 1 {
            let is_fitting = match self.patience {
                0 => fits.known(problem, &self.left, 0) == Some(true),
                _ => fits.test(problem, &self.left, THOROUGH_TEST),
            };
            if !is_fitting {
                return Some(failure);
            }
            pool.push(self.left.clone());
            self.fix(&self.left.clone(), 1);
            return None;
        }

        fits.work += STEP_WORK;
        let mut random = Xoshiro256PlusPlus::seed_from_u64(problem.seed ^ fits.work.rotate_left(32));
        let patterns = self.patterns(problem, pool);
        let relaxation = relax(&patterns, &self.left);
        if relaxation.pallets > allowed as f64 - self.room + HAIR {
            let (left, patterns, relaxation) = (&self.left[..], &patterns[..], &relaxation);
            let mut pricing = Pricing { problem, left, patterns, relaxation, random: &mut random };
            if let Some(found) = (0..self.patience).find_map(|_| pricing.attempt(fits)) {
                pool.retain(|other| other.iter().zip(&found).any(|(other, found)| other > found));
                pool.push(found);
                return None;
            }
        }
        if relaxation.pallets > allowed as f64 + HAIR {
            return Some(failure);
        }
        self.round(&patterns, &relaxation, &mut random);
        (self.room, self.patience, self.has_started) = (0.0, self.patience.min(DIVE_PATIENCE), true);
        None
    }

    /// One for each stock alone, and then the pool, with no more on any than is left.
    fn patterns(&self, problem: &MixProblem, pool: &[Vec<u64>]) -> Vec<Vec<u64>> {
        let own =
            |(stock, left): (usize, &u64)| problem.only(stock, problem.per_pallet(stock).min(*left).max(1));
        let clipped =
            |amounts: &Vec<u64>| amounts.iter().zip(&self.left).map(|(it, left)| *it.min(left)).collect();
        self.left.iter().enumerate().map(own).chain(pool.iter().map(clipped)).collect()
    }

    /// Fixes all but the last copy of each pattern that is used often, or else one of the most used.
    fn round(&mut self, patterns: &[Vec<u64>], relaxation: &Relaxation, random: &mut impl Rng) {
        let mut often = relaxation.used.iter().filter(|(_, copies)| *copies >= 2.0).peekable();
        if often.peek().is_some() {
            return often.for_each(|&(pattern, copies)| self.fix(&patterns[pattern], copies as u64 - 1));
        }
        let swayed =
            relaxation.used.iter().map(|(it, copies)| (*it, copies + self.noise * random.random::<f64>()));
        match swayed.max_by(|one, other| one.1.total_cmp(&other.1)) {
            Some((pattern, _)) => self.fix(&patterns[pattern], 1),
            None => self.most = 0,
        }
    }

    fn fix(&mut self, pattern: &[u64], mut copies: u64) {
        while copies > 0 {
            let amounts: Vec<u64> = pattern.iter().zip(&self.left).map(|(it, left)| *it.min(left)).collect();
            let whole = amounts.iter().zip(&self.left).filter_map(|(amount, left)| left.checked_div(*amount));
            let Some(taken) = whole.min().map(|whole| whole.min(copies)) else { return };
            self.left.iter_mut().zip(&amounts).for_each(|(left, amount)| *left -= taken * amount);
            match self.fixed.iter_mut().find(|run| run.amounts == amounts) {
                Some(run) => run.copies += taken,
                None => self.fixed.push(PalletRun { copies: taken, amounts }),
            }
            copies -= taken;
        }
    }
}
