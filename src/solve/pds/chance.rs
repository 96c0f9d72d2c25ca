//! Random numbers that are the same on every platform.

use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

pub(super) struct Chance(Xoshiro256PlusPlus);

impl Chance {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    pub fn between(&mut self, low: f32, high: f32) -> f32 {
        low + (high - low) * self.0.random::<f32>()
    }

    /// Each order of magnitude is as likely as the next.
    pub fn magnitude(&mut self, low: f32, high: f32) -> f32 {
        low * libm::powf(high / low, self.0.random())
    }

    pub fn within(&mut self, limits: [f32; 2]) -> [f32; 2] {
        limits.map(|limit| self.between(-limit, limit))
    }

    pub fn below(&mut self, count: usize) -> usize {
        self.0.random_range(0..count as u32) as usize
    }

    pub fn happens(&mut self, probability: f32) -> bool {
        self.0.random::<f32>() < probability
    }
}
