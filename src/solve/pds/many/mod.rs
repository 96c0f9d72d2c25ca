//! The pulsation for hundreds of disks, whose best layouts are honeycombs with a few faults.
//!
//! A `run` picks the best of many `honeycombs`, or takes a known layout, and shakes it. Most shakes are aimed at
//! the `faults`, and are first relaxed in a small `patch`, so that only the promising ones cost a step of the whole.
//! A `mirror` moves many faults at once.

mod faults;
mod honeycombs;
mod mirror;
mod patch;
mod run;
mod tuning;

pub(super) use run::ManyRun;
