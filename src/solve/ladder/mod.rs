//! The ladder: stored layouts for every shape from square to long and thin.
//!
//! One arrangement stays the best over a range of aspect ratios, and a polish fits it to any ratio in that range.
//! So each is stored once and coarsely, with the `rungs` on which it is the best. A `band` of rungs is one file.

mod band;
mod builder;
mod coarse;
mod column;
mod rungs;

pub(crate) use band::Band;
pub(crate) use builder::LadderBuilder;
pub(crate) use coarse::CoarseLayout;
pub(crate) use rungs::{BandIndex, LADDER_COUNTS};
