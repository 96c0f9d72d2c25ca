//! Shaking without pause: the disks rattle under pressure while those of nearly one size change places.
//!
//! This is the swap Monte Carlo of glass physics. As the rattling dies down, each size ends where it fits best.
//! It tries a swap in the time of a few contacts, where the pulsation needs a whole relaxation.

use super::holes::Holes;
use super::overlap::MixedOverlap;
use super::swaps::{Depths, Partners};
use super::tuning;
use crate::solve::kernel::{Disks, Rattler, Relaxer};
use crate::solve::random::Random;
use crate::solve::tuning::rattle::STEPS;

struct Annealer<'a> {
    disks: &'a mut Disks,
    relaxer: &'a mut Relaxer<MixedOverlap>,
    random: &'a mut Random,
    partners: Partners,
    depths: Depths,
}

/// The looseness goes from its first value to its second in the course of `work`.
pub(super) fn anneal(
    disks: &mut Disks,
    relaxer: &mut Relaxer<MixedOverlap>,
    [from, to]: [f32; 2],
    work: usize,
    random: &mut Random,
) {
    let (container, partners) = (relaxer.container, Partners::new(&relaxer.overlap.radii));
    let mut rattler = Rattler::new(&container, tuning::MOMENTUM);
    let rounds = work.div_ceil((STEPS + tuning::ROUND_STEPS) * container.count);
    relaxer.steps += rounds * tuning::ROUND_STEPS;
    let mut annealer = Annealer { disks, relaxer, random, partners, depths: Depths::default() };
    for round in 0..rounds {
        let looseness = from + (to - from) * round as f32 / rounds as f32;
        let temperature = rattler.rattle(annealer.disks, annealer.relaxer, looseness, annealer.random);
        if annealer.random.happens(tuning::JUMP_SHARE) && annealer.jump(temperature) {
            continue;
        }
        annealer.swap(temperature);
    }
}

impl Annealer<'_> {
    /// Tries many swaps, and keeps each by the Metropolis rule.
    fn swap(&mut self, temperature: f32) {
        let (container, overlap) = (self.relaxer.container, &self.relaxer.overlap);
        self.depths.measure(overlap, &container, self.disks);
        for _ in 0..(tuning::SWAPS * container.count as f32) as usize {
            let Some(pair) = self.partners.draw(tuning::RATTLE_SWAP_STEPS, self.random) else { continue };
            if self.random.accepts(self.depths.swap_cost(pair, &overlap.radii) / temperature) {
                self.depths.swap(pair, &overlap.radii);
                self.disks.centres_mut().swap(pair[0], pair[1]);
            }
        }
    }

    /// Moves a small disk to a hole that is hardly worse than its own, and says whether there was one.
    fn jump(&mut self, temperature: f32) -> bool {
        let (container, overlap) = (self.relaxer.container, &self.relaxer.overlap);
        let disk = container.count
            - 1
            - (self.random.share().powi(2) * container.count as f32 * tuning::JUMPERS) as usize;
        let holes = Holes {
            container: &container,
            disks: self.disks,
            radii: &overlap.radii,
            near_pairs: overlap.near_pairs(),
        };
        let most = holes.crowding(disk) + tuning::JUMP_ALLOWANCE * temperature;
        let hole = holes.find(disk, tuning::JUMP_FOURS, most, self.random);
        hole.inspect(|hole| self.disks.centres_mut()[disk] = *hole).is_some()
    }
}
