//! Pallets as they are, in the fewest vehicles that can be found for them.

use super::piles::Piles;
use super::spread::{Capacity, DraftVehicle, fill_in_turn, spread};
use crate::model::InputError;
use crate::plan::limit::counting;
use crate::plan::order::bound::fewest_vehicles;
use crate::plan::order::draft::DraftPallet;
use crate::plan::order::goods::Goods;
use crate::plan::terms::footprint;
use crate::plan::vehicle_floor::floor_places;
use crate::text::Message;

/// The lower the better, in this order. `vehicles` is 0 without a vehicle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Score {
    pub vehicles: u64,
    pub pallets: u64,
    pub mixed: u64,
}

pub(in crate::plan::order) struct DraftPlan {
    pub pallets: Vec<DraftPallet>,
    /// Every pallet gets a place of this size, which holds any overhang.
    pub footprint: [f64; 2],
    /// Empty without a vehicle.
    pub vehicles: Vec<DraftVehicle>,
}

impl DraftPlan {
    pub(super) fn new(goods: &Goods, pallets: Vec<DraftPallet>) -> Result<Self, InputError> {
        let pallets = tidied(pallets);
        let footprints = pallets.iter().map(|pallet| footprint_of(goods, pallet));
        let footprint =
            footprints.fold(goods.deck.sides, |one, other| [0, 1].map(|it| one[it].max(other[it])));
        let mut plan = Self { pallets, footprint, vehicles: Vec::new() };
        if let Some(capacity) = plan.capacity(goods) {
            let no_place = || InputError::new("vehicle", Message::new("load.noPlace"));
            plan.vehicles = plan.load(goods, capacity).ok_or_else(no_place)?;
            // Places that were given are believed, as long as the floor has them.
            let used = plan.vehicles.iter().map(|vehicle| vehicle.used).max().unwrap_or(0);
            let given_floor = goods.terms.vehicle.and_then(|it| it.places).and(goods.terms.vehicle_floor());
            if let Some(most) =
                given_floor.map(|floor| floor_places(floor, footprint)).filter(|it| *it < used)
            {
                return Err(InputError::new("vehicle-places", counting("order.fewerPlaces", most)));
            }
        }
        Ok(plan)
    }

    pub fn score(&self) -> Score {
        Score {
            vehicles: self.vehicles.iter().map(|vehicle| vehicle.copies).sum(),
            pallets: self.pallets.iter().map(|pallet| pallet.copies).sum(),
            mixed: self.pallets.iter().filter(|pallet| pallet.is_mixed()).map(|pallet| pallet.copies).sum(),
        }
    }

    pub(super) fn capacity(&self, goods: &Goods) -> Option<Capacity> {
        Some(Capacity { places: goods.terms.places(self.footprint)?.count, payload: goods.payload() })
    }

    fn load(&self, goods: &Goods, capacity: Capacity) -> Option<Vec<DraftVehicle>> {
        let (piles, pallets) = (Piles::new(goods, &self.pallets), self.score().pallets);
        let tiers = if goods.terms.stacks_pallets { 2 } else { 1 };
        let fewest = fewest_vehicles(goods, pallets, capacity.places.saturating_mul(tiers));
        let mut vehicles = least(fewest, pallets, |count| {
            let piles = piles.on_places(count.saturating_mul(capacity.places))?;
            let is_enough = |it: &Vec<DraftVehicle>| it.iter().map(|it| it.copies).sum::<u64>() <= count;
            spread(&piles, count, capacity).or_else(|| fill_in_turn(&piles, capacity).filter(is_enough))
        })?;
        vehicles.retain(|vehicle| vehicle.used > 0);
        vehicles.sort_by(|one, other| other.weight.total_cmp(&one.weight));
        Some(vehicles)
    }
}

/// What `attempt` gives for the least count from `low` to `high` that works, which is likely to be near `low`.
pub(super) fn least<T>(mut low: u64, mut high: u64, mut attempt: impl FnMut(u64) -> Option<T>) -> Option<T> {
    let (mut best, mut stride) = (None, 0);
    while low <= high {
        let count = if best.is_some() { low + (high - low) / 2 } else { high.min(low + stride) };
        match attempt(count) {
            Some(found) if count == low => return Some(found),
            Some(found) => (best, high) = (Some(found), count - 1),
            None => (low, stride) = (count + 1, 2 * stride + 1),
        }
    }
    best
}

/// Equal pallets become one kind. Unmixed ones come first, in the order of the lines and the fullest first.
fn tidied(mut pallets: Vec<DraftPallet>) -> Vec<DraftPallet> {
    pallets.iter_mut().filter(|pallet| !pallet.is_mixed()).for_each(|pallet| pallet.layout = None);
    pallets.sort_by_cached_key(|pallet| {
        let amounts: Vec<_> =
            pallet.amounts.iter().map(|&(line, amount)| (line, u64::MAX - amount)).collect();
        (pallet.is_mixed(), amounts)
    });
    pallets.dedup_by(|later, kept| {
        let is_same = later.amounts == kept.amounts;
        kept.copies += if is_same { later.copies } else { 0 };
        is_same
    });
    pallets
}

fn footprint_of(goods: &Goods, pallet: &DraftPallet) -> [f64; 2] {
    if goods.deck.margin >= 0.0 {
        return goods.deck.sides;
    }
    let sizes = pallet.sizes(goods);
    let (widest, narrowest) = (sizes[0].bucket, sizes[sizes.len() - 1].bucket);
    let columns: u64 = sizes.iter().map(|size| size.fewest_columns(goods)).sum();
    match pallet.layout.as_ref().filter(|_| widest.diameter > narrowest.diameter) {
        Some(layout) => footprint(layout),
        None if columns <= widest.in_rows && !goods.terms.stacks_pallets => goods.deck.sides,
        None => widest.footprint,
    }
}
