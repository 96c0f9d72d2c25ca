//! The checked plan, and what it says. Nothing here uses the planner.

mod check;
mod checked;
mod parts;
mod record;
mod sentences;

#[cfg(test)]
pub(in crate::plan) use check::check;
pub use checked::OrderPlan;
pub(super) use checked::PlanFacts;
pub(crate) use parts::{Fleet, Offer, OfferKind, PalletLoad, Place, VehicleLoad};
