//! Loads the unmixed pallets differently where that saves a vehicle, or levels their tops at no cost.

use super::draft_plan::{DraftPlan, least};
use super::piles::Piles;
use super::spread::spread;
use crate::model::InputError;
use crate::plan::order::bound::fewest_vehicles;
use crate::plan::order::draft::{DraftPallet, own_pallets};
use crate::plan::order::goods::{Goods, Product};
use crate::plan::tiers::Tier;
use crate::plan::within::times_within;

/// The best plan for these pallets.
pub(in crate::plan::order) fn ship(
    goods: &Goods,
    pallets: Vec<DraftPallet>,
) -> Result<DraftPlan, InputError> {
    let mut best = DraftPlan::new(goods, pallets)?;
    let (mixed, mut unmixed) = (
        Vec::from_iter(best.pallets.iter().filter(|it| it.is_mixed()).cloned()),
        vec![0; goods.products.len()],
    );
    for pallet in best.pallets.iter().filter(|pallet| !pallet.is_mixed()) {
        unmixed[pallet.amounts[0].0] += pallet.copies * pallet.amounts[0].1;
    }
    let repacker = Repacker { goods, mixed, unmixed };
    if goods.products.iter().any(|product| in_whole_layers(product) < product.per_pallet) {
        for is_wanted_anyway in [false, true] {
            keep_better(&mut best, repacker.levelled(is_wanted_anyway));
        }
    }
    if best.footprint != goods.deck.sides && !goods.terms.stacks_pallets {
        keep_better(&mut best, repacker.within_edges());
    }
    let (Some(capacity), score) = (best.capacity(goods), best.score()) else { return Ok(best) };
    let tiers = if goods.terms.stacks_pallets { 2 } else { 1 };
    let fewest = fewest_vehicles(goods, score.pallets, capacity.places.saturating_mul(tiers));
    if score.vehicles > fewest {
        let topped_up = least(fewest, score.vehicles - 1, |count| repacker.topped_up(&best, count));
        keep_better(&mut best, topped_up);
        if goods.terms.stacks_pallets {
            let lowered = repacker.lowered(best.score().vehicles);
            keep_better(&mut best, lowered);
        }
    }
    Ok(best)
}

/// A tie goes to the new one.
fn keep_better(best: &mut DraftPlan, other: Option<DraftPlan>) {
    if let Some(other) = other.filter(|other| other.score() <= best.score()) {
        *best = other;
    }
}

/// What a pallet holds without a part layer on top, unless it takes no whole one.
fn in_whole_layers(product: &Product) -> u64 {
    match product.per_pallet / product.per_layer() {
        0 => product.per_pallet,
        layers => layers * product.per_layer(),
    }
}

struct Repacker<'a> {
    goods: &'a Goods,
    mixed: Vec<DraftPallet>,
    /// For each line, the buckets on pallets of its own.
    unmixed: Vec<u64>,
}

