//! Random numbers that are the same on every platform.

use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

pub(super) struct Random(Xoshiro256PlusPlus);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    pub fn between(&mut self, [low, high]: [f32; 2]) -> f32 {
        low + (high - low) * self.share()
    }

    /// From 0 to 1.
    pub fn share(&mut self) -> f32 {
        self.0.random()
    }

    /// Each order of magnitude is as likely as the next.
    pub fn magnitude(&mut self, [low, high]: [f32; 2]) -> f32 {
        low * libm::powf(high / low, self.share())
    }

    pub fn within(&mut self, limits: [f32; 2]) -> [f32; 2] {
        limits.map(|limit| self.between([-limit, limit]))
    }

    pub fn below(&mut self, count: usize) -> usize {
        self.0.random_range(0..count as u32) as usize
    }

    /// With a mean of 1.
    pub fn exponential(&mut self) -> f32 {
        -libm::logf(1.0 - self.share())
    }

    /// The Metropolis rule, for a cost in temperatures.
    pub fn accepts(&mut self, cost: f32) -> bool {
        /// Beyond this the chance is not worth a draw.
        const HOPELESS: f32 = 8.0;
        cost < 0.0 || cost < HOPELESS && cost < self.exponential()
    }

    pub fn happens(&mut self, probability: f32) -> bool {
        self.share() < probability
    }
}

/// Seeds belong to numbered tasks, not to threads. The odd multiplier sets neighbouring seeds far apart.
pub(super) fn task_seed(seed: u64, count: usize, index: u32) -> u64 {
    seed.wrapping_mul(0x9e37_79b9_7f4a_7c15) ^ ((count as u64) << 32 | u64::from(index))
}
