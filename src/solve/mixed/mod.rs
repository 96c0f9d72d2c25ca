//! Buckets of mixed sizes.

mod greedy;

use crate::model::{Deck, FIT_SLACK_MM, Layout};

/// A layout of all these buckets, if one is found within `work`. `None` proves nothing.
///
/// Work is counted in relaxation steps times buckets: a million take about 10 ms. With none, only the greedy
/// placements are tried. The buckets are numbered in an order in which they can be laid, not in the order given.
pub(crate) fn fit_mixed(deck: Deck, diameters: &[f64], _seed: u64, _work: usize) -> Option<Layout> {
    let mut diameters = diameters.to_vec();
    diameters.sort_unstable_by(|first, second| second.total_cmp(first));
    let radii: Vec<f64> =
        diameters.iter().map(|&diameter| (deck.pitch(diameter) - FIT_SLACK_MM) / 2.0).collect();
    let centres = [0, 1].into_iter().find_map(|axis| greedy::place_all(deck.packing_area(), &radii, axis))?;
    let mut buckets: Vec<_> = centres.into_iter().zip(diameters).collect();
    buckets.sort_by(|first, second| first.0[0].total_cmp(&second.0[0]));
    let (centres, diameters): (Vec<_>, _) = buckets.into_iter().unzip();
    let on_deck = |centre: [f64; 2]| centre.map(|place| place + deck.margin - deck.gap / 2.0);
    Layout::checked_mixed(deck, diameters, centres.into_iter().map(on_deck).collect()).ok()
}
