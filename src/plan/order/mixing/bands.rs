//! Each size in rows of its own, one band behind the other: the mixed layer that is simplest to lay.

use crate::model::{Deck, Layout};
use crate::solve::{RowLayout, row_count};

/// Finds a band's length to about a quarter of a millimetre on an ordinary pallet.
const HALVINGS: usize = 12;

/// `sizes` are diameters with their counts, in the order of their bands.
pub(in crate::plan::order) fn in_bands(deck: Deck, sizes: &[(f64, usize)]) -> Option<Layout> {
    (0..2).find_map(|axis| along(deck, sizes, axis))
}

fn along(deck: Deck, sizes: &[(f64, usize)], axis: usize) -> Option<Layout> {
    // A band is a small deck, whose gap is part of its pitch.
    let area = deck.packing_area();
    let band = |length: f64| {
        let across = area[1 - axis];
        Deck { sides: [length.max(across), length.min(across)], gap: 0.0, margin: 0.0 }
    };
    let (mut lengths, mut free) = (Vec::new(), area[axis]);
    for &(diameter, count) in sizes {
        let pitch = deck.pitch(diameter);
        let holds = |length: f64| length >= pitch && row_count(band(length), pitch) >= count;
        let (mut short, mut long) = (pitch, Some(free).filter(|free| holds(*free))?);
        for _ in 0..HALVINGS {
            let middle = (short + long) / 2.0;
            *(if holds(middle) { &mut long } else { &mut short }) = middle;
        }
        // A grid may fill the pallet exactly.
        let in_grid = (long / pitch).floor() * pitch;
        lengths.push(if holds(in_grid) { in_grid } else { long });
        free -= lengths[lengths.len() - 1];
    }
    let (mut diameters, mut centres, mut start) = (Vec::new(), Vec::new(), free / 2.0);
    for (&(diameter, count), length) in sizes.iter().zip(lengths) {
        let rows = RowLayout::new(band(length), deck.pitch(diameter), count)?;
        let is_turned = (length > area[1 - axis]) == (axis == 1);
        for &[x, y] in rows.layout.centres() {
            let mut centre = if is_turned { [y, x] } else { [x, y] };
            centre[axis] += start;
            centres.push(centre.map(|place| place + deck.margin - deck.gap / 2.0));
            diameters.push(diameter);
        }
        start += length;
    }
    Layout::checked_mixed(deck, diameters, centres).ok()
}
