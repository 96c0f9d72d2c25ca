//! Whether one pallet may stand on another.

use super::terms::Terms;
use super::within::times_within;

/// A loaded pallet, as far as stacking goes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Tier {
    /// With the pallet.
    pub height: f64,
    pub goods_weight: f64,
    pub gross_weight: f64,
    /// Of its longest column.
    pub layers: u64,
    /// `None` unless its top is full and level, and each of its buckets has a limit.
    pub bearing: Option<Bearing>,
}

/// What a full, level top can still take.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bearing {
    layers: u64,
    goods_weight: f64,
    gross_weight: f64,
}

impl Bearing {
    /// For `columns` of `layers`, made of the buckets that `products` describe.
    ///
    /// `max-layers` counts on through the upper pallet. Without a `top-load`, it also stands for a weight: that of
    /// the buckets of its own kind that it allows above.
    pub fn of(products: &[&Terms], columns: u64, layers: u64) -> Option<Self> {
        let heaviest = products.iter().filter_map(|terms| terms.bucket_weight).fold(0.0, f64::max);
        let spare = |limit: f64| (limit - (layers - 1) as f64 * heaviest) * columns as f64;
        let mut bearing = Self { layers: u64::MAX, goods_weight: f64::INFINITY, gross_weight: f64::INFINITY };
        for terms in products {
            if let Some(most) = terms.max_layers {
                bearing.layers = bearing.layers.min(most.saturating_sub(layers));
            }
            if let Some(load) = terms.top_load {
                bearing.gross_weight = bearing.gross_weight.min(spare(load));
            } else {
                let load = (terms.max_layers? - 1) as f64 * terms.bucket_weight?;
                bearing.goods_weight = bearing.goods_weight.min(spare(load));
            }
        }
        Some(bearing)
    }
}

impl Tier {
    /// Whole layers of the one product that `terms` describe. `None` if a figure is missing.
    pub fn of_layers(terms: &Terms, per_layer: u64, layers: u64) -> Option<Self> {
        let goods_weight = (per_layer * layers) as f64 * terms.bucket_weight?;
        Some(Self {
            height: terms.pallet_height? + layers as f64 * terms.bucket_height?,
            goods_weight,
            gross_weight: goods_weight + terms.pallet_weight?,
            layers,
            bearing: Bearing::of(&[terms], per_layer, layers),
        })
    }

    pub fn carries(&self, upper: &Self, terms: &Terms) -> bool {
        let (Some(bearing), Some(door)) = (self.bearing, terms.door_height()) else { return false };
        let payload = terms.payload().unwrap_or(f64::INFINITY);
        let limits = [
            (door, self.height + upper.height),
            (payload, self.gross_weight + upper.gross_weight),
            (bearing.goods_weight, upper.goods_weight),
            (bearing.gross_weight, upper.gross_weight),
        ];
        upper.layers <= bearing.layers
            && limits.into_iter().all(|(limit, load)| times_within(limit, load) > 0)
    }
}
