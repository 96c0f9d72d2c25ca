//! Whether a layout leaves room for real buckets, which differ from their data sheet.

use crate::model::{Deck, Layout, bounding_box};

/// Real buckets differ from their data sheet by about this much.
pub(crate) const VARIATION_MM: f64 = 2.0;

/// Whether wider buckets no longer fit in this arrangement, even spread out over the pallet.
///
/// What the gap and the margin keep free counts as spare.
pub(crate) fn is_tight(layout: &Layout) -> bool {
    let Deck { sides, margin, .. } = layout.deck();
    let deck = Deck { sides, gap: 0.0, margin: margin.min(0.0) };
    let rims =
        layout.buckets().flat_map(|it| [-0.5, 0.5].map(|way| it.centre.map(|at| at + way * it.diameter)));
    let ((low, high), (first, last)) =
        (bounding_box(&rims.collect::<Vec<_>>()), bounding_box(layout.centres()));
    let spread = |axis: usize, at: f64| {
        let spare = sides[axis] - 2.0 * deck.margin - (high[axis] - low[axis]) - VARIATION_MM;
        let share = (at - first[axis]) / (last[axis] - first[axis]).max(1e-9);
        at - low[axis] + deck.margin + VARIATION_MM / 2.0 + share * spare
    };
    let centres = layout.centres().iter().map(|[x, y]| [spread(0, *x), spread(1, *y)]).collect();
    Layout::checked_mixed(deck, layout.buckets().map(|it| it.diameter + VARIATION_MM).collect(), centres)
        .is_err()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::RowLayout;

    #[test]
    fn two_millimetres_to_spare_are_enough() {
        let tight = |diameter, gap, margin| {
            is_tight(
                &RowLayout::new(Deck { sides: [1200.0, 800.0], gap, margin }, diameter, 6).unwrap().layout,
            )
        };
        assert_eq!([400.0, 398.5, 398.0, 350.0].map(|it| tight(it, 0.0, 0.0)), [true, true, false, false]);
        assert!(!tight(396.0, 3.0, 2.0));
        assert!(tight(405.0, 0.0, -8.0));
    }
}
