//! What headings and titles say.

mod claim;
mod header;
mod senses;
mod titles;

pub(super) use claim::{Claim, Concern};
pub(super) use header::{DIAMETER_SCORE, HEADER_WITHIN, has_figure, header_score};
pub(super) use senses::{Heading, measures};
pub(super) use titles::StatedUnits;
