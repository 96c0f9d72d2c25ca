//! Whether a diameter, a height and a weight can be those of one filled bucket, can or drum.

use super::Doubt;
use super::typed::Typed;
use crate::model::{Entries, Goal, Load};
use std::f64::consts::FRAC_PI_4;
use std::ops::RangeInclusive;

/// A narrower deck is a tray or a sheet, on which small sizes are ordinary.
pub(super) const NARROWEST_PALLET_MM: f64 = 500.0;
/// Slim cans start here, and pails typed in cm end here.
const NARROWEST_CAN_MM: f64 = 45.0;
const NARROWEST_AEROSOL_MM: f64 = 30.0;
const SLIM_PROPORTIONS: RangeInclusive<f64> = 2.5..=4.0;
/// The diameter and the height of the largest usual drum.
const DRUM_MM: [f64; 2] = [620.0, 1100.0];
const TALLEST_MM: f64 = 2500.0;
const HEAVIEST_KG: f64 = 2000.0;
/// Height over diameter, from a flat tin to a cartridge.
const PROPORTIONS: RangeInclusive<f64> = 0.2..=7.0;
/// From a film can to a tube.
const ODD_PROPORTIONS: RangeInclusive<f64> = 0.05..=20.0;
/// Tins may be flat, pails less so, and a drum this wide is at least as high.
const UPRIGHT_FROM_MM: f64 = 500.0;
const TALL_PROPORTION: f64 = 3.0;
/// Kilograms for each litre of the outline, from a light powder to a metal one.
const DENSITIES: RangeInclusive<f64> = 0.06..=4.0;
/// An empty tin or steel drum has up to this.
const EMPTY_DENSITY: f64 = 0.11;
/// Those of ordinary fillings. Such a weight vouches for an odd size.
const ORDINARY_DENSITIES: RangeInclusive<f64> = 0.4..=1.7;
/// Water in pounds, read as kilograms, gives a little more.
const HEAVY_PAINT_DENSITY: f64 = 1.5;
/// How much odder a bucket in inches or pounds counts where all else is metric.
const FOREIGN_ODDNESS: f64 = 3.0;
/// "How wide" gives only the most that a bucket may be, and a real one is seldom wider than this.
const WIDEST_PAIL_MM: f64 = 400.0;

const FIELDS: [&str; 3] = ["diameter", "height", "weight"];
const HEIGHT: usize = 1;
const WEIGHT: usize = 2;

#[derive(Clone, Copy)]
struct Bucket {
    diameter: f64,
    is_diameter_given: bool,
    height: Option<f64>,
    weight: Option<f64>,
}

impl Bucket {
    fn density_at(&self, height: f64) -> Option<f64> {
        Some(self.weight? * 1e6 / (FRAC_PI_4 * self.diameter * self.diameter * height))
    }

    fn density(&self) -> Option<f64> {
        self.density_at(self.height?)
    }

    fn has_usual_diameter(&self, sides: [f64; 2]) -> bool {
        let narrowest = if sides[1] < NARROWEST_PALLET_MM { 0.0 } else { NARROWEST_CAN_MM };
        !self.is_diameter_given || (narrowest..=sides[0]).contains(&self.diameter)
    }

    fn has_usual_height(&self) -> bool {
        self.height
            .is_none_or(|height| height <= TALLEST_MM && PROPORTIONS.contains(&(height / self.diameter)))
    }

    /// The most and the least. Without a height, any usual one may explain the weight.
    fn densities(&self) -> [Option<f64>; 2] {
        [*PROPORTIONS.start(), TALL_PROPORTION]
            .map(|proportion| self.density_at(self.height.unwrap_or(proportion * self.diameter)))
    }

    fn has_usual_weight(&self) -> bool {
        let [flat, tall] = self.densities();
        let is_too_light = self.is_diameter_given && flat.is_some_and(|it| it < *DENSITIES.start());
        let is_too_heavy = tall.is_some_and(|it| it > *DENSITIES.end()) || self.weight > Some(HEAVIEST_KG);
        !is_too_light && !is_too_heavy
    }

    fn is_usual(&self, sides: [f64; 2]) -> bool {
        self.has_usual_diameter(sides) && self.has_usual_height() && self.has_usual_weight()
    }

    /// As narrow as a pail typed in cm, but with the height or the weight of an aerosol.
    fn is_slim_can(&self) -> bool {
        let is_slim =
            self.height.map_or(self.weight.is_some(), |it| SLIM_PROPORTIONS.contains(&(it / self.diameter)));
        (NARROWEST_AEROSOL_MM..NARROWEST_CAN_MM).contains(&self.diameter)
            && is_slim
            && self.has_usual_weight()
    }

    /// 1 for a pail as high as wide and as dense as water, and more for any other.
    fn oddness(&self) -> f64 {
        let ratios = [self.height.map(|height| height / self.diameter), self.density()];
        ratios.into_iter().flatten().map(|ratio| ratio.max(1.0 / ratio)).product()
    }
}

/// How a weight compares with the size of its bucket.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Heft {
    Empty,
    Light,
    Ordinary,
    Heavy,
    Impossible,
}

