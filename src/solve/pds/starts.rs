//! Where a run starts: scattered disks, a lattice with a few added or removed, or a known layout.

use super::chance::Chance;
use super::disks::{Arena, Disks, Spot};
use super::shake::{find_hole, jiggle};
use crate::solve::arrangement::Arrangement;

pub(super) fn fresh_start(arena: &Arena, chance: &mut Chance) -> Disks {
    let scattered = chance.happens(if arena.count > 100 { 0.05 } else { 0.33 });
    let mut centres = if scattered {
        (0..arena.count).map(|_| chance.within(arena.limits())).collect()
    } else {
        lattice(arena, chance)
    };
    jiggle(&mut centres, chance.magnitude(0.05, 0.16), chance);
    with_right_count(centres, arena, chance)
}

/// `known` may have a few disks too many or too few.
pub(super) fn warm_start(known: &Arrangement, arena: &Arena, chance: &mut Chance) -> Disks {
    let limits = arena.limits();
    let spot = |point: &[f64; 2]| [0, 1].map(|axis| (2.0 * point[axis] as f32 - 1.0) * limits[axis]);
    let mut centres: Vec<Spot> = known.0.iter().map(spot).collect();
    // Rows in exact line would never buckle.
    jiggle(&mut centres, 0.003, chance);
    with_right_count(centres, arena, chance)
}

fn with_right_count(mut centres: Vec<Spot>, arena: &Arena, chance: &mut Chance) -> Disks {
    while centres.len() > arena.count {
        centres.swap_remove(chance.below(centres.len()));
    }
    while centres.len() < arena.count {
        centres.push(find_hole(&centres, arena, chance));
    }
    Disks::new(arena, &centres)
}

/// Staggered rows, stretched over the box, with about the right number of places.
fn lattice(arena: &Arena, chance: &mut Chance) -> Vec<Spot> {
    let axis = chance.below(2);
    let (along, across) = (arena.limits()[axis], arena.limits()[1 - axis]);
    let rows = ((2.0 * across / 0.866 + chance.between(0.8, 2.2)) as usize).max(2);
    let wanted = arena.count as f32 + chance.between(-0.25, 0.25) * (arena.count as f32).sqrt();
    let columns = ((2.0 * wanted / rows as f32 + chance.between(0.2, 0.9)) as usize).max(2);
    let spread = |index: usize, count: usize| 2.0 * index as f32 / (count - 1) as f32 - 1.0;
    let spot = |row: usize, column: usize| {
        let (along, across) = (spread(column, columns) * along, spread(row, rows) * across);
        if axis == 0 { [along, across] } else { [across, along] }
    };
    (0..rows).flat_map(|row| (row % 2..columns).step_by(2).map(move |column| spot(row, column))).collect()
}
