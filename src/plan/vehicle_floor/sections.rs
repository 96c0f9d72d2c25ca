//! A floor as a train of sections, each two lanes or a pinwheel: the patterns that forwarders load.

use super::blocks::{Block, SLACK_MM, count_in};
use crate::plan::within::times_within;

/// A larger floor or a smaller pallet is taken as this, which keeps the work to milliseconds.
const LARGEST_FLOOR_MM: [f64; 2] = [30_000.0, 4000.0];
const SMALLEST_PALLET_MM: f64 = 300.0;
/// The longest arm of a pinwheel, in pallets.
const LONGEST_ARM: u64 = 8;

#[derive(Clone)]
struct Section {
    length: f64,
    blocks: Vec<Block>,
}

pub(super) struct Sections {
    /// The shortest for each count.
    by_count: Vec<Option<Section>>,
    /// For each count that fits: the least length that holds it, and the count of its last section.
    trains: Vec<(f64, usize)>,
}

impl Sections {
    pub fn new(floor: [f64; 2], pallet: [f64; 2]) -> Self {
        let [length, width] = [0, 1].map(|axis| floor[axis].min(LARGEST_FLOOR_MM[axis]) + SLACK_MM);
        let [long, short] = pallet.map(|side| side.max(SMALLEST_PALLET_MM));
        let mut by_count: Vec<Option<Section>> = Vec::new();
        visit_sections([length, width], [long, short], |length, blocks| {
            let count = count_in(blocks) as usize;
            by_count.resize(by_count.len().max(count + 1), None);
            if by_count[count].as_ref().is_none_or(|known| length < known.length) {
                by_count[count] = Some(Section { length, blocks: blocks.to_vec() });
            }
        });
        let mut trains = vec![(0.0, 0)];
        loop {
            let ending_in = |(count, section): (usize, &Option<Section>)| {
                Some((section.as_ref()?.length + trains[trains.len().saturating_sub(count)].0, count))
            };
            let candidates = by_count.iter().enumerate().skip(1).filter_map(ending_in);
            match candidates.min_by(|one, other| one.0.total_cmp(&other.0)) {
                Some(train) if train.0 <= length => trains.push(train),
                _ => return Self { by_count, trains },
            }
        }
    }

    pub fn places(&self) -> u64 {
        self.trains.len() as u64 - 1
    }

    /// The shortest train that holds `count`, which is at most [`Self::places`].
    pub fn blocks(&self, mut count: usize) -> Vec<Block> {
        let (mut blocks, mut start) = (Vec::new(), 0.0);
        while count > 0
            && let Some(section) = &self.by_count[self.trains[count].1]
        {
            let moved =
                |block: &Block| Block { corner: [block.corner[0] + start, block.corner[1]], ..*block };
            blocks.extend(section.blocks.iter().map(moved));
            start += section.length;
            count = count.saturating_sub(self.trains[count].1);
        }
        blocks
    }
}

fn visit_sections([length, width]: [f64; 2], [long, short]: [f64; 2], mut visit: impl FnMut(f64, &[Block])) {
    let (straight, turned) = ([long, short], [short, long]);
    for straight_lanes in 0..=times_within(width, short) {
        let straight_width = straight_lanes as f64 * short;
        let multiples = |side: f64| (1..=times_within(length, side)).map(move |rows| rows as f64 * side);
        for end in multiples(long).chain(multiples(short)) {
            let beside = Block::filling([0.0, straight_width], [end, width - straight_width], turned);
            visit(end, &[Block::filling([0.0; 2], [end, straight_width], straight), beside]);
        }
        // Two pairs of arms, the second turned half round the section's middle.
        for turned_lanes in (1..=times_within(width - straight_width, long)).filter(|_| straight_lanes > 0) {
            for arms in 0..LONGEST_ARM * LONGEST_ARM {
                let counts =
                    [[1 + arms % LONGEST_ARM, straight_lanes], [1 + arms / LONGEST_ARM, turned_lanes]];
                let [one, other] = [(counts[0], straight), (counts[1], turned)]
                    .map(|(counts, size)| [0, 1].map(|axis| counts[axis] as f64 * size[axis]));
                // An arm that passes the middle of the floor must also clear its twin.
                let twins =
                    [one, other].map(|[along, across]| if 2.0 * across > width { 2.0 * along } else { 0.0 });
                let end = (one[0] + other[0]).max(twins[0]).max(twins[1]);
                let blocks = [
                    Block { corner: [0.0; 2], size: straight, counts: counts[0] },
                    Block { corner: [0.0, width - other[1]], size: turned, counts: counts[1] },
                    Block { corner: [end - other[0], 0.0], size: turned, counts: counts[1] },
                    Block { corner: [end - one[0], width - one[1]], size: straight, counts: counts[0] },
                ];
                if end <= length {
                    visit(end, &blocks);
                }
            }
        }
    }
}
