//! Bounds that were proven once for the standard shapes, and what they say about any deck.
//!
//! After the heading, each line of the file is a shape, a count, and a diameter in micrometres at which
//! that many buckets do not fit on the shape's reference deck.

use super::Bound;
use crate::model::{Deck, Layout, TOLERANCE_MM};
use crate::solve::{ATLAS_RATIOS, AspectRatio};

const HEADING: &str = "pailfit bounds 1";
pub(crate) const BUILT_IN_BOUNDS: &str = include_str!("../../atlas/bounds.txt");
/// So large that 0.01 mm on it is far less than that on any real pallet.
const REFERENCE_SCALE_MM: f64 = 50_000.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct StoredBound {
    pub shape: AspectRatio,
    pub count: usize,
    pub micrometres: u32,
}

pub(crate) fn reference_deck(shape: AspectRatio) -> Deck {
    Deck { sides: shape.sides().map(|side| side * REFERENCE_SCALE_MM), gap: 0.0, margin: 0.0 }
}

impl StoredBound {
    /// `None` if the text is not a file of this version.
    pub fn read_all(text: &str) -> Option<Vec<Self>> {
        let mut lines = text.lines();
        let read = |line: &str| {
            let (name, rest) = line.split_once(' ')?;
            let (count, micrometres) = rest.split_once(' ')?;
            let shape = ATLAS_RATIOS.into_iter().find(|shape| shape.name() == name)?;
            let count = count.parse().ok().filter(|&count| count > 0)?;
            Some(Self { shape, count, micrometres: micrometres.parse().ok()? })
        };
        (lines.next()? == HEADING).then(|| lines.map(read).collect())?
    }

    pub fn write_all(bounds: &[Self]) -> String {
        let line = |bound: &Self| format!("{} {} {}\n", bound.shape.name(), bound.count, bound.micrometres);
        format!("{HEADING}\n") + &bounds.iter().map(line).collect::<String>()
    }

    pub fn diameter(self) -> f64 {
        f64::from(self.micrometres) / 1000.0
    }

    /// A diameter at which this many buckets do not fit on `deck`, whatever its size and shape.
    ///
    /// A layout that uses the tolerance is an exact one, of disks that much narrower in a field that much
    /// larger. Scaled to lie within the reference deck, it is a layout there.
    fn on(self, deck: Deck) -> f64 {
        let (field, reference) = (deck.packing_area(), reference_deck(self.shape).sides);
        // Twice the tolerance that the argument needs also pays for the rounding of these few steps.
        let scale = |axis: usize| (field[axis] + 2.0 * TOLERANCE_MM) / reference[axis];
        self.diameter() * scale(0).max(scale(1)) * (1.0 + 1e-12) + 2.0 * TOLERANCE_MM - deck.gap
    }
}

impl Bound {
    /// Lowered by the stored bounds for `shape`. `layout` gives the deck, and the count or the diameter.
    pub fn with_stored(self, shape: AspectRatio, layout: &Layout) -> Self {
        let stored = StoredBound::read_all(BUILT_IN_BOUNDS).unwrap_or_default();
        stored.into_iter().filter(|stored| stored.shape == shape).fold(self, |bound, stored| {
            let too_wide = stored.on(layout.deck());
            match bound {
                Self::Count(most) if layout.diameter() >= too_wide => Self::Count(most.min(stored.count - 1)),
                Self::Diameter(widest) if layout.count() >= stored.count => {
                    Self::Diameter(widest.min(too_wide))
                }
                _ => bound,
            }
        })
    }
}
