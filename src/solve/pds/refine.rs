//! A good layout has twins that differ in a few hairline gaps, and in the sixth digit of the diameter.
//!
//! Soft disks cannot tell them apart. So this shakes gently, relaxes at a tiny amplitude, and lets the
//! polish judge every result.

use super::overlap::EqualOverlap;
use super::shake::{jiggle, jiggle_near, shake};
use super::starts::warm_start;
use crate::solve::arrangement::{Arrangement, Packing};
use crate::solve::kernel::{RelaxParams, Relaxer, cool};
use crate::solve::polish::polish;
use crate::solve::random::Random;
use crate::solve::tuning::refine as tuning;
use crate::solve::tuning::search::is_many;

pub(super) fn refine(
    start: &Packing,
    aspect: f64,
    mut relaxer: Relaxer<EqualOverlap>,
    random: &mut Random,
) -> Packing {
    let container = relaxer.container;
    let (mut best, mut current) = (start.clone(), start.arrangement.clone());
    let mut polishes = 0;
    while relaxer.steps < tuning::MOST_STEPS && polishes < tuning::MOST_POLISHES {
        let mut disks = warm_start(&current, &container, random);
        let is_fine = random.happens(tuning::FINE_SHARE);
        let amplitude = random.magnitude(if is_fine { tuning::FINE_AMPLITUDE } else { tuning::AMPLITUDE });
        let size = tuning::JIGGLE * amplitude.sqrt();
        if is_fine {
            jiggle(disks.centres_mut(), size * random.magnitude(tuning::FINE_JIGGLE), random);
        } else if is_many(container.count) && random.happens(tuning::RATTLING_SHARE) {
            cool(&mut disks, &mut relaxer, random.magnitude(tuning::LOOSENESS), tuning::RATTLING, random);
        } else if random.happens(tuning::SHAKE_SHARE) {
            shake(disks.centres_mut(), &container, random);
            let rough = RelaxParams {
                cutoff: tuning::AFTER_SHAKE_CUTOFF,
                gain_factor: tuning::AFTER_SHAKE_GAIN_FACTOR,
                ..RelaxParams::rough(tuning::AFTER_SHAKE)
            };
            if relaxer.relax(&mut disks, rough).is_none() {
                continue;
            }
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
        if relaxer.relax(&mut disks, params).is_none() {
            continue;
        }
        polishes += 1;
        let twin = polish(Arrangement::of(&disks.points()).packed(aspect), aspect);
        if twin.pitch > best.pitch * (1.0 - tuning::ALLOWANCE) {
            current = twin.arrangement.clone();
        }
        if twin.pitch > best.pitch {
            best = twin;
        }
    }
    best
}
