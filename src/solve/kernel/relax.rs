//! L-BFGS on the overlap less pressure times diameter: the disks swell until they push back.

use super::disks::{Container, Disks};
use super::lanes::{Block, ZERO, blend_and_dot, dot, largest, sum};
use crate::solve::tuning::Rough;
use crate::solve::tuning::relax::{
    BACKTRACK, FIRST_SCALE, LARGEST_SCALE, LEAST_CURVATURE, LONGEST_MOVE, MEMORY, MOST_BACKTRACKS,
    MOST_STEPS, NOISE, SCALE_GROWTH, TOLERANCE,
};
use wide::f32x4;

/// The paper's M, the sum of squared overlaps and overhangs, for one kind of disks.
pub(in crate::solve) trait Overlap {
    /// Gives M, and writes the gradient of `M - pressure * diameter`.
    fn measure(&mut self, container: &Container, disks: &Disks, pressure: f32, gradient: &mut [Block])
    -> f32;
}

/// How hard to press, and when to stop.
#[derive(Clone, Copy)]
pub(in crate::solve) struct RelaxParams {
    /// About the mean overlap, in diameters.
    pub amplitude: f32,
    /// Stop when the forces left are this share of the contact forces.
    pub tolerance: f32,
    /// Give up when the swell is unlikely to reach this.
    pub cutoff: f32,
    /// How many times the squared gradient might still be gained, in judging that.
    pub gain_factor: f32,
}

impl RelaxParams {
    /// With no cutoff.
    pub fn at(amplitude: f32) -> Self {
        Self { amplitude, tolerance: TOLERANCE, cutoff: f32::MIN, gain_factor: 0.0 }
    }

    pub fn rough(Rough { amplitude, tolerance }: Rough) -> Self {
        Self { tolerance, ..Self::at(amplitude) }
    }
}

/// A minimum, with sizes given as diameter less 1.
#[derive(Clone, Copy)]
pub(in crate::solve) struct Minimum {
    /// The swell less the work stored in overlaps. Hard disks in this basin cannot be wider.
    pub soft: f32,
    /// The swell extrapolated to no pressure.
    pub hard: f32,
}

pub(in crate::solve) struct Relaxer<O> {
    pub container: Container,
    /// Gradients computed so far: the measure of work.
    pub steps: usize,
    pub overlap: O,
    trial: Disks,
    gradient: Vec<Block>,
    trial_gradient: Vec<Block>,
    direction: Vec<Block>,
    history: StepHistory,
}

/// The last few moves, and the changes of gradient that they brought.
struct StepHistory {
    moves: [Vec<Block>; MEMORY],
    changes: [Vec<Block>; MEMORY],
    inverse_curvatures: [f32; MEMORY],
    kept: usize,
    scale: f32,
}

impl<O: Overlap> Relaxer<O> {
    pub fn new(container: Container, overlap: O) -> Self {
        let vector = || vec![ZERO; container.blocks()];
        let vectors = || std::array::from_fn(|_| vector());
        Self {
            container,
            steps: 0,
            overlap,
            trial: Disks::new(&container, &vec![[0.0; 2]; container.count]),
            gradient: vector(),
            trial_gradient: vector(),
            direction: vector(),
            history: StepHistory {
                moves: vectors(),
                changes: vectors(),
                inverse_curvatures: [0.0; MEMORY],
                kept: 0,
                scale: 0.0,
            },
        }
    }

    /// Steps times disks so far.
    pub fn work(&self) -> usize {
        self.steps * self.container.count
    }

