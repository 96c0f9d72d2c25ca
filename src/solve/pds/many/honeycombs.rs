//! Starts: honeycombs with the kinds of fault that the best layouts have.

use super::tuning;
use crate::solve::arrangement::ROW_STEP;
use crate::solve::kernel::{Container, Disks, Position};
use crate::solve::pds::shake::jiggle;
use crate::solve::pds::starts::{lattice, with_right_count};
use crate::solve::random::Random;
use crate::solve::tuning::start::JIGGLE;

const STEP: f32 = ROW_STEP as f32;

/// `choice`, from 0 to 1, picks the kind.
pub(super) fn honeycomb_start(choice: f32, container: &Container, random: &mut Random) -> Disks {
    let is_turned = random.happens(0.5);
    let turned = |[x, y]: Position| if is_turned { [y, x] } else { [x, y] };
    let (limits, count) = (turned(container.limits()), container.count);
    // A thin deck has no room for faults.
    let mut centres = if choice < tuning::STRETCHED_UNTIL || container.limits()[1] < tuning::THIN {
        lattice(container, random)
    } else if choice < tuning::EDGED_UNTIL {
        let drawn = (0..tuning::EDGED_DRAWS).map(|_| edged(limits, count, random));
        drawn.min_by_key(|spots| spots.len().abs_diff(count)).into_iter().flatten().map(turned).collect()
    } else {
        slipped(limits, count, random).into_iter().map(turned).collect()
    };
    jiggle(&mut centres, random.magnitude(JIGGLE), random);
    with_right_count(centres, container, random)
}

/// From -1 to 1.
fn spread(index: usize, count: usize) -> f32 {
    2.0 * index as f32 / (count.max(2) - 1) as f32 - 1.0
}

/// Rows that end against a few rows the other way, along one wall.
fn edged([along, across]: Position, count: usize, random: &mut Random) -> Vec<Position> {
    let edge_rows = 1 + random.below(tuning::MOST_EDGE_ROWS);
    let places = (4.0 * across + random.between(tuning::EXTRA_EDGE_PLACES)) as usize;
    let mut spots = Vec::new();
    for row in 0..edge_rows {
        let spot = |place| [along - row as f32 * STEP, spread(place, places) * across];
        spots.extend((row % 2..places).step_by(2).map(spot));
    }
    let rows = (2.0 * across / STEP + random.between(tuning::EXTRA_ROWS)) as usize;
    let columns = (2.0 * count.saturating_sub(spots.len()) as f32 / rows as f32 + random.share()) as usize;
    let (inset, phase) = (edge_rows as f32 * STEP / 2.0, random.below(2));
    for row in 0..rows {
        let spot = |column| [spread(column, columns) * (along - inset) - inset, spread(row, rows) * across];
        spots.extend(((row + phase) % 2..columns).step_by(2).map(spot));
    }
    spots
}

/// A true honeycomb from one corner, sheared along a few lines. Of its places, those furthest inside are taken.
fn slipped([along, across]: Position, count: usize, random: &mut Random) -> Vec<Position> {
    let (corner, pitch) = ([-along, -across], random.between(tuning::PITCH));
    let mut spots = Vec::new();
    for row in 0..(2.0 * across / STEP) as usize + 4 {
        let spot = |column: usize| [column as f32 - 1.0 + (row % 2) as f32 / 2.0, (row as f32 - 1.0) * STEP];
        let placed = |[x, y]: Position| [x * pitch - along, y * pitch - across];
        spots.extend((0..(2.0 * along) as usize + 5).map(spot).map(placed));
    }
    for _ in 0..random.below(tuning::MOST_SLIPS + 1) {
        let [x, y] = [[1.0, 0.0], [0.5, STEP], [-0.5, STEP]][random.below(3)];
        let (middle, slip) = (random.within([along, across]), random.between([-0.5, 0.5]));
        let is_left = |spot: &Position| (spot[1] - middle[1]) * x > (spot[0] - middle[0]) * y;
        // A row that slips rides up on the one below it.
        let lift =
            ((1.0 - (0.5 - slip.abs()).powi(2)).sqrt() - STEP) * if is_left(&corner) { -1.0 } else { 1.0 };
        for spot in spots.iter_mut().filter(|spot| is_left(spot) != is_left(&corner)) {
            *spot = [spot[0] + slip * x - lift * y, spot[1] + slip * y + lift * x];
        }
    }
    let outside = |spot: Position| (spot[0].abs() - along).max(spot[1].abs() - across);
    let mut ranked: Vec<_> =
        spots.into_iter().map(|spot| (outside(spot) + tuning::RAGGEDNESS * random.share(), spot)).collect();
    ranked.sort_by(|first, second| first.0.total_cmp(&second.0));
    ranked.into_iter().take(count).map(|(_, spot)| spot).collect()
}
