//! The overlap of equal disks, with its gradient.

use super::pairs::Pairs;
use crate::solve::kernel::lanes::{Block, join, split, sum, swap_pairs};
use crate::solve::kernel::{Container, Disks, Overlap};
use crate::solve::tuning::relax::WALL_STIFFNESS;
use bytemuck::{cast_slice, cast_slice_mut};
use wide::f32x4;

pub(super) struct EqualOverlap(Pairs);

impl EqualOverlap {
    pub fn new(container: &Container) -> Self {
        Self(Pairs::new(container))
    }
}

impl Overlap for EqualOverlap {
    #[inline(always)]
    fn measure(
        &mut self,
        container: &Container,
        disks: &Disks,
        pressure: f32,
        gradient: &mut [Block],
    ) -> f32 {
        self.0.refresh(disks, container);
        measure(container, disks, &self.0.list, pressure, gradient)
    }
}

/// A pair counts `(d² - r²)² / 4`, which is its squared overlap to first order and needs no square root.
fn measure(
    container: &Container,
    disks: &Disks,
    pairs: &[[u16; 2]],
    pressure: f32,
    gradient: &mut [Block],
) -> f32 {
    let diameter = 1.0 + disks.swell(container);
    let [x, y] = container.half_sides.map(|half| half - diameter / 2.0);
    let limits = f32x4::new([x, y, x, y]);
    let (mut wall_squares, mut wall_sum) = (f32x4::ZERO, f32x4::ZERO);
    let vectors: &[f32x4] = cast_slice(&disks.blocks);
    let last = vectors.len() - 1;
    for (places, slope) in vectors[..last].iter().zip(cast_slice_mut::<_, f32x4>(gradient)) {
        let overhang = (places.abs() - limits).fast_max(f32x4::ZERO);
        wall_squares += overhang * overhang;
        wall_sum += overhang;
        *slope = (overhang * (2.0 * WALL_STIFFNESS)) | (*places & f32x4::splat(-0.0));
    }

    let centres: &[f64] = cast_slice(&disks.blocks);
    let slopes: &mut [f64] = &mut cast_slice_mut(gradient)[..centres.len()];
    let touching = f32x4::splat(diameter * diameter);
    let (mut pair_squares, mut pair_sum) = (f32x4::ZERO, f32x4::ZERO);
    // Pairs from far apart in the list share no disk, so their sums need not wait for each other.
    let (first_half, second_half) = pairs.split_at(pairs.len() / 2);
    for (first, second) in first_half.iter().zip(second_half) {
        let [[a, b], [c, d]] = [first, second].map(|pair| pair.map(usize::from));
        let apart = join(centres[a], centres[c]) - join(centres[b], centres[d]);
        let squares = apart * apart;
        let overlap = (touching - (squares + swap_pairs(squares))).fast_max(f32x4::ZERO);
        pair_squares += overlap * overlap;
        pair_sum += overlap;
        let push = overlap * apart;
        let second_push = join(split(push)[1], split(push)[1]);
        slopes[a] = split(join(slopes[a], 0.0) - push)[0];
        slopes[b] = split(join(slopes[b], 0.0) + push)[0];
        slopes[c] = split(join(slopes[c], 0.0) - second_push)[0];
        slopes[d] = split(join(slopes[d], 0.0) + second_push)[0];
    }

    // Each pair stands in two lanes.
    let resistance = sum(wall_sum * WALL_STIFFNESS + pair_sum * (diameter / 2.0));
    gradient[last / 2][1] = f32x4::new([(resistance - pressure) * container.swell_scale, 0.0, 0.0, 0.0]);
    sum(wall_squares * WALL_STIFFNESS + pair_squares * 0.125)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::kernel::assert_gradient_is_right;

    #[test]
    fn the_gradient_matches_finite_differences() {
        let container = Container::new(3, 1.2, 0.55);
        let disks = Disks::new(&container, &[[-0.7, -0.45], [0.1, -0.2], [0.3, 0.5]]);
        assert_gradient_is_right(EqualOverlap::new(&container), &container, &disks);
    }
}