    /// Moves `disks` to a nearby minimum. `None` if it gave up, or ended, under the cutoff.
    pub fn relax(&mut self, disks: &mut Disks, params: RelaxParams) -> Option<Minimum> {
        let container = self.container;
        let pressure = container.pressure(params.amplitude);
        let settled = (params.tolerance * params.amplitude).powi(2) * container.count as f32;
        let soft_swell = |disks: &Disks, overlap: f32| disks.swell(&container) - overlap / pressure;
        let mut soft =
            soft_swell(disks, self.overlap.measure(&container, disks, pressure, &mut self.gradient));
        let mut steepness = dot(&self.gradient, &self.gradient);
        (self.history.kept, self.history.scale) = (0, FIRST_SCALE);
        let last_step = self.steps + MOST_STEPS;
        self.steps += 1;
        while steepness > settled && self.steps < last_step {
            if soft + params.gain_factor * steepness / pressure < params.cutoff {
                return None;
            }
            let slope = self.history.direct(&self.gradient, &mut self.direction);
            let mut length = (LONGEST_MOVE / longest(&self.direction)).min(1.0);
            let mut tries = 0..MOST_BACKTRACKS;
            let reached = loop {
                if tries.next().is_none() {
                    break None;
                }
                step(&mut self.trial.blocks, &disks.blocks, -length, &self.direction);
                let overlap =
                    self.overlap.measure(&container, &self.trial, pressure, &mut self.trial_gradient);
                self.steps += 1;
                let reached = soft_swell(&self.trial, overlap);
                if reached > soft - NOISE {
                    break Some(reached);
                }
                let expected = length * slope;
                length *= (0.5 * expected / (expected + (soft - reached) * pressure))
                    .clamp(BACKTRACK[0], BACKTRACK[1]);
            };
            match reached {
                Some(reached) => soft = reached,
                None if self.history.kept == 0 => break,
                None => {
                    (self.history.kept, self.history.scale) = (0, FIRST_SCALE);
                    continue;
                }
            }
            steepness = self.history.record(-length, &self.direction, &self.gradient, &self.trial_gradient);
            std::mem::swap(disks, &mut self.trial);
            std::mem::swap(&mut self.gradient, &mut self.trial_gradient);
        }
        (soft >= params.cutoff).then(|| Minimum { soft, hard: 2.0 * soft - disks.swell(&container) })
    }
}

impl StepHistory {
    /// The two-loop recursion, with each update fused to the next dot product. Gives the slope.
    #[inline(always)]
    fn direct(&self, gradient: &[Block], direction: &mut [Block]) -> f32 {
        let used = self.kept.min(MEMORY);
        if used == 0 {
            return blend_and_dot(direction, 0.0, self.scale, gradient, gradient);
        }
        let slot = |age: usize| (self.kept - 1 - age) % MEMORY;
        direction.copy_from_slice(gradient);
        let mut weights = [0.0; MEMORY];
        let mut product = dot(&self.moves[slot(0)], gradient);
        for (age, weight) in weights[..used].iter_mut().enumerate() {
            *weight = product * self.inverse_curvatures[slot(age)];
            let change = &self.changes[slot(age)];
            product = if age + 1 < used {
                blend_and_dot(direction, 1.0, -*weight, change, &self.moves[slot(age + 1)])
            } else {
                blend_and_dot(direction, self.scale, -*weight * self.scale, change, change)
            };
        }
        for age in (0..used).rev() {
            let factor = weights[age] - product * self.inverse_curvatures[slot(age)];
            let probe = if age > 0 { &self.changes[slot(age - 1)] } else { gradient };
            product = blend_and_dot(direction, 1.0, factor, &self.moves[slot(age)], probe);
        }
        product
    }

    /// Remembers a step, and gives the squared length of the new gradient.
    #[inline(always)]
    fn record(&mut self, length: f32, direction: &[Block], before: &[Block], after: &[Block]) -> f32 {
        let slot = self.kept % MEMORY;
        let (mut curvature, mut change_squared, mut steepness) = (f32x4::ZERO, f32x4::ZERO, f32x4::ZERO);
        let stored = self.moves[slot].iter_mut().zip(&mut self.changes[slot]);
        for ((moved, change), (direction, (before, after))) in
            stored.zip(direction.iter().zip(before.iter().zip(after)))
        {
            *moved = [direction[0] * length, direction[1] * length];
            *change = [after[0] - before[0], after[1] - before[1]];
            curvature += moved[0] * change[0] + moved[1] * change[1];
            change_squared += change[0] * change[0] + change[1] * change[1];
            steepness += after[0] * after[0] + after[1] * after[1];
        }
        let (curvature, change_squared) = (sum(curvature), sum(change_squared));
        if curvature > LEAST_CURVATURE * change_squared && change_squared > 1e-30 {
            self.inverse_curvatures[slot] = 1.0 / curvature;
            self.scale = curvature / change_squared;
            self.kept += 1;
        } else {
            // The way curves downwards, as when a row buckles: forget the past and stride out.
            (self.kept, self.scale) = (0, (self.scale * SCALE_GROWTH).min(LARGEST_SCALE));
        }
        sum(steepness)
    }
}

#[inline(always)]
fn longest(direction: &[Block]) -> f32 {
    largest(
        direction
            .iter()
            .fold(f32x4::ZERO, |most, block| most.fast_max(block[0].abs().fast_max(block[1].abs()))),
    )
}

#[inline(always)]
fn step(target: &mut [Block], start: &[Block], length: f32, direction: &[Block]) {
    for ((target, start), direction) in target.iter_mut().zip(start).zip(direction) {
        *target = [start[0] + direction[0] * length, start[1] + direction[1] * length];
    }
}
