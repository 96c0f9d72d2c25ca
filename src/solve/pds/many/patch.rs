//! A shake in one or two places, relaxed while all disks further off stand still.

use super::faults::{Faults, squared_distance};
use super::tuning;
use crate::solve::kernel::lanes::Block;
use crate::solve::kernel::{Container, Disks, Overlap, Position, RelaxParams, Relaxer};
use crate::solve::pds::overlap::EqualOverlap;
use crate::solve::pds::shake::nudge;
use crate::solve::random::Random;
use bytemuck::cast_slice_mut;

pub(super) struct Patch {
    /// The disks that may move come first, and then the ring that holds them.
    members: Vec<usize>,
    free: usize,
    container: Container,
    disks: Disks,
}

/// The overlap of a patch. Its ring and its diameter feel no force.
struct HeldOverlap {
    overlap: EqualOverlap,
    free: usize,
}

impl Overlap for HeldOverlap {
    fn measure(
        &mut self,
        container: &Container,
        disks: &Disks,
        pressure: f32,
        gradient: &mut [Block],
    ) -> f32 {
        let overlap = self.overlap.measure(container, disks, pressure, gradient);
        cast_slice_mut::<_, Position>(gradient)[self.free..].fill([0.0; 2]);
        overlap
    }
}

impl Patch {
    /// Moves one disk into a hole, or jiggles a neighbourhood.
    pub fn shaken(whole: &Disks, container: &Container, faults: &Faults, random: &mut Random) -> Self {
        let somewhere = |random: &mut Random| {
            if random.happens(tuning::AT_FAULT_SHARE) {
                faults.hole(1, random)
            } else {
                whole.centres()[random.below(container.count)]
            }
        };
        let site = somewhere(random);
        if random.happens(tuning::HOLE_SHARE) {
            let hole = faults.hole(1 + random.below(tuning::MOST_HOLE_DRAWS), random);
            let mut patch = Self::around(&[site, hole], tuning::HOLE_REACH, whole, container, faults);
            let distance = |centre: &Position| squared_distance(*centre, site);
            let free = patch.disks.centres_mut()[..patch.free].iter_mut();
            if let Some(nearest) = free.min_by(|one, other| distance(one).total_cmp(&distance(other))) {
                *nearest = hole;
            }
            return patch;
        }
        let (reach, size) = (random.between(tuning::NEIGHBOURHOOD), random.between(tuning::JIGGLE));
        let mut patch = Self::around(&[site], reach + tuning::CUSHION, whole, container, faults);
        for centre in patch.disks.centres_mut() {
            if squared_distance(*centre, site) < reach * reach {
                nudge(centre, random.within([size; 2]));
            }
        }
        patch
    }

    fn around(sites: &[Position], reach: f32, whole: &Disks, container: &Container, faults: &Faults) -> Self {
        let (mut members, mut ring, outer) = (Vec::new(), Vec::new(), reach + tuning::RING);
        for (index, site) in sites.iter().enumerate() {
            faults.visit_around(*site, outer, |centre, disk| {
                let is_within = |sites: &[Position], reach: f32| {
                    sites.iter().any(|site| squared_distance(centre, *site) < reach * reach)
                };
                if is_within(&[*site], outer) && !is_within(&sites[..index], outer) {
                    let list = if is_within(sites, reach) { &mut members } else { &mut ring };
                    list.push(disk);
                }
            });
        }
        let (free, swell) = (members.len(), whole.swell(container));
        members.append(&mut ring);
        let container = Container { count: members.len(), ..*container };
        let centres: Vec<Position> = members.iter().map(|disk| whole.centres()[*disk]).collect();
        let mut disks = Disks::new(&container, &centres);
        disks.set_swell(swell, &container);
        Self { members, free, container, disks }
    }

    /// Relaxes the patch. Gives the work that took, and whether it settled into something new that may be better.
    pub fn relax(&mut self, faults: &Faults, amplitude: f32) -> (usize, bool) {
        let container = self.container;
        if self.free == 0 {
            return (1, false);
        }
        let overlap = HeldOverlap { overlap: EqualOverlap::new(&container), free: self.free };
        let mut relaxer = Relaxer::new(container, overlap);
        // What the pressure alone makes each disk's contacts overlap by.
        let held = 2.0 * container.count as f32 * amplitude * amplitude;
        let most_overlap = held + tuning::MOST_PATCH_OVERLAP;
        let params = RelaxParams {
            cutoff: self.disks.swell(&container)
                - most_overlap / container.pressure(tuning::PATCH_SWELL.amplitude),
            gain_factor: tuning::PATCH_GAIN_FACTOR,
            ..RelaxParams::rough(tuning::PATCH_SWELL)
        };
        let has_settled = relaxer.relax(&mut self.disks, params).is_some();
        let is_new = |centre: &Position| faults.is_new(*centre);
        (relaxer.work(), has_settled && self.disks.centres()[..self.free].iter().any(is_new))
    }

    pub fn put_into(&self, mut whole: Disks) -> Disks {
        for (disk, centre) in self.members.iter().zip(self.disks.centres()) {
            whole.centres_mut()[*disk] = *centre;
        }
        whole
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::pds::starts::{lattice, with_right_count};

    /// The mean work of a local shake, and the most disks that one moved.
    fn shake_among(count: usize) -> (usize, usize) {
        let (container, random) =
            (Container::new(count, 1.0, (1.08 / count as f64).sqrt()), &mut Random::new(1));
        let mut whole = with_right_count(lattice(&container, random), &container, random);
        Relaxer::new(container, EqualOverlap::new(&container)).relax(&mut whole, RelaxParams::at(0.005));
        let faults = Faults::new(whole.centres(), &container, random);
        let (mut work, mut most_moved) = (0, 0);
        for _ in 0..40 {
            let mut patch = Patch::shaken(&whole, &container, &faults, random);
            work += patch.relax(&faults, 0.005).0;
            let after = patch.put_into(whole.clone());
            let moved = after.centres().iter().zip(whole.centres()).filter(|(new, old)| new != old).count();
            assert!(moved > 0 && moved <= patch.free);
            most_moved = most_moved.max(moved);
        }
        (work / 40, most_moved)
    }

    #[test]
    fn a_local_shake_costs_about_as_much_among_five_times_the_disks() {
        let ((few, _), (many, most_moved)) = (shake_among(400), shake_among(2000));
        assert!(many < 2 * few && most_moved < 100, "{few}, {many}, {most_moved}");
    }
}
