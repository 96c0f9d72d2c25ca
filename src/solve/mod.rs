//! From a deck and a goal to the best layout: rows, then the atlas, then PDS and its polish, then the check.

mod arrangement;
mod atlas;
mod cache;
mod mixed;
mod neighbours;
mod pds;
mod polish;
mod rows;
mod schedule;
mod search;
mod settings;
mod solver;
mod task;

pub(crate) use arrangement::{Arrangement, aspect_of, lay_out};
pub(crate) use atlas::{ATLAS_COUNTS, ATLAS_RATIOS, AspectRatio, Atlas};
pub(crate) use cache::LayoutCache;
pub(crate) use mixed::fit_mixed;
pub use pds::relax_for_benchmark;
pub(crate) use rows::{RowLayout, grid_count, row_count, row_diameter};
pub(crate) use settings::{MOST_SEARCHED, Method, Settings};
pub(crate) use solver::{Aim, Solver};
pub(crate) use task::{SolveOutcome, SolveTask};
