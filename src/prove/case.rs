//! One node of the branch and bound: which cells hold a centre, and where in its cell each may lie.

use super::grid::{Cells, Grid, members};
use super::region::{NOTABLE_LOSS, Region};
use super::stress::Stress;
use crate::model::vector::scaled;
use crate::model::{Layout, Point};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Case {
    /// For each cell, where its centre lies if it has one.
    pub regions: Vec<Region>,
    pub taken: Cells,
    /// Cells that may be taken or not. Those in neither set are empty.
    pub open: Cells,
    /// Taken cells that their neighbours have yet to be trimmed against.
    changed: Cells,
    /// A guess at this case's part of the whole search, for showing progress.
    pub share: f64,
}

pub(super) enum Finding {
    Impossible,
    /// Every layout of the case is in one of these two.
    Either([Case; 2]),
    Fits(Layout),
    /// Within the tolerance of a fit, so that neither answer can be shown.
    TooClose,
}

/// Examines cases of one question, and holds the memory for it.
pub(super) struct Examiner {
    grid: Grid,
    count: u32,
    neighbours: Vec<Cells>,
    stress: Stress,
    spare: Vec<Point>,
    /// Grows in step with the time taken, but is the same on every machine.
    pub work: u64,
}

impl Case {
    /// The case that holds every layout.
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

impl Examiner {
    pub fn new(grid: Grid, count: u32) -> Self {
        Self {
            grid,
            count,
            neighbours: grid.neighbours(),
            stress: Stress::default(),
            spare: Vec::new(),
            work: 0,
        }
    }

    pub fn examine(&mut self, case: Case) -> Finding {
        self.unless_impossible(case).unwrap_or(Finding::Impossible)
    }

    fn unless_impossible(&mut self, mut case: Case) -> Option<Finding> {
        self.work += case.regions.len() as u64;
        self.narrow(&mut case)?;
        if self.grid.has_earlier_image(self.count, case.taken, case.open) {
            return None;
        }
        if case.open != 0 {
            return Some(Finding::Either(self.decide_a_cell(case)));
        }
        self.work += self.stress.load(&case.regions, case.taken, &self.neighbours) as u64;
        case.changed = self.stress.squeeze(&mut case.regions, &mut self.spare)?;
        if self.stress.worst_overlap() < self.grid.tolerance() {
            if let Some(layout) = self.grid.layout(&self.stress.places()) {
                return Some(Finding::Fits(layout));
            }
            // The places pass every rule here, and halving could not find them noticeably more room.
            let (overlap, room) = (self.stress.worst_overlap(), self.stress.room());
            if overlap <= 0.0 && overlap + room < 0.01 * self.grid.tolerance() {
                return Some(Finding::TooClose);
            }
        }
        self.narrow(&mut case)?;
        let weakest = self.stress.weakest(&case.regions);
        let halves = weakest.and_then(|(cell, direction)| self.halve(case, cell, direction));
        Some(halves.map_or(Finding::TooClose, Finding::Either))
    }

    /// Trims regions against their neighbours until little changes. `None` if too few cells are left.
    fn narrow(&mut self, case: &mut Case) -> Option<()> {
        let mut cell = 0;
        loop {
            // The count forces the open cells once all of them are needed, or none.
            let missing = self.count.checked_sub(case.taken.count_ones())?;
            match case.open.count_ones().checked_sub(missing)? {
                0 => case.take(case.open),
                _ if missing == 0 => case.leave_empty(case.open),
                _ => {}
            }
            // Going round in turn lets changes gather before a cell is looked at again.
            let Some(next) = members(case.changed >> cell << cell).chain(members(case.changed)).next() else {
                return Some(());
            };
            cell = next;
            case.changed &= !(1 << cell);
            let region = std::mem::take(&mut case.regions[cell]);
            for other in members(self.neighbours[cell] & (case.taken | case.open)) {
                self.work += 1;
                let lost = case.regions[other].keep_clear_of(&region, &mut self.spare);
                if case.regions[other].is_empty() {
                    if case.taken >> other & 1 == 1 {
                        return None;
                    }
                    case.open &= !(1 << other);
                } else if lost > NOTABLE_LOSS {
                    case.changed |= case.taken & 1 << other;
                }
            }
            case.regions[cell] = region;
        }
    }

    fn decide_a_cell(&self, mut empty: Case) -> [Case; 2] {
        let cell = 1 << empty.open.trailing_zeros();
        let chance = f64::from(self.count - empty.taken.count_ones()) / f64::from(empty.open.count_ones());
        let mut taken = Case { share: empty.share * chance, ..empty.clone() };
        taken.take(cell);
        empty.leave_empty(cell);
        empty.share -= taken.share;
        [empty, taken]
    }

    /// `None` if a half would be the whole again, as in a worn or hair-thin region. So every search ends.
    fn halve(&mut self, mut case: Case, cell: usize, direction: Point) -> Option<[Case; 2]> {
        let ([least, most], trims) = (case.regions[cell].range(direction), case.regions[cell].trims());
        case.share /= 2.0;
        case.changed = 1 << cell;
        let mut halves = [case.clone(), case];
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
