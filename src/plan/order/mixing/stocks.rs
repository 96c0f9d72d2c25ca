//! From products to stocks, and from pallets of stocks back to pallets of products.

use super::problem::{Stock, area_share};
use crate::model::Layout;
use crate::plan::order::draft::DraftPallet;
use crate::plan::order::goods::{Goods, Product};

/// Equal pallets, with the stocks on them and their amounts.
#[derive(Clone, Debug)]
pub(super) struct StockPallet {
    pub copies: u64,
    pub amounts: Vec<(usize, u64)>,
    pub layout: Option<Layout>,
}

pub(super) struct Stocks {
    /// The widest first.
    pub list: Vec<Stock>,
    pools: Vec<Pool>,
}

/// The buckets of one stock.
#[derive(Clone)]
struct Pool {
    /// Lines and their buckets. The first sets the limits.
    members: Vec<(usize, u64)>,
    per_column: u64,
    per_pallet: u64,
    /// The buckets that the stock counts as one.
    unit: u64,
}

impl Pool {
    fn buckets(&self) -> u64 {
        self.members.iter().map(|(_, amount)| amount).sum()
    }

    fn columns(&self) -> u64 {
        self.buckets().div_ceil(self.per_column)
    }

    fn free_in_last_column(&self) -> u64 {
        self.columns() * self.per_column - self.buckets()
    }
}

impl Stocks {
    pub fn new(goods: &Goods) -> Self {
        let products = &goods.products;
        let full_deck = |it: &Product| it.per_column as f64 * it.weight / area_share(goods.deck, it.diameter);
        let is_weighed = goods.weight() > goods.weight_limit
            && products.iter().any(|it| full_deck(it) > goods.weight_limit);
        let weight = |line: usize| if is_weighed { products[line].weight } else { 0.0 };
        let order = |&one: &usize, &other: &usize| {
            let [first, second] = [one, other].map(|line| &products[line]);
            let by_size = (first.size, first.per_column).cmp(&(second.size, second.per_column));
            second
                .diameter
                .total_cmp(&first.diameter)
                .then(by_size)
                .then(weight(other).total_cmp(&weight(one)))
        };
        let mut lines: Vec<usize> = (0..products.len()).collect();
        lines.sort_by(order);
        let pool = |alike: &[usize]| {
            let first = &products[alike[0]];
            let per_column = first.per_column;
            let members = alike.iter().map(|&line| (line, goods.quantities[line])).collect();
            let per_pallet =
                if is_weighed { first.per_pallet } else { per_column.saturating_mul(first.per_layer()) };
            Pool { members, per_column, per_pallet, unit: if is_weighed { 1 } else { per_column } }
        };
        let pools: Vec<Pool> = (lines.chunk_by(|one, other| products[*one].size == products[*other].size))
            .flat_map(|size| {
                share_columns(
                    size.chunk_by(|one, other| order(one, other).is_eq()).map(pool).collect(),
                    weight,
                )
            })
            .collect();
        let stock = |pool: &Pool| Stock {
            diameter: products[pool.members[0].0].diameter,
            per_layer: products[pool.members[0].0].per_layer(),
            per_column: pool.per_column / pool.unit,
            weight: weight(pool.members[0].0),
            quantity: pool.buckets().div_ceil(pool.unit),
        };
        Self { list: pools.iter().map(stock).collect(), pools }
    }

    /// The buckets that a line's stock counts as one, and how many more would leave its count as it is.
    pub fn column_of(&self, line: usize) -> (u64, u64) {
        let pool = self.pools.iter().rfind(|pool| pool.members.iter().any(|(member, _)| *member == line));
        pool.map_or((1, 0), |pool| (pool.unit, pool.free_in_last_column() % pool.unit))
    }

