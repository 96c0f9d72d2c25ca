//! One line of the paper's table, for any pallet.

use crate::inspect::Inspection;
use crate::model::{Deck, Layout};
use serde::Serialize;

const PAPER_DECK: Deck = Deck { sides: [1200.0, 800.0], gap: 0.0, margin: 0.0 };

/// Radii in cm for 1 to 30 buckets, to six digits: table 1 of T. Csendes and A. Kozma, "Vödrök optimális
/// pakolása raklapokra", Alkalmazott Matematikai Lapok 31 (2014). They are only shown, for comparison.
const PAPER_RADII_CM: [f64; 30] = [
    40.0, 30.718, 24.0408, 22.005, 20.3992, 20.0, 17.1786, 16.3175, 15.2646, 14.8085, 14.721, 13.8538,
    13.3348, 12.806, 12.3107, 11.7294, 11.4808, 11.3291, 11.0779, 10.9677, 10.5439, 10.2746, 10.1396, 10.0,
    9.77135, 9.45412, 9.29373, 9.2196, 9.06494, 9.02455,
];

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct TableRow {
    pub count: usize,
    pub diameter: f64,
    pub inspection: Inspection,
    pub is_proven: bool,
    pub is_in_rows: bool,
    pub rows_diameter: f64,
    pub paper_radius: Option<f64>,
    pub beats_paper: bool,
}

impl TableRow {
    pub fn new(best: &Layout, rows_diameter: f64, is_proven: bool) -> Self {
        let printed = PAPER_RADII_CM.get(best.count().wrapping_sub(1)).filter(|_| best.deck() == PAPER_DECK);
        let paper_radius = printed.map(|centimetres| centimetres * 10.0);
        Self {
            count: best.count(),
            diameter: best.diameter(),
            inspection: Inspection::of(best),
            is_proven,
            is_in_rows: best.diameter() == rows_diameter,
            rows_diameter,
            paper_radius,
            // By more than the last digit printed.
            beats_paper: paper_radius.is_some_and(|radius| best.diameter() / 2.0 > radius + 0.001),
        }
    }
}
