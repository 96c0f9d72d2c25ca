//! The fewest pallets if fractions of one were allowed: a linear program with a row for each stock.
//!
//! It is a revised simplex of its own, because the search needs the prices, which the small solvers on offer keep
//! to themselves. An error here can only cost pallets.

const TINY: f64 = 1e-9;

pub(super) struct Relaxation {
    pub pallets: f64,
    /// What one more of each stock would add.
    pub prices: Vec<f64>,
    /// Patterns by their index, with their copies.
    pub used: Vec<(usize, f64)>,
}

/// `patterns` starts with one for each stock that holds only that, and at least 1 of it.
pub(super) fn relax(patterns: &[Vec<u64>], quantities: &[u64]) -> Relaxation {
    let rows = quantities.len();
    let entry = |pattern: usize, row: usize| patterns[pattern][row] as f64;
    // `None` is a stock's surplus, which costs nothing.
    let mut basis: Vec<Option<usize>> = (0..rows).map(Some).collect();
    let mut copies: Vec<f64> = (0..rows).map(|row| quantities[row] as f64 / entry(row, row)).collect();
    let diagonal =
        |row: usize| (0..rows).map(|it| if it == row { 1.0 / entry(row, row) } else { 0.0 }).collect();
    let mut inverse: Vec<Vec<f64>> = (0..rows).map(diagonal).collect();
    let mut prices = Vec::new();
    // Far more steps than it takes. The cap only stops a cycle.
    for _ in 0..20 * rows {
        let price =
            |stock: usize| (0..rows).filter(|row| basis[*row].is_some()).map(|row| inverse[row][stock]).sum();
        prices = (0..rows).map(price).collect();
        let values = patterns.iter().map(|pattern| value(pattern, &prices)).enumerate();
        let best = values.max_by(|one, other| one.1.total_cmp(&other.1)).filter(|it| it.1 > 1.0 + TINY);
        let (entering, column): (_, Vec<f64>) = match (prices.iter().position(|it| *it < -TINY), best) {
            (Some(stock), _) => (None, inverse.iter().map(|row| -row[stock]).collect()),
            (None, Some((best, _))) => {
                (Some(best), inverse.iter().map(|row| value(&patterns[best], row)).collect())
            }
            (None, None) => break,
        };
        let ratios = (0..rows).filter(|row| column[*row] > TINY).map(|row| (row, copies[row] / column[row]));
        let Some((leaving, step)) = ratios.min_by(|one, other| one.1.total_cmp(&other.1)) else { break };
        let pivot: Vec<f64> = inverse[leaving].iter().map(|it| it / column[leaving]).collect();
        for row in 0..rows {
            copies[row] = (copies[row] - step * column[row]).max(0.0);
            inverse[row].iter_mut().zip(&pivot).for_each(|(it, pivot)| *it -= column[row] * pivot);
        }
        (basis[leaving], copies[leaving], inverse[leaving]) = (entering, step, pivot);
    }
    let used = basis.into_iter().zip(copies).filter_map(|(pattern, copies)| Some((pattern?, copies)));
    let used: Vec<_> = used.filter(|(_, copies)| *copies > TINY).collect();
    Relaxation { pallets: used.iter().map(|(_, copies)| copies).sum(), prices, used }
}

pub(super) fn value(amounts: &[u64], prices: &[f64]) -> f64 {
    amounts.iter().zip(prices).map(|(amount, price)| *amount as f64 * price).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn small_cans_in_the_holes_cost_nothing_until_the_holes_are_full() {
        let patterns = [vec![8, 0], vec![0, 80], vec![8, 5]];
        let few = relax(&patterns, &[80, 20]);
        assert!((few.pallets - 10.0).abs() < 1e-9 && few.prices[1].abs() < 1e-9);
        let many = relax(&patterns, &[80, 130]);
        assert!((many.pallets - 11.0).abs() < 1e-9 && (many.prices[1] - 1.0 / 80.0).abs() < 1e-9);
    }
}