    /// Gives each pallet its products: few on each, and each on few.
    pub fn share_out(&self, mut pallets: Vec<StockPallet>) -> Vec<DraftPallet> {
        // Unmixed pallets come first and are filled, which relieves the mixed ones.
        pallets.sort_by_key(|pallet| pallet.amounts.len());
        let room = |pallet: &StockPallet, (stock, amount): (usize, u64)| {
            let pool = &self.pools[stock];
            (amount * pool.unit).max(if pallet.amounts.len() == 1 { pool.per_pallet } else { 0 })
        };
        let mut left: Vec<_> = self.pools.iter().map(|pool| pool.members.clone()).collect();
        let mut room_left = vec![0_u64; left.len()];
        for pallet in &pallets {
            pallet.amounts.iter().for_each(|it| room_left[it.0] += pallet.copies * room(pallet, *it));
        }
        let mut drafts: Vec<DraftPallet> = Vec::new();
        for pallet in &pallets {
            let mut copies_left = pallet.copies;
            while copies_left > 0 {
                let mut taken = Vec::new();
                for &(stock, amount) in &pallet.amounts {
                    let spare = room_left[stock] - left[stock].iter().map(|(_, left)| left).sum::<u64>();
                    let members = fill(&left[stock], room(pallet, (stock, amount)), spare);
                    taken.extend(members.into_iter().map(|(member, amount)| (stock, member, amount)));
                }
                let repeats = taken.iter().map(|&(stock, member, amount)| left[stock][member].1 / amount);
                let copies = repeats.fold(copies_left, u64::min);
                taken.iter().for_each(|&(stock, member, amount)| left[stock][member].1 -= copies * amount);
                pallet.amounts.iter().for_each(|it| room_left[it.0] -= copies * room(pallet, *it));
                copies_left -= copies;
                let amounts = taken.iter().map(|&(stock, member, amount)| (left[stock][member].0, amount));
                drafts.push(DraftPallet {
                    copies,
                    amounts: by_line(amounts.collect()),
                    layout: pallet.layout.clone(),
                });
            }
        }
        drafts.retain(|draft| !draft.amounts.is_empty());
        drafts
    }
}

/// A line may come from two stocks.
fn by_line(mut amounts: Vec<(usize, u64)>) -> Vec<(usize, u64)> {
    amounts.sort_unstable();
    let lines = amounts.chunk_by(|one, other| one.0 == other.0);
    lines.map(|parts| (parts[0].0, parts.iter().map(|(_, amount)| amount).sum())).collect()
}

/// Which members fill `room`, of which `spare` may stay empty: the largest, then whole ones, then a part of one.
fn fill(members: &[(usize, u64)], mut room: u64, spare: u64) -> Vec<(usize, u64)> {
    let mut waiting: Vec<(u64, usize)> =
        members.iter().enumerate().map(|(index, it)| (it.1, index)).collect();
    waiting.retain(|(left, _)| *left > 0);
    waiting.sort_unstable();
    let mut taken = Vec::new();
    while !waiting.is_empty() && (taken.is_empty() || room > spare) {
        let whole = waiting.iter().rposition(|(left, _)| *left <= room).unwrap_or(0);
        let (left, member) = waiting.remove(if taken.is_empty() { waiting.len() - 1 } else { whole });
        taken.push((member, left.min(room)));
        room -= left.min(room);
    }
    taken
}

/// Fills each pool's last column from the later pools of its size, which are stronger, if that saves a column.
fn share_columns(apart: Vec<Pool>, weight: impl Fn(usize) -> f64) -> Vec<Pool> {
    let mut pools = apart.clone();
    for taker in 0..pools.len() {
        let (before, later) = pools.split_at_mut(taker + 1);
        let taker = &mut before[taker];
        taker.members.retain(|(_, amount)| *amount > 0);
        let Some(&(heaviest, _)) = taker.members.first() else { continue };
        let mut free = taker.free_in_last_column();
        for (line, amount) in later.iter_mut().flat_map(|pool| &mut pool.members) {
            let moved = if weight(*line) <= weight(heaviest) { free.min(*amount) } else { 0 };
            taker.members.extend((moved > 0).then_some((*line, moved)));
            (free, *amount) = (free - moved, *amount - moved);
        }
    }
    pools.retain(|pool| pool.buckets() > 0);
    let columns = |pools: &[Pool]| pools.iter().map(Pool::columns).sum::<u64>();
    if columns(&pools) < columns(&apart) { pools } else { apart }
}
