//! Where a run starts: scattered disks, a lattice with a few added or removed, or a known layout.

use super::shake::{find_hole, jiggle};
use crate::solve::arrangement::{Arrangement, ROW_STEP};
use crate::solve::kernel::{Container, Disks, Position};
use crate::solve::random::Random;
use crate::solve::tuning::start::{
    EXTRA_COLUMNS, EXTRA_PLACES, EXTRA_ROWS, JIGGLE, SCATTERED_SHARE, WARM_JIGGLE,
};

pub(super) fn fresh_start(container: &Container, random: &mut Random) -> Disks {
    let scattered = random.happens(SCATTERED_SHARE);
    let mut centres = if scattered {
        (0..container.count).map(|_| random.within(container.limits())).collect()
    } else {
        lattice(container, random)
    };
    jiggle(&mut centres, random.magnitude(JIGGLE), random);
    with_right_count(centres, container, random)
}

/// `known` may have a few disks too many or too few.
pub(super) fn warm_start(known: &Arrangement, container: &Container, random: &mut Random) -> Disks {
    let limits = container.limits();
    let spot = |point: &[f64; 2]| [0, 1].map(|axis| (2.0 * point[axis] as f32 - 1.0) * limits[axis]);
    let mut centres: Vec<Position> = known.0.iter().map(spot).collect();
    jiggle(&mut centres, WARM_JIGGLE, random);
    with_right_count(centres, container, random)
}

pub(super) fn with_right_count(
    mut centres: Vec<Position>,
    container: &Container,
    random: &mut Random,
) -> Disks {
    while centres.len() > container.count {
        centres.swap_remove(random.below(centres.len()));
    }
    while centres.len() < container.count {
        centres.push(find_hole(&centres, container, random));
    }
    Disks::new(container, &centres)
}

/// Staggered rows, stretched over the box, with about the right number of places.
pub(super) fn lattice(container: &Container, random: &mut Random) -> Vec<Position> {
    let axis = random.below(2);
    let (along, across) = (container.limits()[axis], container.limits()[1 - axis]);
    let rows = ((2.0 * across / ROW_STEP as f32 + random.between(EXTRA_ROWS)) as usize).max(2);
    let wanted = container.count as f32 + random.between(EXTRA_PLACES) * (container.count as f32).sqrt();
    let columns = ((2.0 * wanted / rows as f32 + random.between(EXTRA_COLUMNS)) as usize).max(2);
    let spread = |index: usize, count: usize| 2.0 * index as f32 / (count - 1) as f32 - 1.0;
    let spot = |row: usize, column: usize| {
        let (along, across) = (spread(column, columns) * along, spread(row, rows) * across);
        if axis == 0 { [along, across] } else { [across, along] }
    };
    (0..rows).flat_map(|row| (row % 2..columns).step_by(2).map(move |column| spot(row, column))).collect()
}
