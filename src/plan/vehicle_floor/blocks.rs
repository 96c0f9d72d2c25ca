//! Blocks of pallets that all stand the same way round.

use crate::model::Point;
use crate::plan::within::times_within;

/// What exactly fills a side fits.
pub(super) const SLACK_MM: f64 = 1e-7;
/// A first block of more rows than this gains nothing worth the time.
const MOST_ROWS: u64 = 1000;

#[derive(Clone, Copy, Debug)]
pub(super) struct Block {
    pub corner: Point,
    /// Of one pallet, along and across the floor.
    pub size: [f64; 2],
    pub counts: [u64; 2],
}

impl Block {
    /// As many as fit in `room`.
    pub fn filling(corner: Point, room: [f64; 2], size: [f64; 2]) -> Self {
        Self { corner, size, counts: [0, 1].map(|axis| times_within(room[axis] + SLACK_MM, size[axis])) }
    }

    pub fn count(&self) -> u64 {
        self.counts[0].saturating_mul(self.counts[1])
    }

    /// Each pallet's corner and size, front row first.
    pub fn pallets(self) -> impl Iterator<Item = (Point, [f64; 2])> {
        (0..self.count()).map(move |index| {
            let steps = [index / self.counts[1], index % self.counts[1]];
            ([0, 1].map(|axis| self.corner[axis] + steps[axis] as f64 * self.size[axis]), self.size)
        })
    }
}

pub(super) fn count_in(blocks: &[Block]) -> u64 {
    blocks.iter().fold(0, |sum, block| sum.saturating_add(block.count()))
}

/// The best floor of one block, or of two behind or beside each other. It takes no time for any size.
pub(super) fn two_blocks(floor: [f64; 2], [long, short]: [f64; 2]) -> [Block; 2] {
    let split = |axis: usize, rows: u64| {
        let (mut first, mut corner, mut second) = (floor, [0.0; 2], floor);
        first[axis] = rows as f64 * [long, short][axis];
        corner[axis] = first[axis];
        second[axis] -= first[axis];
        [Block::filling([0.0; 2], first, [long, short]), Block::filling(corner, second, [short, long])]
    };
    let whole = Block::filling([0.0; 2], floor, [long, short]).counts;
    let splits = (0..2).flat_map(|axis| (0..=whole[axis].min(MOST_ROWS)).map(move |rows| (axis, rows)));
    splits
        .map(|(axis, rows)| split(axis, rows))
        .fold(split(0, whole[0]), |best, next| if count_in(&next) > count_in(&best) { next } else { best })
}
