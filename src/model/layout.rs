//! The check for overlap and overhang, and the type that only it can make.
//!
//! It shares no code with the solvers, so a solver's bug can cost a bucket but never spill ink.

use super::near_pairs::for_each_near_pair;
use super::{Deck, Point};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// No overlap or overhang in a layout exceeds this.
pub(crate) const TOLERANCE_MM: f64 = 1e-6;
/// The rest of the tolerance is left for the rounding of whoever measures again.
const ACCEPTED_MM: f64 = 0.9 * TOLERANCE_MM;

/// Buckets that are known to fit on a deck. The origin is a corner, and x runs along the longer side.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Unchecked")]
pub(crate) struct Layout {
    deck: Deck,
    /// The widest bucket's.
    diameter: f64,
    /// Shared, because every answer on the way holds a copy of what may be 100,000 centres.
    centres: Arc<Vec<Point>>,
    /// Each bucket's own, unless all have one size.
    diameters: Option<Arc<Vec<f64>>>,
}

#[derive(Deserialize)]
struct Unchecked {
    deck: Deck,
    diameter: f64,
    centres: Vec<Point>,
    #[serde(default)]
    diameters: Option<Vec<f64>>,
}

/// One bucket of a layout.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PlacedBucket {
    pub centre: Point,
    pub diameter: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub(crate) enum Misfit {
    #[error("a size is not a positive number")]
    Size,
    #[error("a bucket passes the edge")]
    Overhang,
    #[error("two buckets overlap")]
    Overlap,
}

impl TryFrom<Unchecked> for Layout {
    type Error = Misfit;

    fn try_from(parts: Unchecked) -> Result<Self, Misfit> {
        match parts.diameters {
            Some(diameters) => Self::checked_mixed(parts.deck, diameters, parts.centres),
            None => Self::checked(parts.deck, parts.diameter, parts.centres),
        }
    }
}

impl Layout {
    pub fn checked(deck: Deck, diameter: f64, centres: Vec<Point>) -> Result<Self, Misfit> {
        if !is_size(diameter) {
            return Err(Misfit::Size);
        }
        Self { deck, diameter, centres: centres.into(), diameters: None }.check()
    }

    /// `diameters` has one entry for each centre.
    pub fn checked_mixed(deck: Deck, diameters: Vec<f64>, centres: Vec<Point>) -> Result<Self, Misfit> {
        if diameters.len() != centres.len() || !diameters.iter().copied().all(is_size) {
            return Err(Misfit::Size);
        }
        let diameter = diameters.iter().copied().fold(0.0, f64::max);
        let is_one_size = !diameters.is_empty() && diameters.iter().all(|&other| other == diameter);
        let diameters = (!is_one_size).then(|| diameters.into());
        Self { deck, diameter, centres: centres.into(), diameters }.check()
    }

    fn check(self) -> Result<Self, Misfit> {
        let Deck { sides, gap, margin } = self.deck;
        if !(sides.into_iter().all(is_size) && gap.is_finite() && gap >= 0.0 && margin.is_finite()) {
            return Err(Misfit::Size);
        }
        // Written so that a NaN fails.
        let is_inside = |PlacedBucket { centre, diameter }| {
            let inset = diameter / 2.0 + margin - ACCEPTED_MM;
            centre.into_iter().zip(sides).all(|(place, side)| place >= inset && place <= side - inset)
        };
        if !self.buckets().all(is_inside) {
            return Err(Misfit::Overhang);
        }
        let mut overlaps = false;
        for_each_near_pair(&self.centres, self.diameter + gap, |first, second, distance| {
            let touching = (self.diameter_of(first) + self.diameter_of(second)) / 2.0 + gap;
            overlaps |= distance < touching - ACCEPTED_MM;
        });
        if overlaps { Err(Misfit::Overlap) } else { Ok(self) }
    }

    pub fn deck(&self) -> Deck {
        self.deck
    }

    /// The widest bucket's, if they differ.
    pub fn diameter(&self) -> f64 {
        self.diameter
    }

    pub fn diameter_of(&self, index: usize) -> f64 {
        self.diameters.as_ref().map_or(self.diameter, |diameters| diameters[index])
    }

    pub fn is_mixed(&self) -> bool {
        self.diameters.is_some()
    }

