//! One bucket on several pallets.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct Contender {
    pub sides: [f64; 2],
    pub count: usize,
}

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Placing {
    /// Into the contenders.
    pub index: usize,
    /// From 1. Equals share it.
    pub rank: usize,
    pub per_square_metre: f64,
}

/// By buckets for each square metre of pallet, best first. Equals keep their order.
pub(crate) fn rank(contenders: &[Contender]) -> Vec<Placing> {
    let density = |Contender { sides, count }: &Contender| *count as f64 * 1e6 / (sides[0] * sides[1]);
    let mut placings: Vec<Placing> = Vec::new();
    for (index, per_square_metre) in contenders.iter().map(density).enumerate() {
        let better = contenders.iter().filter(|other| density(other) > per_square_metre * (1.0 + 1e-9));
        let rank = better.count() + 1;
        let place = placings.partition_point(|placing| placing.rank <= rank);
        placings.insert(place, Placing { index, rank, per_square_metre });
    }
    placings
}
