//! Shaking without pause: the disks rattle under pressure while those of nearly one size change places.
//!
//! This is the swap Monte Carlo of glass physics. As the rattling dies down, each size ends where it fits best.
//! It tries a swap in the time of a few contacts, where the pulsation needs a whole relaxation.

use super::holes::Holes;
use super::overlap::MixedOverlap;
use super::swaps::{Depths, Partners};
use super::tuning;
use crate::solve::kernel::lanes::{Block, ZERO};
use crate::solve::kernel::{Disks, Overlap, Position, Relaxer};
use crate::solve::random::Random;
use bytemuck::cast_slice_mut;
use wide::f32x4;

struct Annealer<'a> {
    disks: &'a mut Disks,
    relaxer: &'a mut Relaxer<MixedOverlap>,
    random: &'a mut Random,
    velocities: Vec<Block>,
    gradient: Vec<Block>,
    partners: Partners,
    depths: Depths,
}

/// The *looseness* is the share by which rattling keeps the disks from their full size. It goes from its first
/// value to its second in the course of `work`.
pub(super) fn anneal(
    disks: &mut Disks,
    relaxer: &mut Relaxer<MixedOverlap>,
    [from, to]: [f32; 2],
    work: usize,
    random: &mut Random,
) {
    let (container, partners) = (relaxer.container, Partners::new(&relaxer.overlap.radii));
    let (velocities, gradient) = (vec![ZERO; container.blocks()], vec![ZERO; container.blocks()]);
    let steps = tuning::RATTLE_STEPS + tuning::ROUND_STEPS;
    let rounds = work.div_ceil(steps * container.count);
    relaxer.steps += rounds * steps;
    let mut annealer =
        Annealer { disks, relaxer, random, velocities, gradient, partners, depths: Depths::default() };
    for round in 0..rounds {
        let looseness = from + (to - from) * round as f32 / rounds as f32;
        let amplitude = tuning::RATTLE_AMPLITUDE * looseness;
        // Each of the 2n coordinates takes up as much room as the temperature over the pressure.
        let temperature = container.pressure(amplitude) * looseness / (2 * container.count) as f32;
        annealer.rattle(container.pressure(amplitude), temperature);
        if annealer.random.happens(tuning::JUMP_SHARE) && annealer.jump(temperature) {
            continue;
        }
        annealer.swap(temperature);
    }
}

impl Annealer<'_> {
    /// Gives every disk a random kick, and follows them for a few leapfrog steps.
    fn rattle(&mut self, pressure: f32, temperature: f32) {
        let container = self.relaxer.container;
        // An even draw within a limit has a third of its square as variance.
        let kick = (3.0 * temperature * (1.0 - tuning::MOMENTUM * tuning::MOMENTUM)).sqrt();
        for velocity in &mut cast_slice_mut::<_, Position>(&mut self.velocities)[..container.count] {
            let noise = self.random.within([kick; 2]);
            *velocity = [0, 1].map(|axis| velocity[axis] * tuning::MOMENTUM + noise[axis]);
        }
        let top_speed = f32x4::splat(tuning::TOP_SPEED);
        for step in 0..=tuning::RATTLE_STEPS {
            self.relaxer.overlap.measure(&container, self.disks, pressure, &mut self.gradient);
            let (is_first, is_last) = (step == 0, step == tuning::RATTLE_STEPS);
            let push = if is_first || is_last { 0.5 } else { 1.0 } * tuning::TIME_STEP;
            let time = if is_last { 0.0 } else { tuning::TIME_STEP };
            let motion =
                self.disks.blocks.as_flattened_mut().iter_mut().zip(self.velocities.as_flattened_mut());
            for ((places, speeds), slopes) in motion.zip(self.gradient.as_flattened()) {
                *speeds = (*speeds - *slopes * push).fast_min(top_speed).fast_max(-top_speed);
                *places += *speeds * time;
            }
        }
    }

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
