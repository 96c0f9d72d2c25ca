//! The answer as other programs get it. Every name here is a promise: add, but never change or remove.

use super::MixAnswer;
use crate::answer::record::{SearchRecord, clearance_of};
use crate::model::{Doubt, DoubtRecord};
use serde::{Serialize, Serializer};

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
struct MixRecord {
    version: u8,
    #[serde(rename = "final")]
    is_final: bool,
    pallet_mm: [f64; 2],
    gap_mm: f64,
    margin_mm: f64,
    fits: bool,
    proven: bool,
    scale: f64,
    buckets: Vec<BucketRecord>,
    left_over_mm: Vec<f64>,
    #[cfg_attr(feature = "web", tsify(type = "number | null"))]
    clearance_mm: Option<f64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "web", tsify(optional))]
    doubts: Vec<DoubtRecord>,
    search: SearchRecord,
}

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
struct BucketRecord {
    diameter_mm: f64,
    centre_mm: [f64; 2],
}

impl Serialize for MixAnswer {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let deck = self.layout.deck();
        let record = MixRecord {
            version: 1,
            is_final: self.is_final,
            pallet_mm: deck.sides,
            gap_mm: deck.gap,
            margin_mm: deck.margin,
            fits: self.fits(),
            proven: self.is_proven(),
            scale: self.scale,
            buckets: self
                .buckets_mm()
                .map(|(diameter_mm, centre_mm)| BucketRecord { diameter_mm, centre_mm })
                .collect(),
            left_over_mm: self.left_over_mm().to_vec(),
            clearance_mm: clearance_of(&self.layout),
            doubts: self.question.terms.doubts.iter().map(Doubt::record).collect(),
            search: SearchRecord { seed: self.seed, threads: self.threads },
        };
        record.serialize(serializer)
    }
}
