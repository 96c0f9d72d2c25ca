//! The answer as other programs get it. Every name here is a promise: add, but never change or remove.

use super::{Answer, Bound};
use crate::model::{Doubt, DoubtRecord, Layout};
use crate::plan::LoadRecord;
use crate::prove::bounds::count_bound;
use serde::{Serialize, Serializer};

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
pub(crate) struct AnswerRecord {
    version: u8,
    #[serde(rename = "final")]
    is_final: bool,
    pallet_mm: [f64; 2],
    gap_mm: f64,
    margin_mm: f64,
    count: usize,
    diameter_mm: f64,
    centres_mm: Vec<[f64; 2]>,
    /// The least room between a bucket and the edge. Negative is overhang.
    clearance_mm: Option<f64>,
    proven: bool,
    /// Only present after a bug: the layout fits, yet it beats the upper bound.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    bound_beaten: bool,
    count_upper_bound: usize,
    diameter_upper_bound_mm: Option<f64>,
    rows: RowsRecord,
    #[serde(skip_serializing_if = "Option::is_none")]
    load: Option<LoadRecord>,
    /// Values that were probably meant in another unit.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) doubts: Vec<DoubtRecord>,
    search: SearchRecord,
}

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
struct RowsRecord {
    count: usize,
    diameter_mm: f64,
    centres_mm: Vec<[f64; 2]>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(super) struct SearchRecord {
    pub seed: u64,
    pub threads: usize,
}

/// Without the noise of the last digits. `None` if there are no buckets.
pub(super) fn clearance_of(layout: &Layout) -> Option<f64> {
    (layout.count() > 0).then(|| (layout.clearance() * 1e6).round() / 1e6 + 0.0)
}

impl From<&Answer> for AnswerRecord {
    fn from(answer: &Answer) -> Self {
        let (best, rows, deck) = (&answer.best, &answer.rows.layout, answer.best.deck());
        let (count_upper_bound, diameter_upper_bound_mm) = match answer.bound {
            Bound::Count(most) => (most, None),
            Bound::Diameter(widest) => (count_bound(deck, best.diameter()), Some(widest)),
        };
        Self {
            version: 1,
            is_final: answer.is_final,
            pallet_mm: deck.sides,
            gap_mm: deck.gap,
            margin_mm: deck.margin,
            count: best.count(),
            diameter_mm: best.diameter(),
            centres_mm: best.centres().to_vec(),
            clearance_mm: clearance_of(best),
            proven: answer.is_proven(),
            bound_beaten: answer.beats_its_bound(),
            count_upper_bound,
            diameter_upper_bound_mm,
            rows: RowsRecord {
                count: rows.count(),
                diameter_mm: rows.diameter(),
                centres_mm: rows.centres().to_vec(),
            },
            load: answer.load_plan().and_then(|plan| plan.record()),
            doubts: answer.question.doubts.iter().map(Doubt::record).collect(),
            search: SearchRecord { seed: answer.seed, threads: answer.threads },
        }
    }
}

impl Serialize for Answer {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        AnswerRecord::from(self).serialize(serializer)
    }
}
