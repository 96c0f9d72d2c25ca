//! Buckets of mixed sizes on a deck, in millimetres and double precision.

use super::tuning;
use crate::model::vector::{distance, scaled};
use crate::model::{Deck, FIT_SLACK_MM, Layout, Point};
use crate::solve::arrangement::{Arrangement, laying_order, tidy};
use crate::solve::polish::{Walls, tighten_mixed};
use crate::solve::rows::RowLayout;
use crate::solve::tuning::polish::{RELAXED_LOOSENESS, STRETCHED_LOOSENESS};
use serde::{Deserialize, Serialize};
use std::f64::consts::FRAC_PI_4;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Mix {
    pub deck: Deck,
    /// The widest first.
    diameters: Vec<f64>,
}

/// A centre for each bucket of a mix, from the middle of the deck, and the factor on all diameters.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct MixedPacking {
    pub centres: Vec<Point>,
    pub scale: f64,
}

impl Mix {
    pub fn new(deck: Deck, diameters: &[f64]) -> Self {
        let mut diameters = diameters.to_vec();
        diameters.sort_unstable_by(|first, second| second.total_cmp(first));
        Self { deck, diameters }
    }

    pub fn count(&self) -> usize {
        self.diameters.len()
    }

    pub fn widest(&self) -> f64 {
        self.diameters.first().copied().unwrap_or(0.0)
    }

    /// The narrowest diameter over the widest: 1 if there is only one size.
    pub fn likeness(&self) -> f64 {
        self.diameters.last().map_or(1.0, |narrowest| narrowest / self.widest())
    }

    /// If any `count` of the buckets fit, these do.
    pub fn narrowest(&self, count: usize) -> Self {
        Self { deck: self.deck, diameters: self.diameters[self.count() - count..].to_vec() }
    }

