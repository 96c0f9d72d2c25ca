//! Shrinks a box around disks by a primal-dual interior point method.
//!
//! A pair's true distance is never less than its linearised one, so every step stays feasible. Loose
//! disks end in the middle of their cages.

use super::skyline::Skyline;
use crate::model::Point;
use crate::model::vector::minus;
use crate::solve::neighbours::visit_neighbours;
use crate::solve::tuning::polish::{
    BARRIER_FALL, DAMPING, DRIFT, GAIN_FACTOR, LAST_BARRIER, LONGEST_STEP, MOST_STEPS, NEARLY_DONE, REACH,
    TO_BOUNDARY,
};

/// The centres of disks of diameter 1 stay within `fixed + growth * size` of the origin on each axis. `size` is minimised.
pub(in crate::solve) struct Walls {
    fixed: [f64; 2],
    growth: [f64; 2],
    /// The last digits are not worked out for a box that will stay larger than this.
    size_to_beat: f64,
}

impl Walls {
    /// A box that keeps its aspect ratio.
    pub fn in_ratio(aspect: f64) -> Self {
        Self { fixed: [-0.5; 2], growth: [aspect, 1.0], size_to_beat: f64::INFINITY }
    }

    /// The same, where only a pitch of at least `record` matters.
    pub fn for_record(aspect: f64, record: f64) -> Self {
        Self { size_to_beat: 0.5 / record, ..Self::in_ratio(aspect) }
    }

    /// A box that stays equally far from all four edges of `area`.
    pub fn inside(area: [f64; 2]) -> Self {
        Self { fixed: area.map(|side| (side - 1.0) / 2.0), growth: [1.0; 2], size_to_beat: f64::INFINITY }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Contact {
    /// The lower index comes first.
    Pair(usize, usize),
    Wall {
        disk: usize,
        axis: usize,
        side: f64,
    },
}

#[derive(Clone, Copy)]
struct Inequality {
    contact: Contact,
    force: f64,
    slack: f64,
    /// The slack's derivatives, by ascending variable.
    terms: [(usize, f64); 4],
}

struct InteriorPoint<'a> {
    walls: &'a Walls,
    diameters: &'a [f64],
    points: Vec<Point>,
    size: f64,
    constraints: Vec<Inequality>,
}

/// The disks do not overlap, and have diameters of about 1. They are first spread by `looseness`, about their
/// distance from the optimum. Sorted along the long side, neighbours have near indices and the matrix is banded.
pub(super) fn tighten(
    mut points: Vec<Point>,
    diameters: &[f64],
    walls: &Walls,
    looseness: f64,
) -> Vec<Point> {
    points.iter_mut().for_each(|point| *point = point.map(|place| place * (1.0 + looseness)));
    let size_for = |disk: usize, axis: usize| {
        (points[disk][axis].abs() + excess(diameters[disk]) + looseness - walls.fixed[axis])
            / walls.growth[axis]
    };
    let size =
        (0..points.len()).map(|disk| size_for(disk, 0).max(size_for(disk, 1))).fold(f64::MIN, f64::max);
    let mut barrier = looseness / (points.len() as f64).sqrt();
    let mut method = InteriorPoint { walls, diameters, points, size, constraints: Vec::new() };
    let mut anchors = method.points.clone();
    let mut matrix = method.gather(barrier);
    for _ in 0..MOST_STEPS {
        let Some(progress) = method.step(&mut matrix, barrier) else { break };
        let constraints = &method.constraints;
        let left_to_gain: f64 = constraints.iter().map(|held| held.force * held.slack).sum();
        let mean = left_to_gain / constraints.len() as f64;
        let is_beaten = left_to_gain < NEARLY_DONE * method.size
            && method.size - GAIN_FACTOR * left_to_gain > walls.size_to_beat;
        if mean < LAST_BARRIER || is_beaten {
            break;
        }
        barrier = mean * (1.0 - progress).powi(2).clamp(BARRIER_FALL[0], BARRIER_FALL[1]);
        let has_drifted =
            |(point, anchor): (&Point, &Point)| minus(*point, *anchor).iter().any(|way| way.abs() > DRIFT);
        if method.points.iter().zip(&anchors).any(has_drifted) {
            anchors.clone_from(&method.points);
            matrix = method.gather(barrier);
        }
    }
    method.points
}

/// How much further than a disk of diameter 1 this one reaches.
fn excess(diameter: f64) -> f64 {
    (diameter - 1.0) / 2.0
}

impl InteriorPoint<'_> {
    fn touching(&self, first: usize, second: usize) -> f64 {
        (self.diameters[first] + self.diameters[second]) / 2.0
    }

    /// How far out a disk stands, as the centre of a disk of diameter 1 with the same rim.
    fn outwards(&self, disk: usize, axis: usize, side: f64) -> f64 {
        side * self.points[disk][axis] + excess(self.diameters[disk])
    }

