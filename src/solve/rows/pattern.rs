//! The family of row patterns, measured in pitches.
//!
//! Plain and shifted rows alternate. The shift is anything from nothing (a grid) through a half (the
//! honeycomb) to nearly one, where the buckets of a row are spread so that the next row sinks deeper.
//! Where shifted rows are a bucket shorter, some plain rows may first stand square on each other.

use crate::model::Point;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pattern {
    /// The axis that the rows run along.
    pub axis: usize,
    /// The places in a plain and a shifted row together, less one.
    pub slots: usize,
    pub shift: f64,
    pub rows: usize,
    /// How many rows after the first stand square on the one before.
    pub square_steps: usize,
}

/// One row: its buckets, where its first centre stands along it, and where it stands across.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Row {
    pub count: usize,
    pub is_shifted: bool,
    pub across: f64,
}

impl Pattern {
    pub fn count(&self) -> usize {
        let short_rows = if self.slots.is_multiple_of(2) { self.nested_steps().div_ceil(2) } else { 0 };
        self.rows * (self.slots / 2 + 1) - short_rows
    }

    pub fn nested_steps(&self) -> usize {
        self.rows - 1 - self.square_steps
    }

    /// From centre to centre within a row.
    pub fn spacing(&self) -> f64 {
        (2.0 * self.shift).max(1.0)
    }

    /// From one row to the next that nests in it.
    pub fn nested_step(&self) -> f64 {
        let touching = (1.0 - self.shift * self.shift).max(0.0).sqrt();
        // Any deeper, and a row would meet the one before last.
        if self.rows > 2 { touching.max(0.5) } else { touching }
    }

    /// The extent of the centres, along and across the rows.
    pub fn spans(&self) -> [f64; 2] {
        let odd_shift = if self.slots.is_multiple_of(2) { 0.0 } else { self.shift };
        let along = (self.slots / 2) as f64 * self.spacing() + odd_shift;
        [along, self.square_steps as f64 + self.nested_steps() as f64 * self.nested_step()]
    }

    /// The rows that hold the first `count` buckets.
    pub fn lay(&self, count: usize) -> Vec<Row> {
        let mut left = count;
        let row = |index: usize| {
            let nested = index.saturating_sub(self.square_steps);
            let is_shifted = nested % 2 == 1 && self.shift > 0.0;
            let places = if is_shifted { self.slots.div_ceil(2) } else { self.slots / 2 + 1 };
            let count = places.min(left);
            left -= count;
            Row { count, is_shifted, across: (index - nested) as f64 + nested as f64 * self.nested_step() }
        };
        (0..self.rows).map(row).filter(|row| row.count > 0).collect()
    }

    pub fn points(&self, count: usize) -> Vec<Point> {
        let point = |row: Row, place: usize| {
            let along = place as f64 * self.spacing() + if row.is_shifted { self.shift } else { 0.0 };
            if self.axis == 0 { [along, row.across] } else { [row.across, along] }
        };
        self.lay(count)
            .into_iter()
            .flat_map(|row| (0..row.count).map(move |place| point(row, place)))
            .collect()
    }
}

/// Visits every pattern that could hold the most in a box of centres with these `sides`.
pub(super) fn visit_patterns(sides: [f64; 2], mut visit: impl FnMut(Pattern)) {
    if sides[0] < 0.0 || sides[1] < 0.0 {
        return;
    }
    for axis in [0, 1] {
        let (along, across) = (sides[axis], sides[1 - axis]);
        let most_slots = 2 * along as usize + 1;
        let mut rows_reached = across as usize + 1;
        visit(Pattern { axis, slots: most_slots, shift: 0.0, rows: rows_reached, square_steps: 0 });
        for slots in (1..=most_slots).rev() {
            let widest = Pattern { axis, slots, shift: widest_shift(slots, along), rows: 3, square_steps: 0 };
            let has_zigzag = Pattern { rows: 2, ..widest }.nested_step() <= across;
            let most_rows = ((across / widest.nested_step()) as usize + 1).max(1 + usize::from(has_zigzag));
            // With no more rows than a pattern with longer rows, it cannot hold more. It may hold as many.
            for rows in rows_reached.min(most_rows).max(2)..=most_rows {
                let nested = Pattern { rows, ..widest };
                visit(nested);
                if slots.is_multiple_of(2) && nested.nested_step() >= 0.5 {
                    let spare = (across - nested.spans()[1]).max(0.0);
                    let affordable = ((spare / (1.0 - nested.nested_step())) as usize).min(rows - 1);
                    // Only every second square step saves a short row.
                    let wasted = (rows - 1 - affordable) % 2;
                    if affordable > wasted && affordable < rows - 1 {
                        visit(Pattern { square_steps: affordable - wasted, ..nested });
                    }
                }
            }
            rows_reached = most_rows;
            if widest.nested_step() <= 0.5 && (has_zigzag || widest.shift >= 1.0) {
                break;
            }
        }
    }
}

/// The shift at which rows with these slots just fill their length.
fn widest_shift(slots: usize, along: f64) -> f64 {
    let spread = along / slots as f64;
    if spread >= 0.5 { spread.min(1.0) } else { along - (slots / 2) as f64 }
}
