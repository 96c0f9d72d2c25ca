//! The exact finish: takes a layout to the last digits of its local optimum.

mod interior;
mod skyline;

use super::arrangement::{Arrangement, Packing};
use super::tuning::polish::{RELAXED_LOOSENESS, STRETCHED_LOOSENESS};
use crate::model::Point;
pub(super) use interior::Walls;
use interior::tighten;

/// The widest disks that this arrangement allows without being rearranged.
pub(super) fn polish(rough: Packing, aspect: f64) -> Packing {
    polish_from(rough, aspect, RELAXED_LOOSENESS)
}

/// `looseness` is about how far the disks are from their optimum, in diameters.
pub(super) fn polish_from(rough: Packing, aspect: f64, looseness: f64) -> Packing {
    polish_within(&Walls::in_ratio(aspect), rough, aspect, looseness)
}

/// Like [`polish`], but leaves out the last digits of a layout that stays behind `record`.
pub(super) fn polish_against(record: f64, rough: Packing, aspect: f64) -> Packing {
    polish_within(&Walls::for_record(aspect, record), rough, aspect, RELAXED_LOOSENESS)
}

fn polish_within(walls: &Walls, rough: Packing, aspect: f64, looseness: f64) -> Packing {
    if rough.pitch <= 0.0 {
        return rough;
    }
    let points = rough.arrangement.in_pitches([aspect, 1.0], rough.pitch);
    let points = tighten_equal(points, walls, looseness);
    let polished = Arrangement::of(&points).packed(aspect);
    if polished.pitch > rough.pitch { polished } else { rough }
}

/// Draws disks of diameter 1 as far from all four edges of `area` as they can be.
pub(super) fn settle(points: Vec<Point>, area: [f64; 2]) -> Vec<Point> {
    tighten_equal(points, &Walls::inside(area), STRETCHED_LOOSENESS)
}

fn tighten_equal(mut points: Vec<Point>, walls: &Walls, looseness: f64) -> Vec<Point> {
    points.sort_unstable_by(|first, second| first[0].total_cmp(&second[0]));
    let diameters = vec![1.0; points.len()];
    tighten(points, &diameters, walls, looseness)
}

/// Shrinks `walls` around disks of any sizes that do not overlap. The disks keep their order.
pub(super) fn tighten_mixed(
    points: &[Point],
    diameters: &[f64],
    walls: &Walls,
    looseness: f64,
) -> Vec<Point> {
    let mut order: Vec<usize> = (0..points.len()).collect();
    order.sort_by(|&first, &second| points[first][0].total_cmp(&points[second][0]));
    let (sorted, diameters): (_, Vec<f64>) =
        order.iter().map(|&disk| (points[disk], diameters[disk])).unzip();
    let mut tightened = points.to_vec();
    for (disk, point) in order.into_iter().zip(tighten(sorted, &diameters, walls, looseness)) {
        tightened[disk] = point;
    }
    tightened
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
    fn only_a_layout_that_stays_behind_the_record_loses_its_last_digits() {
        let best = 2.0_f64.sqrt() - 1.0;
        let short =
            |record| best - polish_against(record, Arrangement::of(&ROUGH_FIVE).packed(1.0), 1.0).pitch;
        assert!(short(best - 1e-11) < 1e-12);
        assert!((1e-12..1e-6).contains(&short(best + 1e-4)), "{}", short(best + 1e-4));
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
