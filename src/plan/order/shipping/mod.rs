//! Which pallets share a vehicle.

mod draft_plan;
mod piles;
mod repack;
mod spread;

pub(super) use draft_plan::DraftPlan;
pub(crate) use draft_plan::Score;
pub(super) use repack::ship;
pub(super) use spread::DraftVehicle;
