//! Pulsating Disk Shaking (E. Specht; described by Csendes and Kozma, 2014), one task's worth at a time.

mod classic;
mod many;
mod overlap;
mod pairs;
mod pulsation;
mod refine;
mod row_move;
pub(super) mod shake;
mod starts;
mod task;

pub use task::relax_for_benchmark;
pub(crate) use task::{Candidate, RunKind, SearchTask};
