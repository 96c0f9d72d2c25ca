//! The lower side: that a layout fits, with no tolerance.

use crate::claim::{Claim, buckets, read_length};
use std::collections::BTreeMap;

impl Claim {
    /// Reads a diameter and then the x and y of each centre. If those buckets fit on this pallet, with its
    /// gap and margin, says so in plain words.
    pub fn confirm_layout(&self, line: &str) -> Option<String> {
        let (size, centres) = line.split_once(' ')?;
        let diameter = read_length(size).filter(|&diameter| diameter > 0)?;
        let (pitch, twice_inset) = (diameter + self.gap, diameter + 2 * self.margin);
        let is_inside = |place: i128, side: i128| 2 * place.min(side - place) >= twice_inset;
        // Centres that are too near lie in the same square of side `pitch`, or in adjoining ones.
        let (mut squares, mut count) = (BTreeMap::<_, Vec<_>>::new(), 0);
        let mut numbers = centres.split(' ').map(read_length);
        while let Some(x) = numbers.next() {
            let (x, y) = (x?, numbers.next()??);
            let (column, row) = (x.div_euclid(pitch), y.div_euclid(pitch));
            let around = (0..9).filter_map(|at| squares.get(&(column + at / 3 - 1, row + at % 3 - 1)));
            let is_clear = |&(u, v): &(i128, i128)| (x - u).pow(2) + (y - v).pow(2) >= pitch * pitch;
            let is_on_pallet = is_inside(x, self.pallet[0]) && is_inside(y, self.pallet[1]);
            (is_on_pallet && around.flatten().all(is_clear)).then_some(())?;
            squares.entry((column, row)).or_default().push((x, y));
            count += 1;
        }
        Some(format!("{} of {size} mm can fit.", buckets(&count.to_string())))
    }
}
