//! Pallets and vehicles for a quantity of one product.

use super::stack::Stack;
use crate::plan::terms::{Places, Terms};
use crate::plan::within::times_within;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Shipment {
    pub pallets: u64,
    /// The buckets on the last pallet, which may be a full one.
    pub on_last_pallet: u64,
    pub vehicles: Option<u64>,
}

/// What one vehicle takes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Carriage {
    pub places: Places,
    /// 2 if pallets stand on each other, and otherwise 1.
    pub tiers: u64,
    /// Fewer than places and tiers allow if the payload binds.
    pub full_pallets: u64,
}

impl Carriage {
    /// `None` without a floor, or if a payload applies and the pallet's own weight is unknown.
    pub fn new(terms: &Terms, stack: &Stack, footprint: [f64; 2]) -> Option<Self> {
        let places = terms.places(footprint).filter(|_| stack.buckets > 0)?;
        let by_payload = match (terms.payload(), terms.bucket_weight) {
            (Some(payload), Some(_)) => times_within(payload, stack.gross_weight(terms)?),
            _ => u64::MAX,
        };
        let tiers = if terms.stacks_pallets && stack.carries_its_like(terms) { 2 } else { 1 };
        Some(Self { places, tiers, full_pallets: places.count.saturating_mul(tiers).min(by_payload) })
    }

    pub fn is_limited_by_payload(&self) -> bool {
        self.full_pallets < self.places.count.saturating_mul(self.tiers)
    }

    fn vehicles(&self, terms: &Terms, stack: &Stack, quantity: u64) -> Option<u64> {
        let (full, rest) = (quantity / stack.buckets, quantity % stack.buckets);
        if self.full_pallets == 0 {
            return None;
        }
        let vehicles = full.div_ceil(self.full_pallets);
        // A light last pallet may still ride with a vehicle that has no payload left for a full one.
        let rides_along = || {
            let pallets = self.full_pallets + 1;
            let goods = (self.full_pallets * stack.buckets + rest) as f64 * terms.bucket_weight?;
            Some(times_within(terms.payload()?, goods + pallets as f64 * terms.pallet_weight?) > 0)
        };
        let has_room = !full.is_multiple_of(self.full_pallets)
            || (full > 0 && self.is_limited_by_payload() && rides_along() == Some(true));
        Some(vehicles + u64::from(rest > 0 && !has_room))
    }
}

impl Shipment {
    pub fn new(terms: &Terms, stack: &Stack, carriage: Option<Carriage>) -> Option<Self> {
        let quantity = terms.quantity.filter(|_| stack.buckets > 0)?;
        Some(Self {
            pallets: quantity.div_ceil(stack.buckets),
            on_last_pallet: (quantity - 1) % stack.buckets + 1,
            vehicles: carriage.and_then(|carriage| carriage.vehicles(terms, stack, quantity)),
        })
    }
}
