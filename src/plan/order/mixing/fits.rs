//! The test of fit, used sparingly: a mix that fits still fits with a column removed or made narrower.

use super::bands::in_bands;
use super::problem::{MixProblem, area_share};
use super::tuning::{DENSEST_FILL, MOST_FREE_COLUMNS, STEP_WORK};
use crate::model::{Deck, Layout};
use crate::solve::fit_mixed;
use serde::{Deserialize, Serialize};

/// For each stock, the columns that are at least as wide as its own.
#[derive(Clone, Debug, Serialize, Deserialize)]
struct Profile(Vec<u64>);

impl Profile {
    fn of(problem: &MixProblem, amounts: &[u64]) -> Self {
        let mut sum = 0;
        let running = problem.columns(amounts).map(|(_, columns)| {
            sum += columns;
            sum
        });
        let mut sums: Vec<u64> = running.collect();
        for stock in (1..sums.len()).rev() {
            if problem.stocks[stock - 1].diameter == problem.stocks[stock].diameter {
                sums[stock - 1] = sums[stock];
            }
        }
        Self(sums)
    }

    fn is_within(&self, other: &Self) -> bool {
        self.0.iter().zip(&other.0).all(|(own, other)| own <= other)
    }

    /// Whether the layer of its widest column has a place for every column.
    fn fits_one_layer(&self, problem: &MixProblem) -> bool {
        let widest = self.0.iter().position(|sum| *sum > 0);
        widest.is_none_or(|widest| self.0[self.0.len() - 1] <= problem.stocks[widest].per_layer)
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(super) struct Fits {
    found: Vec<(Profile, Layout)>,
    /// With the effort that failed.
    missed: Vec<(Profile, u64)>,
    /// Of the whole search.
    pub work: u64,
}

impl Fits {
    /// What a test would say, if that takes no work.
    pub fn known(&self, problem: &MixProblem, amounts: &[u64], effort: u64) -> Option<bool> {
        let profile = Profile::of(problem, amounts);
        if problem.is_too_heavy(amounts) {
            Some(false)
        } else if profile.fits_one_layer(problem) || self.found.iter().any(|(it, _)| profile.is_within(it)) {
            Some(true)
        } else {
            let is_ruled_out = profile.0.iter().zip(&problem.stocks).any(|(sum, it)| *sum > it.per_layer)
                || self.missed.iter().any(|(missed, tried)| *tried >= effort && missed.is_within(&profile))
                || problem.area(amounts) > densest_fill(problem);
            is_ruled_out.then_some(false)
        }
    }

    /// Whether a pallet takes these amounts. `effort` is the work for each column.
    pub fn test(&mut self, problem: &MixProblem, amounts: &[u64], effort: u64) -> bool {
        if let Some(known) = self.known(problem, amounts, effort) {
            return known;
        }
        let mut sizes: Vec<(f64, usize)> = Vec::new();
        for (stock, columns) in problem.columns(amounts).filter(|(_, columns)| *columns > 0) {
            match sizes.last_mut().filter(|(diameter, _)| *diameter == stock.diameter) {
                Some((_, count)) => *count += columns as usize,
                None => sizes.push((stock.diameter, columns as usize)),
            }
        }
        let columns: usize = sizes.iter().map(|(_, count)| count).sum();
        self.work += STEP_WORK + 20 * columns as u64;
        let layout = in_bands(problem.deck, &sizes).or_else(|| {
            let is_free = !problem.is_rows_only && columns <= MOST_FREE_COLUMNS;
            let layout = is_free.then(|| fit_freely(problem.deck, &sizes, problem.seed, effort))?;
            // A success takes about a third of what it is allowed.
            self.work += effort * columns as u64 / if layout.is_some() { 3 } else { 1 };
            layout
        });
        let profile = Profile::of(problem, amounts);
        let Some(layout) = layout else {
            self.missed.retain(|(other, tried)| *tried > effort || !profile.is_within(other));
            self.missed.push((profile, effort));
            return false;
        };
        self.found.retain(|(other, _)| !other.is_within(&profile));
        self.found.push((profile, layout));
        true
    }

    /// For amounts that have passed. `None` stands for the layer of the widest.
    pub fn layout(&self, problem: &MixProblem, amounts: &[u64]) -> Option<Layout> {
        let profile = Some(Profile::of(problem, amounts)).filter(|it| !it.fits_one_layer(problem))?;
        self.found.iter().find(|(found, _)| profile.is_within(found)).map(|(_, layout)| layout.clone())
    }
}

/// Small cans in a honeycomb may cover more than any mix of pails.
pub(super) fn densest_fill(problem: &MixProblem) -> f64 {
    let own = problem.stocks.iter().map(|it| it.per_layer as f64 * area_share(problem.deck, it.diameter));
    own.fold(DENSEST_FILL, f64::max)
}

/// A layout in no rows. `sizes` are diameters with their counts, and `effort` is the work for each column.
pub(in crate::plan::order) fn fit_freely(
    deck: Deck,
    sizes: &[(f64, usize)],
    seed: u64,
    effort: u64,
) -> Option<Layout> {
    let count: usize = sizes.iter().map(|(_, count)| count).sum();
    (count <= MOST_FREE_COLUMNS).then(|| {
        let diameters: Vec<f64> = sizes.iter().flat_map(|&(diameter, count)| vec![diameter; count]).collect();
        fit_mixed(deck, &diameters, seed, effort as usize * count)
    })?
}
