//! What to suggest beside an answer: near misses, other diameters, other pallets, and offers for an order.

mod adviser;
mod compare;
mod near;
mod offers;
mod quote;
mod staircase;
#[cfg(test)]
mod tests;

pub(crate) use adviser::Adviser;
pub(crate) use compare::{Contender, rank};
pub(crate) use quote::QuoteJob;
pub use quote::plan_order;
pub(crate) use staircase::{Staircase, Step, staircase_counts};
