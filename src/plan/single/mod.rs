//! The load plan for one product: whole layers of one layout.

mod load;
mod record;
mod sentences;
mod shipment;
mod stack;

pub(crate) use load::LoadPlan;
pub(crate) use record::LoadRecord;
