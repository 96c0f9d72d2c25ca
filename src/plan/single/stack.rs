//! Layers on one pallet.

use crate::plan::limit::StackLimit;
use crate::plan::terms::Terms;
use crate::plan::tiers::Tier;
use crate::plan::within::times_within;

/// Whole layers of one layout, or a part of one layer if a whole one is too heavy.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Stack {
    pub per_layer: u64,
    pub layers: u64,
    pub buckets: u64,
    /// Every limit that binds, heights first. Empty if no bucket fits in a layer.
    pub limits: Vec<StackLimit>,
}

impl Stack {
    /// `None` if no limit applies, or if a height limit applies and the pallet's own height is unknown.
    pub fn new(terms: &Terms, per_layer: u64) -> Option<Self> {
        if per_layer == 0 {
            return Some(Self { per_layer, layers: 0, buckets: 0, limits: Vec::new() });
        }
        // For each limit, the buckets that it allows.
        let mut allowances = terms.column_limits()?;
        allowances.iter_mut().for_each(|(_, allowed)| *allowed = allowed.saturating_mul(per_layer));
        allowances.extend(terms.weight_limits().filter_map(|(limit, goods)| {
            let buckets = times_within(goods, terms.bucket_weight?);
            Some((limit, if buckets < per_layer { buckets } else { buckets - buckets % per_layer }))
        }));
        // A payload alone would pile a whole vehicle's load on one pallet.
        if allowances.iter().all(|(limit, _)| matches!(limit, StackLimit::Payload(_))) {
            return None;
        }
        let buckets = allowances.iter().map(|(_, buckets)| *buckets).min()?;
        let binding = allowances.into_iter().filter(|(_, allowed)| *allowed == buckets);
        let limits = binding.map(|(limit, _)| limit).collect();
        Some(Self { per_layer, layers: buckets.div_ceil(per_layer), buckets, limits })
    }

    pub fn is_part_layer(&self) -> bool {
        (1..self.per_layer).contains(&self.buckets)
    }

    /// Whether one such pallet may stand on another.
    pub fn carries_its_like(&self, terms: &Terms) -> bool {
        let is_level = self.buckets > 0 && !self.is_part_layer();
        is_level
            && Tier::of_layers(terms, self.per_layer, self.layers).is_some_and(|it| it.carries(&it, terms))
    }

    pub fn goods_height(&self, terms: &Terms) -> Option<f64> {
        Some(self.layers as f64 * terms.bucket_height?)
    }

    pub fn height(&self, terms: &Terms) -> Option<f64> {
        Some(self.goods_height(terms)? + terms.pallet_height?)
    }

    pub fn goods_weight(&self, terms: &Terms) -> Option<f64> {
        Some(self.buckets as f64 * terms.bucket_weight?)
    }

    pub fn gross_weight(&self, terms: &Terms) -> Option<f64> {
        Some(self.goods_weight(terms)? + terms.pallet_weight?)
    }
}
