//! Buckets of mixed sizes, on the kernel that equal ones use. All diameters share one factor, the *scale*.
//!
//! From the outside in:
//!
//! - `solver` is the job: how many fit, or at what scale all do. `fit` is a quick test without tasks.
//! - `search` runs a few chains of tasks side by side, and cools them as its budget runs out.
//! - A `task` takes one chain a little further: by `anneal` early on, and later by `pulsation`.
//! - `shake`, `swaps` and `holes` are their moves, and `overlap` is what the kernel minimises.
//! - `mix` turns the result into millimetres, polishes it, and has it checked.

mod anneal;
mod fit;
mod holes;
mod mix;
mod overlap;
mod pulsation;
mod search;
mod shake;
mod solver;
mod swaps;
mod task;
#[cfg(test)]
mod tests;
mod tuning;

pub(crate) use fit::fit_mixed;
pub(crate) use search::Clock;
pub(crate) use solver::{MixAim, MixSolver};
pub(crate) use task::{MixOutcome, MixTask};