impl Repacker<'_> {
    /// `load` gets a line, its product and its unmixed buckets.
    fn pallets<P: IntoIterator<Item = DraftPallet>>(
        &self,
        mut load: impl FnMut(usize, &Product, u64) -> P,
    ) -> Vec<DraftPallet> {
        let own = self.goods.lines().flat_map(|(line, product, _)| load(line, product, self.unmixed[line]));
        own.chain(self.mixed.iter().cloned()).collect()
    }

    /// In whole layers: everywhere, or only where that takes no more pallets.
    fn levelled(&self, is_wanted_anyway: bool) -> Option<DraftPlan> {
        let pallets = self.pallets(|line, product, quantity| {
            let level = in_whole_layers(product);
            let is_free = quantity.div_ceil(level) == quantity.div_ceil(product.per_pallet);
            own_pallets(line, quantity, if is_free || is_wanted_anyway { level } else { product.per_pallet })
        });
        DraftPlan::new(self.goods, pallets).ok()
    }

    /// With no overhang where rows hold a bucket without it. Pallets then hold less, but a vehicle may take more.
    fn within_edges(&self) -> Option<DraftPlan> {
        let pallets = self.pallets(|line, product, quantity| {
            let in_rows = Some(product.in_rows.saturating_mul(product.per_column)).filter(|it| *it > 0);
            own_pallets(line, quantity, in_rows.unwrap_or(u64::MAX).min(product.per_pallet))
        });
        DraftPlan::new(self.goods, pallets).ok()
    }

    /// In `count` vehicles, with part pallets of the heaviest line that use up each one's payload.
    fn topped_up(&self, plan: &DraftPlan, count: u64) -> Option<DraftPlan> {
        let (goods, capacity) = (self.goods, plan.capacity(self.goods)?);
        let weight_of = |line: &usize| self.unmixed[*line] as f64 * goods.products[*line].weight;
        let filler =
            (0..self.unmixed.len()).max_by(|one, other| weight_of(one).total_cmp(&weight_of(other)))?;
        let Product { weight, per_pallet, .. } = goods.products[filler];
        let mut pallets = self.pallets(|line, product, quantity| {
            own_pallets(line, if line == filler { 0 } else { quantity }, product.per_pallet)
        });
        let others = Piles::new(goods, &pallets).on_places(count.saturating_mul(capacity.places))?;
        let (gross, mut left) = (per_pallet as f64 * weight + goods.tare(), self.unmixed[filler]);
        // How many pallets there is room for, by the buckets on each.
        let mut room = Vec::new();
        for vehicle in spread(&others, count, capacity)? {
            let (places, payload) = (capacity.places - vehicle.used, capacity.payload - vehicle.weight);
            let full = places.min(times_within(payload, gross));
            let part = times_within(payload - full as f64 * gross - goods.tare(), weight).min(per_pallet);
            room.push((per_pallet, full.saturating_mul(vehicle.copies)));
            room.extend((full < places && part > 0).then_some((part, vehicle.copies)));
        }
        room.sort_unstable_by(|one, other| other.cmp(one));
        for (each, copies) in room {
            let loaded = left.min(each.saturating_mul(copies));
            pallets.extend(own_pallets(filler, loaded, each));
            left -= loaded;
        }
        (left == 0).then(|| DraftPlan::new(goods, pallets).ok())?.filter(|it| it.score().vehicles <= count)
    }

    /// With just enough pallets built low, so that they stand in pairs, to need fewer than `vehicles`.
    fn lowered(&self, vehicles: u64) -> Option<DraftPlan> {
        let per_pair: Vec<_> = self.goods.products.iter().map(pair_of_layers).collect();
        let with_pairs = |mut pairs: u64| {
            let pallets = self.pallets(|line, product, quantity| {
                let [lower, upper] = per_pair[line].unwrap_or([1, 1]);
                let taken =
                    if per_pair[line].is_some() { pairs.min(quantity.div_ceil(lower + upper)) } else { 0 };
                pairs -= taken;
                let below = quantity.min(taken * lower);
                let above = (quantity - below).min(taken * upper);
                let parts = [(below, lower), (above, upper), (quantity - below - above, product.per_pallet)];
                parts.into_iter().flat_map(move |(quantity, each)| own_pallets(line, quantity, each))
            });
            DraftPlan::new(self.goods, pallets).ok()
        };
        let pairs =
            |(pair, quantity): (&Option<[u64; 2]>, &u64)| pair.map(|it| quantity.div_ceil(it[0] + it[1]));
        let all = per_pair.iter().zip(&self.unmixed).filter_map(pairs).sum();
        let fewest = with_pairs(all)?.score().vehicles;
        (fewest < vehicles)
            .then(|| least(1, all, |pairs| with_pairs(pairs).filter(|it| it.score().vehicles <= fewest)))?
    }
}

/// The buckets below and above in the fullest pair of pallets, if that holds more than one pallet.
fn pair_of_layers(product: &Product) -> Option<[u64; 2]> {
    let (terms, per_layer) = (&product.terms, product.per_layer());
    let most = 2 * (product.per_pallet / per_layer);
    let halves = |layers: u64| [layers.div_ceil(2), layers / 2];
    let stands = |layers: u64| match halves(layers).map(|it| Tier::of_layers(terms, per_layer, it)) {
        [Some(lower), Some(upper)] => lower.carries(&upper, terms),
        _ => false,
    };
    let layers = least(0, most.checked_sub(2)?, |fewer| Some(most - fewer).filter(|layers| stands(*layers)))?;
    (layers * per_layer > product.per_pallet).then(|| halves(layers).map(|layers| layers * per_layer))
}
