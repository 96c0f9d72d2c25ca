//! The inner loop of every search: soft disks under a pressure, relaxed to the nearest minimum.

mod disks;
pub(super) mod lanes;
mod relax;

pub(super) use disks::{Container, Disks, Position};
pub(super) use relax::{Minimum, Overlap, RelaxParams, Relaxer};
