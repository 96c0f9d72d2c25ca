//! How many buckets fit on a pallet, and how wide they can be: equal circles in a rectangle.
//!
//! ```
//! let question = pailfit::Question::parse([("pallet", "eur"), ("diameter", "30 cm")])?;
//! let answer = pailfit::answer(&question, &pailfit::Options::default())?;
//! assert_eq!(answer.count(), 9);
//! for [x, y] in answer.centres_mm() {
//!     println!("{x:.1} {y:.1}");
//! }
//! # Ok::<(), pailfit::InputError>(())
//! ```

// Each build uses a part of the crate; the lint run with every feature on finds what none uses.
#![cfg_attr(
    not(all(feature = "cli", feature = "web-page", feature = "web-solver", feature = "web-documents")),
    allow(dead_code, unused_imports)
)]

mod advice;
mod answer;
#[cfg(feature = "cli")]
mod cli;
mod documents;
mod draw;
mod inspect;
mod job;
#[cfg(feature = "documents")]
mod lists;
mod model;
mod plan;
mod prove;
mod solve;
mod text;
#[cfg(feature = "web")]
mod web;

pub use advice::plan_order;
pub use answer::{Answer, MixAnswer, Options, answer, answer_mix};
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::main as run_command_line;
pub use model::{InputError, MixQuestion, Order, OrderError, Question};
pub use plan::OrderPlan;
#[doc(hidden)]
pub use solve::relax_for_benchmark;
