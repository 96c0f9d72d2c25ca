//! From one layer to a quote.

mod compare;
mod floor;
mod load;
mod near;
mod order;
mod record;
mod sentences;
mod stack;
mod staircase;
mod terms;
#[cfg(test)]
mod tests;

pub(crate) use compare::{Contender, rank};
pub(crate) use load::LoadPlan;
pub(crate) use near::{NearMiss, Surroundings};
pub(crate) use record::LoadRecord;
pub(crate) use staircase::{Staircase, staircase_counts};
