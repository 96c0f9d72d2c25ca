//! A layout without its last digits, which a polish restores.

use crate::solve::arrangement::{Arrangement, Packing};
use crate::solve::polish::polish_from;
use crate::solve::tuning::ladder::LOOSENESS_PER_STEP;
use serde::{Deserialize, Serialize};

/// The bytes for each centre, half of their bits for each axis. Few layouts have gaps so fine as to need 4.
pub(super) const CENTRE_SIZES: [u8; 2] = [3, 4];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct CoarseLayout {
    pub(super) centre_size: u8,
    /// Each centre as a little-endian number, with x in its upper half.
    pub(super) bytes: Vec<u8>,
}

impl CoarseLayout {
    pub(super) fn new(arrangement: &Arrangement, centre_size: u8) -> Self {
        let mut layout = Self { centre_size, bytes: Vec::new() };
        for point in &arrangement.0 {
            let [x, y] = point.map(|fraction| (fraction * f64::from(layout.steps())).round() as u32);
            let number = x * (layout.steps() + 1) + y;
            layout.bytes.extend(&number.to_le_bytes()[..centre_size.into()]);
        }
        layout
    }

    /// From one side of the centres' box to the other.
    fn steps(&self) -> u32 {
        (1 << (4 * self.centre_size)) - 1
    }

    pub fn arrangement(&self) -> Arrangement {
        let point = |bytes: &[u8]| {
            let number = bytes.iter().rev().fold(0, |number, byte| number << 8 | u32::from(*byte));
            let places = [number / (self.steps() + 1), number % (self.steps() + 1)];
            places.map(|place| f64::from(place) / f64::from(self.steps()))
        };
        Arrangement(self.bytes.chunks(self.centre_size.into()).map(point).collect())
    }

    /// Its local optimum on this shape.
    pub(in crate::solve) fn restore(&self, aspect: f64) -> Packing {
        polish_from(self.arrangement().packed(aspect), aspect, LOOSENESS_PER_STEP / f64::from(self.steps()))
    }
}
