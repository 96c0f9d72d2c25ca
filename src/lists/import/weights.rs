//! Whether a column of weights can be those of one filled bucket, going by the buckets' sizes.

use super::candidates::Candidate;
use super::values::{CellValue, ColumnValues};
use crate::lists::amount::Amount;
use crate::lists::heading::Concern;
use crate::lists::unit::ColumnUnit;
use crate::model::{Heft, heft};
use std::ops::RangeInclusive;

/// A line's weight over its count times one bucket's: cartons add to it, and so does the tare to a net weight.
const LINE_OVER_PIECES: RangeInclusive<f64> = 0.97..=1.35;

pub(super) struct BucketSizes<'a> {
    pub diameter: &'a ColumnValues,
    pub height: Option<&'a ColumnValues>,
    /// Every column that counts buckets: the order, or those in a carton or on a pallet.
    pub counts: Vec<ColumnValues>,
}

impl BucketSizes<'_> {
    fn heft(&self, row: usize, weight: f64) -> Option<Heft> {
        heft(self.diameter.figure(row)?, self.height.and_then(|height| height.figure(row)), weight)
    }

    /// Adds the concerns that the values give.
    pub fn judge(&self, candidates: &mut [Candidate]) {
        for place in 0..candidates.len() {
            if candidates[place].is_usable() {
                let (concern, light_rows) = self.concern(&candidates[place].values, candidates);
                let candidate = &mut candidates[place];
                (candidate.concern, candidate.light_rows) = (concern.or(candidate.concern), light_rows);
            }
        }
    }

    fn concern(&self, weights: &ColumnValues, all: &[Candidate]) -> (Option<Concern>, Vec<usize>) {
        let weighed = || weights.rows().filter_map(|row| Some((row, weights.figure(row)?)));
        let light = weighed().filter(|(row, weight)| self.heft(*row, *weight) == Some(Heft::Empty));
        let light: Vec<usize> = light.map(|(row, _)| row).collect();
        // Without heights there is too little to go by for more than a doubt.
        if 2 * light.len() > weighed().count() && self.height.is_some() {
            return (Some(Concern::TooLight), Vec::new());
        }
        let concerns: Vec<Concern> =
            self.counts.iter().filter_map(|counts| self.of_several(weights, counts, all)).collect();
        (concerns.iter().find(|concern| concern.is_danger()).or(concerns.first()).copied(), light)
    }

    /// Whether the weights make better sense as those of so many buckets.
    fn of_several(
        &self,
        weights: &ColumnValues,
        counts: &ColumnValues,
        all: &[Candidate],
    ) -> Option<Concern> {
        let (mut rows, mut surely, mut maybe) = (0, 0, 0);
        for row in weights.rows() {
            // A line's weight is often too large for its unit to have been guessed.
            let weight = weights.figure(row).or_else(|| Some(weights.amount(row)?.value));
            let Some((weight, count)) = weight.zip(counts.figure(row)).filter(|(_, count)| *count >= 2.0)
            else {
                continue;
            };
            let mut of_one = all
                .iter()
                .filter(|other| other.concern != Some(Concern::Tare))
                .filter_map(|other| other.values.figure(row));
            let is_product = of_one.any(|one| {
                LINE_OVER_PIECES.contains(&(weight / count / one)) && self.heft(row, one) != Some(Heft::Empty)
            });
            rows += 1;
            match (self.heft(row, weight), self.heft(row, weight / count)) {
                _ if is_product => surely += 1,
                (Some(Heft::Impossible), Some(Heft::Light | Heft::Ordinary | Heft::Heavy)) => surely += 1,
                (Some(Heft::Heavy), Some(Heft::Ordinary)) => maybe += 1,
                _ => {}
            }
        }
        (surely + maybe > 0).then_some(if 2 * surely > rows {
            Concern::OfSeveral
        } else {
            Concern::MayBeOfSeveral
        })
    }
}

/// The filled weight, if every net weight has its tare.
pub(super) fn net_plus_tare(net: &ColumnValues, tare: &ColumnValues) -> Option<ColumnValues> {
    let sum = |row| match (net.figure(row), &net.cells[row]) {
        (Some(net), _) => {
            let tare = tare.figure(row).filter(|tare| *tare < net)?;
            Some(CellValue::Figure(Amount {
                value: ((net + tare) * 1e6).round() / 1e6,
                unit: Some(ColumnUnit::Kg),
            }))
        }
        (None, CellValue::Figure(_)) => None,
        (None, cell) => Some(cell.clone()),
    };
    Some(ColumnValues { cells: net.rows().map(sum).collect::<Option<_>>()?, ..net.clone() })
}
