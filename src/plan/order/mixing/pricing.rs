//! Looks for a pallet that is worth more than one at the prices of the linear program.

use super::first_fit::add_most;
use super::fits::Fits;
use super::problem::MixProblem;
use super::simplex::{Relaxation, value};
use super::tuning::{AREA_PER_GAIN, CANDIDATES, LEAST_GAIN, QUICK_TEST, STEP_WORK, USUAL_FILL};
use rand::Rng;
use rand_xoshiro::Xoshiro256PlusPlus;

/// A stock at a lower price than this rides for nothing.
const FREE: f64 = 1e-12;

pub(super) struct Pricing<'a> {
    pub problem: &'a MixProblem,
    /// What is still to be loaded.
    pub left: &'a [u64],
    pub patterns: &'a [Vec<u64>],
    pub relaxation: &'a Relaxation,
    pub random: &'a mut Xoshiro256PlusPlus,
}

impl Pricing<'_> {
    /// Tests the likeliest of some candidates, and gives it if it fits.
    pub fn attempt(&mut self, fits: &mut Fits) -> Option<Vec<u64>> {
        let (problem, prices) = (self.problem, &self.relaxation.prices);
        fits.work += STEP_WORK;
        let tightness = |it: Vec<u64>| (problem.area(&it) - AREA_PER_GAIN * value(&it, prices), it);
        let mut candidates: Vec<_> =
            (0..CANDIDATES).filter_map(|_| self.candidate()).map(tightness).collect();
        candidates.sort_by(|one, other| one.0.total_cmp(&other.0));
        let is_open =
            |(_, amounts): &(f64, Vec<u64>)| fits.known(problem, amounts, QUICK_TEST) != Some(false);
        let (_, mut amounts) = candidates.into_iter().find(is_open)?;
        if !fits.test(problem, &amounts, QUICK_TEST) {
            return None;
        }
        let narrowest = (0..amounts.len()).rfind(|it| prices[*it] > FREE && amounts[*it] < self.left[*it]);
        if let Some(stock) = narrowest.filter(|_| problem.area(&amounts) < USUAL_FILL) {
            let most = self.left[stock] - amounts[stock];
            add_most(problem, fits, &mut amounts, stock, most);
        }
        Some(amounts)
    }

    fn below(&mut self, count: usize) -> usize {
        self.random.random_range(0..count as u32) as usize
    }

    fn pick(&mut self, is_wanted: impl Fn(usize) -> bool) -> Option<usize> {
        let count = (0..self.left.len()).filter(|stock| is_wanted(*stock)).count();
        let chosen = self.below(count.max(1));
        (0..self.left.len()).filter(|stock| is_wanted(*stock)).nth(chosen)
    }

    /// A pallet in use or a blend of two, with some columns exchanged, and worth only just enough.
    fn candidate(&mut self) -> Option<Vec<u64>> {
        let (problem, left, Relaxation { prices, used, .. }) = (self.problem, self.left, self.relaxation);
        let [one, other] = [(); 2].map(|()| &self.patterns[used[self.below(used.len())].0]);
        let share = if self.random.random() { 1.0 } else { self.random.random::<f64>() };
        let mut blend = |stock: usize| {
            let amount = share * one[stock] as f64 + (1.0 - share) * other[stock] as f64;
            if prices[stock] > FREE {
                ((amount + self.random.random::<f64>()) as u64).min(left[stock])
            } else {
                0
            }
        };
        let mut amounts: Vec<u64> = (0..left.len()).map(&mut blend).collect();
        for _ in 0..self.below(3) {
            let stock = self.pick(|stock| amounts[stock] > 0)?;
            let most = (amounts[stock] / 3).max(2 * problem.stocks[stock].per_column).min(amounts[stock]);
            amounts[stock] -= self.random.random_range(1..=most);
        }
        let wanted = 1.0 + LEAST_GAIN;
        for _ in 0..6 {
            let (lack, weight) = (wanted - value(&amounts, prices), problem.weight(&amounts));
            if lack <= 0.0 {
                break;
            }
            let room = |it: usize| (left[it] - amounts[it]).min(problem.allowed_beside(weight, it));
            let stock = self.pick(|stock| prices[stock] > FREE && room(stock) > 0)?;
            let enough = (lack / prices[stock]).ceil() as u64;
            let added = if self.below(3) == 0 { problem.stocks[stock].per_column } else { enough };
            amounts[stock] += added.min(room(stock));
        }
        let first = self.below(left.len());
        for stock in (first..left.len()).chain(0..first).filter(|stock| prices[*stock] > FREE) {
            let spare = (value(&amounts, prices) - wanted) / prices[stock];
            amounts[stock] -= (spare as u64).min(amounts[stock]);
        }
        // A column that is there anyway is filled.
        for (stock, most) in left.iter().enumerate() {
            let filled = amounts[stock].next_multiple_of(problem.stocks[stock].per_column).min(*most);
            amounts[stock] +=
                (filled - amounts[stock]).min(problem.allowed_beside(problem.weight(&amounts), stock));
        }
        (value(&amounts, prices) >= wanted - FREE).then_some(amounts)
    }
}
