//! The rectangle of the centres, covered by cells that are too small for two of them.

use crate::region::dot;
use crate::{Claim, Node, Region, UNIT};

/// A set of cells, one bit each. Cells are numbered column after column.
pub type Cells = u64;

pub fn members(mut cells: Cells) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let first = (cells != 0).then(|| cells.trailing_zeros() as usize);
        cells &= cells.wrapping_sub(1);
        first
    })
}

/// The cells with a lower number than this.
pub(crate) fn before(cell: usize) -> Cells {
    ((1_u128 << cell) - 1) as Cells
}

pub struct Grid {
    columns: usize,
    pub(crate) rows: usize,
    /// The cells, rounded outward.
    pub(crate) regions: Vec<Region>,
    /// For each cell, the others that are less than a unit away.
    pub neighbours: Vec<Cells>,
}

impl Grid {
    /// **Cell rule.** `None` unless there are 1 to 64 cells, each with a diagonal of less than one unit.
    ///
    /// The first and last columns are `wider` than the others, in percent, and the outer rows `taller`.
    pub fn new(claim: &Claim, [columns, rows, wider, taller]: [u8; 4]) -> Option<Self> {
        let extent = claim.extent().filter(|sides| sides[0].max(sides[1]) < 64 * i128::from(UNIT))?;
        let span = |axis: usize, index: usize| {
            let [parts, extra] = [[columns, wider], [rows, taller]][axis].map(i128::from);
            let share = |line: i128| 100 * line + extra * (i128::from(line > 0) + i128::from(line == parts));
            let [from, to] = [0, 1].map(|next| extent[axis] * share(index as i128 + next));
            [from / share(parts), (to - 1) / share(parts) + 1].map(|place| place as i64)
        };
        let (columns, rows) = (usize::from(columns), usize::from(rows));
        let count = Some(columns * rows).filter(|count| (1..=64).contains(count))?;
        let cells: Vec<_> = (0..count).map(|cell| [span(0, cell / rows), span(1, cell % rows)]).collect();
        let is_short = |way: [i64; 2]| way[0].max(way[1]) < UNIT && dot(way, way) < UNIT * UNIT;
        let gap = |[a, b]: [i64; 2], [c, d]: [i64; 2]| (c - b).max(a - d).max(0);
        let are_near = |a: usize, b: usize| is_short([0, 1].map(|axis| gap(cells[a][axis], cells[b][axis])));
        let near = |a| (0..count).filter(|&b| a != b && are_near(a, b)).map(|b| 1 << b).sum();
        cells.iter().all(|cell| is_short(cell.map(|[from, to]| to - from))).then_some(())?;
        let regions = cells.iter().map(|&[[a, b], [c, d]]| Region::new(&[[a, c], [b, c], [b, d], [a, d]]));
        Some(Self { columns, rows, regions: regions.collect(), neighbours: (0..count).map(near).collect() })
    }

    /// **Mirror rule.** Compare the centres in the first `k` columns with those in the last `k`, from the
    /// largest `k` down. A layout can be mirrored so that the first columns win the first comparison that is
    /// no tie. It can then be flipped so that it takes the first cell in which it differs from its flip.
    /// This tells whether the node breaks that, however its open cells turn out.
    pub(crate) fn is_mirrored(&self, node: &Node, capacity: &[u32]) -> bool {
        let (cells, &Node { count, taken, open, .. }) = (self.regions.len(), node);
        // Any run of columns holds no more than as many columns at the end.
        let most_within = |columns: usize| {
            let end = columns * self.rows;
            let most = |cut| ((taken | open) & before(cut)).count_ones() + capacity[cells - (end - cut)];
            (0..=end).step_by(self.rows).map(most).fold(count, u32::min)
        };
        // The first `k` columns hold at most `sum - count` centres more than the last `k`.
        let mut sums = (1..=self.columns / 2).rev().map(|k| most_within(k) + most_within(self.columns - k));
        if sums.find(|&sum| sum != count).is_some_and(|sum| sum < count) {
            return true;
        }
        let flipped = |cell: usize| cell - cell % self.rows + (self.rows - 1 - cell % self.rows);
        (0..cells)
            .map(|cell| (cell, flipped(cell)))
            .take_while(|&(cell, image)| (open >> cell | open >> image) & 1 == 0)
            .find(|&(cell, image)| (taken >> cell ^ taken >> image) & 1 == 1)
            .is_some_and(|(cell, _)| taken >> cell & 1 == 0)
    }
}
