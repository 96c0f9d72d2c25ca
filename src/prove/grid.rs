//! The rectangle that holds the centres, cut into cells too small for two of them.

use super::mutation::{Rule, mutation};
use super::region::Region;
use crate::model::{Deck, Layout, Point, TOLERANCE_MM};
use serde::{Deserialize, Serialize};

/// A set of cells, one bit each.
pub(super) type Cells = u64;

/// Centres are at least `1 + SAFETY` units apart, and the rules ask only for 1. The difference pays
/// for all rounding in the search.
const SAFETY: f64 = 1e-9;

pub(super) fn members(mut cells: Cells) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let first = (cells != 0).then(|| cells.trailing_zeros() as usize);
        cells &= cells.wrapping_sub(1);
        first
    })
}

/// Cells are numbered across the deck first, then along it.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(super) struct Grid {
    deck: Deck,
    diameter: f64,
    unit_mm: f64,
    extent: [f64; 2],
    columns: usize,
    rows: usize,
}

impl Grid {
    /// A grid of few cells, or `None` if it takes more than a set of cells can hold.
    ///
    /// The tolerance of the layout check is given away here, and each operation is rounded outward.
    pub fn new(deck: Deck, diameter: f64) -> Option<Self> {
        let least_distance = (deck.pitch(diameter).next_down() - TOLERANCE_MM).next_down();
        let unit_mm = (least_distance / (1.0 + SAFETY).next_up()).next_down();
        let inset = ((diameter / 2.0 + deck.margin).next_down() - TOLERANCE_MM).next_down();
        let extent = deck.sides.map(|side| ((side - 2.0 * inset).next_up() / unit_mm).next_up());
        let mut best = Self { deck, diameter, unit_mm, extent, columns: 0, rows: 0 };
        if !(unit_mm > 0.0 && extent.iter().all(|side| side.is_finite())) {
            return None;
        }
        if extent.iter().any(|&side| side < 0.0) {
            return Some(best);
        }
        let mut least_cost = f64::INFINITY;
        for rows in 1..=Cells::BITS as usize {
            let diagonal_squared = |columns: usize| {
                let [length, width] = [extent[0] / columns as f64, extent[1] / rows as f64];
                length * length + width * width
            };
            let holds_one = |&columns: &usize| diagonal_squared(columns) <= 1.0 + mutation(Rule::Cell);
            let Some(columns) = (1..=Cells::BITS as usize / rows).find(holds_one) else { continue };
            // More cells give more patterns, but smaller cells rule each pattern out sooner.
            let cost = (columns * rows) as f64 * (1.0 + 4.0 * diagonal_squared(columns));
            if cost < least_cost {
                (best.columns, best.rows, least_cost) = (columns, rows, cost);
            }
        }
        least_cost.is_finite().then_some(best)
    }

    pub fn cell_count(&self) -> usize {
        self.columns * self.rows
    }

    pub fn cell(&self, index: usize) -> Region {
        let corner = |column: usize, row: usize| {
            [
                self.extent[0] * column as f64 / self.columns as f64,
                self.extent[1] * row as f64 / self.rows as f64,
            ]
        };
        let (column, row) = (index / self.rows, index % self.rows);
        Region::rectangle(corner(column, row), corner(column + 1, row + 1))
    }

    /// For each cell, the others that may be near enough to matter. Leaving one out only prunes less.
    pub fn neighbours(&self) -> Vec<Cells> {
        let gap = |a: usize, b: usize, side: f64, parts: usize| {
            a.abs_diff(b).saturating_sub(1) as f64 * side / parts as f64
        };
        let is_near = |a: usize, b: usize| {
            let along = gap(a / self.rows, b / self.rows, self.extent[0], self.columns);
            let across = gap(a % self.rows, b % self.rows, self.extent[1], self.rows);
            a != b && along * along + across * across < 1.0
        };
        let all = 0..self.cell_count();
        all.clone().map(|a| all.clone().filter(|&b| is_near(a, b)).fold(0, |near, b| near | 1 << b)).collect()
    }

    /// Whether a mirror image of the pattern of `count` centres is sure to come before it, however the
    /// `open` cells turn out. The pattern with more centres in its first half comes first, because full
    /// columns are ruled out soonest. After that, the one that takes the first cell where they differ.
    pub fn has_earlier_image(&self, count: u32, taken: Cells, open: Cells) -> bool {
        let most_within =
            |columns: usize| (u128::from(taken | open) % (1 << (columns * self.rows))).count_ones();
        // The first half, less the last half, is these two less all centres.
        let both = most_within(self.columns / 2) + most_within(self.columns.div_ceil(2));
        let is_earlier = |[along, across]: [bool; 2]| {
            for cell in 0..self.cell_count() {
                let (column, row) = (cell / self.rows, cell % self.rows);
                let column = if along { self.columns - 1 - column } else { column };
                let image = column * self.rows + if across { self.rows - 1 - row } else { row };
                if (open >> cell | open >> image) & 1 == 1 {
                    return false;
                }
                if (taken >> cell ^ taken >> image) & 1 == 1 {
                    return taken >> image & 1 == 1;
                }
            }
            false
        };
        f64::from(both) < f64::from(count) + mutation(Rule::Mirror)
            || is_earlier([false, true])
            || both == count && (is_earlier([true, false]) || is_earlier([true, true]))
    }

    /// Buckets at these places, if they pass the layout check. They reach over the edge by part of
    /// the tolerance only if they cannot do without.
    pub fn layout(&self, places: &[Point]) -> Option<Layout> {
        [0.0, 0.5 * TOLERANCE_MM].into_iter().find_map(|overhang| {
            let inset = self.diameter / 2.0 + self.deck.margin - overhang;
            let on_deck = |place: &Point| {
                [0, 1].map(|axis| {
                    let middle = self.deck.sides[axis] / 2.0;
                    let from_middle = (2.0 * place[axis] / self.extent[axis] - 1.0).clamp(-1.0, 1.0);
                    middle + (middle - inset).max(0.0) * from_middle
                })
            };
            Layout::checked(self.deck, self.diameter, places.iter().map(on_deck).collect()).ok()
        })
    }

    /// The tolerance of the layout check, in units.
    pub fn tolerance(&self) -> f64 {
        TOLERANCE_MM / self.unit_mm + SAFETY
    }

    #[cfg(test)]
    pub fn to_units(self, centre: Point) -> Point {
        [0, 1]
            .map(|axis| (centre[axis] - self.deck.sides[axis] / 2.0) / self.unit_mm + self.extent[axis] / 2.0)
    }
}
