//! Where pallets stand on a vehicle's floor, with both orientations mixed.
//!
//! Each family of patterns here is searched in full, and a pattern that fits still fits a larger floor or a smaller
//! pallet. So a smaller floor or a larger pallet never gets more places. A cap on the work would break that.

mod blocks;
mod places;
mod sections;

pub(super) use places::{VehicleFloor, floor_places};
