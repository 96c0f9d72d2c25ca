//! Vectors of four floats. That is WebAssembly's width, so every build computes the same bits.

use bytemuck::cast;
use wide::f32x4;

/// Two vectors, so that sums over them run as two independent chains.
pub(in crate::solve) type Block = [f32x4; 2];
pub(in crate::solve) const ZERO: Block = [f32x4::ZERO; 2];

/// Adds the lanes in a fixed order.
#[inline(always)]
pub(in crate::solve) fn sum(vector: f32x4) -> f32 {
    let [a, b, c, d] = vector.to_array();
    (a + c) + (b + d)
}

#[inline(always)]
pub(in crate::solve) fn largest(vector: f32x4) -> f32 {
    let [a, b, c, d] = vector.to_array();
    let larger = |first: f32, second: f32| if first > second { first } else { second };
    larger(larger(a, c), larger(b, d))
}

/// Turns `[a, b, c, d]` into `[b, a, d, c]`.
#[inline(always)]
pub(in crate::solve) fn swap_pairs(vector: f32x4) -> f32x4 {
    let [a, b, c, d] = vector.to_array();
    f32x4::new([b, a, d, c])
}

/// Two points, each carried as the 64 bits of its x and y, in one vector.
#[inline(always)]
pub(in crate::solve) fn join(first: f64, second: f64) -> f32x4 {
    cast([first, second])
}

#[inline(always)]
pub(in crate::solve) fn split(vector: f32x4) -> [f64; 2] {
    cast(vector)
}

#[inline(always)]
pub(in crate::solve) fn dot(first: &[Block], second: &[Block]) -> f32 {
    let mut sums = ZERO;
    for (a, b) in first.iter().zip(second) {
        sums = [sums[0] + a[0] * b[0], sums[1] + a[1] * b[1]];
    }
    sum(sums[0] + sums[1])
}

/// Sets `target` to `keep * target + factor * added`, and gives its dot product with `probe`.
#[inline(always)]
pub(in crate::solve) fn blend_and_dot(
    target: &mut [Block],
    keep: f32,
    factor: f32,
    added: &[Block],
    probe: &[Block],
) -> f32 {
    let (keep, factor) = (f32x4::splat(keep), f32x4::splat(factor));
    let mut sums = ZERO;
    for ((target, added), probe) in target.iter_mut().zip(added).zip(probe) {
        for half in 0..2 {
            target[half] = keep * target[half] + factor * added[half];
            sums[half] += target[half] * probe[half];
        }
    }
    sum(sums[0] + sums[1])
}

/// The largest difference between two vectors in any lane.
#[inline(always)]
pub(in crate::solve) fn farthest(first: &[Block], second: &[Block]) -> f32 {
    let mut most = ZERO;
    for (a, b) in first.iter().zip(second) {
        most = [0, 1].map(|half| most[half].fast_max((a[half] - b[half]).abs()));
    }
    largest(most[0].fast_max(most[1]))
}
