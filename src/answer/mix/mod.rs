//! One layer of mixed sizes.

mod job;
mod record;
mod sentences;
#[cfg(test)]
mod tests;

use crate::model::{Layout, MixQuestion};
pub(crate) use job::MixJob;
pub use job::answer_mix;

/// The best layout found for a [`MixQuestion`]. It serialises to the JSON of `pailfit mix --json`.
///
/// No overlap or overhang in it exceeds 1e-6 mm.
#[derive(Clone, Debug)]
pub struct MixAnswer {
    pub(crate) question: MixQuestion,
    pub(crate) layout: Layout,
    scale: f64,
    /// No more than this many of the buckets fit at their true size.
    most: usize,
    is_final: bool,
    seed: u64,
    threads: usize,
}

impl MixAnswer {
    /// Whether all the buckets were placed at their true size or more.
    pub fn fits(&self) -> bool {
        self.left_over_mm().is_empty() && self.scale >= 1.0
    }

    /// Whether [`Self::fits`] is certain. If not, no layout was found and none was ruled out.
    pub fn is_proven(&self) -> bool {
        self.fits() || self.most < self.question.diameters.len()
    }

    /// The factor on all diameters in the layout. It is 1 unless the widest was asked for.
    pub fn scale(&self) -> f64 {
        self.scale
    }

    /// The diameter and the centre of each bucket placed, in an order in which they can be laid.
    ///
    /// Centres are from a corner of the pallet, with x along its longer side.
    pub fn buckets_mm(&self) -> impl Iterator<Item = (f64, [f64; 2])> + '_ {
        self.layout.buckets().map(|bucket| (bucket.diameter, bucket.centre))
    }

    /// The diameters that found no place. As few as possible are left over, so they are the widest.
    pub fn left_over_mm(&self) -> &[f64] {
        &self.question.diameters[..self.question.diameters.len() - self.layout.count()]
    }
}
