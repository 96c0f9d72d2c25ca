//! Puts the weight near the middle, of a pallet or of a vehicle.

use crate::model::Point;
use crate::model::vector::{distance, length, minus, scaled};

/// With more places than this, putting the heaviest nearest the middle is balance enough.
const MOST_EXCHANGED: usize = 100;
const PASSES: usize = 3;

pub(super) fn centre_of_gravity(loads: impl Iterator<Item = (Point, f64)>) -> Point {
    let add = |(sum, total): (Point, f64), ([x, y], weight): (Point, f64)| {
        ([sum[0] + x * weight, sum[1] + y * weight], total + weight)
    };
    let (sum, total) = loads.fold(([0.0; 2], 0.0), add);
    scaled(sum, 1.0 / total)
}

/// Reorders `loads`, one for each of `places`, among those of the same kind.
///
/// `figures` gives a load's kind and its weight.
pub(super) fn balance<T>(
    places: &[Point],
    middle: Point,
    loads: &mut Vec<T>,
    figures: impl Fn(&T) -> (f64, f64),
) {
    let mut sorted: Vec<_> = loads.drain(..).map(|load| (figures(&load), load)).collect();
    let mut nearest: Vec<usize> = (0..places.len()).collect();
    let away = |place: usize| distance(places[place], middle);
    nearest.sort_by(|&a, &b| sorted[a].0.0.total_cmp(&sorted[b].0.0).then(away(a).total_cmp(&away(b))));
    sorted.sort_by(|(one, _), (other, _)| one.0.total_cmp(&other.0).then(other.1.total_cmp(&one.1)));
    let mut placed: Vec<_> = nearest.into_iter().zip(sorted).collect();
    placed.sort_by_key(|(place, _)| *place);
    let mut placed: Vec<_> = placed.into_iter().map(|(_, load)| load).collect();

    let total: f64 = placed.iter().map(|((_, weight), _)| weight).sum();
    let weights = placed.iter().map(|((_, weight), _)| *weight);
    let mut offset = minus(centre_of_gravity(places.iter().copied().zip(weights)), middle);
    for _ in (0..PASSES).filter(|_| places.len() <= MOST_EXCHANGED) {
        for one in 0..places.len() {
            for other in 0..one {
                let ((kind, weight), (other_kind, other_weight)) = (placed[one].0, placed[other].0);
                let shift = scaled(minus(places[one], places[other]), (weight - other_weight) / total);
                if kind == other_kind && length(minus(offset, shift)) < length(offset) - 1e-6 {
                    placed.swap(one, other);
                    offset = minus(offset, shift);
                }
            }
        }
    }
    loads.extend(placed.into_iter().map(|(_, load)| load));
}
