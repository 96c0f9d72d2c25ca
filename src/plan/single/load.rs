//! The load plan: one layout, stacked and shipped, beside the plain grid.

use super::shipment::{Carriage, Shipment};
use super::stack::Stack;
use crate::model::{FIT_SLACK_MM, Layout, Load, Question};
use crate::plan::terms::{Terms, footprint, overhang};

#[derive(Clone, Debug)]
pub(crate) struct LoadPlan {
    pub terms: Terms,
    /// How far the buckets pass the edge, if they do.
    pub overhang: Option<f64>,
    pub own: Loading,
    /// The same buckets in the plain grid.
    pub grid: Loading,
}

/// A part is `None` if it was not asked for, or if a figure that it needs is missing.
#[derive(Clone, Debug)]
pub(crate) struct Loading {
    pub stack: Option<Stack>,
    pub carriage: Option<Carriage>,
    pub shipment: Option<Shipment>,
}

impl LoadPlan {
    /// `None` if the question has no load values.
    pub fn new(question: &Question, layout: &Layout) -> Option<Self> {
        if question.load == Load::default() {
            return None;
        }
        let (terms, deck) = (Terms::of(question), layout.deck());
        let pitch = deck.pitch(layout.diameter());
        let in_line = deck.packing_area().map(|side| (side / (pitch - FIT_SLACK_MM)).floor().max(0.0));
        let grid_footprint = [0, 1].map(|axis| deck.sides[axis].max(in_line[axis] * pitch - deck.gap));
        // A question about few buckets can leave room for a grid of more.
        let in_grid = ((in_line[0] * in_line[1]) as u64).min(layout.count() as u64);
        Some(Self {
            terms,
            overhang: overhang(layout),
            own: Loading::new(&terms, layout.count() as u64, footprint(layout)),
            grid: Loading::new(&terms, in_grid, grid_footprint),
        })
    }

    /// Negative if the grid needs fewer, as it can when its lighter layers use the safe load better.
    pub fn pallets_saved(&self) -> Option<i64> {
        Some(self.grid.shipment?.pallets as i64 - self.own.shipment?.pallets as i64)
    }

    pub fn vehicles_saved(&self) -> Option<i64> {
        Some(self.grid.shipment?.vehicles? as i64 - self.own.shipment?.vehicles? as i64)
    }

    /// The names of the values that would complete the plan, or let it check one more limit.
    pub fn missing(&self) -> Vec<&'static str> {
        let terms = &self.terms;
        let (has_height, has_weight) = (terms.bucket_height.is_some(), terms.bucket_weight.is_some());
        let has_floor = terms.vehicle.is_none() || terms.places(terms.pallet_sides).is_some();
        let would_stack = terms.stacks_pallets && terms.vehicle.is_some();
        let is_missing = [
            ("height", !has_height),
            ("weight", !has_weight),
            ("max-height", has_height && terms.max_height.or(terms.door_height()).is_none()),
            ("max-weight", has_weight && terms.max_weight.is_none()),
            ("pallet-height", has_height && terms.pallet_height.is_none()),
            ("pallet-weight", has_weight && terms.pallet_weight.is_none()),
            ("vehicle-places", self.own.carriage.is_none() && !has_floor),
            ("vehicle-height", would_stack && terms.door_height().is_none()),
            ("top-load", would_stack && terms.top_load.is_none() && terms.max_layers.is_none()),
        ];
        is_missing.into_iter().filter_map(|(name, is_missing)| is_missing.then_some(name)).collect()
    }
}

impl Loading {
    fn new(terms: &Terms, per_layer: u64, footprint: [f64; 2]) -> Self {
        let stack = Stack::new(terms, per_layer);
        let carriage = stack.as_ref().and_then(|stack| Carriage::new(terms, stack, footprint));
        let shipment = stack.as_ref().and_then(|stack| Shipment::new(terms, stack, carriage));
        Self { stack, carriage, shipment }
    }
}