    pub fn pitches(&self, scale: f64) -> impl Iterator<Item = f64> + '_ {
        self.diameters.iter().map(move |diameter| self.deck.pitch(scale * diameter))
    }

    /// The root mean square of the diameters.
    pub fn typical_diameter(&self) -> f64 {
        (self.diameters.iter().map(|diameter| diameter * diameter).sum::<f64>() / self.count() as f64).sqrt()
    }

    /// About the scale at which the buckets, with their gaps, cover this share of the packing area.
    pub fn scale_at_density(&self, density: f64) -> f64 {
        let [length, width] = self.deck.packing_area();
        let pitch = (density * length * width / (FRAC_PI_4 * self.count() as f64)).sqrt();
        ((pitch - self.deck.gap) / self.typical_diameter()).min(self.deck.usable_width() / self.widest())
    }

    /// The least scale that counts as the true size.
    pub fn fitting_scale(&self) -> f64 {
        1.0 - FIT_SLACK_MM / self.widest()
    }

    /// The places of equal disks, stretched over the deck.
    pub fn stretched(&self, arrangement: &Arrangement, scale: f64) -> Vec<Point> {
        let pitch = self.deck.pitch(scale * self.typical_diameter());
        let points = arrangement.in_pitches(self.deck.packing_area(), pitch);
        points.into_iter().take(self.count()).map(|point| scaled(point, pitch)).collect()
    }

    /// The least of what `measure` says of a pair's distance and the mean of its diameters.
    fn least_over_pairs(&self, centres: &[Point], measure: impl Fn(f64, f64) -> f64) -> f64 {
        let pairs = (0..centres.len()).flat_map(|first| (0..first).map(move |second| (first, second)));
        let measured = |(first, second): (usize, usize)| {
            measure(
                distance(centres[first], centres[second]),
                (self.diameters[first] + self.diameters[second]) / 2.0,
            )
        };
        pairs.map(measured).fold(f64::INFINITY, f64::min)
    }

    /// These centres, with the largest scale that they allow.
    pub fn packed(&self, centres: Vec<Point>) -> MixedPacking {
        let Deck { sides, gap, margin } = self.deck;
        let mut scale = self.least_over_pairs(&centres, |apart, diameter| (apart - gap) / diameter);
        for (centre, diameter) in centres.iter().zip(&self.diameters) {
            for (place, side) in centre.iter().zip(sides) {
                let room = side - 2.0 * (margin + place.abs());
                scale = scale.min(if room.is_finite() { room / diameter } else { 0.0 });
            }
        }
        MixedPacking { centres, scale }
    }

    /// The local optimum near `centres`, which may overlap a little at about this `scale`.
    pub fn polish(&self, centres: Vec<Point>, mut scale: f64) -> MixedPacking {
        let (area, mut best) = (self.deck.packing_area(), self.packed(centres));
        // The polish grows the gaps with the buckets, so with a gap it takes a few rounds to close in.
        for _ in 0..if self.deck.gap > 0.0 { tuning::POLISHES_WITH_GAP } else { 1 } {
            let walls = |_| Walls::in_ratio(area[0] / area[1]);
            let Some(points) = self.tightened(&best.centres, scale, walls, RELAXED_LOOSENESS) else { break };
            let (points, extent) = centred(&points, self.pitches(scale));
            let stretch = (area[0] / extent[0]).min(area[1] / extent[1]);
            let polished = self.packed(points.into_iter().map(|point| scaled(point, stretch)).collect());
            if polished.scale <= best.scale {
                break;
            }
            (scale, best) = (polished.scale, polished);
        }
        best
    }

    /// Buckets of their true size, drawn as far from all four edges as they can be.
    pub fn settle(&self, centres: &[Point]) -> Option<Layout> {
        let walls = |unit: f64| Walls::inside(self.deck.packing_area().map(|side| side / unit));
        self.lay_out(&self.tightened(centres, 1.0, walls, STRETCHED_LOOSENESS)?, 1.0)
    }

    /// `walls` is told the unit of length. `None` if two centres coincide.
    fn tightened(
        &self,
        centres: &[Point],
        scale: f64,
        walls: impl Fn(f64) -> Walls,
        looseness: f64,
    ) -> Option<Vec<Point>> {
        let unit = self.pitches(scale).sum::<f64>() / self.count() as f64;
        let clear =
            self.least_over_pairs(centres, |apart, diameter| apart / self.deck.pitch(scale * diameter));
        if !(clear.is_normal() && scale > 0.0) {
            return None;
        }
        let points: Vec<Point> = centres.iter().map(|centre| scaled(*centre, 1.0 / (clear * unit))).collect();
        let diameters: Vec<f64> = self.pitches(scale).map(|pitch| pitch / unit).collect();
        let points = tighten_mixed(&points, &diameters, &walls(unit), looseness);
        Some(points.into_iter().map(|point| scaled(point, unit)).collect())
    }

    /// Stands the buckets in the middle of the deck, numbers them for laying, and checks them.
    pub fn lay_out(&self, centres: &[Point], scale: f64) -> Option<Layout> {
        let on_deck = |centre: Point| [0, 1].map(|axis| tidy(centre[axis] + self.deck.sides[axis] / 2.0));
        let centres = centred(centres, self.pitches(scale)).0.into_iter().map(on_deck);
        let mut buckets: Vec<(Point, f64)> =
            centres.zip(self.diameters.iter().map(|diameter| scale * diameter)).collect();
        buckets.sort_by(|first, second| laying_order(&first.0, &second.0));
        let (centres, diameters) = buckets.into_iter().unzip();
        Layout::checked_mixed(self.deck, diameters, centres).ok()
    }

    /// Each bucket in the place of a row pattern for the widest, if one holds them all.
    pub fn in_rows(&self, scale: f64) -> Option<Layout> {
        let centres = match self.count() {
            0 => Vec::new(),
            count => RowLayout::new(self.deck, scale * self.widest(), count)?.layout.centres().to_vec(),
        };
        Layout::checked_mixed(
            self.deck,
            self.diameters.iter().map(|diameter| scale * diameter).collect(),
            centres,
        )
        .ok()
    }
}

/// A layout's centres in the order of its mix, from the middle of the deck.
pub(super) fn centres_by_size(layout: &Layout) -> Vec<Point> {
    let mut buckets: Vec<_> = layout.buckets().collect();
    buckets.sort_by(|first, second| second.diameter.total_cmp(&first.diameter));
    let sides = layout.deck().sides;
    buckets.iter().map(|bucket| [0, 1].map(|axis| bucket.centre[axis] - sides[axis] / 2.0)).collect()
}

/// Moves disks so that the box around them has its middle at the origin, and gives its sides too.
fn centred(centres: &[Point], diameters: impl Iterator<Item = f64>) -> (Vec<Point>, [f64; 2]) {
    let (mut low, mut high) = ([f64::INFINITY; 2], [f64::NEG_INFINITY; 2]);
    for (centre, diameter) in centres.iter().zip(diameters) {
        low = [0, 1].map(|axis| low[axis].min(centre[axis] - diameter / 2.0));
        high = [0, 1].map(|axis| high[axis].max(centre[axis] + diameter / 2.0));
    }
    let moved = |centre: &Point| [0, 1].map(|axis| centre[axis] - (low[axis] + high[axis]) / 2.0);
    (centres.iter().map(moved).collect(), [0, 1].map(|axis| high[axis] - low[axis]))
}
