//! What a search is asked, and the arithmetic of a pallet's amounts.

use crate::model::Deck;
use crate::plan::within::times_within;
use serde::{Deserialize, Serialize};
use std::f64::consts::FRAC_PI_4;

/// Buckets that can stand in for each other. It counts buckets if weight matters, and otherwise whole columns.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Stock {
    pub diameter: f64,
    pub per_layer: u64,
    pub per_column: u64,
    pub weight: f64,
    pub quantity: u64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct MixProblem {
    pub deck: Deck,
    /// The widest first.
    pub stocks: Vec<Stock>,
    pub weight_limit: f64,
    pub seed: u64,
    pub work: u64,
    pub is_rows_only: bool,
}

/// Equal pallets, with an amount for each stock.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct PalletRun {
    pub copies: u64,
    pub amounts: Vec<u64>,
}

/// The share of the deck that one column covers.
pub(in crate::plan::order) fn area_share(deck: Deck, diameter: f64) -> f64 {
    let ([length, width], pitch) = (deck.packing_area(), deck.pitch(diameter));
    FRAC_PI_4 * pitch * pitch / (length * width)
}

impl MixProblem {
    pub fn quantities(&self) -> Vec<u64> {
        self.stocks.iter().map(|stock| stock.quantity).collect()
    }

    pub fn columns<'a>(&'a self, amounts: &'a [u64]) -> impl Iterator<Item = (&'a Stock, u64)> {
        self.stocks.iter().zip(amounts).map(|(stock, amount)| (stock, amount.div_ceil(stock.per_column)))
    }

    pub fn area(&self, amounts: &[u64]) -> f64 {
        self.columns(amounts).map(|(it, columns)| columns as f64 * area_share(self.deck, it.diameter)).sum()
    }

    pub fn weight(&self, amounts: &[u64]) -> f64 {
        self.stocks.iter().zip(amounts).map(|(stock, amount)| stock.weight * *amount as f64).sum()
    }

    pub fn is_too_heavy(&self, amounts: &[u64]) -> bool {
        self.weight(amounts) > self.weight_limit * (1.0 + 1e-12) + 1e-9
    }

    /// How many of a stock the weight limit allows beside goods of this weight.
    pub fn allowed_beside(&self, weight: f64, stock: usize) -> u64 {
        match self.stocks[stock].weight {
            0.0 => u64::MAX,
            each => times_within(self.weight_limit - weight, each),
        }
    }

    /// On a pallet of its own.
    pub fn per_pallet(&self, stock: usize) -> u64 {
        let Stock { per_layer, per_column, .. } = self.stocks[stock];
        per_layer.saturating_mul(per_column).min(self.allowed_beside(0.0, stock))
    }

    pub fn only(&self, stock: usize, amount: u64) -> Vec<u64> {
        (0..self.stocks.len()).map(|other| if other == stock { amount } else { 0 }).collect()
    }

    /// Full pallets, and one for the rest.
    pub fn own_pallets(&self, stock: usize, quantity: u64) -> impl Iterator<Item = PalletRun> {
        let each = self.per_pallet(stock);
        let runs =
            [(quantity / each, each), (1, quantity % each)].into_iter().filter(|it| it.0 > 0 && it.1 > 0);
        runs.map(move |(copies, amount)| PalletRun { copies, amounts: self.only(stock, amount) })
    }
}

impl PalletRun {
    pub fn is_mixed(&self) -> bool {
        self.amounts.iter().filter(|amount| **amount > 0).count() > 1
    }
}

/// The pallets, and the mixed ones among them.
pub(super) fn counts(runs: &[PalletRun]) -> (u64, u64) {
    let mixed = runs.iter().filter(|run| run.is_mixed());
    (runs.iter().map(|run| run.copies).sum(), mixed.map(|run| run.copies).sum())
}
