//! Upper bounds: what cannot fit. See docs/proofs.md for exactly what is proven.
//!
//! The branch and bound follows Markót and Csendes (2005). From the outside in:
//!
//! - `proof` picks what to rule out next, and `refutation` spreads one such claim over tasks.
//! - `grid` cuts the centres' rectangle into cells that hold one centre at most.
//! - `case` branches on which cells are taken, then on halves of a centre's region.
//! - `region` trims each centre's polygon against its neighbours', and `stress` against all at once.

pub(crate) mod bounds;
mod case;
mod greed;
mod grid;
mod proof;
mod refutation;
mod region;
mod simplex;
mod stress;
#[cfg(test)]
mod tests;

pub(crate) use proof::{Ceiling, PROVEN_WITHIN_MM, Proof};
pub(crate) use refutation::{Examined, Pile};
