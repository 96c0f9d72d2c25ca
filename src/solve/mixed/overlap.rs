//! The overlap of disks of mixed sizes, with its gradient. The swell is one factor on all radii.

use super::tuning;
use crate::solve::kernel::lanes::{Block, farthest, join, split, sum};
use crate::solve::kernel::{Container, Disks, Overlap};
use crate::solve::tuning::relax::WALL_STIFFNESS;
use bytemuck::{cast_slice, cast_slice_mut};
use wide::{CmpLt, f32x4};

pub(super) struct MixedOverlap {
    /// At a swell of 0. Their root mean square is a half.
    pub radii: Vec<f32>,
    /// Each radius twice, to match the lanes of the centres.
    radii_by_lane: Vec<f32x4>,
    /// The x, y and reach of four disks at a time.
    columns: Vec<[f32x4; 3]>,
    /// The pairs that may touch before any disk has moved far. Padded to fours.
    pairs: Vec<[u16; 2]>,
    pair_count: usize,
    /// For four pairs at a time: the squared sum of their radii, and its inverse.
    touching: Vec<[f32x4; 2]>,
    /// Where the disks stood when the pairs were listed.
    anchors: Vec<Block>,
}

impl MixedOverlap {
    pub fn new(container: &Container, radii: Vec<f32>) -> Self {
        let radius = |disk: usize| radii.get(disk).copied().unwrap_or(0.0);
        let lanes = |vector: usize| f32x4::new([0, 0, 1, 1].map(|lane| radius(2 * vector + lane)));
        Self {
            radii_by_lane: (0..2 * container.blocks() - 1).map(lanes).collect(),
            radii,
            columns: Vec::new(),
            pairs: Vec::new(),
            pair_count: 0,
            touching: Vec::new(),
            anchors: vec![[f32x4::splat(1e9); 2]; container.blocks()],
        }
    }

    /// Those that were near at the last measurement.
    pub fn near_pairs(&self) -> &[[u16; 2]] {
        &self.pairs[..self.pair_count]
    }

    /// Tries all pairs, four at a time. Sizes differ too much for a grid, and there are few enough disks.
    #[inline(never)]
    fn list_pairs(&mut self, container: &Container, disks: &Disks) {
        self.anchors.copy_from_slice(&disks.blocks);
        let scale = 1.0 + disks.swell(container).max(-0.5);
        self.columns.clear();
        for (block, radii) in disks.blocks.iter().zip(self.radii.chunks(4)) {
            let ([x0, y0, x1, y1], [x2, y2, x3, y3]) = (block[0].to_array(), block[1].to_array());
            let reach = std::array::from_fn(|lane| radii.get(lane).unwrap_or(&0.0) * scale + tuning::SKIN);
            self.columns.push([[x0, x1, x2, x3], [y0, y1, y2, y3], reach].map(f32x4::new));
        }
        self.pairs.clear();
        for (first, (centre, radius)) in disks.centres().iter().zip(&self.radii).enumerate() {
            let [x, y, radius] = [centre[0], centre[1], radius * scale].map(f32x4::splat);
            for (word, columns) in self.columns[..first.div_ceil(4)].chunks(16).enumerate() {
                let mut near = 0u64;
                for [others_x, others_y, reaches] in columns.iter().rev() {
                    let (along, across, reach) = (*others_x - x, *others_y - y, *reaches + radius);
                    near = near << 4
                        | (along * along + across * across).cmp_lt(reach * reach).move_mask() as u64;
                }
                near &= u64::MAX >> (64 * word + 64).saturating_sub(first);
                while near != 0 {
                    self.pairs.push([first as u16, (64 * word) as u16 + near.trailing_zeros() as u16]);
                    near &= near - 1;
                }
            }
        }

        self.pair_count = self.pairs.len();
        self.pairs.resize(self.pair_count.next_multiple_of(4), [0, container.far_point()]);
        let radius = |disk: u16| self.radii.get(usize::from(disk)).copied().unwrap_or(0.0);
        self.touching.clear();
        self.touching.extend(self.pairs.as_chunks::<4>().0.iter().map(|four| {
            let sums = f32x4::new(four.map(|[first, second]| radius(first) + radius(second)));
            [sums * sums, f32x4::ONE / (sums * sums)]
        }));
    }
}

