//! The shakes: ways to knock disks out of one minimum towards another.

use crate::solve::kernel::{Container, Position};
use crate::solve::random::Random;
use crate::solve::tuning::shake::{
    BAND_BREADTH, HOLE_OVERREACH, HOLE_UNTIL, JIGGLE, JIGGLE_UNTIL, NEIGHBOURHOOD, NEIGHBOURHOOD_JIGGLE,
    ROW_HALF_BREADTH, SLIDE, SLIDE_UNTIL, SLIP, most_hole_samples,
};
use wide::f32x4;

/// Those that rows take in a honeycomb against any wall. The walls' own count twice.
const DIRECTIONS: [Position; 8] = [
    [1.0, 0.0],
    [0.0, 1.0],
    [1.0, 0.0],
    [0.0, 1.0],
    [0.5, 0.866],
    [0.5, -0.866],
    [0.866, 0.5],
    [0.866, -0.5],
];

pub(super) fn shake(centres: &mut [Position], container: &Container, random: &mut Random) {
    match random.share() {
        ..HOLE_UNTIL => move_into_hole(centres, container, random),
        ..SLIDE_UNTIL => slide_row(centres, random),
        ..JIGGLE_UNTIL => jiggle(centres, random.between(JIGGLE), random),
        _ => {
            jiggle_near(centres, random.between(NEIGHBOURHOOD), random.between(NEIGHBOURHOOD_JIGGLE), random)
        }
    }
}

pub(super) fn move_into_hole(centres: &mut [Position], container: &Container, random: &mut Random) {
    let hole = find_hole(centres, container, random);
    centres[random.below(centres.len())] = hole;
}

pub(super) fn jiggle(centres: &mut [Position], size: f32, random: &mut Random) {
    for centre in centres {
        nudge(centre, random.within([size; 2]));
    }
}

pub(super) fn nudge(centre: &mut Position, way: Position) {
    *centre = [centre[0] + way[0], centre[1] + way[1]];
}

/// Jiggles the disks within `reach` of a random one.
pub(in crate::solve) fn jiggle_near(centres: &mut [Position], reach: f32, size: f32, random: &mut Random) {
    let middle = centres[random.below(centres.len())];
    for centre in centres {
        let (x, y) = (centre[0] - middle[0], centre[1] - middle[1]);
        if x * x + y * y < reach * reach {
            nudge(centre, random.within([size; 2]));
        }
    }
}

/// Pushes a band of disks along one of the directions that rows take.
pub(super) fn slide_row(centres: &mut [Position], random: &mut Random) {
    let [along_x, along_y] = DIRECTIONS[random.below(DIRECTIONS.len())];
    let middle = centres[random.below(centres.len())];
    let distance = random.between(SLIDE) * if random.happens(0.5) { 1.0 } else { -1.0 };
    let breadth = if random.happens(0.5) { ROW_HALF_BREADTH } else { random.between(BAND_BREADTH) };
    for centre in centres {
        let aside = (centre[1] - middle[1]) * along_x - (centre[0] - middle[0]) * along_y;
        if aside > -ROW_HALF_BREADTH && aside < breadth {
            nudge(centre, [distance * along_x, distance * along_y]);
        }
    }
}

/// Shears the layout along one line between rows.
pub(super) fn slip(centres: &mut [Position], random: &mut Random) {
    let along = DIRECTIONS[random.below(DIRECTIONS.len())];
    let (middle, half) = (centres[random.below(centres.len())], random.between([-SLIP, SLIP]) / 2.0);
    for centre in centres {
        let aside = (centre[1] - middle[1]) * along[0] - (centre[0] - middle[0]) * along[1];
        nudge(centre, along.map(|part| if aside > ROW_HALF_BREADTH { part * half } else { -part * half }));
    }
}

/// The roomiest of some random spots: usually one of the largest holes.
pub(super) fn find_hole(centres: &[Position], container: &Container, random: &mut Random) -> Position {
    let limits = container.limits();
    let mut best = (f32::MIN, [0.0; 2]);
    for _ in 0..=random.below(most_hole_samples(container.count)) {
        let spots: [Position; 4] = std::array::from_fn(|_| {
            let spot = random.within(limits.map(|limit| limit + HOLE_OVERREACH));
            [0, 1].map(|axis| spot[axis].min(limits[axis]).max(-limits[axis]))
        });
        let [x, y] = [0, 1].map(|axis| f32x4::new(spots.map(|spot| spot[axis])));
        let room = centres.iter().fold(f32x4::splat(f32::MAX), |room, centre| {
            let (along, across) = (x - centre[0], y - centre[1]);
            room.fast_min(along * along + across * across)
        });
        for (room, spot) in room.to_array().into_iter().zip(spots) {
            if room > best.0 {
                best = (room, spot);
            }
        }
    }
    best.1
}
