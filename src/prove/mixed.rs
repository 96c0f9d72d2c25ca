//! Bounds in closed form for buckets of mixed sizes. They hold for every layout that the check would accept.

use super::bounds::count_bound;
use crate::model::{Deck, TOLERANCE_MM};
use std::f64::consts::FRAC_PI_4;

/// Far more than floating point can lose in a sum over all buckets.
const ROUNDING: f64 = 1.0 + 1e-10;

/// False only if these buckets cannot all fit. `diameters` has the widest first.
pub(crate) fn may_all_fit(deck: Deck, diameters: &[f64]) -> bool {
    // With the check's tolerance given away.
    let [length, width] = deck.packing_area().map(|side| (side + 2.0 * TOLERANCE_MM) * ROUNDING);
    let pitch = |diameter: f64| (deck.pitch(diameter) - TOLERANCE_MM).max(0.0);
    if let [first, second, ..] = *diameters {
        // Two are furthest apart in opposite corners.
        let touching = (pitch(first) + pitch(second)) / 2.0;
        let [along, across] = [length - touching, width - touching];
        if along * along + across * across < touching * touching {
            return false;
        }
    }
    // If all fit, so do the widest few, and so do as many of the last one's size.
    let mut covered = 0.0;
    diameters.iter().zip(1..).all(|(&diameter, count)| {
        let square = pitch(diameter) * pitch(diameter);
        covered += FRAC_PI_4 * square;
        let out_of_reach_in_corners = (1.0 - FRAC_PI_4) * square;
        covered + out_of_reach_in_corners <= length * width && count <= count_bound(deck, diameter)
    })
}

/// Past this factor on their diameters, the buckets cannot all fit.
pub(crate) fn scale_bound(deck: Deck, diameters: &[f64]) -> f64 {
    let (mut possible, mut impossible) = (0.0, (deck.usable_width() + 3.0 * TOLERANCE_MM) / diameters[0]);
    for _ in 0..50 {
        let middle = (possible + impossible) / 2.0;
        let scaled: Vec<f64> = diameters.iter().map(|diameter| middle * diameter).collect();
        *(if may_all_fit(deck, &scaled) { &mut possible } else { &mut impossible }) = middle;
    }
    impossible
}

#[cfg(test)]
mod tests {
    use super::*;

    const EUR: Deck = Deck { sides: [1200.0, 800.0], gap: 0.0, margin: 0.0 };

    #[test]
    fn two_buckets_are_bounded_by_opposite_corners() {
        let exact = (2000.0 - 1_920_000.0_f64.sqrt()) / 550.0;
        let bound = scale_bound(EUR, &[600.0, 500.0]);
        assert!(bound >= exact && bound < exact + 1e-7, "{bound} against {exact}");
    }

    #[test]
    fn small_buckets_do_not_hide_that_the_wide_ones_are_too_many() {
        assert!(may_all_fit(EUR, &[[400.0; 6].as_slice(), &[165.0; 2]].concat()));
        assert!(!may_all_fit(EUR, &[[401.0; 7].as_slice(), &[10.0; 2]].concat()));
    }

    #[test]
    fn buckets_that_cover_more_than_the_pallet_cannot_fit() {
        assert!(!may_all_fit(EUR, &[[400.0; 6].as_slice(), &[100.0; 27]].concat()));
    }
}
