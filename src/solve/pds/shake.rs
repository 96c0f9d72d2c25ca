//! The shakes: ways to knock disks out of one minimum towards another.

use super::chance::Chance;
use super::disks::{Arena, Spot};
use wide::f32x4;

pub(super) fn shake(centres: &mut [Spot], arena: &Arena, chance: &mut Chance) {
    match chance.between(0.0, 1.0) {
        ..0.55 => {
            let hole = find_hole(centres, arena, chance);
            centres[chance.below(centres.len())] = hole;
        }
        ..0.78 => slide_row(centres, chance),
        ..0.9 => jiggle(centres, chance.between(0.25, 0.65), chance),
        _ => jiggle_near(centres, chance.between(1.8, 3.3), chance.between(0.4, 0.95), chance),
    }
}

pub(super) fn jiggle(centres: &mut [Spot], size: f32, chance: &mut Chance) {
    for centre in centres {
        nudge(centre, chance.within([size; 2]));
    }
}

fn nudge(centre: &mut Spot, way: Spot) {
    *centre = [centre[0] + way[0], centre[1] + way[1]];
}

/// Jiggles the disks within `reach` of a random one.
pub(super) fn jiggle_near(centres: &mut [Spot], reach: f32, size: f32, chance: &mut Chance) {
    let middle = centres[chance.below(centres.len())];
    for centre in centres {
        let (x, y) = (centre[0] - middle[0], centre[1] - middle[1]);
        if x * x + y * y < reach * reach {
            nudge(centre, chance.within([size; 2]));
        }
    }
}

/// Pushes a band of disks along one of the directions that rows take.
fn slide_row(centres: &mut [Spot], chance: &mut Chance) {
    const DIRECTIONS: [Spot; 8] = [
        [1.0, 0.0],
        [0.0, 1.0],
        [1.0, 0.0],
        [0.0, 1.0],
        [0.5, 0.866],
        [0.5, -0.866],
        [0.866, 0.5],
        [0.866, -0.5],
    ];
    let [along_x, along_y] = DIRECTIONS[chance.below(DIRECTIONS.len())];
    let middle = centres[chance.below(centres.len())];
    let distance = chance.between(0.37, 0.87) * if chance.happens(0.5) { 1.0 } else { -1.0 };
    let breadth = if chance.happens(0.5) { 0.4 } else { chance.between(1.0, 3.0) };
    for centre in centres {
        let aside = (centre[1] - middle[1]) * along_x - (centre[0] - middle[0]) * along_y;
        if aside > -0.4 && aside < breadth {
            nudge(centre, [distance * along_x, distance * along_y]);
        }
    }
}

/// The roomiest of some random spots: usually one of the largest holes.
pub(super) fn find_hole(centres: &[Spot], arena: &Arena, chance: &mut Chance) -> Spot {
    let limits = arena.limits();
    let mut best = (f32::MIN, [0.0; 2]);
    for _ in 0..=chance.below(arena.count.min(100) * 3 / 5 + 1) {
        // Drawn from a wider box and pulled in, so that the edges and corners get their share.
        let spots: [Spot; 4] = std::array::from_fn(|_| {
            let spot = chance.within(limits.map(|limit| limit + 0.3));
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
