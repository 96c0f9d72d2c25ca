//! What stands on one floor place: a pallet, or one on another.

use crate::plan::order::draft::DraftPallet;
use crate::plan::order::goods::Goods;
use crate::plan::tiers::{Bearing, Tier};

/// Its pallets are indices into the plan's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::plan::order) struct Pile {
    pub lower: usize,
    pub upper: Option<usize>,
    pub weight: f64,
}

/// The pallets of a plan, and the pairs that they could form.
pub(super) struct Piles {
    singles: Vec<(Pile, u64)>,
    /// The lightest first.
    pairs: Vec<(Pile, u64)>,
}

impl Piles {
    pub fn new(goods: &Goods, pallets: &[DraftPallet]) -> Self {
        let single = |(lower, pallet): (usize, &DraftPallet)| {
            (Pile { lower, upper: None, weight: pallet.goods_weight(goods) + goods.tare() }, pallet.copies)
        };
        let may_stack = goods.terms.stacks_pallets && goods.terms.pallet_weight.is_some();
        let pairs = if may_stack { pairs(goods, pallets) } else { Vec::new() };
        Self { singles: pallets.iter().enumerate().map(single).collect(), pairs }
    }

    /// With their copies, the heaviest first. Only as many pallets are stacked as `places` make necessary.
    pub fn on_places(&self, places: u64) -> Option<Vec<(Pile, u64)>> {
        let mut piles = self.singles.clone();
        let mut needed = piles.iter().map(|(_, copies)| copies).sum::<u64>().saturating_sub(places);
        for &(pair, copies) in &self.pairs {
            let taken = copies.min(needed);
            [Some(pair.lower), pair.upper].into_iter().flatten().for_each(|pallet| piles[pallet].1 -= taken);
            piles.push((pair, taken));
            needed -= taken;
        }
        piles.retain(|(_, copies)| *copies > 0);
        piles.sort_by(|one, other| other.0.weight.total_cmp(&one.0.weight));
        (needed == 0).then_some(piles)
    }
}

/// Pallets that can bear nothing go on top first, and each on the highest that takes it.
fn pairs(goods: &Goods, pallets: &[DraftPallet]) -> Vec<(Pile, u64)> {
    let tiers: Vec<Tier> = pallets.iter().map(|pallet| tier(goods, pallet)).collect();
    let mut left: Vec<u64> = pallets.iter().map(|pallet| pallet.copies).collect();
    let mut order: Vec<usize> = (0..pallets.len()).collect();
    let is_base = |pallet: usize| tiers[pallet].bearing.is_some();
    order.sort_by(|&a, &b| is_base(a).cmp(&is_base(b)).then(tiers[b].height.total_cmp(&tiers[a].height)));
    let mut pairs = Vec::new();
    for &upper in &order {
        for &lower in &order {
            let copies = if lower == upper { left[upper] / 2 } else { left[upper].min(left[lower]) };
            if copies > 0 && tiers[lower].carries(&tiers[upper], &goods.terms) {
                left[upper] -= copies;
                left[lower] -= copies;
                let weight = tiers[lower].gross_weight + tiers[upper].gross_weight;
                pairs.push((Pile { lower, upper: Some(upper), weight }, copies));
            }
        }
    }
    pairs.sort_by(|one, other| one.0.weight.total_cmp(&other.0.weight));
    pairs
}

/// Exact for one size in even layers. Any other pallet may turn out lower than this says.
fn tier(goods: &Goods, pallet: &DraftPallet) -> Tier {
    let (sizes, goods_weight) = (pallet.sizes(goods), pallet.goods_weight(goods));
    let mut tier = Tier {
        height: 0.0,
        goods_weight,
        gross_weight: goods_weight + goods.tare(),
        layers: 0,
        bearing: None,
    };
    for size in &sizes {
        let (per_layer, buckets) = (size.bucket.per_layer(), size.buckets());
        let products = || size.amounts.iter().map(|(line, _)| &goods.products[*line]);
        let is_even = sizes.len() == 1 && buckets.div_ceil(per_layer) <= size.bucket.per_column;
        let longest = products().map(|product| product.per_column).max().unwrap_or(buckets).min(buckets);
        let layers = if is_even { buckets.div_ceil(per_layer) } else { longest };
        if is_even && buckets.is_multiple_of(per_layer) {
            tier.bearing = Bearing::of(&Vec::from_iter(products().map(|it| &it.terms)), per_layer, layers);
        }
        tier.layers = tier.layers.max(layers);
        tier.height = tier.height.max(layers as f64 * size.bucket.height);
    }
    Tier { height: tier.height + goods.terms.pallet_height.unwrap_or(0.0), ..tier }
}
