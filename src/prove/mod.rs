//! Upper bounds: what cannot fit. See docs/proofs.md for exactly what is proven.
//!
//! `bounds` has those in closed form and `stored` those proven ahead of time. The branch and bound
//! follows Markót and Csendes (2005). From the outside in:
//!
//! - `proof` picks what to rule out next, and `refutation` spreads one such claim over tasks.
//! - `grid` cuts the centres' rectangle into cells that hold one centre at most.
//! - `node` branches on which cells are taken, then on halves of a centre's region.
//! - `region` trims each centre's polygon against its neighbours', and `weighted_sum` against all at once.
//!
//! `certificate` proves a claim once more, in the checker's exact arithmetic, and writes that down.

pub(crate) mod bounds;
#[cfg(feature = "documents")]
mod certificate;
mod grid;
mod mixed;
mod mutation;
mod node;
mod proof;
mod refutation;
mod region;
mod simplex;
mod stored;
#[cfg(test)]
mod tests;
mod weighted_sum;

pub(crate) use bounds::Bound;
#[cfg(feature = "documents")]
pub(crate) use certificate::{Effort, NoCertificate, Statement};
pub(crate) use mixed::{may_all_fit, scale_bound};
pub(crate) use proof::{Proof, WORK_PER_SECOND};
pub(crate) use refutation::{NodeBatch, Refutation};
pub(crate) use stored::{BUILT_IN_BOUNDS, DeckShape, StoredBound};
