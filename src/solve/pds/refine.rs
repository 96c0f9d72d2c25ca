//! A good layout has twins that differ in a few hairline gaps, and in the sixth digit of the diameter.
//!
//! Soft disks cannot tell them apart. So this shakes gently, relaxes at a tiny amplitude, and lets the
//! polish judge every result.

use super::chance::Chance;
use super::relax::{Press, Relaxer};
use super::shake::{jiggle, jiggle_near, shake};
use super::starts::warm_start;
use crate::solve::arrangement::Packing;
use crate::solve::polish::polish;

const MOST_STEPS: usize = 3000;
const MOST_POLISHES: usize = 3;

pub(super) fn refine(start: &Packing, aspect: f64, mut relaxer: Relaxer, chance: &mut Chance) -> Packing {
    let arena = relaxer.arena;
    let (mut best, mut current) = (start.clone(), start.arrangement.clone());
    let mut polishes = 0;
    while relaxer.steps < MOST_STEPS && polishes < MOST_POLISHES {
        let mut disks = warm_start(&current, &arena, chance);
        // Now and then so small that even twins in the seventh digit stay apart.
        let amplitude =
            if chance.happens(0.15) { chance.magnitude(5e-6, 3e-5) } else { chance.magnitude(3.5e-5, 2e-4) };
        let size = 14.0 * amplitude.sqrt();
        if amplitude < 3e-5 {
            jiggle(disks.centres_mut(), size * chance.magnitude(0.05, 1.0), chance);
        } else if chance.happens(0.35) {
            shake(disks.centres_mut(), &arena, chance);
            let rough = Press { tolerance: 0.2, bar: -9e-4, hope: 50.0, ..Press::at(0.003) };
            if relaxer.relax(&mut disks, rough).is_none() {
                continue;
            }
        } else if chance.happens(0.4) {
            jiggle_near(disks.centres_mut(), 2.5, 1.5 * size, chance);
        } else {
            jiggle(disks.centres_mut(), size, chance);
        }
        if relaxer.relax(&mut disks, Press { bar: -3.5e-5, hope: 5000.0, ..Press::at(amplitude) }).is_none() {
            continue;
        }
        polishes += 1;
        let twin = polish(disks.arrangement().packed(aspect), aspect);
        if twin.pitch > best.pitch * (1.0 - 1e-6) {
            current = twin.arrangement.clone();
        }
        if twin.pitch > best.pitch {
            best = twin;
        }
    }
    best
}
