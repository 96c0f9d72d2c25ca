//! One run of the band, from one disturbed start to rest. Lengths are in diameters, forces in tensions.
//!
//! The motion is FIRE (Bitzek and others, 2006) with a speed limit, so that buckets creep into the nearest
//! rest and do not leap past it. Contacts are springs, which are stiffened until the overlap is gone.

use crate::inspect::hull::ConvexHull;
use crate::job::{Attempt, Task};
use crate::model::vector::{distance, dot, length, minus};
use crate::model::{Point, bounding_box, for_each_near_pair};
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use serde::{Deserialize, Serialize};

struct Stage {
    stiffness: f64,
    /// The force on a bucket below which it is at rest.
    rest: f64,
    most_steps: u32,
}

/// The first is only for a run between walls.
const STAGES: [Stage; 5] = [
    Stage { stiffness: 100.0, rest: 1e-3, most_steps: 2000 },
    Stage { stiffness: 300.0, rest: 2e-5, most_steps: 20_000 },
    Stage { stiffness: 3e3, rest: 1e-3, most_steps: 500 },
    Stage { stiffness: 3e4, rest: 1e-2, most_steps: 300 },
    Stage { stiffness: 3e5, rest: 1e-2, most_steps: 300 },
];
/// Pairs are listed up to this far beyond touching.
const SKIN: f64 = 0.3;
/// Steps times buckets in one task.
const TASK_WORK: usize = 400_000;

/// A task that gives itself back, further on. Perform it until it is at rest.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct WrapRun {
    /// Of the queue that handed it out.
    pub(super) attempt: Option<Attempt>,
    pub(super) id: u32,
    points: Vec<Point>,
    velocities: Vec<Point>,
    /// How far centres may be from the origin during the first stage.
    walls: Option<[f64; 2]>,
    top_speed: f64,
    stage: usize,
    steps: u32,
    /// Steps since the motion last ran uphill.
    downhill: u32,
}

impl WrapRun {
    /// Moves each point by up to `disturbance` on both axes, in a way that depends on `id` alone.
    pub(super) fn new(id: u32, points: &[Point], disturbance: f64) -> Self {
        let mut random = Xoshiro256PlusPlus::seed_from_u64(id.into());
        let mut disturbed = |place: f64| place + disturbance * (2.0 * random.random::<f64>() - 1.0);
        let (low, high) = bounding_box(points);
        Self {
            attempt: None,
            id,
            points: points.iter().map(|point| point.map(&mut disturbed)).collect(),
            velocities: vec![[0.0; 2]; points.len()],
            walls: None,
            // The ends of a long load have far to go.
            top_speed: (distance(low, high) / 60.0).clamp(0.15, 2.0),
            stage: 1,
            steps: 0,
            downhill: 0,
        }
    }

    /// Lets the load first settle between walls, which are then taken away.
    pub(super) fn within(self, walls: [f64; 2]) -> Self {
        Self { walls: Some(walls), stage: 0, ..self }
    }

    /// The centres, once they are at rest: spread by the last trace of overlap, so that none is left.
    pub(super) fn at_rest(&self) -> Option<Vec<Point>> {
        (self.stage >= STAGES.len()).then(|| {
            let mut least: f64 = 1.0;
            for_each_near_pair(&self.points, 1.0, |_, _, distance| least = least.min(distance));
            self.points.iter().map(|point| point.map(|place| place / least.max(0.5))).collect()
        })
    }

    /// Gives whether the stage is over.
    fn step(&mut self, stage: &Stage, forces: &[Point]) -> bool {
        let (mut power, mut speed, mut force, mut largest) = (0.0, 0.0, 0.0, 0.0_f64);
        for (velocity, push) in self.velocities.iter().zip(forces) {
            power += dot(*velocity, *push);
            speed += dot(*velocity, *velocity);
            force += dot(*push, *push);
            largest = largest.max(dot(*push, *push));
        }
        self.steps += 1;
        if largest < stage.rest * stage.rest || self.steps > stage.most_steps {
            return true;
        }
        self.downhill = if power < 0.0 { 0 } else { self.downhill + 1 };
        let steering = 0.15 / (1.0 + 0.02 * f64::from(self.downhill));
        let (kept, steered) =
            if power < 0.0 { (0.0, 0.0) } else { (1.0 - steering, steering * (speed / force).sqrt()) };
        // Six springs on a bucket become unstable at 0.8.
        let interval = 0.55 / stage.stiffness.sqrt();
        let mut fastest: f64 = 0.0;
        for (velocity, push) in self.velocities.iter_mut().zip(forces) {
            *velocity = [0, 1].map(|axis| kept * velocity[axis] + (steered + interval) * push[axis]);
            fastest = fastest.max(dot(*velocity, *velocity));
        }
        let brake = (self.top_speed / fastest.sqrt()).min(1.0);
        for (point, velocity) in self.points.iter_mut().zip(&mut self.velocities) {
            *velocity = velocity.map(|part| part * brake);
            *point = [0, 1].map(|axis| point[axis] + interval * velocity[axis]);
        }
        false
    }

    fn find_forces(&self, stiffness: f64, hull: &ConvexHull, pairs: &[(usize, usize)], forces: &mut [Point]) {
        let walls = self.walls.filter(|_| self.stage == 0).unwrap_or([f64::INFINITY; 2]);
        for (force, point) in forces.iter_mut().zip(&self.points) {
            *force =
                [0, 1].map(|axis| stiffness * (point[axis].max(-walls[axis]).min(walls[axis]) - point[axis]));
        }
        let mut pull = |first: usize, second: usize, way: Point, strength: f64| {
            for axis in [0, 1] {
                forces[first][axis] += strength * way[axis];
                forces[second][axis] -= strength * way[axis];
            }
        };
        for (from, to) in hull.edges() {
            let way = minus(self.points[to], self.points[from]);
            pull(from, to, way, 1.0 / length(way).max(1e-9));
        }
        for &(first, second) in pairs {
            let way = minus(self.points[second], self.points[first]);
            if dot(way, way) < 1.0 {
                pull(first, second, way, stiffness * (1.0 - 1.0 / length(way).max(1e-9)));
            }
        }
    }
}

impl Task for WrapRun {
    type Outcome = Self;

    fn perform(mut self) -> Self {
        let mut hull = ConvexHull::around(&self.points);
        let mut forces = vec![[0.0; 2]; self.points.len()];
        let (mut pairs, mut anchors) = (Vec::new(), Vec::new());
        for _ in 0..TASK_WORK / self.points.len().max(1) {
            let Some(stage) = STAGES.get(self.stage) else { break };
            let has_drifted = |(point, anchor): (&Point, &Point)| {
                let drift = minus(*point, *anchor);
                dot(drift, drift) > SKIN * SKIN / 4.0
            };
            if anchors.is_empty() || self.points.iter().zip(&anchors).any(has_drifted) {
                anchors.clone_from(&self.points);
                pairs.clear();
                for_each_near_pair(&self.points, 1.0 + SKIN, |first, second, _| pairs.push((first, second)));
            }
            hull.follow(&self.points);
            self.find_forces(stage.stiffness, &hull, &pairs, &mut forces);
            if self.step(stage, &forces) {
                (self.stage, self.steps, self.downhill) = (self.stage + 1, 0, 0);
                self.velocities.fill([0.0; 2]);
            }
        }
        self
    }
}