    pub fn buckets(&self) -> impl ExactSizeIterator<Item = PlacedBucket> + Clone + '_ {
        let bucket = |(index, &centre)| PlacedBucket { centre, diameter: self.diameter_of(index) };
        self.centres.iter().enumerate().map(bucket)
    }

    /// The diameters that occur, the widest first, each with its number of buckets.
    pub fn sizes(&self) -> Vec<(f64, usize)> {
        let Some(diameters) = &self.diameters else { return vec![(self.diameter, self.count())] };
        let mut sizes: Vec<(f64, usize)> = Vec::new();
        for &diameter in diameters.iter() {
            match sizes.binary_search_by(|(size, _)| diameter.total_cmp(size)) {
                Ok(index) => sizes[index].1 += 1,
                Err(index) => sizes.insert(index, (diameter, 1)),
            }
        }
        sizes
    }

    pub fn centres(&self) -> &[Point] {
        &self.centres
    }

    pub fn count(&self) -> usize {
        self.centres.len()
    }

    /// The least room between a bucket and the pallet's edge, at the ends and at the long sides.
    /// Negative is overhang.
    pub fn clearances(&self) -> [f64; 2] {
        [0, 1].map(|axis| {
            let room = |PlacedBucket { centre, diameter }| {
                centre[axis].min(self.deck.sides[axis] - centre[axis]) - diameter / 2.0
            };
            self.buckets().map(room).fold(f64::INFINITY, f64::min)
        })
    }

    pub fn clearance(&self) -> f64 {
        let [ends, sides] = self.clearances();
        ends.min(sides)
    }
}

fn is_size(size: f64) -> bool {
    size.is_finite() && size > 0.0
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(gap: f64, margin: f64, centres: &[Point]) -> Result<(), Misfit> {
        Layout::checked(Deck { sides: [1200.0, 800.0], gap, margin }, 400.0, centres.to_vec()).map(drop)
    }

    #[test]
    fn touching_passes_and_two_millionths_more_do_not() {
        assert_eq!(check(0.0, 0.0, &[[200.0, 200.0], [600.0, 200.0], [1000.0, 600.0]]), Ok(()));
        assert_eq!(check(0.0, 0.0, &[[200.0, 200.0], [599.999_998, 200.0]]), Err(Misfit::Overlap));
        assert_eq!(check(0.0, 0.0, &[[1000.0, 600.000_002]]), Err(Misfit::Overhang));
        assert_eq!(check(0.0, 0.0, &[[f64::NAN, 200.0]]), Err(Misfit::Overhang));
    }

    #[test]
    fn mixed_sizes_are_each_checked_at_their_own_size() {
        let deck = Deck { sides: [1200.0, 800.0], gap: 10.0, margin: 0.0 };
        let check = |small| Layout::checked_mixed(deck, vec![400.0, 100.0], vec![[200.0, 200.0], small]);
        let layout = check([460.0, 200.0]).unwrap();
        assert_eq!((layout.diameter(), layout.sizes()), (400.0, vec![(400.0, 1), (100.0, 1)]));
        assert_eq!(check([1150.0, 750.0]).unwrap().clearances(), [0.0, 0.0]);
        assert_eq!(check([459.999_998, 200.0]), Err(Misfit::Overlap));
        assert_eq!(check([1_150.000_002, 750.0]), Err(Misfit::Overhang));
        assert_eq!(Layout::checked_mixed(deck, vec![400.0], Vec::new()), Err(Misfit::Size));
        assert_eq!(
            Layout::checked_mixed(deck, vec![9.0, f64::NAN], vec![[9.0; 2], [99.0; 2]]),
            Err(Misfit::Size)
        );
        let sent = serde_json::to_string(&layout).unwrap();
        assert_eq!(serde_json::from_str::<Layout>(&sent).unwrap(), layout);
        assert!(serde_json::from_str::<Layout>(&sent.replace("100.0", "101.0")).is_err());
    }

    #[test]
    fn gap_and_margin_count() {
        assert_eq!(check(1.0, 0.0, &[[200.0, 200.0], [600.0, 200.0]]), Err(Misfit::Overlap));
        assert_eq!(check(0.0, 1.0, &[[200.0, 400.0]]), Err(Misfit::Overhang));
        assert_eq!(check(0.0, -15.0, &[[185.0, 400.0]]), Ok(()));
    }
}
