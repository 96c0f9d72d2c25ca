//! Upper bounds in closed form. They hold for every layout that the check would accept.

use crate::model::{Deck, Goal, Layout, TOLERANCE_MM};
use serde::{Deserialize, Serialize};

/// Far more than floating point can lose in these few operations.
const ROUNDING: f64 = 1.0 + 1e-12;

/// What no layout can exceed.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Bound {
    /// For the diameter that was asked about.
    Count(usize),
    /// For the count that was asked about.
    Diameter(f64),
}

impl Bound {
    pub fn in_closed_form(goal: Goal, layout: &Layout) -> Self {
        match goal {
            Goal::MostBuckets { diameter } => Self::Count(count_bound(layout.deck(), diameter)),
            Goal::WidestBucket { count } => {
                Self::Diameter(diameter_bound(layout.deck(), count, layout.diameter()))
            }
        }
    }

    /// Whether `layout` is proven to be the best.
    pub fn is_met_by(self, layout: &Layout) -> bool {
        match self {
            Self::Count(most) => layout.count() == most,
            Self::Diameter(widest) => {
                (0.0..=proven_within(layout.diameter())).contains(&(widest - layout.diameter()))
            }
        }
    }

    /// Only a bug makes this true. The layout was checked, so it is the bound that is wrong.
    pub fn is_beaten_by(self, layout: &Layout) -> bool {
        match self {
            Self::Count(most) => layout.count() > most,
            Self::Diameter(widest) => layout.diameter() > widest,
        }
    }
}

/// How near to a diameter its bound must be. For tiny buckets, 0.01 mm would be no proof of anything.
pub(super) fn proven_within(diameter: f64) -> f64 {
    (1e-4 * diameter).min(0.01)
}

/// No more than this many buckets fit.
pub(crate) fn count_bound(deck: Deck, diameter: f64) -> usize {
    let pitch = deck.pitch(diameter);
    // The box of the centres, in least distances, with the check's tolerance given away.
    let sides = deck
        .packing_area()
        .map(|side| (side - pitch + 2.0 * TOLERANCE_MM) / (pitch - TOLERANCE_MM) * ROUNDING);
    let [length, width] = sides;
    if width < 0.0 {
        return 0;
    }
    let oler = 2.0 / 3.0_f64.sqrt() * length * width + length + width + 1.0;
    ((oler * ROUNDING).min(in_strips(length, width)).min(in_strips(width, length))) as usize
}

/// In a strip narrower than 1, centres keep a distance along it. With one strip this is the zigzag.
fn in_strips(along: f64, across: f64) -> f64 {
    let fewest = across.floor() + 1.0;
    let with_strips = |extra: u8| {
        let strips = fewest + f64::from(extra);
        let height = across / strips;
        let least_step = ((1.0 - height) * (1.0 + height) - 1e-15).max(0.0).sqrt();
        strips * ((along / least_step * ROUNDING).floor() + 1.0)
    };
    (0..4).map(with_strips).fold(f64::INFINITY, f64::min)
}

/// `count` buckets wider than this do not fit. `reached` is a diameter at which they do.
pub(crate) fn diameter_bound(deck: Deck, count: usize, reached: f64) -> f64 {
    let (mut possible, mut impossible) = (reached, deck.usable_width() + 3.0 * TOLERANCE_MM);
    for _ in 0..60 {
        let middle = (possible + impossible) / 2.0;
        *(if count_bound(deck, middle) >= count { &mut possible } else { &mut impossible }) = middle;
    }
    impossible
}

#[cfg(test)]
mod tests {
    use super::*;

    const EUR: Deck = Deck { sides: [1200.0, 800.0], gap: 0.0, margin: 0.0 };

    #[test]
    fn the_zigzag_is_met() {
        // Three in a zigzag: ((1200 - d) / 2)² + (800 - d)² = d².
        let exact = 4400.0 - 15_360_000.0_f64.sqrt();
        let bound = diameter_bound(EUR, 3, 400.0);
        assert!(bound >= exact && bound < exact + 1e-5, "{bound} against {exact}");
    }

    #[test]
    fn exact_fits_are_never_ruled_out() {
        for (diameter, count) in [(800.0, 1), (400.0, 6), (200.0, 24), (100.0, 104)] {
            assert!(count_bound(EUR, diameter) >= count);
        }
        assert_eq!(count_bound(EUR, 800.001), 0);
        assert_eq!(count_bound(EUR, 400.0), 6);
    }
}
