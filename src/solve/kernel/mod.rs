//! The inner loop of every search: soft disks under a pressure, relaxed to the nearest minimum.

mod disks;
pub(super) mod lanes;
mod rattle;
mod relax;
#[cfg(test)]
mod testing;

pub(super) use disks::{Container, Disks, Position};
pub(super) use rattle::{Rattler, cool};
pub(super) use relax::{Minimum, Overlap, RelaxParams, Relaxer};
#[cfg(test)]
pub(super) use testing::assert_gradient_is_right;
