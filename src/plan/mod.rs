//! From layers to a quote: figures and places, with no drawing.

mod limit;
mod order;
mod single;
mod terms;
#[cfg(test)]
mod tests;
mod tiers;
mod vehicle_floor;
mod within;

pub use order::OrderPlan;
pub(crate) use order::{
    Layer, Leeway, Offer, OfferKind, PalletLoad, Place, PlanOutcome, PlanTask, Planner, Score, VehicleLoad,
};
pub(crate) use single::{LoadPlan, LoadRecord};
