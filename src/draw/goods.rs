//! A loaded pallet of an order as its pictures see it, and the picture from above.

use super::layout::Lid;
use super::{Picture, Scene};
use crate::model::{Layout, OrderLine};
use crate::plan::OrderPlan;

pub(crate) struct LoadedPallet<'a> {
    pub layout: &'a Layout,
    /// For each place in the layout, the lines of its buckets from the bottom up.
    pub columns: &'a [Vec<usize>],
    pub lines: &'a [OrderLine],
    /// Of the empty pallet.
    pub pallet_height: f64,
}

/// A, B, and after Z, AA. It tells products apart where colour cannot.
pub(crate) fn product_mark(line: usize) -> String {
    let letter = char::from(b'A' + (line % 26) as u8);
    if line < 26 { letter.to_string() } else { format!("{}{letter}", product_mark(line / 26 - 1)) }
}

/// A column from the bottom up, such as `3 A + 1 C`.
pub(crate) fn column_contents(column: &[usize]) -> String {
    let runs = column.chunk_by(|below, above| below == above);
    runs.map(|run| format!("{}\u{a0}{}", run.len(), product_mark(run[0]))).collect::<Vec<_>>().join(" + ")
}

impl<'a> LoadedPallet<'a> {
    /// `kind` is a place in the plan's pallets.
    pub fn of(plan: &'a OrderPlan, kind: usize) -> Self {
        let (load, lines) = (&plan.pallets()[kind], &plan.order().lines);
        Self {
            layout: &load.layout,
            columns: &load.columns,
            lines,
            pallet_height: plan.pallet_height().unwrap_or(0.0),
        }
    }

    /// Each lid has its product's mark, and the number of buckets in its column.
    pub fn draw_from_above(&self, picture: &Picture) -> Scene {
        let tops = self.tops();
        picture.draw_lids(self.layout, &tops, &|index| {
            let column = &self.columns[index];
            let is_plain = column.iter().all(|line| *line == tops[index]);
            let note = if is_plain { format!("×\u{a0}{}", column.len()) } else { column_contents(column) };
            Lid { label: product_mark(tops[index]), note: Some(note) }
        })
    }

    /// For the loader: each lid has its number in the order of laying, and what its column holds.
    pub fn draw_numbered(&self, picture: &Picture) -> Scene {
        picture.draw_lids(self.layout, &self.tops(), &|index| Lid {
            label: (index + 1).to_string(),
            note: Some(column_contents(&self.columns[index])),
        })
    }

    fn tops(&self) -> Vec<usize> {
        self.columns.iter().map(|column| column.last().copied().unwrap_or_default()).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn marks_run_on_past_the_alphabet() {
        assert_eq!([0, 25, 26, 51, 52, 499].map(product_mark), ["A", "Z", "AA", "AZ", "BA", "SF"]);
        assert_eq!(column_contents(&[0, 0, 0, 2]), "3\u{a0}A + 1\u{a0}C");
    }
}
