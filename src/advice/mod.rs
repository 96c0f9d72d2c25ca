//! What to suggest beside an answer: near misses, other diameters and other pallets.

mod compare;
mod near;
mod staircase;
#[cfg(test)]
mod tests;

pub(crate) use compare::{Contender, rank};
pub(crate) use near::{NearMiss, Surroundings};
pub(crate) use staircase::{Staircase, Step, staircase_counts};
