//! The shakes for mixed sizes: ways to knock disks out of one minimum towards another.

use super::holes::Holes;
use super::overlap::MixedOverlap;
use super::swaps::{Depths, Partners};
use super::tuning;
use crate::solve::kernel::{Container, Disks};
use crate::solve::pds::shake::jiggle_near;
use crate::solve::random::Random;
use crate::solve::tuning::shake::NEIGHBOURHOOD_JIGGLE;

/// Knows the surroundings of each disk in one minimum.
pub(super) struct Shaker {
    container: Container,
    radii: Vec<f32>,
    partners: Partners,
    depths: Depths,
    near_pairs: Vec<[u16; 2]>,
}

impl Shaker {
    pub fn new(container: Container, radii: &[f32]) -> Self {
        let (partners, depths) = (Partners::new(radii), Depths::default());
        Self { container, radii: radii.to_vec(), partners, depths, near_pairs: Vec::new() }
    }

    /// `disks` must be what `overlap` measured last.
    pub fn survey(&mut self, disks: &Disks, overlap: &MixedOverlap) {
        self.depths.measure(overlap, &self.container, disks);
        self.near_pairs.clear();
        self.near_pairs.extend(overlap.near_pairs());
    }

    /// `disks` are a copy of those surveyed.
    pub fn shake(&self, disks: &mut Disks, random: &mut Random) {
        let choice = random.share();
        if choice < tuning::SWAP_UNTIL
            && let Some([one, other]) = self.promising_swap(random)
        {
            disks.centres_mut().swap(one, other);
            self.evict(one.min(other), disks, random);
        } else if choice < tuning::HOLE_UNTIL {
            let (disk, fours) = (random.below(self.radii.len()), 1 + random.below(tuning::MOST_HOLE_FOURS));
            if let Some(hole) = self.holes(disks).find(disk, fours, f32::MAX, random) {
                disks.centres_mut()[disk] = hole;
                self.evict(disk, disks, random);
            }
        } else if choice < tuning::MIRROR_UNTIL {
            self.mirror_one_end(disks, random);
        } else {
            let (reach, size) = (random.between(tuning::NEIGHBOURHOOD), random.between(NEIGHBOURHOOD_JIGGLE));
            jiggle_near(disks.centres_mut(), reach, size, random);
        }
    }

    fn holes<'a>(&'a self, disks: &'a Disks) -> Holes<'a> {
        Holes { container: &self.container, disks, radii: &self.radii, near_pairs: &self.near_pairs }
    }

    /// Of a few swaps, the one that costs least for its difference in size.
    fn promising_swap(&self, random: &mut Random) -> Option<[usize; 2]> {
        let draws = 1 + random.below(tuning::MOST_SWAP_DRAWS);
        let draw = |_| {
            let steps = if random.happens(tuning::FAR_SWAP_SHARE) {
                self.radii.len().div_ceil(2)
            } else {
                tuning::SWAP_STEPS
            };
            let pair = self.partners.draw(steps, random)?;
            let difference = (self.radii[pair[0]] - self.radii[pair[1]]).abs();
            Some((pair, self.depths.swap_cost(pair, &self.radii) / (difference * difference.sqrt())))
        };
        (0..draws).filter_map(draw).min_by(|first, second| first.1.total_cmp(&second.1)).map(|(pair, _)| pair)
    }

    /// Finds other holes for the small disks that `newcomer` has landed on, which would otherwise wedge it out.
    fn evict(&self, newcomer: usize, disks: &mut Disks, random: &mut Random) {
        let ([x, y], own) = (disks.centres()[newcomer], self.radii[newcomer]);
        let scale = 1.0 + disks.swell(&self.container);
        let first_small = self.radii.partition_point(|radius| *radius >= tuning::EVICTED_SIZE * own);
        for (disk, radius) in self.radii.iter().enumerate().skip(first_small) {
            let [along, across] = [disks.centres()[disk][0] - x, disks.centres()[disk][1] - y];
            let reach = (own + radius) * scale - tuning::EVICTED_DEPTH * radius;
            if along * along + across * across < reach * reach {
                let holes = self.holes(disks);
                if let Some(hole) = holes.find(disk, tuning::MOST_HOLE_FOURS, holes.crowding(disk), random) {
                    disks.centres_mut()[disk] = hole;
                }
            }
        }
    }

    /// Keeps what is good about both ends, and lets them meet in a new way.
    fn mirror_one_end(&self, disks: &mut Disks, random: &mut Random) {
        let end = self.container.half_sides[0] * if random.happens(0.5) { 1.0 } else { -1.0 };
        let cut = end * random.between([-tuning::MIRROR_REACH, tuning::MIRROR_REACH]);
        let [flips_along, flips_across] = [[true, false], [false, true], [true, true]][random.below(3)];
        for [x, y] in disks.centres_mut().iter_mut().filter(|centre| (centre[0] - cut) * end > 0.0) {
            *x = if flips_along { cut + end - *x } else { *x };
            *y = if flips_across { -*y } else { *y };
        }
    }
}