    fn measure(&self, contact: Contact, force: f64) -> Inequality {
        let (slack, terms) = match contact {
            Contact::Pair(first, second) => {
                let [x, y] = minus(self.points[first], self.points[second]);
                let touching = self.touching(first, second);
                (
                    (x * x + y * y - touching * touching) / 2.0,
                    [(2 * first, x), (2 * first + 1, y), (2 * second, -x), (2 * second + 1, -y)],
                )
            }
            Contact::Wall { disk, axis, side } => {
                let (growth, size) = (self.walls.growth[axis], 2 * self.points.len());
                let slack = self.walls.fixed[axis] + growth * self.size - self.outwards(disk, axis, side);
                (slack, [(2 * disk + axis, -side), (size, growth), (size, 0.0), (size, 0.0)])
            }
        };
        Inequality { contact, force, slack: slack.max(1e-16), terms }
    }

    /// Lists the contacts within reach, and shapes a matrix for them. Known contacts keep their force.
    fn gather(&mut self, barrier: f64) -> Skyline {
        let count = self.points.len();
        let mut known = vec![Vec::new(); count];
        for held in &self.constraints {
            known[held.terms[0].0 / 2].push((held.contact, held.force));
        }
        let mut contacts = Vec::new();
        let widest = self.diameters.iter().copied().fold(0.0, f64::max);
        visit_neighbours(&self.points, widest + REACH, |one, other| {
            let ([x, y], reach) =
                (minus(self.points[one], self.points[other]), self.touching(one, other) + REACH);
            if x * x + y * y < reach * reach {
                contacts.push(Contact::Pair(one.min(other), one.max(other)));
            }
        });
        for (axis, side) in [(0, -1.0), (0, 1.0), (1, -1.0), (1, 1.0)] {
            let outermost = (0..count).map(|disk| self.outwards(disk, axis, side)).fold(f64::MIN, f64::max);
            let near = (0..count).filter(|&disk| self.outwards(disk, axis, side) > outermost - REACH);
            contacts.extend(near.map(|disk| Contact::Wall { disk, axis, side }));
        }
        let mut firsts: Vec<usize> = (0..2 * count).map(|variable| variable / 2 * 2).chain([0]).collect();
        let constrain = |contact| {
            let fresh = self.measure(contact, 0.0);
            for (variable, _) in fresh.terms {
                firsts[variable] = firsts[variable].min(fresh.terms[0].0);
            }
            let old = known[fresh.terms[0].0 / 2].iter().find(|(old, _)| *old == contact);
            Inequality { force: old.map_or(barrier / fresh.slack, |(_, force)| *force), ..fresh }
        };
        self.constraints = contacts.into_iter().map(constrain).collect();
        Skyline::new(firsts)
    }

    /// One Newton step towards `force * slack = barrier`. Gives the share of it that could be taken.
    fn step(&mut self, matrix: &mut Skyline, barrier: f64) -> Option<f64> {
        let size = 2 * self.points.len();
        matrix.reset(barrier * DAMPING);
        let mut way = vec![0.0; size + 1];
        way[size] = -1.0;
        for held in &self.constraints {
            let (stiffness, push) = (held.force / held.slack, barrier / held.slack);
            for (index, &(row, derivative)) in held.terms.iter().enumerate() {
                way[row] += push * derivative;
                for &(column, other) in &held.terms[..=index] {
                    matrix.add(row, column, stiffness * derivative * other);
                }
            }
        }
        matrix.solve(&mut way);
        if !way.iter().all(|part| part.is_finite()) {
            return None;
        }

        let changes = |held: &Inequality| {
            let slack: f64 =
                held.terms.iter().map(|&(variable, derivative)| derivative * way[variable]).sum();
            (slack, (barrier - held.force * slack) / held.slack - held.force)
        };
        // The reciprocals of the longest steps that keep every slack and force positive.
        let mut primal_limit = way.iter().fold(1.0, |limit: f64, part| limit.max(part.abs() / LONGEST_STEP));
        let mut dual_limit: f64 = 1.0;
        for held in &self.constraints {
            let (slack, force) = changes(held);
            primal_limit = primal_limit.max(-slack / held.slack / TO_BOUNDARY);
            dual_limit = dual_limit.max(-force / held.force / TO_BOUNDARY);
        }
        for (place, part) in self.points.as_flattened_mut().iter_mut().zip(&way) {
            *place += part / primal_limit;
        }
        self.size += way[size] / primal_limit;
        for index in 0..self.constraints.len() {
            let held = &self.constraints[index];
            self.constraints[index] = self.measure(held.contact, held.force + changes(held).1 / dual_limit);
        }
        Some(1.0 / primal_limit.max(dual_limit))
    }
}
