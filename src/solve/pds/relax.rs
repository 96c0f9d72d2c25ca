//! L-BFGS on the overlap less pressure times diameter: the disks swell until they push back.

use super::disks::{Arena, Disks};
use super::lanes::{Block, ZERO, blend_and_dot, dot, largest, sum};
use super::overlap::measure;
use super::pairs::Pairs;
use wide::f32x4;

/// More saves too few steps to pay for itself.
const MEMORY: usize = 3;
const LONGEST_MOVE: f32 = 0.35;
/// About the inverse of a disk's stiffness.
const FIRST_SCALE: f32 = 0.15;
const MOST_STEPS: usize = 600;

/// How hard to press, and when to stop.
#[derive(Clone, Copy)]
pub(super) struct Press {
    /// About the mean overlap, in diameters.
    pub amplitude: f32,
    /// Stop when the forces left are this share of the contact forces.
    pub tolerance: f32,
    /// Give up when the swell is unlikely to reach this.
    pub bar: f32,
    /// How many times the squared gradient might still be gained, in judging that.
    pub hope: f32,
}

impl Press {
    /// With no bar.
    pub fn at(amplitude: f32) -> Self {
        Self { amplitude, tolerance: 0.04, bar: f32::MIN, hope: 0.0 }
    }
}

/// A minimum, with sizes given as diameter less 1.
#[derive(Clone, Copy)]
pub(super) struct Rest {
    /// The swell less the work stored in overlaps. Hard disks in this basin cannot be wider.
    pub soft: f32,
    /// The swell extrapolated to no pressure.
    pub hard: f32,
}

pub(super) struct Relaxer {
    pub arena: Arena,
    /// Gradients computed so far: the measure of work.
    pub steps: usize,
    pairs: Pairs,
    trial: Disks,
    gradient: Vec<Block>,
    trial_gradient: Vec<Block>,
    direction: Vec<Block>,
    history: History,
}

/// The last few moves, and the changes of gradient that they brought.
struct History {
    moves: [Vec<Block>; MEMORY],
    changes: [Vec<Block>; MEMORY],
    inverse_curvatures: [f32; MEMORY],
    kept: usize,
    scale: f32,
}

impl Relaxer {
    pub fn new(arena: Arena) -> Self {
        let vector = || vec![ZERO; arena.blocks()];
        let vectors = || std::array::from_fn(|_| vector());
        Self {
            arena,
            steps: 0,
            pairs: Pairs::new(&arena),
            trial: Disks::new(&arena, &vec![[0.0; 2]; arena.count]),
            gradient: vector(),
            trial_gradient: vector(),
            direction: vector(),
            history: History {
                moves: vectors(),
                changes: vectors(),
                inverse_curvatures: [0.0; MEMORY],
                kept: 0,
                scale: 0.0,
            },
        }
    }

    /// Moves `disks` to a nearby minimum. `None` if it gave up, or ended, under the bar.
    pub fn relax(&mut self, disks: &mut Disks, press: Press) -> Option<Rest> {
        let arena = self.arena;
        let pressure = 4.0 * arena.count as f32 * press.amplitude;
        let settled = (press.tolerance * press.amplitude).powi(2) * arena.count as f32;
        let soft_swell = |disks: &Disks, overlap: f32| disks.swell(&arena) - overlap / pressure;
        self.pairs.refresh(disks, &arena);
        let mut soft =
            soft_swell(disks, measure(&arena, disks, &self.pairs.list, pressure, &mut self.gradient));
        let mut steepness = dot(&self.gradient, &self.gradient);
        (self.history.kept, self.history.scale) = (0, FIRST_SCALE);
        let last_step = self.steps + MOST_STEPS;
        self.steps += 1;
        while steepness > settled && self.steps < last_step {
            if soft + press.hope * steepness / pressure < press.bar {
                return None;
            }
            let slope = self.history.direct(&self.gradient, &mut self.direction);
            let mut length = (LONGEST_MOVE / longest(&self.direction)).min(1.0);
            let mut tries = 0..4;
            let reached = loop {
                if tries.next().is_none() {
                    break None;
                }
                step(&mut self.trial.blocks, &disks.blocks, -length, &self.direction);
                self.pairs.refresh(&self.trial, &arena);
                let overlap =
                    measure(&arena, &self.trial, &self.pairs.list, pressure, &mut self.trial_gradient);
                self.steps += 1;
                let reached = soft_swell(&self.trial, overlap);
                // The allowance is the rounding noise of single precision.
                if reached > soft - 1e-7 {
                    break Some(reached);
                }
                let expected = length * slope;
                length *= (0.5 * expected / (expected + (soft - reached) * pressure)).clamp(0.1, 0.5);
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
        (soft >= press.bar).then(|| Rest { soft, hard: 2.0 * soft - disks.swell(&arena) })
    }
}

impl History {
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
        if curvature > 1e-3 * change_squared && change_squared > 1e-30 {
            self.inverse_curvatures[slot] = 1.0 / curvature;
            self.scale = curvature / change_squared;
            self.kept += 1;
        } else {
            // The way curves downwards, as when a row buckles: forget the past and stride out.
            (self.kept, self.scale) = (0, (self.scale * 4.0).min(1e3));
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
