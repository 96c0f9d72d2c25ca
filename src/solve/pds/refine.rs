//! A good layout has twins that differ in a few hairline gaps, and in the sixth digit of the diameter.
//!
//! Soft disks cannot tell them apart. So this shakes gently, relaxes at a tiny amplitude, and lets the
//! polish judge every result.

use super::many::ManyRun;
use super::overlap::EqualOverlap;
use super::row_move::move_row;
use super::shake::{jiggle, jiggle_near, shake};
use super::starts::warm_start;
use crate::solve::arrangement::{Arrangement, Packing};
use crate::solve::kernel::{Disks, RelaxParams, Relaxer, cool};
use crate::solve::polish::polish_against;
use crate::solve::random::Random;
use crate::solve::tuning::refine as tuning;
use crate::solve::tuning::search::is_many;

pub(super) fn refine(
    start: &Packing,
    aspect: f64,
    honeycomb_share: f32,
    mut relaxer: Relaxer<EqualOverlap>,
    random: &mut Random,
) -> Packing {
    let container = relaxer.container;
    let moves_faults = random.happens(honeycomb_share * tuning::FAULT_MOVING_SHARE);
    let allowance = if moves_faults { tuning::FAULT_MOVING_ALLOWANCE } else { tuning::ALLOWANCE };
    let (mut best, mut current) = (start.clone(), start.arrangement.clone());
    let mut polishes = 0;
    while relaxer.steps < tuning::MOST_STEPS && polishes < tuning::MOST_POLISHES {
        let found = if moves_faults {
            ManyRun::new(Relaxer::new(container, EqualOverlap::new(&container)), random).twin(&current)
        } else {
            gently_shaken(&current, &mut relaxer, random)
        };
        // Looking for a fault to move takes as long as a polish, whether or not it finds one.
        polishes += usize::from(moves_faults || found.is_some());
        let Some(disks) = found else { continue };
        let twin = polish_against(best.pitch, Arrangement::of(&disks.points()).packed(aspect), aspect);
        if twin.pitch > best.pitch * (1.0 - allowance) {
            current = twin.arrangement.clone();
        }
        if twin.pitch > best.pitch {
            best = twin;
        }
    }
    best
}

/// `None` if the shake ends too far behind to be worth a polish.
fn gently_shaken(
    current: &Arrangement,
    relaxer: &mut Relaxer<EqualOverlap>,
    random: &mut Random,
) -> Option<Disks> {
    let container = relaxer.container;
    let mut disks = warm_start(current, &container, random);
    let is_fine = random.happens(tuning::FINE_SHARE);
    let amplitude = random.magnitude(if is_fine { tuning::FINE_AMPLITUDE } else { tuning::AMPLITUDE });
    let size = tuning::JIGGLE * amplitude.sqrt();
    if is_fine {
        jiggle(disks.centres_mut(), size * random.magnitude(tuning::FINE_JIGGLE), random);
    } else if random.happens(tuning::ROW_SHARE) && move_row(disks.centres_mut(), random) {
        // The rows are in place, and need only the relaxation below.
    } else if is_many(container.count) && random.happens(tuning::RATTLING_SHARE) {
        cool(&mut disks, relaxer, random.magnitude(tuning::LOOSENESS), tuning::RATTLING, random);
    } else if random.happens(tuning::SHAKE_SHARE) {
        shake(disks.centres_mut(), &container, random);
        let rough = RelaxParams {
            cutoff: tuning::AFTER_SHAKE_CUTOFF,
            gain_factor: tuning::AFTER_SHAKE_GAIN_FACTOR,
            ..RelaxParams::rough(tuning::AFTER_SHAKE)
        };
        relaxer.relax(&mut disks, rough)?;
    } else if random.happens(tuning::LOCAL_SHARE) {
        jiggle_near(disks.centres_mut(), tuning::LOCAL_REACH, tuning::LOCAL_STRENGTH * size, random);
    } else {
        jiggle(disks.centres_mut(), size, random);
    }
    let params = RelaxParams {
        cutoff: tuning::CUTOFF,
        gain_factor: tuning::GAIN_FACTOR,
        ..RelaxParams::at(amplitude)
    };
    relaxer.relax(&mut disks, params).map(|_| disks)
}
