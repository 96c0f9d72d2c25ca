//! Counts that no plan can go below. They rest on proven bounds for a layer, never on the best layout found.

use super::goods::{Goods, Product};
use crate::model::TOLERANCE_MM;
use crate::plan::within::times_within;
use std::f64::consts::FRAC_PI_4;

/// Rounds up, but not for what floating point or the check's tolerance adds.
pub(super) fn at_least(figure: f64) -> u64 {
    (figure * (1.0 - 1e-9) - 1e-9).ceil() as u64
}

pub(super) fn fewest_pallets(goods: &Goods, keeps_apart: bool) -> u64 {
    let lines: Vec<_> = goods.lines().map(|(_, product, quantity)| (product, quantity)).collect();
    if keeps_apart {
        lines.chunks(1).map(|line| fewest_for(goods, line)).sum()
    } else {
        fewest_for(goods, &lines)
    }
}

fn fewest_for(goods: &Goods, lines: &[(&Product, u64)]) -> u64 {
    // For each size: one of its products, and the columns that it needs.
    let mut shares: Vec<(&Product, f64)> = Vec::new();
    for &(product, quantity) in lines {
        let share = quantity as f64 / longest_column(product, lines) as f64;
        match shares.iter_mut().find(|(known, _)| may_share(known, product)) {
            Some((_, sum)) => *sum += share,
            None => shares.push((product, share)),
        }
    }
    let columns = || shares.iter().map(|(product, share)| (product, at_least(*share).max(1)));

    let [length, width] = goods.deck.packing_area().map(|side| side + 2.0 * TOLERANCE_MM);
    let disk = |diameter: f64| FRAC_PI_4 * (goods.deck.pitch(diameter) - TOLERANCE_MM).powi(2);
    let area: f64 = columns().map(|(product, count)| count as f64 * disk(product.diameter)).sum();
    let weight: f64 = lines.iter().map(|(product, quantity)| product.weight * *quantity as f64).sum();
    // A wider or heavier bucket takes at least the room or the load of this one.
    let by_one_product = lines.iter().map(|(product, _)| {
        let as_wide: u64 = columns().filter(|(it, _)| it.diameter >= product.diameter).map(|it| it.1).sum();
        let as_heavy: u64 = lines.iter().filter(|(it, _)| it.weight >= product.weight).map(|it| it.1).sum();
        let per_layer = product.layer.most.max(product.layer.best.count()) as u64;
        as_wide.div_ceil(per_layer).max(as_heavy.div_ceil(times_within(goods.weight_limit, product.weight)))
    });
    by_one_product
        .fold(at_least(area / (length * width)).max(at_least(weight / goods.weight_limit)), u64::max)
}

fn may_share(one: &Product, other: &Product) -> bool {
    (one.diameter, one.height) == (other.diameter, other.height)
}

/// Unlike `per_column`, this allows for a weak bucket on top of strong ones, and a heavy one under light ones.
fn longest_column(product: &Product, lines: &[(&Product, u64)]) -> u64 {
    let alike = || lines.iter().map(|(other, _)| other).filter(|other| may_share(product, other));
    let mut terms = product.terms;
    terms.bucket_weight = alike().map(|other| other.weight).reduce(f64::min);
    terms.top_load = alike().try_fold(0.0, |most, other| Some(other.terms.top_load?.max(most)));
    terms.column_limits().into_iter().flatten().map(|(_, allowed)| allowed).min().unwrap_or(u64::MAX)
}

/// For this many pallets, with this many to a vehicle.
pub(super) fn fewest_vehicles(goods: &Goods, pallets: u64, per_vehicle: u64) -> u64 {
    let weight = goods.weight() + pallets as f64 * goods.tare();
    pallets.div_ceil(per_vehicle.max(1)).max(at_least(weight / goods.payload()))
}
