//! One node of the branch and bound: which cells hold a centre, and where in its cell each may lie.

use super::grid::{Cells, Grid, members};
use super::region::{NOTABLE_LOSS, Region};
use super::weighted_sum::WeightedSum;
use crate::model::vector::scaled;
use crate::model::{Layout, Point};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Node {
    /// For each cell, where its centre lies if it has one.
    pub regions: Vec<Region>,
    pub taken: Cells,
    /// Cells that may be taken or not. Those in neither set are empty.
    pub open: Cells,
    /// Taken cells that their neighbours have yet to be trimmed against.
    changed: Cells,
    /// A guess at this node's part of the whole search, for showing progress.
    pub share: f64,
}

pub(super) enum NodeResult {
    /// It holds no layout.
    Pruned,
    /// Every layout of the node is in one of these two.
    Branched([Node; 2]),
    Fits(Layout),
    /// Within the tolerance of a fit, so that neither answer can be shown.
    TooClose,
}

/// Examines nodes of one question, and holds the memory for it.
pub(super) struct NodeExaminer {
    grid: Grid,
    count: u32,
    neighbours: Vec<Cells>,
    weighted_sum: WeightedSum,
    spare: Vec<Point>,
    /// Grows in step with the time taken, but is the same on every machine.
    pub work: u64,
}

impl Node {
    /// The node that holds every layout.
    pub fn whole(grid: &Grid) -> Self {
        let regions = (0..grid.cell_count()).map(|index| grid.cell(index)).collect();
        let open = (0..grid.cell_count()).fold(0, |all, cell| all | 1 << cell);
        Self { regions, taken: 0, open, changed: 0, share: 1.0 }
    }

    fn take(&mut self, cells: Cells) {
        self.taken |= cells;
        self.changed |= cells;
        self.open &= !cells;
    }

    fn leave_empty(&mut self, cells: Cells) {
        members(cells).for_each(|cell| self.regions[cell] = Region::default());
        self.open &= !cells;
    }
}

impl NodeExaminer {
    pub fn new(grid: Grid, count: u32) -> Self {
        Self {
            grid,
            count,
            neighbours: grid.neighbours(),
            weighted_sum: WeightedSum::default(),
            spare: Vec::new(),
            work: 0,
        }
    }

    pub fn examine(&mut self, node: Node) -> NodeResult {
        self.unless_pruned(node).unwrap_or(NodeResult::Pruned)
    }

    fn unless_pruned(&mut self, mut node: Node) -> Option<NodeResult> {
        self.work += node.regions.len() as u64;
        self.narrow(&mut node)?;
        if self.grid.has_earlier_image(self.count, node.taken, node.open) {
            return None;
        }
        if node.open != 0 {
            return Some(NodeResult::Branched(self.branch_on_cell(node)));
        }
        self.work += self.weighted_sum.solve(&node.regions, node.taken, &self.neighbours) as u64;
        node.changed = self.weighted_sum.tighten(&mut node.regions, &mut self.spare)?;
        if self.weighted_sum.worst_overlap() < self.grid.tolerance() {
            if let Some(layout) = self.grid.layout(&self.weighted_sum.places()) {
                return Some(NodeResult::Fits(layout));
            }
            // The places pass every rule here, and halving could not find them noticeably more room.
            let (overlap, room) = (self.weighted_sum.worst_overlap(), self.weighted_sum.room());
            if overlap <= 0.0 && overlap + room < 0.01 * self.grid.tolerance() {
                return Some(NodeResult::TooClose);
            }
        }
        self.narrow(&mut node)?;
        let choice = self.weighted_sum.branching_choice(&node.regions);
        let halves = choice.and_then(|(cell, direction)| self.halve(node, cell, direction));
        Some(halves.map_or(NodeResult::TooClose, NodeResult::Branched))
    }

    /// Trims regions against their neighbours until little changes. `None` if too few cells are left.
    fn narrow(&mut self, node: &mut Node) -> Option<()> {
        let mut cell = 0;
        loop {
            // The count forces the open cells once all of them are needed, or none.
            let missing = self.count.checked_sub(node.taken.count_ones())?;
            match node.open.count_ones().checked_sub(missing)? {
                0 => node.take(node.open),
                _ if missing == 0 => node.leave_empty(node.open),
                _ => {}
            }
            // Going round in turn lets changes gather before a cell is looked at again.
            let Some(next) = members(node.changed >> cell << cell).chain(members(node.changed)).next() else {
                return Some(());
            };
            cell = next;
            node.changed &= !(1 << cell);
            let region = std::mem::take(&mut node.regions[cell]);
            for other in members(self.neighbours[cell] & (node.taken | node.open)) {
                self.work += 1;
                let lost = node.regions[other].keep_clear_of(&region, &mut self.spare);
                if node.regions[other].is_empty() {
                    if node.taken >> other & 1 == 1 {
                        return None;
                    }
                    node.open &= !(1 << other);
                } else if lost > NOTABLE_LOSS {
                    node.changed |= node.taken & 1 << other;
                }
            }
            node.regions[cell] = region;
        }
    }

    fn branch_on_cell(&self, mut empty: Node) -> [Node; 2] {
        let cell = 1 << empty.open.trailing_zeros();
        let chance = f64::from(self.count - empty.taken.count_ones()) / f64::from(empty.open.count_ones());
        let mut taken = Node { share: empty.share * chance, ..empty.clone() };
        taken.take(cell);
        empty.leave_empty(cell);
        empty.share -= taken.share;
        [empty, taken]
    }

    /// `None` if a half would be the whole again, as in a region that is very thin or out of trims. So every search ends.
    fn halve(&mut self, mut node: Node, cell: usize, direction: Point) -> Option<[Node; 2]> {
        let ([least, most], trims) = (node.regions[cell].range(direction), node.regions[cell].trims());
        node.share /= 2.0;
        node.changed = 1 << cell;
        let mut halves = [node.clone(), node];
        for (half, side) in halves.iter_mut().zip([1.0, -1.0]) {
            half.regions[cell].keep_beyond(
                scaled(direction, side),
                side * (least + most) / 2.0,
                &mut self.spare,
            );
        }
        halves.iter().all(|half| half.regions[cell].trims() > trims).then_some(halves)
    }
}