/// In mm and kg. Without a height, the weight is only as odd as it is at any usual one.
/// `None` if a size is the likelier slip.
pub(crate) fn heft(diameter: f64, height: Option<f64>, weight: f64) -> Option<Heft> {
    let bucket = Bucket { diameter, is_diameter_given: true, height, weight: Some(weight) };
    let flattest = (diameter / UPRIGHT_FROM_MM).clamp(*PROPORTIONS.start(), 1.1) * diameter;
    let (flat, tall) = (bucket.density_at(height.unwrap_or(flattest)), bucket.densities()[1]);
    (diameter >= NARROWEST_CAN_MM && bucket.has_usual_height()).then_some(match () {
        _ if flat < Some(EMPTY_DENSITY) => Heft::Empty,
        _ if flat < Some(*ORDINARY_DENSITIES.start()) => Heft::Light,
        _ if tall > Some(*DENSITIES.end()) => Heft::Impossible,
        _ if tall > Some(*ORDINARY_DENSITIES.end()) => Heft::Heavy,
        _ => Heft::Ordinary,
    })
}

/// Pounds read as kilograms give a filling that is only heavy, so this takes other signs of pounds.
fn in_pounds(read: Bucket, weight: &Typed) -> Option<Doubt> {
    let place = weight.meanings.iter().position(|it| it.symbol == "lb" && !it.is_foreign)?;
    let meant = Bucket { weight: Some(weight.meanings[place].figure), ..read };
    let is_slip = read.is_diameter_given
        && read.density()? > HEAVY_PAINT_DENSITY
        && meant.density()? < HEAVY_PAINT_DENSITY;
    is_slip.then(|| weight.doubt(Some(place)))
}

pub(super) fn doubts(
    entries: &Entries,
    sides: [f64; 2],
    goal: Goal,
    load: &Load,
    likes_inches: bool,
) -> Vec<Doubt> {
    let diameter = match goal {
        Goal::MostBuckets { diameter } => diameter,
        Goal::WidestBucket { count } => (sides[0] * sides[1] / count as f64).sqrt().min(WIDEST_PAIL_MM),
    };
    let read = Bucket {
        diameter,
        is_diameter_given: goal.diameter().is_some(),
        height: load.height,
        weight: load.weight,
    };
    let is_vouched_for = read.density().is_some_and(|it| ORDINARY_DENSITIES.contains(&it))
        && diameter <= sides[0]
        && read.height.is_some_and(|height| ODD_PROPORTIONS.contains(&(height / diameter)));
    let typed = FIELDS.map(|name| Typed::bare(entries, name, likes_inches));
    if read.is_usual(sides) || is_vouched_for || read.is_slim_can() {
        return typed[WEIGHT].iter().filter_map(|weight| in_pounds(read, weight)).collect();
    }

    let slip = |value: usize, meant| typed[value].as_ref().map(|typed| typed.doubt(meant));
    match likeliest(read, &typed, sides) {
        Some(choice) => {
            (0..3).filter(|it| choice[*it] > 0).filter_map(|it| slip(it, Some(choice[it]))).collect()
        }
        None if !read.has_usual_height() => slip(HEIGHT, None).into_iter().collect(),
        None if !read.has_usual_weight() => slip(WEIGHT, None).into_iter().collect(),
        None => Vec::new(),
    }
}

/// For each value, the place of its meaning, with the fewest changes of unit that make a usual bucket.
fn likeliest(read: Bucket, typed: &[Option<Typed>; 3], sides: [f64; 2]) -> Option<[usize; 3]> {
    let [diameters, heights, weights] =
        typed.each_ref().map(|it| it.as_ref().map_or(1, |it| it.meanings.len()));
    let mut best: Option<((usize, f64), [usize; 3])> = None;
    for index in 0..diameters * heights * weights {
        let choice = [index % diameters, index / diameters % heights, index / (diameters * heights)];
        let [diameter, height, weight] =
            [0, 1, 2].map(|value| typed[value].as_ref().map(|it| it.meanings[choice[value]].figure));
        let meant = Bucket {
            diameter: diameter.unwrap_or(read.diameter),
            height: height.or(read.height),
            weight: weight.or(read.weight),
            ..read
        };
        // A value with its unit is right, however odd, and must not hide a slip in another.
        let is_usual = (typed[0].is_none() || meant.has_usual_diameter(sides))
            && meant.has_usual_height()
            && meant.has_usual_weight();
        let is_foreign =
            |value: &usize| typed[*value].as_ref().is_some_and(|it| it.meanings[choice[*value]].is_foreign);
        let foreign: Vec<usize> = (0..3).filter(is_foreign).collect();
        // Nobody gives one size in inches, or a weight in pounds, among bare metric ones.
        let is_mixed =
            !foreign.is_empty() && [0, HEIGHT].iter().any(|it| typed[*it].is_some() && !foreign.contains(it));
        let is_usual = is_usual && !is_mixed;
        // Those who measure in inches weigh in pounds, so that is no further slip.
        let slips = choice.iter().filter(|place| **place > 0).count()
            - usize::from(foreign.len() > 1 && foreign.contains(&WEIGHT));
        // 58.5 x 88 of 235 is a drum in cm sooner than a can in grams.
        let is_drum = choice[0] > 0
            && choice[0] == choice[HEIGHT]
            && meant.diameter <= DRUM_MM[0]
            && meant.height <= Some(DRUM_MM[1]);
        let slips = slips - usize::from(is_drum);
        let rank = (slips, meant.oddness() * if foreign.is_empty() { 1.0 } else { FOREIGN_ODDNESS });
        if is_usual && best.is_none_or(|(best, _)| rank < (best.0, best.1 - 1e-9)) {
            best = Some((rank, choice));
        }
    }
    best.map(|(_, choice)| choice)
}
