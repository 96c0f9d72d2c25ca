//! The exact finish: takes a layout to the last digits of its local optimum.

mod interior;
mod skyline;

use super::arrangement::{Arrangement, Packing};
use crate::model::Point;
use interior::{Frame, tighten};

/// The widest disks that this arrangement allows without being rearranged.
pub(super) fn polish(rough: Packing, aspect: f64) -> Packing {
    if rough.pitch <= 0.0 {
        return rough;
    }
    let frame = Frame { fixed: [-0.5; 2], growth: [aspect, 1.0] };
    let points = tighten(rough.arrangement.in_pitches([aspect, 1.0], rough.pitch), &frame, 2e-5);
    let polished = Arrangement::of(&points).packed(aspect);
    if polished.pitch > rough.pitch { polished } else { rough }
}

/// Draws disks of diameter 1 as far from all four edges of `field` as they can be.
pub(super) fn settle(points: Vec<Point>, field: [f64; 2]) -> Vec<Point> {
    tighten(points, &Frame { fixed: field.map(|side| (side - 1.0) / 2.0), growth: [1.0; 2] }, 1e-3)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::bounding_box;

    const ROUGH_FIVE: [Point; 5] = [[0.02, 0.0], [1.0, 0.05], [0.45, 0.52], [0.0, 0.97], [0.96, 1.0]];

    #[test]
    fn five_in_a_square_reach_the_closed_form() {
        let polished = polish(Arrangement::of(&ROUGH_FIVE).packed(1.0), 1.0);
        assert!((polished.pitch - (2.0_f64.sqrt() - 1.0)).abs() < 1e-12, "{}", polished.pitch);
    }

    #[test]
    fn settling_shares_the_spare_room_between_all_edges() {
        let spread = ROUGH_FIVE.map(|point| point.map(|place| (place - 0.5) * 1.7)).to_vec();
        let (low, high) = bounding_box(&settle(spread, [2.9, 2.7]));
        let clearances = [1.9 - (high[0] - low[0]), 1.7 - (high[1] - low[1])];
        // The diagonal of the centres' box is 2, and its sides differ by 0.2.
        let expected = 1.8 - 1.99_f64.sqrt();
        assert!(clearances.iter().all(|clearance| (clearance - expected).abs() < 1e-9), "{clearances:?}");
    }
}
