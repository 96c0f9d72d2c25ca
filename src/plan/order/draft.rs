//! What goes on a pallet, before its buckets have places.

use super::goods::{Goods, Product};
use crate::model::Layout;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct DraftPallet {
    pub copies: u64,
    /// Lines and their buckets, none of them 0.
    pub amounts: Vec<(usize, u64)>,
    /// Has a place for each column, which may be wider than needed. `None` stands for the layer of the widest.
    pub layout: Option<Layout>,
}

/// The buckets of one size on a pallet.
pub(super) struct SizeLoad<'a> {
    /// Any of them: they are alike from outside.
    pub bucket: &'a Product,
    /// Lines and their buckets, those that allow the shortest columns first.
    pub amounts: Vec<(usize, u64)>,
}

impl DraftPallet {
    pub fn is_mixed(&self) -> bool {
        self.amounts.len() > 1
    }

    pub fn goods_weight(&self, goods: &Goods) -> f64 {
        self.amounts.iter().map(|&(line, amount)| goods.products[line].weight * amount as f64).sum()
    }

    /// The widest first.
    pub fn sizes<'a>(&self, goods: &'a Goods) -> Vec<SizeLoad<'a>> {
        let (mut amounts, products) = (self.amounts.clone(), &goods.products);
        amounts.sort_by(|one, other| {
            let [one, other] = [one, other].map(|(line, _)| &products[*line]);
            let by_size = (one.size, one.per_column).cmp(&(other.size, other.per_column));
            other.diameter.total_cmp(&one.diameter).then(by_size)
        });
        let sizes = amounts.chunk_by(|one, other| products[one.0].size == products[other.0].size);
        sizes.map(|amounts| SizeLoad { bucket: &products[amounts[0].0], amounts: amounts.to_vec() }).collect()
    }
}

impl SizeLoad<'_> {
    pub fn buckets(&self) -> u64 {
        self.amounts.iter().map(|(_, amount)| amount).sum()
    }

    /// A column is as short as its weakest bucket asks, so the weak go together.
    pub fn fewest_columns(&self, goods: &Goods) -> u64 {
        self.columns_within(goods, u64::MAX)
    }

    /// The same, with at most `layers` in any.
    pub fn columns_within(&self, goods: &Goods, layers: u64) -> u64 {
        let runs = self.amounts.iter().map(|&(line, amount)| (goods.products[line].per_column, amount));
        columns_for(runs.map(|(per_column, amount)| (per_column.min(layers), amount)))
    }
}

/// The columns for runs of buckets, each given as its most in a column and its amount, in rising order of the first.
pub(super) fn columns_for(runs: impl Iterator<Item = (u64, u64)>) -> u64 {
    let (mut columns, mut free) = (0, 0);
    for (per_column, amount) in runs {
        let opened = amount.saturating_sub(free).div_ceil(per_column);
        (columns, free) = (columns + opened, free + opened * per_column - amount);
    }
    columns
}

/// Full pallets of `each`, and one for the rest.
pub(super) fn own_pallets(line: usize, quantity: u64, each: u64) -> impl Iterator<Item = DraftPallet> {
    let kinds = [(quantity / each, each), (1, quantity % each)].into_iter();
    kinds.filter(|&(copies, amount)| copies > 0 && amount > 0).map(move |(copies, amount)| DraftPallet {
        copies,
        amounts: vec![(line, amount)],
        layout: None,
    })
}

/// Each product on its own pallets.
pub(super) fn apart(goods: &Goods) -> Vec<DraftPallet> {
    goods
        .lines()
        .flat_map(|(line, product, quantity)| own_pallets(line, quantity, product.per_pallet))
        .collect()
}
