//! A plan for a whole order: the fewest vehicles, then pallets, then mixed pallets.
//!
//! `goods` turns the limits into buckets for each column and pallet. `mixing` decides what shares a pallet, and
//! `shipping` what shares a vehicle, both as drafts that count copies and never single buckets. `loading` gives
//! every bucket and pallet its place. `plan` checks the result, and uses none of the others.

mod bound;
mod draft;
mod goods;
mod leeway;
mod loading;
mod mixing;
mod plan;
mod planner;
mod shipping;
mod task;

pub(crate) use goods::Layer;
pub(crate) use leeway::Leeway;
pub use plan::OrderPlan;
#[cfg(test)]
pub(super) use plan::{Fleet, check};
pub(crate) use plan::{Offer, OfferKind, PalletLoad, Place, VehicleLoad};
pub(crate) use planner::Planner;
pub(crate) use shipping::Score;
pub(crate) use task::{PlanOutcome, PlanTask};
