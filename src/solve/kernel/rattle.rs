//! Disks that rattle under a pressure, as if they were warm.

use super::disks::{Container, Disks, Position};
use super::lanes::{Block, ZERO};
use super::relax::{Overlap, Relaxer};
use crate::solve::random::Random;
use crate::solve::tuning::rattle::{AMPLITUDE, COOLING, COOLING_MOMENTUM, STEPS, TIME_STEP, TOP_SPEED};
use bytemuck::cast_slice_mut;
use wide::f32x4;

pub(in crate::solve) struct Rattler {
    /// What a disk keeps of its speed at each kick.
    momentum: f32,
    velocities: Vec<Block>,
    gradient: Vec<Block>,
}

impl Rattler {
    pub fn new(container: &Container, momentum: f32) -> Self {
        Self {
            momentum,
            velocities: vec![ZERO; container.blocks()],
            gradient: vec![ZERO; container.blocks()],
        }
    }

    /// Gives every disk a random kick, follows them for a few leapfrog steps, and gives the temperature.
    ///
    /// The *looseness* is the share by which rattling keeps the disks from their full size.
    pub fn rattle(
        &mut self,
        disks: &mut Disks,
        relaxer: &mut Relaxer<impl Overlap>,
        looseness: f32,
        random: &mut Random,
    ) -> f32 {
        let container = relaxer.container;
        let pressure = container.pressure(AMPLITUDE * looseness);
        // Each of the 2n coordinates takes up as much room as the temperature over the pressure.
        let temperature = pressure * looseness / (2 * container.count) as f32;
        // An even draw within a limit has a third of its square as variance.
        let kick = (3.0 * temperature * (1.0 - self.momentum * self.momentum)).sqrt();
        for velocity in &mut cast_slice_mut::<_, Position>(&mut self.velocities)[..container.count] {
            let noise = random.within([kick; 2]);
            *velocity = [0, 1].map(|axis| velocity[axis] * self.momentum + noise[axis]);
        }
        let top_speed = f32x4::splat(TOP_SPEED);
        for step in 0..=STEPS {
            relaxer.overlap.measure(&container, disks, pressure, &mut self.gradient);
            let push = if step == 0 || step == STEPS { 0.5 } else { 1.0 } * TIME_STEP;
            let time = if step == STEPS { 0.0 } else { TIME_STEP };
            let motion = disks.blocks.as_flattened_mut().iter_mut().zip(self.velocities.as_flattened_mut());
            for ((places, speeds), slopes) in motion.zip(self.gradient.as_flattened()) {
                *speeds = (*speeds - *slopes * push).fast_min(top_speed).fast_max(-top_speed);
                *places += *speeds * time;
            }
        }
        relaxer.steps += STEPS;
        temperature
    }
}

/// Rattles the disks for some steps, less and less.
pub(in crate::solve) fn cool(
    disks: &mut Disks,
    relaxer: &mut Relaxer<impl Overlap>,
    looseness: f32,
    steps: usize,
    random: &mut Random,
) {
    let (mut rattler, rounds) = (Rattler::new(&relaxer.container, COOLING_MOMENTUM), steps / STEPS);
    for round in 0..rounds {
        rattler.rattle(disks, relaxer, looseness * (1.0 - COOLING * round as f32 / rounds as f32), random);
    }
}
