//! Gives each pallet its place on a vehicle's floor, from the front wall back.

use super::balance::{balance, centre_of_gravity};
use crate::model::Point;
use crate::plan::order::goods::Goods;
use crate::plan::order::plan::{Fleet, PalletLoad, Place, VehicleLoad};
use crate::plan::order::shipping::{DraftPlan, DraftVehicle};
use crate::plan::vehicle_floor::VehicleFloor;

/// `None` without a vehicle.
pub(in crate::plan::order) fn load_fleet(
    goods: &Goods,
    plan: &DraftPlan,
    pallets: &[PalletLoad],
) -> Option<Fleet> {
    let (floor, sides) = (goods.terms.vehicle_floor(), goods.deck.sides);
    let most_used = plan.vehicles.iter().map(|vehicle| vehicle.used).max()?;
    // Places that were given may leave no clearance.
    let usable = floor.and_then(|[length, width]| {
        let with = |free: f64| (VehicleFloor::new([length, width - free], plan.footprint), free / 2.0);
        [goods.terms.clearance, 0.0].into_iter().map(with).find(|(floor, _)| floor.places() >= most_used)
    });
    let is_footprint_turned = plan.footprint[0] < plan.footprint[1];
    let load = |draft: &DraftVehicle| {
        let mut piles: Vec<_> =
            draft.piles.iter().flat_map(|&(pile, count)| vec![pile; count as usize]).collect();
        let (middles, turns): (Vec<Point>, Vec<bool>) = match &usable {
            Some((floor, inset)) => (floor.arrange(piles.len()).into_iter())
                .map(|([x, y], is_turned)| ([x, y + inset], is_turned != is_footprint_turned))
                .unzip(),
            None => (vec![sides.map(|side| side / 2.0); piles.len()], vec![false; piles.len()]),
        };
        if let Some(floor) = floor {
            balance(&middles, floor.map(|side| side / 2.0), &mut piles, |pile| (0.0, pile.weight));
        }
        let mut places = Vec::new();
        for (spot, ((middle, is_turned), pile)) in middles.iter().zip(turns).zip(&piles).enumerate() {
            let corner = [0, 1].map(|axis| middle[axis] - sides[axis ^ usize::from(is_turned)] / 2.0);
            let corner = corner.map(|place| (place * 1e6).round() / 1e6 + 0.0);
            let levels = (0..).zip([Some(pile.lower), pile.upper].into_iter().flatten());
            places.extend(levels.map(|(level, pallet)| Place { pallet, spot, corner, is_turned, level }));
        }
        let weight = places.iter().map(|place| pallets[place.pallet].gross_weight).sum();
        // A pallet may be set down either way round, so its weight is taken at its middle.
        let loads = places.iter().map(|place| (middles[place.spot], pallets[place.pallet].gross_weight));
        let centre_of_gravity = floor.map(|_| centre_of_gravity(loads));
        VehicleLoad { copies: draft.copies, weight, centre_of_gravity, places }
    };
    let mut vehicles: Vec<VehicleLoad> = plan.vehicles.iter().map(load).collect();
    vehicles.dedup_by(|later, kept| {
        let is_same = later.places == kept.places;
        kept.copies += if is_same { later.copies } else { 0 };
        is_same
    });
    Some(Fleet { floor, vehicles })
}
