//! Optima that others have proven, as centres in a unit square or as a closed form.

use super::{bare, feasibility, finished, some_layout};
use crate::model::Deck;
use crate::prove::Bound;
use crate::prove::refutation::Feasibility;

/// The widest `count` buckets in a square of 1000 mm, for 2 to 9, from the least distance between
/// that many points in a unit square (Schaer, Meir and Graham).
pub(super) fn squares() -> impl Iterator<Item = (Deck, usize, f64)> {
    let [two, three, six, thirteen] = [2.0, 3.0, 6.0, 13.0].map(f64::sqrt);
    let distances =
        [two, six - two, 1.0, two / 2.0, thirteen / 6.0, 4.0 - 2.0 * three, (six - two) / 2.0, 0.5];
    (2..).zip(distances).map(|(count, apart)| (bare(1000.0, 1000.0), count, 1000.0 * apart / (1.0 + apart)))
}

/// Decks that a zigzag of buckets of 300 mm fills exactly, which nothing beats (Füredi 1991).
pub(super) fn zigzags() -> impl Iterator<Item = (Deck, usize, f64)> {
    [0.0, 40.0, 150.0, 255.0].into_iter().flat_map(|aside: f64| {
        let along = (300.0 * 300.0 - aside * aside).sqrt();
        [3, 4, 7, 12].map(|count| (bare(300.0 + (count - 1) as f64 * along, 300.0 + aside), count, 300.0))
    })
}

#[test]
fn bounds_enclose_the_known_optima() {
    for (deck, count, optimum) in squares().chain(zigzags()) {
        let proof = finished(some_layout(deck, count, 0.93 * optimum), Bound::Diameter(1001.0), 1);
        let Bound::Diameter(widest) = proof.bound() else { unreachable!() };
        let least = proof.best().diameter();
        assert!(proof.is_proven() && widest - least <= 0.01, "{count} on {deck:?}: {least} to {widest}");
        assert!(least <= optimum + 2e-6 && optimum < widest, "{count} on {deck:?}: {least} to {widest}");
    }
}

#[test]
fn known_optima_fit_and_a_ten_thousandth_more_does_not() {
    for (deck, count, optimum) in squares().chain(zigzags()) {
        assert!(matches!(feasibility(deck, count, optimum), Feasibility::Fits(_)), "{count} on {deck:?}");
        assert_eq!(feasibility(deck, count, optimum + 1e-4), Feasibility::Impossible, "{count} on {deck:?}");
    }
}

#[test]
fn gap_and_margin_change_what_fits() {
    // Both have the field of a bare EUR pallet, where six buckets of 400 mm fit exactly.
    for deck in [
        Deck { sides: [1230.0, 830.0], gap: 10.0, margin: 20.0 },
        Deck { sides: [1160.0, 760.0], gap: 10.0, margin: -15.0 },
    ] {
        assert!(matches!(feasibility(deck, 6, 390.0), Feasibility::Fits(_)));
        assert_eq!(feasibility(deck, 6, 390.0001), Feasibility::Impossible);
    }
}
