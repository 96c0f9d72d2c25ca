//! Where the disks of one minimum stand, and where its honeycomb has room between them.

use super::tuning;
use crate::solve::kernel::{Container, Position};
use crate::solve::random::Random;

/// Made once for each minimum, so that no shake has to look at every disk.
pub(super) struct Faults {
    limits: Position,
    /// Of cells one diameter wide.
    cell_counts: [usize; 2],
    /// The disks by cell, column after column, and where each cell starts among them.
    sorted: Vec<(Position, usize)>,
    starts: Vec<usize>,
    /// Spots with more room than a honeycomb leaves, each with its squared distance to the nearest centre.
    holes: Vec<(Position, f32)>,
}

pub(super) fn squared_distance(first: Position, second: Position) -> f32 {
    (first[0] - second[0]) * (first[0] - second[0]) + (first[1] - second[1]) * (first[1] - second[1])
}

impl Faults {
    pub fn new(centres: &[Position], container: &Container, random: &mut Random) -> Self {
        let limits = container.limits().map(|limit| limit.max(0.0));
        let cell_counts = limits.map(|limit| (2.0 * limit) as usize + 1);
        let starts = vec![0; cell_counts[0] * cell_counts[1] + 1];
        let mut faults = Self { limits, cell_counts, sorted: Vec::new(), starts, holes: Vec::new() };
        let index = |[column, row]: [usize; 2]| column * cell_counts[1] + row;
        let cells: Vec<usize> = centres.iter().map(|centre| index(faults.cell_of(*centre))).collect();
        cells.iter().for_each(|cell| faults.starts[*cell] += 1);
        (1..faults.starts.len()).for_each(|cell| faults.starts[cell] += faults.starts[cell - 1]);
        faults.sorted.resize(centres.len(), ([0.0; 2], 0));
        for (disk, cell) in cells.into_iter().enumerate() {
            faults.starts[cell] -= 1;
            faults.sorted[faults.starts[cell]] = (centres[disk], disk);
        }
        for _ in 0..tuning::SPOTS_PER_DISK * centres.len() {
            let spot = random.within(limits.map(|limit| limit + tuning::OVERREACH));
            let spot = [0, 1].map(|axis| spot[axis].clamp(-limits[axis], limits[axis]));
            let mut room: f32 = 1.0;
            faults.visit_around(spot, 1.0, |centre, _| room = room.min(squared_distance(centre, spot)));
            if room > tuning::LEAST_ROOM * tuning::LEAST_ROOM {
                faults.holes.push((spot, room));
            }
        }
        faults
    }

    fn cell_of(&self, spot: Position) -> [usize; 2] {
        [0, 1].map(|axis| ((spot[axis] + self.limits[axis]) as usize).min(self.cell_counts[axis] - 1))
    }

    /// Visits at least the disks within `reach` of `spot`.
    pub fn visit_around(&self, spot: Position, reach: f32, mut visit: impl FnMut(Position, usize)) {
        let [low, high] = [-reach, reach].map(|way| self.cell_of(spot.map(|place| place + way)));
        for column in low[0]..=high[0] {
            let starts = &self.starts[column * self.cell_counts[1]..];
            self.sorted[starts[low[1]]..starts[high[1] + 1]]
                .iter()
                .for_each(|(centre, disk)| visit(*centre, *disk));
        }
    }

    /// Whether no disk stands about here. Disks that only change places make nothing new.
    pub fn is_new(&self, spot: Position) -> bool {
        let mut nearest = f32::MAX;
        self.visit_around(spot, tuning::NEW_PLACE, |old, _| {
            nearest = nearest.min(squared_distance(old, spot))
        });
        nearest > tuning::NEW_PLACE * tuning::NEW_PLACE
    }

    /// The roomiest of a few. Anywhere, if the honeycomb is perfect.
    pub fn hole(&self, draws: usize, random: &mut Random) -> Position {
        let drawn = (0..draws.min(self.holes.len())).map(|_| self.holes[random.below(self.holes.len())]);
        let roomiest = drawn.max_by(|first, second| first.1.total_cmp(&second.1));
        roomiest.map_or_else(|| random.within(self.limits), |(spot, _)| spot)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_one_vacancy_in_a_honeycomb_is_found() {
        let spot = |index: u8| {
            let (row, column) = (f32::from(index / 10), f32::from(index % 10));
            [column + (row % 2.0) / 2.0 - 4.75, (row - 4.5) * 0.866]
        };
        let centres: Vec<Position> = (0..100).filter(|index| *index != 34).map(spot).collect();
        let (container, random) = (Container::new(99, 10.5 / 8.794, 1.0 / 8.794), &mut Random::new(1));
        let found_it = |_: &u8| {
            let hole = Faults::new(&centres, &container, random).hole(1000, random);
            squared_distance(hole, spot(34)) < 0.2
        };
        assert!((0..20).filter(found_it).count() >= 10);
    }
}
