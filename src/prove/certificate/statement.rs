//! What a certificate says, in the exact decimals that the checker reads.

use crate::model::vector::bounding_box;
use crate::model::{Deck, Layout, Point, TOLERANCE_MM};
use crate::prove::bounds::{Bound, proven_within};
use pailfit_checker::Claim;

/// Enough for what anyone types, and few enough to undo the rounding to binary.
const DECIMALS: usize = 9;

/// That `count` buckets of `diameter` do not fit on `deck`, and perhaps that a layout does.
pub(crate) struct Statement {
    deck: Deck,
    count: usize,
    diameter: f64,
    /// The second line of the file.
    pub(super) layout: String,
}

fn decimal(value: f64, decimals: usize) -> String {
    format!("{:.decimals$}", value + 0.0).trim_end_matches('0').trim_end_matches('.').to_owned()
}

impl Statement {
    pub fn new(deck: Deck, count: usize, diameter: f64) -> Self {
        Self { deck, count, diameter, layout: String::new() }
    }

    /// That `best` fits and that nothing better does. `None` unless it meets `bound`.
    pub fn that_is_best(best: &Layout, bound: Bound) -> Option<Self> {
        let (deck, count, diameter) = (best.deck(), best.count(), best.diameter());
        // A layout that uses the tolerance fits exactly with buckets this wide.
        let surely = diameter - 2.0 * TOLERANCE_MM;
        let (statement, fitting) = match bound {
            _ if !bound.is_met_by(best) => return None,
            Bound::Count(_) => (Self::new(deck, count + 1, diameter), [diameter, surely]),
            Bound::Diameter(widest) => {
                // Whole micrometres, or finer for small buckets.
                let within = proven_within(diameter);
                let steps =
                    [1e3, 1e4, 1e5, 1e6].into_iter().find(|steps| within * steps >= 10.0).unwrap_or(1e7);
                let down = |length: f64| (length * steps).floor() / steps;
                let fitting = [down(diameter + 2.0 * TOLERANCE_MM), down(surely)];
                let too_wide = (fitting[0] + down(within)).max((widest * steps).ceil() / steps);
                (Self::new(deck, count, too_wide), fitting)
            }
        };
        Some(Self {
            layout: statement.exact_layout(best.centres(), fitting).unwrap_or_default(),
            ..statement
        })
    }

    /// The first of the `diameters` that passes the checker, with the centres as they are or spread out.
    fn exact_layout(&self, centres: &[Point], diameters: [f64; 2]) -> Option<String> {
        let claim = Claim::read(&self.claim_line()).ok()?;
        let line = |diameter: f64, centres: &[Point], decimals: usize| {
            let places = centres.as_flattened().iter().map(|&place| format!(" {}", decimal(place, decimals)));
            decimal(diameter, DECIMALS) + &places.collect::<String>()
        };
        diameters.into_iter().find_map(|diameter| {
            let spread = self.spread_out(centres, diameter);
            let tries = [(centres, 3), (&spread, 6), (&spread, DECIMALS + 1), (centres, DECIMALS + 1)];
            let mut lines = tries.into_iter().map(|(centres, decimals)| line(diameter, centres, decimals));
            lines.find(|line| claim.confirm_layout(line).is_some())
        })
    }

    /// Stretched from edge to edge, so that buckets which touch have room to be rounded.
    fn spread_out(&self, centres: &[Point], diameter: f64) -> Vec<Point> {
        let ((low, high), inset) = (bounding_box(centres), diameter / 2.0 + self.deck.margin);
        let spread = |centre: &Point, axis: usize| {
            let span = high[axis] - low[axis];
            let share = if span > 0.0 { (centre[axis] - low[axis]) / span } else { 0.5 };
            inset + share * (self.deck.sides[axis] - 2.0 * inset)
        };
        centres.iter().map(|centre| [spread(centre, 0), spread(centre, 1)]).collect()
    }

    pub(super) fn claim_line(&self) -> String {
        let Self { deck: Deck { sides, gap, margin }, count, diameter, .. } = *self;
        let [length, width, gap, margin, diameter] =
            [sides[0], sides[1], gap, margin, diameter].map(|length| decimal(length, DECIMALS));
        format!(
            r#"{{"format":"pailfit-proof","version":1,"pallet_mm":[{length},{width}],"gap_mm":{gap},"margin_mm":{margin},"count":{count},"diameter_mm":{diameter}}}"#
        )
    }

    /// The rectangle of the centres, in pitches.
    pub(super) fn extent(&self) -> [f64; 2] {
        self.deck.packing_area().map(|side| side / self.deck.pitch(self.diameter) - 1.0)
    }
}
