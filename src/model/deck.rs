use crate::text::HAIR_MM;
use serde::{Deserialize, Serialize};

/// A bucket this much too wide still counts as fitting, so that rounding cannot spoil an exact fit.
/// It is well inside the tolerance of the layout check, and covers a figure that is shown a hair too wide.
pub(crate) const FIT_SLACK_MM: f64 = 2.0 * HAIR_MM;

/// The surface to fill: a pallet's sides, longer first, with the spaces to keep.
///
/// Solvers know nothing of gap and margin. They pack disks as wide as the *pitch* (diameter plus gap)
/// into the *packing area* (the sides less two margins plus one gap).
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Deck {
    pub sides: [f64; 2],
    pub gap: f64,
    /// Negative allows overhang.
    pub margin: f64,
}

impl Deck {
    pub fn packing_area(&self) -> [f64; 2] {
        self.sides.map(|side| side - 2.0 * self.margin + self.gap)
    }

    pub fn pitch(&self, diameter: f64) -> f64 {
        diameter + self.gap
    }

    /// The widest single bucket.
    pub fn usable_width(&self) -> f64 {
        self.sides[1] - 2.0 * self.margin
    }
}
