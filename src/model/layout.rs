//! The check for overlap and overhang, and the type that only it can make.
//!
//! It shares no code with the solvers, so a solver's bug can cost a bucket but never spill ink.

use super::{Deck, Point, bounding_box, for_each_near_pair};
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
    diameter: f64,
    /// Shared, because every answer on the way holds a copy of what may be 100,000 centres.
    centres: Arc<Vec<Point>>,
}

#[derive(Deserialize)]
struct Unchecked {
    deck: Deck,
    diameter: f64,
    centres: Vec<Point>,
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
        Self::checked(parts.deck, parts.diameter, parts.centres)
    }
}

impl Layout {
    pub fn checked(deck: Deck, diameter: f64, centres: Vec<Point>) -> Result<Self, Misfit> {
        let is_size = |size: &f64| size.is_finite() && *size > 0.0;
        let has_spaces = deck.gap.is_finite() && deck.gap >= 0.0 && deck.margin.is_finite();
        if !(is_size(&diameter) && deck.sides.iter().all(is_size) && has_spaces) {
            return Err(Misfit::Size);
        }
        let inset = diameter / 2.0 + deck.margin - ACCEPTED_MM;
        // Written so that a NaN fails.
        let is_inside = |centre: &Point| {
            centre.iter().zip(deck.sides).all(|(&place, side)| place >= inset && place <= side - inset)
        };
        if !centres.iter().all(is_inside) {
            return Err(Misfit::Overhang);
        }
        let mut overlaps = false;
        for_each_near_pair(&centres, diameter + deck.gap - ACCEPTED_MM, |_, _, _| overlaps = true);
        if overlaps { Err(Misfit::Overlap) } else { Ok(Self { deck, diameter, centres: centres.into() }) }
    }

    pub fn deck(&self) -> Deck {
        self.deck
    }

    pub fn diameter(&self) -> f64 {
        self.diameter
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
        let (low, high) = bounding_box(&self.centres);
        [0, 1].map(|axis| low[axis].min(self.deck.sides[axis] - high[axis]) - self.diameter / 2.0)
    }

    pub fn clearance(&self) -> f64 {
        let [ends, sides] = self.clearances();
        ends.min(sides)
    }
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
    fn gap_and_margin_count() {
        assert_eq!(check(1.0, 0.0, &[[200.0, 200.0], [600.0, 200.0]]), Err(Misfit::Overlap));
        assert_eq!(check(0.0, 1.0, &[[200.0, 400.0]]), Err(Misfit::Overhang));
        assert_eq!(check(0.0, -15.0, &[[185.0, 400.0]]), Ok(()));
    }
}