impl Overlap for MixedOverlap {
    /// A pair that touches at `t` counts `(t² - r²)² / 4t²`: its squared overlap to first order, with no root.
    fn measure(
        &mut self,
        container: &Container,
        disks: &Disks,
        pressure: f32,
        gradient: &mut [Block],
    ) -> f32 {
        if farthest(&disks.blocks, &self.anchors) > tuning::DRIFT {
            self.list_pairs(container, disks);
        }
        let scale = 1.0 + disks.swell(container);
        let [x, y] = container.half_sides;
        let half_sides = f32x4::new([x, y, x, y]);
        let (mut wall_squares, mut wall_sum) = (f32x4::ZERO, f32x4::ZERO);
        let vectors: &[f32x4] = cast_slice(&disks.blocks);
        for ((places, radii), slope) in
            vectors.iter().zip(&self.radii_by_lane).zip(cast_slice_mut::<_, f32x4>(gradient))
        {
            // One disk may span the box, and press on two opposite walls.
            let limits = half_sides - *radii * scale;
            let [high, low] = [*places - limits, -*places - limits].map(|past| past.fast_max(f32x4::ZERO));
            wall_squares += high * high + low * low;
            wall_sum += (high + low) * *radii;
            *slope = (high - low) * (2.0 * WALL_STIFFNESS);
        }

        let centres: &[f64] = cast_slice(&disks.blocks);
        let slopes: &mut [f64] = &mut cast_slice_mut(gradient)[..centres.len()];
        let squared_scale = f32x4::splat(scale * scale);
        let (mut pair_squares, mut pair_sum) = (f32x4::ZERO, f32x4::ZERO);
        for (four, [touching, weights]) in self.pairs.as_chunks::<4>().0.iter().zip(&self.touching) {
            let [[a, b], [c, d], [e, f], [g, h]] = four.map(|pair| pair.map(usize::from));
            let first = join(centres[a], centres[c]) - join(centres[b], centres[d]);
            let second = join(centres[e], centres[g]) - join(centres[f], centres[h]);
            let ([x0, y0, x1, y1], [x2, y2, x3, y3]) =
                ((first * first).to_array(), (second * second).to_array());
            let squares = f32x4::new([x0, x1, x2, x3]) + f32x4::new([y0, y1, y2, y3]);
            let overlaps = (*touching * squared_scale - squares).fast_max(f32x4::ZERO);
            let forces = overlaps * *weights;
            pair_squares += overlaps * forces;
            pair_sum += overlaps;
            let [f0, f1, f2, f3] = forces.to_array();
            let [push0, push1] = split(f32x4::new([f0, f0, f1, f1]) * first);
            let [push2, push3] = split(f32x4::new([f2, f2, f3, f3]) * second);
            for (one, other, push) in [(a, b, push0), (c, d, push1), (e, f, push2), (g, h, push3)] {
                slopes[one] = split(join(slopes[one], 0.0) - join(push, 0.0))[0];
                slopes[other] = split(join(slopes[other], 0.0) + join(push, 0.0))[0];
            }
        }

        let resistance = sum(wall_sum * (2.0 * WALL_STIFFNESS) + pair_sum * scale);
        gradient[disks.blocks.len() - 1][1] =
            f32x4::new([(resistance - pressure) * container.swell_scale, 0.0, 0.0, 0.0]);
        sum(wall_squares * WALL_STIFFNESS + pair_squares * 0.25)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::kernel::assert_gradient_is_right;

    #[test]
    fn the_gradient_matches_finite_differences() {
        let container = Container::new(3, 1.2, 0.55);
        let disks = Disks::new(&container, &[[-0.7, -0.45], [0.1, -0.2], [0.3, 0.5]]);
        assert_gradient_is_right(MixedOverlap::new(&container, vec![0.6, 0.35, 0.5]), &container, &disks);
    }
}
