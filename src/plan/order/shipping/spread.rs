//! Spreads heavy and light piles over vehicles, so that payload and floor run out together.

use super::piles::Pile;
use crate::plan::within::times_within;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Exchanges of two piles, after which an overweight vehicle is taken to stay so.
const MOST_EXCHANGES: usize = 60;

#[derive(Clone, Copy)]
pub(super) struct Capacity {
    pub places: u64,
    pub payload: f64,
}

/// Equal vehicles.
#[derive(Clone, Debug, Default)]
pub(in crate::plan::order) struct DraftVehicle {
    pub copies: u64,
    /// With how many of each.
    pub piles: Vec<(Pile, u64)>,
    pub weight: f64,
    pub used: u64,
}

impl DraftVehicle {
    fn add(&mut self, pile: Pile, count: u64) {
        match self.piles.iter_mut().find(|(known, _)| *known == pile) {
            Some((_, held)) => *held += count,
            None => self.piles.push((pile, count)),
        }
        self.weight += pile.weight * count as f64;
        self.used += count;
    }

    fn remove(&mut self, pile: Pile) {
        self.piles.iter_mut().filter(|(known, _)| *known == pile).for_each(|(_, held)| *held -= 1);
        self.piles.retain(|(_, held)| *held > 0);
        self.weight -= pile.weight;
        self.used -= 1;
    }

    fn is_overweight(&self, capacity: Capacity) -> bool {
        self.weight > capacity.payload * (1.0 + 1e-12) + 1e-9
    }
}

/// Leaves `copies` at that index, and puts any others at the end.
fn split(vehicles: &mut Vec<DraftVehicle>, index: usize, copies: u64) {
    if copies < vehicles[index].copies {
        vehicles.push(DraftVehicle { copies: vehicles[index].copies - copies, ..vehicles[index].clone() });
        vehicles[index].copies = copies;
    }
}

/// Each pile goes to the lightest of `count` vehicles with a free place. `piles` come the heaviest first.
pub(super) fn spread(piles: &[(Pile, u64)], count: u64, capacity: Capacity) -> Option<Vec<DraftVehicle>> {
    let mut vehicles = vec![DraftVehicle { copies: count, ..DraftVehicle::default() }];
    // Weights are never negative, so their bits are in the same order.
    let rank = |vehicles: &[DraftVehicle], index: usize| Reverse((vehicles[index].weight.to_bits(), index));
    let mut open = BinaryHeap::from([rank(&vehicles, 0)]);
    for &(pile, mut left) in piles {
        while left > 0 {
            let (Reverse((_, index)), known) = (open.pop()?, vehicles.len());
            split(&mut vehicles, index, left);
            // Many at a time while there are plenty, which is all that keeps a huge order quick.
            let each = (left / count / 2).clamp(1, capacity.places - vehicles[index].used);
            vehicles[index].add(pile, each);
            left -= each * vehicles[index].copies;
            let touched = [index].into_iter().chain(known..vehicles.len());
            open.extend(
                touched.filter(|it| vehicles[*it].used < capacity.places).map(|it| rank(&vehicles, it)),
            );
        }
    }
    for _ in 0..MOST_EXCHANGES {
        let Some(heavy) = vehicles.iter().position(|it| it.is_overweight(capacity)) else {
            return Some(vehicles);
        };
        relieve(&mut vehicles, heavy, capacity)?;
    }
    None
}

/// Moves a pile to another vehicle, or exchanges it for a lighter one: whichever takes off most of the excess.
fn relieve(vehicles: &mut Vec<DraftVehicle>, heavy: usize, capacity: Capacity) -> Option<()> {
    let excess = vehicles[heavy].weight - capacity.payload;
    let (mut best, mut best_rank) = (None, (0.0, 0.0));
    for (light, vehicle) in vehicles.iter().enumerate().filter(|(_, it)| it.weight < capacity.payload) {
        let for_nothing = (vehicle.used < capacity.places).then_some(None);
        for returned in vehicle.piles.iter().map(|(pile, _)| Some(*pile)).chain(for_nothing) {
            for &(given, _) in &vehicles[heavy].piles {
                let moved = given.weight - returned.map_or(0.0, |pile| pile.weight);
                let rank = (moved.min(excess), -moved);
                let is_allowed = moved > 1e-9 && vehicle.weight + moved <= capacity.payload + 1e-9;
                if is_allowed && rank > best_rank {
                    (best, best_rank) = (Some((light, given, returned)), rank);
                }
            }
        }
    }
    let (light, given, returned) = best?;
    let copies = vehicles[heavy].copies.min(vehicles[light].copies);
    for (index, out, back) in [(heavy, Some(given), returned), (light, returned, Some(given))] {
        split(vehicles, index, copies);
        out.into_iter().for_each(|pile| vehicles[index].remove(pile));
        back.into_iter().for_each(|pile| vehicles[index].add(pile, 1));
    }
    Some(())
}

/// Fills one vehicle after another, the heaviest first. It does better where a vehicle takes only a few.
pub(super) fn fill_in_turn(piles: &[(Pile, u64)], capacity: Capacity) -> Option<Vec<DraftVehicle>> {
    let (mut left, mut vehicles) = (piles.to_vec(), Vec::new());
    while !left.is_empty() {
        let (mut vehicle, mut taken) = (DraftVehicle::default(), Vec::new());
        for (index, &(pile, copies)) in left.iter().enumerate() {
            let by_weight = times_within(capacity.payload - vehicle.weight, pile.weight);
            let count = copies.min(capacity.places - vehicle.used).min(by_weight);
            if count > 0 {
                vehicle.add(pile, count);
                taken.push((index, count));
            }
        }
        vehicle.copies = taken.iter().map(|&(index, count)| left[index].1 / count).min()?;
        taken.into_iter().for_each(|(index, count)| left[index].1 -= count * vehicle.copies);
        left.retain(|(_, copies)| *copies > 0);
        vehicles.push(vehicle);
    }
    Some(vehicles)
}
