//! What shrink film does to a layout, if nothing but the buckets resists it.
//!
//! The film is a band under constant tension around buckets that slide without friction or overlap. It comes
//! to rest at a local minimum of its length. This is a worst case, and no transport certificate.

mod check;
mod honeycomb;
mod queue;
mod run;
mod steady;
#[cfg(test)]
mod tests;

pub(crate) use check::{MOST_WRAPPED, WrapCheck, WrapResult, WrapVerdict};
pub(crate) use run::WrapRun;
pub(crate) use steady::SteadySearch;
