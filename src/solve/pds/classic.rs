//! The paper's steps with plain shaking alone, as a baseline.

use crate::model::Point;
use crate::model::vector::minus;
use crate::solve::arrangement::Arrangement;
use crate::solve::neighbours::visit_neighbours;
use crate::solve::random::Random;
use crate::solve::tuning::classic::{DAMPING, FIRST_AMPLITUDE, MOST_ROUNDS, SHAKE, SWEEPS_PER_SHAKE};

struct PlainDisks {
    area: [f64; 2],
    centres: Vec<Point>,
    diameter: f64,
}

pub(super) fn pulsate_plainly(count: usize, aspect: f64, random: &mut Random) -> Arrangement {
    // Step 0: a random layout, at a diameter where it has no overlap.
    let area = [aspect, 1.0];
    let scattered = Arrangement(
        (0..count).map(|_| random.within([0.5; 2]).map(|place| f64::from(place) + 0.5)).collect(),
    );
    let diameter = scattered.pitch(area).max(1e-6);
    let centres = scattered
        .in_pitches(area, diameter)
        .iter()
        .map(|point| point.map(|place| place * diameter))
        .collect();
    let mut disks = PlainDisks { area, centres, diameter };
    let mut amplitude = FIRST_AMPLITUDE * (aspect / count as f64).sqrt();
    let mut overlap_before = 0.0;
    for _ in 0..MOST_ROUNDS {
        // Step 1: grow. Step 2: shake.
        disks.diameter += amplitude;
        let overlap = disks.shake(SHAKE * amplitude, random);
        // Step 3: shrink if the overlap grew. Twice, or the next round's growth would undo it.
        if overlap > overlap_before {
            disks.diameter = (disks.diameter - 2.0 * amplitude).max(amplitude);
            amplitude *= DAMPING;
        }
        // Only an overlap that the shaking can still remove counts as the one to beat.
        overlap_before = overlap.min(count as f64 * amplitude * amplitude);
    }
    Arrangement::of(&disks.centres)
}

impl PlainDisks {
    /// Tries a random move of each disk, keeps those that add no overlap, and gives the overlap left.
    fn shake(&mut self, size: f64, random: &mut Random) -> f64 {
        let mut neighbours = vec![Vec::new(); self.centres.len()];
        visit_neighbours(&self.centres, self.diameter + 4.0 * size, |first, second| {
            neighbours[first].push(second);
            neighbours[second].push(first);
        });
        for _ in 0..SWEEPS_PER_SHAKE {
            for (disk, neighbours) in neighbours.iter().enumerate() {
                let (centre, way) = (self.centres[disk], random.within([size as f32; 2]));
                let moved = [0, 1].map(|axis| centre[axis] + f64::from(way[axis]));
                if self.overlap(moved, neighbours) <= self.overlap(centre, neighbours) {
                    self.centres[disk] = moved;
                }
            }
        }
        self.centres
            .iter()
            .zip(&neighbours)
            .map(|(centre, neighbours)| self.overlap(*centre, neighbours))
            .sum()
    }

    fn overlap(&self, centre: Point, neighbours: &[usize]) -> f64 {
        let overhangs = [0, 1].map(|axis| centre[axis].abs() + (self.diameter - self.area[axis]) / 2.0);
        let overlaps = neighbours.iter().map(|&other| {
            let [x, y] = minus(centre, self.centres[other]);
            self.diameter - (x * x + y * y).sqrt()
        });
        overlaps.chain(overhangs).map(|depth| depth.max(0.0) * depth.max(0.0)).sum()
    }
}
