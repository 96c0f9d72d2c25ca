//! Bounds that were proven once for a ladder of shapes, and what they say about any deck.
//!
//! After the heading, each line of the file is a shape, a count, and a diameter in micrometres at which
//! that many buckets do not fit on the shape's reference deck.

use super::Bound;
use crate::model::{Deck, Layout, TOLERANCE_MM};
use std::fmt;
use std::str::FromStr;
use std::sync::LazyLock;

const HEADING: &str = "pailfit bounds 1";
pub(crate) const BUILT_IN_BOUNDS: &str = include_str!("../../atlas/bounds.txt");
/// So large that 0.01 mm on it is far less than that on any real pallet.
const REFERENCE_SCALE_MM: f64 = 50_000.0;
/// The checker reads lengths of up to 2 km.
const LONGEST_SIDE: u8 = 40;

/// A deck's width and length, as small whole numbers. It is written `2-3`.
#[derive(Clone, Copy, Debug, Eq, Ord, PartialEq, PartialOrd)]
pub(crate) struct DeckShape(u8, u8);

impl DeckShape {
    pub fn reference_deck(self) -> Deck {
        Deck {
            sides: [self.1, self.0].map(|side| f64::from(side) * REFERENCE_SCALE_MM),
            gap: 0.0,
            margin: 0.0,
        }
    }
}

impl FromStr for DeckShape {
    type Err = &'static str;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        let shape = name
            .split_once('-')
            .and_then(|(width, length)| Some(Self(width.parse().ok()?, length.parse().ok()?)));
        shape
            .filter(|&Self(width, length)| 0 < width && width <= length && length <= LONGEST_SIDE)
            .ok_or("give the width and then the length, as whole numbers up to 40, such as 2-3")
    }
}

impl fmt::Display for DeckShape {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}-{}", self.0, self.1)
    }
}

#[derive(Clone, Copy, Debug, Eq, Ord, PartialEq, PartialOrd)]
pub(crate) struct StoredBound {
    pub shape: DeckShape,
    pub count: usize,
    pub micrometres: u32,
}

impl StoredBound {
    /// `None` if the text is not a file of this version.
    pub fn read_all(text: &str) -> Option<Vec<Self>> {
        let mut lines = text.lines();
        let read = |line: &str| {
            let (name, rest) = line.split_once(' ')?;
            let (count, micrometres) = rest.split_once(' ')?;
            let count = count.parse().ok().filter(|&count| count > 0)?;
            Some(Self { shape: name.parse().ok()?, count, micrometres: micrometres.parse().ok()? })
        };
        (lines.next()? == HEADING).then(|| lines.map(read).collect())?
    }

    pub fn write_all(bounds: &[Self]) -> String {
        let line = |bound: &Self| format!("{} {} {}\n", bound.shape, bound.count, bound.micrometres);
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
        let (field, reference) = (deck.packing_area(), self.shape.reference_deck().sides);
        // Twice the tolerance that the argument needs also pays for the rounding of these few steps.
        let scale = |axis: usize| (field[axis] + 2.0 * TOLERANCE_MM) / reference[axis];
        self.diameter() * scale(0).max(scale(1)) * (1.0 + 1e-12) + 2.0 * TOLERANCE_MM - deck.gap
    }
}

impl Bound {
    /// Lowered by the stored bounds of all shapes. `layout` gives the deck, and the count or the diameter.
    pub fn with_stored(self, layout: &Layout) -> Self {
        static STORED: LazyLock<Vec<StoredBound>> =
            LazyLock::new(|| StoredBound::read_all(BUILT_IN_BOUNDS).unwrap_or_default());
        STORED.iter().fold(self, |bound, stored| {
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
