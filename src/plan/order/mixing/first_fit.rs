//! Whole pallets first, and then the rest of each stock on the first pallets with room, the widest first.

use super::fits::Fits;
use super::problem::{MixProblem, PalletRun};
use super::tuning::QUICK_TEST;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(super) struct FirstFit {
    next_stock: usize,
    whole: Vec<PalletRun>,
    open: Vec<Vec<u64>>,
}

impl FirstFit {
    /// Places one stock. Gives the pallets after the last.
    pub fn step(&mut self, problem: &MixProblem, fits: &mut Fits) -> Option<Vec<PalletRun>> {
        let stock = self.next_stock;
        let quantity = problem.stocks[stock].quantity;
        let mut left = quantity % problem.per_pallet(stock);
        self.whole.extend(problem.own_pallets(stock, quantity - left));
        for pallet in &mut self.open {
            left -= add_most(problem, fits, pallet, stock, left);
        }
        self.open.extend((left > 0).then(|| problem.only(stock, left)));
        self.next_stock += 1;
        let open = self.open.iter().map(|amounts| PalletRun { copies: 1, amounts: amounts.clone() });
        (self.next_stock == problem.stocks.len()).then(|| self.whole.iter().cloned().chain(open).collect())
    }
}

/// Adds as much of a stock as fits, up to `most`. Returns how much.
pub(super) fn add_most(
    problem: &MixProblem,
    fits: &mut Fits,
    amounts: &mut [u64],
    stock: usize,
    most: u64,
) -> u64 {
    let most = most.min(problem.allowed_beside(problem.weight(amounts), stock));
    let (before, per_column) = (amounts[stock], problem.stocks[stock].per_column);
    let with = |columns: u64| ((before.div_ceil(per_column) + columns) * per_column).min(before + most);
    let all = (before + most).div_ceil(per_column) - before.div_ceil(per_column);
    // A failed test costs most, so this doubles from one column up before it halves.
    let (mut fitting, mut failing) = (0, all + 1);
    while fitting + 1 < failing {
        let columns = if failing > all { (2 * fitting).clamp(1, all) } else { (fitting + failing) / 2 };
        amounts[stock] = with(columns);
        *(if fits.test(problem, amounts, QUICK_TEST) { &mut fitting } else { &mut failing }) = columns;
    }
    amounts[stock] = with(fitting);
    amounts[stock] - before
}
