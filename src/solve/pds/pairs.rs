//! The pairs of disks that may touch before any disk has moved far.

use crate::solve::kernel::lanes::{Block, ZERO, farthest};
use crate::solve::kernel::{Container, Disks};
use crate::solve::neighbours::visit_neighbours;
use crate::solve::tuning::pairs::{DRIFT, MOST_WITHOUT_GRID, SKIN};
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
            let add = |first, second| self.list.push([first as u16, second as u16]);
            visit_neighbours(&disks.points(), f64::from(reach), add);
        }
        if self.list.len() % 2 == 1 {
            self.list.push([0, container.far_point()]);
        }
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
