//! One case of the proof, and the rules that narrow it. A rule gives `None` if the case holds no layout.

use crate::grid::{Cells, Grid, before, members};
use crate::region::{Point, Region, UNIT, dot};

/// A region that loses a 40th of its area is shown to its neighbours again.
const NOTABLE_LOSS: i64 = 40;

/// An inequality on the centres of two cells: `force · (first - second)` ≥ [`Node::least_apart`].
pub struct Term {
    pub first: u8,
    pub second: u8,
    pub force: [i16; 2],
}

/// The layouts of `count` centres that have one in every `taken` cell, the others in `open` cells, and
/// each within the region of its cell.
#[derive(Clone)]
pub struct Node {
    pub regions: Vec<Region>,
    pub taken: Cells,
    pub open: Cells,
    pub(crate) count: u32,
    /// Taken cells that their neighbours have yet to be trimmed against.
    changed: Cells,
    /// How many splits led here.
    pub splits: u32,
}

impl Node {
    pub(crate) fn new(grid: &Grid, open: Cells, count: u32) -> Self {
        let open = open & before(grid.regions.len());
        Self { regions: grid.regions.clone(), taken: 0, open, count, changed: 0, splits: 0 }
    }

    pub(crate) fn take(&mut self, cells: Cells) {
        self.taken |= cells;
        self.changed |= cells;
        self.open &= !cells;
    }

    /// **Counting rule.** The cells from `cell` on hold `capacity[cell]` centres at most, so those before
    /// must hold the rest. If they only just can, all of them are taken.
    fn count_cells(&mut self, capacity: &[u32]) -> Option<()> {
        if self.count.checked_sub(self.taken.count_ones())? == 0 {
            self.open = 0;
        }
        for (cell, later) in capacity.iter().enumerate() {
            let earlier = ((self.taken | self.open) & before(cell)).count_ones();
            if (earlier + later).checked_sub(self.count)? == 0 {
                self.take(self.open & before(cell));
            }
        }
        Some(())
    }

    /// Applies the counting and neighbour rules until little changes.
    pub(crate) fn narrow(&mut self, grid: &Grid, capacity: &[u32], work: &mut u64) -> Option<()> {
        self.count_cells(capacity)?;
        let mut cell = 0;
        // Going round in turn lets changes gather before a cell is looked at again.
        while let Some(next) = members(self.changed & !before(cell)).chain(members(self.changed)).next() {
            cell = next;
            self.changed &= !(1 << cell);
            let (own, open) = (self.regions[cell], self.open);
            for other in members(grid.neighbours[cell] & (self.taken | self.open)) {
                *work += 1;
                let area = self.regions[other].area;
                self.regions[other].keep_clear_of(&own);
                self.note_loss(other, area)?;
            }
            if self.open != open {
                self.count_cells(capacity)?;
            }
        }
        Some(())
    }

    fn note_loss(&mut self, cell: usize, former_area: i64) -> Option<()> {
        if self.regions[cell].is_empty() {
            self.open &= !(1 << cell);
            return (self.taken >> cell & 1 == 0).then_some(());
        }
        if former_area - self.regions[cell].area > former_area.abs() / NOTABLE_LOSS {
            self.changed |= self.taken & 1 << cell;
        }
        Some(())
    }

    /// **Chord rule.** The least that `force · (first - second)` can be, for the centres of two taken cells.
    ///
    /// The difference is longer than a unit, and its part across `force` is limited by the regions. So its
    /// part along `force` is at least `height` or at most `-height`, and the regions may rule out the latter.
    pub fn least_apart(&self, first: usize, second: usize, force: Point) -> i64 {
        let span = |direction| {
            let (own, other) = (self.regions[first].range(direction), self.regions[second].range(direction));
            [own[0] - other[1], own[1] - other[0]]
        };
        let ([least, _], [left, right]) = (span(force), span([-force[1], force[0]]));
        let across = i128::from(left.abs().max(right.abs()));
        let squared = i128::from(dot(force, force)) * i128::from(UNIT * UNIT) - across * across;
        let height = squared.max(0).isqrt() as i64;
        if least > -height { least.max(height) } else { least }
    }

    /// **Sum rule.** Added up, the terms put one force on each centre. Even the furthest corners along those
    /// forces may fall short of the sum. If not, no centre can stay back by more than what is to spare.
    ///
    /// Forces are below 2¹⁵, coordinates below 2³⁶ and terms fewer than 2⁸, so no sum reaches 2⁶³.
    pub(crate) fn apply_sum(&mut self, terms: &[Term]) -> Option<()> {
        let (mut forces, mut spare) = (vec![[0; 2]; self.regions.len()], 0);
        for term in terms {
            let (first, second, force) = (term.first.into(), term.second.into(), term.force.map(i64::from));
            spare -= self.least_apart(first, second, force);
            for axis in [0, 1] {
                forces[first][axis] += force[axis];
                forces[second][axis] -= force[axis];
            }
        }
        members(self.taken).for_each(|cell| spare += self.regions[cell].range(forces[cell])[1]);
        for cell in members(self.taken) {
            let (area, [_, furthest]) = (self.regions[cell].area, self.regions[cell].range(forces[cell]));
            self.regions[cell].keep_beyond(forces[cell], furthest - spare);
            self.note_loss(cell, area)?;
        }
        Some(())
    }

    /// **Split rule.** The centre of a taken cell is on one side of a line or on the other.
    pub(crate) fn halves(self, cell: usize, direction: Point) -> impl Iterator<Item = Self> {
        let [least, most] = self.regions[cell].range(direction);
        [(1, self.clone()), (-1, self)].into_iter().filter_map(move |(side, mut half)| {
            let (direction, middle) = (direction.map(|part| side * part), side * ((least + most) / 2));
            half.regions[cell].keep_beyond(direction, middle);
            half.changed |= 1 << cell;
            half.splits += 1;
            (!half.regions[cell].is_empty()).then_some(half)
        })
    }

    /// An open cell is taken or it is not. The smallest region of the first open column goes first.
    pub(crate) fn branches(mut self, grid: &Grid) -> [Self; 2] {
        let first = self.open.trailing_zeros() as usize;
        let column = self.open & before((first / grid.rows + 1) * grid.rows);
        let cell = members(column).min_by_key(|&cell| self.regions[cell].area).unwrap_or(first);
        let mut taken = self.clone();
        taken.take(1 << cell);
        self.open &= !(1 << cell);
        [self, taken]
    }
}
