//! How many pallets stand on a vehicle's floor, with both orientations mixed.
//!
//! The floor is cut again and again, in two or into a pinwheel of five blocks, at lengths that whole pallets
//! can fill: the recursive five-block method for the manufacturer's pallet loading problem.

use super::within::times_within;
use std::cell::Cell;

const SLACK_MM: f64 = 1e-5;
/// With more cuts than this along a side, the "pallet" is a small tray, and two blocks come close enough.
const MOST_CUTS: usize = 160;
/// Keeps the work to a few milliseconds. Short blocks come first, and long ones are made up of them.
const MOST_PINWHEELS: usize = 400_000;

type Sizes = [[f64; 2]; 2];

pub(super) fn floor_places(floor: [f64; 2], pallet: [f64; 2]) -> u64 {
    thread_local! {
        /// A bucket list asks the same for each of its rows.
        static LAST: Cell<(Sizes, u64)> = const { Cell::new(([[0.0; 2]; 2], 0)) };
    }
    if LAST.get().0 != [floor, pallet] {
        let places = match (cuts(floor[0].max(floor[1]), pallet), cuts(floor[0].min(floor[1]), pallet)) {
            (Some(along), Some(across)) => Blocks::fill(along, across, pallet),
            _ => in_two_blocks(floor, pallet).max(in_two_blocks([floor[1], floor[0]], pallet)),
        };
        LAST.set(([floor, pallet], places));
    }
    LAST.get().1
}

/// All pallets the same way round.
fn in_one_block([length, width]: [f64; 2], [long, short]: [f64; 2]) -> u64 {
    let grid = |along, across| {
        times_within(length + SLACK_MM, along).saturating_mul(times_within(width + SLACK_MM, across))
    };
    grid(long, short).max(grid(short, long))
}

fn in_two_blocks([length, width]: [f64; 2], pallet: [f64; 2]) -> u64 {
    let split = |cut: f64| {
        in_one_block([cut, width], pallet).saturating_add(in_one_block([length - cut, width], pallet))
    };
    let rows = times_within(length, pallet[0]).min(1000);
    (0..=rows).map(|row| split(row as f64 * pallet[0])).max().unwrap_or(0)
}

/// The lengths up to `side` that whole pallets fill, in order from 0. `None` if there are too many.
fn cuts(side: f64, pallet: [f64; 2]) -> Option<Vec<f64>> {
    let mut cuts = vec![0.0];
    // For each orientation, the first cut that has not yet been lengthened by it.
    let mut next = [0, 0];
    while cuts.len() <= MOST_CUTS {
        let longer = [0, 1].map(|way| cuts[next[way]] + pallet[way]);
        let cut = longer[0].min(longer[1]);
        if cut > side + SLACK_MM {
            return Some(cuts);
        }
        cuts.push(cut);
        next = [0, 1].map(|way| next[way] + usize::from(longer[way] <= cut + 1e-9));
    }
    None
}

/// The most pallets in a block, for every pair of cuts.
struct Blocks {
    along: Vec<f64>,
    across: Vec<f64>,
    places: Vec<Vec<u64>>,
}

impl Blocks {
    fn fill(along: Vec<f64>, across: Vec<f64>, pallet: [f64; 2]) -> u64 {
        let mut blocks = Self { places: vec![vec![0; across.len()]; along.len()], along, across };
        let (along_rests, across_rests) = (rests(&blocks.along), rests(&blocks.across));
        let (mut pinwheels, mut best) = (0, 0);
        for (x, x_rests) in along_rests.iter().enumerate().skip(1) {
            for (y, y_rests) in across_rests.iter().enumerate().skip(1) {
                let (size, places) = ([blocks.along[x], blocks.across[y]], &blocks.places);
                let cut_across = (1..x).map(|cut| places[cut][y] + places[x_rests[cut]][y]);
                let cut_along = (1..y).map(|cut| places[x][cut] + places[x][y_rests[cut]]);
                best = cut_across.chain(cut_along).fold(in_one_block(size, pallet), u64::max);
                if best < times_within(size[0] * size[1], pallet[0] * pallet[1]) && pinwheels < MOST_PINWHEELS
                {
                    pinwheels += x * x * y * y / 4;
                    best = best.max(blocks.pinwheel(&along_rests[..=x], &across_rests[..=y]));
                }
                blocks.places[x][y] = best;
            }
        }
        best
    }

    /// Four blocks that turn about a fifth. The block's own size is the last of each list.
    fn pinwheel(&self, along_rests: &[Vec<usize>], across_rests: &[Vec<usize>]) -> u64 {
        let (x, y, places) = (along_rests.len() - 1, across_rests.len() - 1, &self.places);
        let pairs = |end: usize| (1..end).flat_map(|far| (1..far).map(move |near| (near, far)));
        let mut best = 0;
        for (left, right) in pairs(x) {
            for (low, high) in pairs(y) {
                let turning = places[left][across_rests[y][low]]
                    + places[along_rests[x][left]][across_rests[y][high]]
                    + places[along_rests[x][right]][high]
                    + places[right][low];
                best = best.max(turning + places[along_rests[right][left]][across_rests[high][low]]);
            }
        }
        best
    }
}

/// `rests[whole][part]` is the longest cut that fits in what cut `part` leaves of cut `whole`.
fn rests(cuts: &[f64]) -> Vec<Vec<usize>> {
    let within = |length: f64| cuts.partition_point(|cut| *cut <= length + 1e-9).saturating_sub(1);
    let of = |whole: usize| cuts[..=whole].iter().map(|part| within(cuts[whole] - part)).collect();
    (0..cuts.len()).map(of).collect()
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

    proptest! {
        #[test]
        fn lies_between_two_blocks_and_the_area(long in 500u32..1500, short in 400u32..1200, length in 2000u32..9000) {
            let (floor, pallet) = ([f64::from(length), 2350.0], [f64::from(long), f64::from(short)]);
            let places = floor_places(floor, pallet);
            prop_assert!(places >= in_two_blocks(floor, pallet).max(in_two_blocks([floor[1], floor[0]], pallet)));
            prop_assert!(places <= u64::from(length * 2350 / (long * short)));
        }
    }
}
