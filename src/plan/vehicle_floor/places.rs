//! How many pallets a floor takes, and where a number of them stand.

use super::blocks::{Block, count_in, two_blocks};
use super::sections::Sections;
use crate::model::Point;
use std::cell::Cell;

pub(in crate::plan) struct VehicleFloor {
    size: [f64; 2],
    /// The longer side first.
    pallet: [f64; 2],
    two_blocks: [Block; 2],
    sections: Sections,
}

impl VehicleFloor {
    pub fn new(size: [f64; 2], [one, other]: [f64; 2]) -> Self {
        let pallet = [one.max(other), one.min(other)];
        Self { size, pallet, two_blocks: two_blocks(size, pallet), sections: Sections::new(size, pallet) }
    }

    pub fn places(&self) -> u64 {
        count_in(&self.two_blocks).max(self.sections.places())
    }

    /// `count` places from the front wall back, about the middle of the width. Each is the pallet's middle, and
    /// whether its long side lies across. There are fewer if the floor has no more.
    pub fn arrange(&self, count: usize) -> Vec<(Point, bool)> {
        let [long, short] = self.pallet;
        let grids = [[long, short], [short, long]].map(|size| Block::filling([0.0; 2], self.size, size));
        let length_of = |grid: &Block| (count as u64).div_ceil(grid.counts[1].max(1)) as f64 * grid.size[0];
        let holding = grids.into_iter().filter(|grid| grid.count() >= count as u64);
        let blocks = match holding.min_by(|one, other| length_of(one).total_cmp(&length_of(other))) {
            Some(grid) => vec![grid],
            None if count as u64 <= self.sections.places() => self.sections.blocks(count),
            None => self.two_blocks.to_vec(),
        };
        let mut pallets: Vec<_> = blocks.into_iter().flat_map(|block| block.pallets().take(count)).collect();
        pallets.sort_by(|one, other| one.0[0].total_cmp(&other.0[0]));
        pallets.truncate(count);
        let far_side = pallets.iter().map(|(corner, size)| corner[1] + size[1]).fold(0.0, f64::max);
        let shift = (self.size[1] - far_side) / 2.0;
        let place = |([x, y], [along, across]): (Point, [f64; 2])| {
            ([x + along / 2.0, y + across / 2.0 + shift], along < across)
        };
        pallets.into_iter().map(place).collect()
    }
}

pub(in crate::plan) fn floor_places(floor: [f64; 2], pallet: [f64; 2]) -> u64 {
    thread_local! {
        /// A bucket list asks the same for each of its rows.
        static LAST: Cell<([[f64; 2]; 2], u64)> = const { Cell::new(([[0.0; 2]; 2], 0)) };
    }
    if LAST.get().0 != [floor, pallet] {
        LAST.set(([floor, pallet], VehicleFloor::new(floor, pallet).places()));
    }
    LAST.get().1
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn finds_the_counts_that_carriers_quote() {
        assert_eq!(floor_places([13600.0, 2480.0], [1200.0, 800.0]), 34);
        assert_eq!(floor_places([5896.0, 2350.0], [1200.0, 800.0]), 11);
        // Only a pinwheel holds ten.
        assert_eq!(floor_places([5896.0, 2350.0], [1200.0, 1000.0]), 10);
        assert_eq!(floor_places([5896.0, 2350.0], [1140.0, 1140.0]), 10);
        assert_eq!(floor_places([5896.0, 2350.0], [6000.0, 1000.0]), 0);
    }

    #[test]
    fn small_trays_take_no_time() {
        assert_eq!(floor_places([13600.0, 2480.0], [20.0, 10.0]), 680 * 248);
        assert!(floor_places([1e6, 1e6], [0.002, 0.001]) > 1 << 58);
    }

    fn in_two_blocks([length, width]: [f64; 2], [long, short]: [f64; 2]) -> u64 {
        let grid = |length: f64, along: f64, across: f64| (length / along) as u64 * (width / across) as u64;
        let block = |length| grid(length, long, short).max(grid(length, short, long));
        let cuts = (0..=(length / long) as u64).map(|row| row as f64 * long);
        cuts.map(|cut| block(cut) + block(length - cut)).max().unwrap()
    }

    proptest! {
        #[test]
        fn every_place_is_on_the_floor_and_clear_of_the_others(
            short in 250u32..1200, longer in 0u32..600, length in 1000u32..14000, width in 900u32..2600, spare in 0usize..3,
        ) {
            let (size, pallet) = ([length, width].map(f64::from), [short + longer, short].map(f64::from));
            let floor = VehicleFloor::new(size, pallet);
            let count = (floor.places() as usize).saturating_sub(spare);
            let half = |is_turned: bool, axis: usize| pallet[axis ^ usize::from(is_turned)] / 2.0 - 1e-6;
            let places = floor.arrange(count);
            prop_assert_eq!(places.len(), count);
            for (index, &(middle, is_turned)) in places.iter().enumerate() {
                let to_wall = |axis: usize| middle[axis].min(size[axis] - middle[axis]);
                prop_assert!((0..2).all(|axis| to_wall(axis) >= half(is_turned, axis)));
                for &(other, way) in &places[..index] {
                    let apart = |axis: usize| (middle[axis] - other[axis]).abs();
                    prop_assert!((0..2).any(|axis| apart(axis) >= half(is_turned, axis) + half(way, axis)));
                }
            }
        }

        #[test]
        fn lies_between_two_blocks_and_the_area(long in 500u32..1500, short in 400u32..1200, length in 2000u32..9000) {
            let (floor, pallet) = ([f64::from(length), 2350.0], [f64::from(long), f64::from(short)]);
            let places = floor_places(floor, pallet);
            prop_assert!(places >= in_two_blocks(floor, pallet).max(in_two_blocks([floor[1], floor[0]], pallet)));
            prop_assert!(places <= u64::from(length * 2350 / (long * short)));
        }
    }
}
