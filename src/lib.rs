//! How many buckets fit on a pallet, and how wide they can be.

// Each build uses a part of the crate; the lint run with every feature on finds what none uses.
#![cfg_attr(
    not(all(feature = "cli", feature = "web-page", feature = "web-solver", feature = "web-documents")),
    allow(dead_code, unused_imports)
)]

mod job;
mod model;
mod prove;
#[cfg(feature = "web")]
mod web;

pub use model::{InputError, Question};
