//! The load plan as other programs get it. Every name here is a promise: add, but never change or remove.

use super::LoadPlan;
use serde::Serialize;

/// A figure is `None` if it was not asked for, or needs one of the values in `missing`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
pub(crate) struct LoadRecord {
    pub layers: Option<u64>,
    pub per_pallet: Option<u64>,
    #[cfg_attr(feature = "web", tsify(type = "'height' | 'weight' | 'max-layers' | 'top-load' | null"))]
    pub limited_by: Option<&'static str>,
    /// With the pallet.
    pub stack_height_mm: Option<f64>,
    pub gross_weight_kg: Option<f64>,
    pub pallets: Option<u64>,
    /// The buckets on the last pallet.
    pub last_pallet: Option<u64>,
    pub vehicles: Option<u64>,
    /// Full ones.
    pub pallets_per_vehicle: Option<u64>,
    #[cfg_attr(feature = "web", tsify(type = "'places' | 'payload' | null"))]
    pub vehicle_limited_by: Option<&'static str>,
    /// Over the plain grid.
    pub pallets_saved: Option<i64>,
    pub vehicles_saved: Option<i64>,
    pub missing: Vec<&'static str>,
}

impl LoadPlan {
    /// `None` if only limits were given, with nothing to load.
    pub fn record(&self) -> Option<LoadRecord> {
        let (terms, stack, order) = (&self.terms, self.own.stack.as_ref(), self.own.shipment);
        let has_goods = terms.bucket_height.or(terms.bucket_weight).is_some() || terms.quantity.is_some();
        let limit = stack.and_then(|stack| stack.limits.first());
        let tidy = |figure: f64| (figure * 1e6).round() / 1e6;
        has_goods.then(|| LoadRecord {
            layers: stack.map(|stack| stack.layers),
            per_pallet: stack.map(|stack| stack.buckets),
            limited_by: limit.map(|limit| limit.name()),
            stack_height_mm: stack.and_then(|stack| stack.height(terms)).map(tidy),
            gross_weight_kg: stack.and_then(|stack| stack.gross_weight(terms)).map(tidy),
            pallets: order.map(|order| order.pallets),
            last_pallet: order.map(|order| order.on_last_pallet),
            vehicles: order.and_then(|order| order.vehicles),
            pallets_per_vehicle: self.own.carriage.map(|carriage| carriage.full_pallets),
            vehicle_limited_by: (self.own.carriage)
                .map(|carriage| if carriage.is_limited_by_payload() { "payload" } else { "places" }),
            pallets_saved: self.pallets_saved(),
            vehicles_saved: self.vehicles_saved(),
            missing: self.missing(),
        })
    }
}
