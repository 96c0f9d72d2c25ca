//! Exchanges of two disks of nearly one size, judged by how much room each has where it stands.

use super::overlap::MixedOverlap;
use super::tuning;
use crate::solve::kernel::lanes::sum;
use crate::solve::kernel::{Container, Disks};
use crate::solve::random::Random;
use crate::solve::tuning::relax::WALL_STIFFNESS;
use std::ops::Range;
use wide::f32x4;

/// Which disks may change places. The disks are sorted by size, the widest first.
pub(super) struct Partners {
    /// For each disk, the run of disks of its own size.
    alike: Vec<Range<usize>>,
}

impl Partners {
    pub fn new(radii: &[f32]) -> Self {
        let run = |radius: &f32| {
            radii.partition_point(|other| other > radius)..radii.partition_point(|other| other >= radius)
        };
        Self { alike: radii.iter().map(run).collect() }
    }

    /// A disk, and one of the next few sizes up or down. `None` if there is no such size.
    pub fn draw(&self, most_steps: usize, random: &mut Random) -> Option<[usize; 2]> {
        let (disk, choice) = (random.below(self.alike.len()), random.below(2 * most_steps));
        let (own, steps) = (&self.alike[disk], choice / 2);
        let next = if choice % 2 == 0 { own.end + steps } else { own.start.checked_sub(steps + 1)? };
        let run = self.alike.get(next)?;
        Some([disk, run.start + if run.len() > 1 { random.below(run.len()) } else { 0 }])
    }
}

/// The most neighbours that count for one place, in fours.
const FOURS: usize = 3;

/// How deep each disk is pressed by its neighbours and the walls. A negative depth is a gap.
#[derive(Default)]
pub(super) struct Depths {
    places: Vec<Surroundings>,
    /// Where each disk is now. A place is named after the disk that stood there when the depths were measured.
    place_of: Vec<usize>,
    scale: f32,
}

#[derive(Clone, Copy)]
struct Surroundings {
    depths: [[f32; 4]; FOURS],
    walls: [f32; 4],
    /// Each neighbour's place, and where this disk is in that neighbour's list.
    neighbours: [(u16, u8); 4 * FOURS],
    count: u8,
}

impl Depths {
    pub fn measure(&mut self, overlap: &MixedOverlap, container: &Container, disks: &Disks) {
        self.scale = 1.0 + disks.swell(container);
        let (centres, radii, scale) = (disks.centres(), &overlap.radii, self.scale);
        self.place_of.clear();
        self.place_of.extend(0..centres.len());
        self.places.clear();
        self.places.extend(centres.iter().zip(radii).map(|([x, y], radius)| {
            let [length, width] = container.half_sides.map(|half| half - radius * scale);
            let walls = [x - length, -x - length, y - width, -y - width];
            Surroundings { depths: [[f32::MIN; 4]; FOURS], walls, neighbours: [(0, 0); 4 * FOURS], count: 0 }
        }));
        for &[first, second] in overlap.near_pairs() {
            let [one, other] = [first, second].map(usize::from);
            let (x, y) = (centres[one][0] - centres[other][0], centres[one][1] - centres[other][1]);
            let depth = (radii[one] + radii[other]) * scale - (x * x + y * y).sqrt();
            let slots = [self.places[one].count, self.places[other].count];
            if depth > -tuning::SWAP_REACH && usize::from(slots[0].max(slots[1])) < 4 * FOURS {
                for (disk, slot, neighbour) in
                    [(one, slots[0], (second, slots[1])), (other, slots[1], (first, slots[0]))]
                {
                    let place = &mut self.places[disk];
                    place.depths.as_flattened_mut()[usize::from(slot)] = depth;
                    place.neighbours[usize::from(slot)] = neighbour;
                    place.count += 1;
                }
            }
        }
    }

    /// What the overlap gains if the disk at `place` grows by `growth` and nothing moves.
    #[inline(always)]
    fn cost(&self, place: usize, growth: f32) -> f32x4 {
        let change = |depths: [f32; 4]| {
            let [before, after] =
                [f32x4::new(depths), f32x4::new(depths) + growth].map(|depth| depth.fast_max(f32x4::ZERO));
            after * after - before * before
        };
        let place = &self.places[place];
        place
            .depths
            .iter()
            .fold(change(place.walls) * WALL_STIFFNESS, |total, depths| total + change(*depths))
    }

    /// What the overlap gains if two disks change places and nothing else moves.
    pub fn swap_cost(&self, [one, other]: [usize; 2], radii: &[f32]) -> f32 {
        let growth = (radii[other] - radii[one]) * self.scale;
        let [first, second] = [one, other].map(|disk| self.place_of[disk]);
        sum(self.cost(first, growth) + self.cost(second, -growth))
    }

    /// Notes that two disks have changed places.
    pub fn swap(&mut self, [one, other]: [usize; 2], radii: &[f32]) {
        let growth = (radii[other] - radii[one]) * self.scale;
        let [first, second] = [one, other].map(|disk| self.place_of[disk]);
        self.place_of.swap(one, other);
        for (place, growth) in [(first, growth), (second, -growth)] {
            let own = &mut self.places[place];
            own.depths.as_flattened_mut().iter_mut().chain(&mut own.walls).for_each(|depth| *depth += growth);
            let (neighbours, count) = (own.neighbours, usize::from(own.count));
            for &(neighbour, slot) in &neighbours[..count] {
                self.places[usize::from(neighbour)].depths.as_flattened_mut()[usize::from(slot)] += growth;
            }
        }
    }
}
