//! How far each quantity could move before the plan changes: where the search for an offer starts.

use super::draft::DraftPallet;
use super::goods::{Goods, Product};
use super::mixing::{Mixer, USUAL_FILL, area_share};
use super::shipping::DraftPlan;

/// What an offer for one product needs to know.
#[derive(Clone, Copy)]
pub(crate) struct Leeway {
    pub quantity: u64,
    pub per_pallet: u64,
    /// Quantities that differ by less than this may well make the same columns.
    pub step: u64,
    /// The buckets that fill its last column.
    pub in_last_column: u64,
    /// The buckets that fill its last pallet, if mixing saves nothing.
    pub on_last_pallet: u64,
    /// Guesses, in buckets: the room that is left, and what would have to go for a pallet and for a vehicle.
    pub room: f64,
    pub to_save: [f64; 2],
}

/// For each line. `is_apart` says that mixing saves nothing.
pub(super) fn leeways(goods: &Goods, plan: &DraftPlan, mixer: Option<&Mixer>, is_apart: bool) -> Vec<Leeway> {
    let score = plan.score();
    let fill = |pallet: &DraftPallet| -> f64 {
        let sizes = pallet.sizes(goods);
        sizes
            .iter()
            .map(|it| it.fewest_columns(goods) as f64 * area_share(goods.deck, it.bucket.diameter))
            .sum()
    };
    let is_open =
        |it: &&DraftPallet| it.is_mixed() || it.amounts[0].1 < goods.products[it.amounts[0].0].per_pallet;
    let fills: Vec<f64> = plan.pallets.iter().filter(is_open).map(fill).collect();
    let room: f64 = fills.iter().map(|fill| (USUAL_FILL - fill).max(0.0)).sum();
    let emptiest = fills.iter().copied().fold(USUAL_FILL, f64::min);
    let spare_load = goods.weight_limit * score.pallets as f64 - goods.weight();
    let gross = goods.weight() + goods.tare() * score.pallets as f64;
    let (spare_payload, places) = match goods.terms.places(plan.footprint) {
        Some(places) => (goods.payload() * score.vehicles as f64 - gross, places.count),
        None => (f64::INFINITY, 0),
    };
    let excess_pallets =
        score.pallets.saturating_sub(score.vehicles.saturating_sub(1).saturating_mul(places));
    let leeway = |(line, product, quantity): (usize, &Product, u64)| {
        let per_area = product.per_column as f64 / area_share(goods.deck, product.diameter);
        let (step, in_last_column) = mixer.map_or((1, 0), |mixer| mixer.column_of(line));
        let for_pallet = (emptiest * per_area).min(product.per_pallet as f64);
        let by_places = for_pallet + excess_pallets.saturating_sub(1) as f64 * product.per_pallet as f64;
        Leeway {
            quantity,
            per_pallet: product.per_pallet,
            step,
            in_last_column,
            on_last_pallet: if is_apart {
                quantity.next_multiple_of(product.per_pallet) - quantity
            } else {
                0
            },
            room: (room * per_area).min(spare_load.min(spare_payload) / product.weight),
            to_save: [for_pallet, by_places.max((goods.payload() - spare_payload) / product.weight)],
        }
    };
    goods.lines().map(leeway).collect()
}
