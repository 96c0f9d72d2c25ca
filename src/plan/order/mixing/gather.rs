//! Keeps each stock on few pallets, so that it is picked and unloaded in one go.

use super::fits::Fits;
use super::problem::{MixProblem, PalletRun};
use super::tuning::{GATHERING_WORK, QUICK_TEST};

/// Moves all of a stock from one mixed pallet to another that has some, perhaps in return for all of another.
pub(super) fn gather(problem: &MixProblem, fits: &mut Fits, runs: &mut [PalletRun]) {
    let end = fits.work + GATHERING_WORK;
    let mut has_moved = true;
    while std::mem::take(&mut has_moved) {
        for pair in 0..runs.len() * runs.len() {
            let Ok([from, to]) = runs.get_disjoint_mut([pair / runs.len(), pair % runs.len()]) else {
                continue;
            };
            if fits.work > end {
                return;
            }
            if from.copies == to.copies && from.is_mixed() {
                has_moved |= move_one(problem, fits, &mut from.amounts, &mut to.amounts);
            }
        }
    }
}

fn move_one(problem: &MixProblem, fits: &mut Fits, from: &mut Vec<u64>, to: &mut Vec<u64>) -> bool {
    let shared: Vec<usize> = (0..from.len()).filter(|stock| from[*stock] > 0 && to[*stock] > 0).collect();
    for &stock in &shared {
        let returned = shared.iter().copied().filter(|other| *other != stock).map(Some);
        for other in [None].into_iter().chain(returned) {
            let (mut giver, mut taker) = (from.clone(), to.clone());
            taker[stock] += std::mem::take(&mut giver[stock]);
            if let Some(other) = other {
                giver[other] += std::mem::take(&mut taker[other]);
            }
            let is_open = fits.known(problem, &giver, QUICK_TEST) != Some(false);
            if is_open && [&taker, &giver].iter().all(|amounts| fits.test(problem, amounts, QUICK_TEST)) {
                (*from, *to) = (giver, taker);
                return true;
            }
        }
    }
    false
}
