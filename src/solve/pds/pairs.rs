//! The pairs of disks that may touch before any disk has moved far.

use crate::solve::kernel::lanes::{Block, ZERO, farthest};
use crate::solve::kernel::{Container, Disks, Position};
use crate::solve::tuning::pairs::{CELLS_IN_REACH, DRIFT, MOST_WITHOUT_GRID, SKIN};
use wide::{CmpLt, f32x4};

pub(super) struct Pairs {
    /// Of even length: pairs are taken two at a time.
    pub list: Vec<[u16; 2]>,
    anchors: Vec<Block>,
}

impl Pairs {
    pub fn new(container: &Container) -> Self {
        Self { list: Vec::new(), anchors: vec![[f32x4::splat(1e9); 2]; container.blocks()] }
    }

    #[inline(always)]
    pub fn refresh(&mut self, disks: &Disks, container: &Container) {
        if farthest(&disks.blocks, &self.anchors) > DRIFT {
            self.rebuild(disks, container);
        }
    }

    #[inline(never)]
    pub fn rebuild(&mut self, disks: &Disks, container: &Container) {
        self.anchors.copy_from_slice(&disks.blocks);
        self.list.clear();
        let reach = 1.0 + disks.swell(container).max(-0.5) + SKIN;
        if container.count <= MOST_WITHOUT_GRID {
            self.try_all(disks, reach);
        } else {
            self.try_cells(disks.centres(), container, reach);
        }
        if self.list.len() % 2 == 1 {
            self.list.push([0, container.far_point()]);
        }
    }

    /// Tries each disk against those above it in its column of cells, and beside it in the next.
    fn try_cells(&mut self, centres: &[Position], container: &Container, reach: f32) {
        let Cells { height, cell_of_disk, starts, disks, xs, ys } = Cells::new(centres, container, reach);
        let four = |values: &[f32], from: usize| f32x4::from(&values[from..from + 4]);
        let (start, limit) = (|cell: usize| usize::from(starts[cell]), f32x4::splat(reach * reach));
        let mut length = 0;
        for (place, &first) in disks[..centres.len()].iter().enumerate() {
            let cell = cell_of_disk[usize::from(first)];
            let above = (place + 1, start(cell + CELLS_IN_REACH + 1));
            let beside = (start(cell + height - CELLS_IN_REACH), start(cell + height + CELLS_IN_REACH + 1));
            for (mut from, until) in [above, beside] {
                while from < until {
                    let (along, across) = (four(&xs, from) - xs[place], four(&ys, from) - ys[place]);
                    let near = (along * along + across * across).cmp_lt(limit).move_mask() as usize;
                    let near = near & ((1 << (until - from).min(4)) - 1);
                    if self.list.len() < length + 4 {
                        self.list.resize(length + 4 * centres.len(), [0; 2]);
                    }
                    // Each is written, and kept only if it is near: a branch here could not be predicted.
                    let (slots, mut kept) = (&mut self.list[length..length + 4], 0);
                    for (lane, second) in disks[from..from + 4].iter().enumerate() {
                        slots[kept & 3] = [first, *second];
                        kept += near >> lane & 1;
                    }
                    (length, from) = (length + kept, from + 4);
                }
            }
        }
        self.list.truncate(length);
    }

    fn try_all(&mut self, disks: &Disks, reach: f32) {
        let mut columns = [ZERO; MOST_WITHOUT_GRID / 4];
        for (column, block) in columns.iter_mut().zip(&disks.blocks) {
            let ([x0, y0, x1, y1], [x2, y2, x3, y3]) = (block[0].to_array(), block[1].to_array());
            *column = [f32x4::new([x0, x1, x2, x3]), f32x4::new([y0, y1, y2, y3])];
        }
        let limit = f32x4::splat(reach * reach);
        for (first, centre) in disks.centres().iter().enumerate() {
            let [x, y] = centre.map(f32x4::splat);
            for (word, columns) in columns[..first.div_ceil(4)].chunks(16).enumerate() {
                let mut near = 0u64;
                for [others_x, others_y] in columns.iter().rev() {
                    let (along, across) = (*others_x - x, *others_y - y);
                    near = near << 4 | (along * along + across * across).cmp_lt(limit).move_mask() as u64;
                }
                near &= u64::MAX >> (64 * word + 64).saturating_sub(first);
                while near != 0 {
                    self.list.push([first as u16, (64 * word) as u16 + near.trailing_zeros() as u16]);
                    near &= near - 1;
                }
            }
        }
    }
}

/// The disks sorted into cells, column after column. Empty cells pad each column, and an empty column the last.
struct Cells {
    height: usize,
    cell_of_disk: Vec<usize>,
    /// Where each cell starts in the three lists below, which are padded so that four can be read from anywhere.
    starts: Vec<u16>,
    disks: Vec<u16>,
    xs: Vec<f32>,
    ys: Vec<f32>,
}

impl Cells {
    fn new(centres: &[Position], container: &Container, reach: f32) -> Self {
        let (half_sides, scales) = (container.half_sides, [1.0 / reach, CELLS_IN_REACH as f32 / reach]);
        let [last_column, last_row] = [0, 1].map(|axis| (2.0 * half_sides[axis] * scales[axis]) as u16);
        let height = usize::from(last_row) + 1 + CELLS_IN_REACH;
        let cell_of = |centre: &Position| {
            let [column, row] = [0, 1].map(|axis| ((centre[axis] + half_sides[axis]) * scales[axis]) as u16);
            usize::from(column.min(last_column)) * height + usize::from(row.min(last_row))
        };
        let cell_of_disk: Vec<usize> = centres.iter().map(cell_of).collect();
        let mut starts = vec![0u16; (usize::from(last_column) + 2) * height + 1];
        cell_of_disk.iter().for_each(|cell| starts[*cell] += 1);
        starts.iter_mut().fold(0, |before, start| {
            *start += before;
            *start
        });
        let [mut xs, mut ys] = [0; 2].map(|_| vec![0.0; centres.len() + 4]);
        let mut disks = vec![0; centres.len() + 4];
        for (disk, cell) in cell_of_disk.iter().enumerate() {
            starts[*cell] -= 1;
            let place = usize::from(starts[*cell]);
            (disks[place], [xs[place], ys[place]]) = (disk as u16, centres[disk]);
        }
        Self { height, cell_of_disk, starts, disks, xs, ys }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::random::Random;

    #[test]
    fn the_cells_give_the_same_pairs_as_trying_all_even_outside_the_walls() {
        for (seed, aspect, pitch) in [(1, 1.0, 0.1), (2, 1.5, 0.11), (3, 120.0, 1.0), (4, 1.0, 0.3)] {
            let (container, mut random) =
                (Container::new(MOST_WITHOUT_GRID, aspect, pitch), Random::new(seed));
            let spread = container.half_sides.map(|half| half + 2.0);
            let centres: Vec<Position> = (0..container.count).map(|_| random.within(spread)).collect();
            let [mut by_cells, mut by_all] = [0; 2].map(|_| Pairs::new(&container));
            by_cells.try_cells(&centres, &container, 1.4);
            by_all.try_all(&Disks::new(&container, &centres), 1.4);
            let [by_cells, by_all] = [by_cells, by_all].map(|mut pairs| {
                pairs.list.iter_mut().for_each(|pair| pair.sort_unstable());
                pairs.list.sort_unstable();
                pairs.list
            });
            assert!(by_all.len() > 20);
            assert_eq!(by_cells, by_all, "{aspect}");
        }
    }
}
