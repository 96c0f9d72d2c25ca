//! The aspect ratios at which stored layouts are compared.

use crate::solve::arrangement::aspect_of;

/// One more than 60, since it takes a layout of 61 to tell that 60 are the most.
pub(crate) const LADDER_COUNTS: usize = 61;

/// Neighbours are 0.07% apart.
const RUNGS_PER_DOUBLING: f64 = 1024.0;
pub(super) const RUNGS_PER_BAND: usize = 128;
/// Up to an aspect ratio of 3.67, which leaves a pallet of 3 room for a margin.
const BANDS: usize = 15;
pub(super) const RUNGS: usize = BANDS * RUNGS_PER_BAND;

pub(super) fn aspect_at(rung: usize) -> f64 {
    aspect_of([libm::exp2(rung as f64 / RUNGS_PER_DOUBLING), 1.0])
}

pub(super) fn nearest_rung(aspect: f64) -> usize {
    (libm::log2(aspect) * RUNGS_PER_DOUBLING).round() as usize
}

/// Which band, counted from the square.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct BandIndex(usize);

impl BandIndex {
    pub fn all() -> impl Iterator<Item = Self> {
        (0..BANDS).map(Self)
    }

    /// `None` past the end of the ladder.
    pub fn of(aspect: f64) -> Option<Self> {
        Self::all().nth(nearest_rung(aspect) / RUNGS_PER_BAND)
    }

    pub fn number(self) -> usize {
        self.0
    }

    pub fn name(self) -> String {
        format!("ladder-{:02}", self.0)
    }

    pub(super) fn first_rung(self) -> usize {
        self.0 * RUNGS_PER_BAND
    }
}
