//! Finding a hole for a disk.

use super::tuning;
use crate::solve::kernel::{Container, Disks, Position};
use crate::solve::random::Random;
use wide::f32x4;

/// The disks as they stand, for one of them to be put somewhere else.
pub(super) struct Holes<'a> {
    pub container: &'a Container,
    pub disks: &'a Disks,
    /// Disks past the last of these are not there yet.
    pub radii: &'a [f32],
    pub near_pairs: &'a [[u16; 2]],
}

impl Holes<'_> {
    /// The least crowded of `fours` times four spots, if `disk` would overlap by less than `most` there.
    pub fn find(&self, disk: usize, fours: usize, most: f32, random: &mut Random) -> Option<Position> {
        let mut best = (None, most);
        let [own_x, own_y] = self.disks.centres()[disk];
        for _ in 0..fours {
            let spots: [Position; 4] = std::array::from_fn(|_| self.spot(disk, random));
            for (spot, overlap) in spots.into_iter().zip(self.overlaps(disk, spots)) {
                let is_elsewhere =
                    (spot[0] - own_x).abs() + (spot[1] - own_y).abs() > tuning::ELSEWHERE * self.radii[disk];
                if overlap < best.1 && is_elsewhere {
                    best = (Some(spot), overlap);
                }
            }
        }
        best.0
    }

    /// What `disk` overlaps the others by where it is.
    pub fn crowding(&self, disk: usize) -> f32 {
        self.overlaps(disk, [self.disks.centres()[disk]; 4])[0]
    }

    /// The least crowded of `fours` times four spots anywhere.
    pub fn scatter(&self, disk: usize, fours: usize, random: &mut Random) -> Position {
        let candidates = (0..fours).flat_map(|_| {
            let spots: [Position; 4] = std::array::from_fn(|_| random.within(self.limits(disk)));
            spots.into_iter().zip(self.overlaps(disk, spots))
        });
        candidates.min_by(|first, second| first.1.total_cmp(&second.1)).map_or([0.0; 2], |(spot, _)| spot)
    }

    fn scale(&self) -> f32 {
        1.0 + self.disks.swell(self.container)
    }

    /// How far from the middle the centre of `disk` can be.
    fn limits(&self, disk: usize) -> Position {
        self.container.half_sides.map(|half| (half - self.radii[disk] * self.scale()).max(0.0))
    }

    /// Against two neighbours, or in a corner, and then pulled inside the walls.
    fn spot(&self, disk: usize, random: &mut Random) -> Position {
        let (radius, limits) = (self.radii[disk] * self.scale(), self.limits(disk));
        let choice = random.below(2 * self.near_pairs.len() + 4);
        let side = |bit: usize| if choice & bit == 0 { 1.0 } else { -1.0 };
        let Some(pair) = self.near_pairs.get(choice / 2) else {
            return [side(1) * limits[0], side(2) * limits[1]];
        };
        let [one, other] = pair.map(|other| self.disks.centres()[usize::from(other)]);
        let [near, far] = pair.map(|other| self.radii[usize::from(other)] * self.scale() + radius);
        let (x, y) = (other[0] - one[0], other[1] - one[1]);
        let inverse = 1.0 / (x * x + y * y).max(f32::EPSILON);
        let along = 0.5 + 0.5 * (near * near - far * far) * inverse;
        let aside = side(1) * (near * near * inverse - along * along).max(0.0).sqrt();
        let spot = [one[0] + along * x - aside * y, one[1] + along * y + aside * x];
        [0, 1].map(|axis| spot[axis].min(limits[axis]).max(-limits[axis]))
    }

    /// What `disk` would overlap the others by at four spots.
    fn overlaps(&self, disk: usize, spots: [Position; 4]) -> [f32; 4] {
        let [x, y] = [0, 1].map(|axis| f32x4::new(spots.map(|spot| spot[axis])));
        let (scale, mut total) = (self.scale(), f32x4::ZERO);
        for others in [0..disk, disk + 1..self.radii.len()] {
            for (centre, radius) in self.disks.centres()[others.clone()].iter().zip(&self.radii[others]) {
                let (along, across) = (x - centre[0], y - centre[1]);
                let depth = (f32x4::splat((radius + self.radii[disk]) * scale)
                    - (along * along + across * across).sqrt())
                .fast_max(f32x4::ZERO);
                total += depth * depth;
            }
        }
        total.to_array()
    }
}
