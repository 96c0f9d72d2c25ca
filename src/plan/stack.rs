//! Layers on one pallet.

use super::terms::Terms;
use super::within::times_within;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Limit {
    MaxHeight,
    Door,
    MaxWeight,
    Payload,
}

/// Whole layers of one layout, or a part of one layer if a whole one is too heavy.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Stack {
    pub per_layer: u64,
    pub layers: u64,
    pub buckets: u64,
    /// Every limit that binds, heights first. Empty if no bucket fits in a layer.
    pub limits: Vec<(Limit, f64)>,
}

impl Limit {
    pub fn is_height(self) -> bool {
        matches!(self, Self::MaxHeight | Self::Door)
    }
}

impl Stack {
    /// `None` if no limit applies, or if a height limit applies and the pallet's own height is unknown.
    pub fn new(terms: &Terms, per_layer: u64) -> Option<Self> {
        if per_layer == 0 {
            return Some(Self { per_layer, layers: 0, buckets: 0, limits: Vec::new() });
        }
        // For each limit, the buckets that it allows.
        let mut allowances = Vec::new();
        for (limit, figure) in [(Limit::MaxHeight, terms.max_height), (Limit::Door, terms.door_height())] {
            if let (Some(figure), Some(height)) = (figure, terms.bucket_height) {
                let layers = times_within(figure - terms.pallet_height?, height);
                allowances.push((limit, figure, layers * per_layer));
            }
        }
        for (limit, figure, tare) in [
            (Limit::MaxWeight, terms.max_weight, Some(0.0)),
            (Limit::Payload, terms.payload(), terms.pallet_weight),
        ] {
            if let (Some(figure), Some(tare), Some(weight)) = (figure, tare, terms.bucket_weight) {
                let buckets = times_within(figure - tare, weight);
                let whole = if buckets < per_layer { buckets } else { buckets - buckets % per_layer };
                allowances.push((limit, figure, whole));
            }
        }
        // A payload alone would pile a whole vehicle's load on one pallet.
        if allowances.iter().all(|(limit, ..)| *limit == Limit::Payload) {
            return None;
        }
        let buckets = allowances.iter().map(|(.., buckets)| *buckets).min()?;
        let binding = allowances.into_iter().filter(|(.., allowed)| *allowed == buckets);
        let limits = binding.map(|(limit, figure, _)| (limit, figure)).collect();
        Some(Self { per_layer, layers: buckets.div_ceil(per_layer), buckets, limits })
    }

    pub fn is_part_layer(&self) -> bool {
        (1..self.per_layer).contains(&self.buckets)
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
