//! From drafts to places: each bucket in a column, each column on its pallet, each pallet in its vehicle.

mod balance;
mod fleet;
mod levelling;
mod pallet;

pub(super) use fleet::load_fleet;
pub(crate) use levelling::Levelling;
pub(super) use pallet::load_pallet;
