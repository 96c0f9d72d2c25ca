//! From one layer to a quote.

mod floor;
mod load;
mod order;
mod record;
mod sentences;
mod stack;
mod terms;
#[cfg(test)]
mod tests;
mod within;

pub(crate) use load::LoadPlan;
pub(crate) use record::LoadRecord;
