//! Shrinks a box around disks of diameter 1 by a primal-dual interior point method.
//!
//! A pair's true distance is never less than its linearised one, so every step stays feasible. Loose
//! disks end in the middle of their cages.

use super::skyline::Skyline;
use crate::model::Point;
use crate::solve::neighbours::{difference, visit_neighbours};

/// Gaps wider than this are left out until the disks have moved.
const REACH: f64 = 0.5;
const LONGEST_STEP: f64 = 0.08;
/// Two disks that each drift this far on both axes, and then take a step, still cannot close `REACH`.
const DRIFT: f64 = 0.09;
const MOST_STEPS: usize = 150;

/// The centres stay within `fixed + growth * size` of the origin on each axis. `size` is minimised.
pub(super) struct Frame {
    pub fixed: [f64; 2],
    pub growth: [f64; 2],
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
struct Constraint {
    contact: Contact,
    force: f64,
    slack: f64,
    /// The slack's derivatives, by ascending variable.
    terms: [(usize, f64); 4],
}

struct Problem<'a> {
    frame: &'a Frame,
    points: Vec<Point>,
    size: f64,
    constraints: Vec<Constraint>,
}

/// `points` are at least 1 apart. They are first spread by `looseness`, about their distance from the optimum.
pub(super) fn tighten(mut points: Vec<Point>, frame: &Frame, looseness: f64) -> Vec<Point> {
    // Sorted along the long side, neighbours have near indices and the matrix is banded.
    points.sort_unstable_by(|first, second| first[0].total_cmp(&second[0]));
    points.iter_mut().for_each(|point| *point = point.map(|place| place * (1.0 + looseness)));
    let size_for =
        |point: &Point, axis: usize| (point[axis].abs() + looseness - frame.fixed[axis]) / frame.growth[axis];
    let size = points.iter().map(|point| size_for(point, 0).max(size_for(point, 1))).fold(f64::MIN, f64::max);
    let mut barrier = looseness / (points.len() as f64).sqrt();
    let mut problem = Problem { frame, points, size, constraints: Vec::new() };
    let mut anchors = problem.points.clone();
    let mut matrix = problem.gather(barrier);
    for _ in 0..MOST_STEPS {
        let Some(progress) = problem.step(&mut matrix, barrier) else { break };
        let constraints = &problem.constraints;
        let mean =
            constraints.iter().map(|held| held.force * held.slack).sum::<f64>() / constraints.len() as f64;
        if mean < 1e-15 {
            break;
        }
        barrier = mean * (1.0 - progress).powi(2).clamp(0.02, 0.9);
        let has_drifted = |(point, anchor): (&Point, &Point)| {
            difference(*point, *anchor).iter().any(|way| way.abs() > DRIFT)
        };
        if problem.points.iter().zip(&anchors).any(has_drifted) {
            anchors.clone_from(&problem.points);
            matrix = problem.gather(barrier);
        }
    }
    problem.points
}

impl Problem<'_> {
    fn measure(&self, contact: Contact, force: f64) -> Constraint {
        let (slack, terms) = match contact {
            Contact::Pair(first, second) => {
                let [x, y] = difference(self.points[first], self.points[second]);
                (
                    (x * x + y * y - 1.0) / 2.0,
                    [(2 * first, x), (2 * first + 1, y), (2 * second, -x), (2 * second + 1, -y)],
                )
            }
            Contact::Wall { disk, axis, side } => {
                let (growth, size) = (self.frame.growth[axis], 2 * self.points.len());
                let slack = self.frame.fixed[axis] + growth * self.size - side * self.points[disk][axis];
                (slack, [(2 * disk + axis, -side), (size, growth), (size, 0.0), (size, 0.0)])
            }
        };
        Constraint { contact, force, slack: slack.max(1e-16), terms }
    }

    /// Lists the contacts within reach, and shapes a matrix for them. Known contacts keep their force.
    fn gather(&mut self, barrier: f64) -> Skyline {
        let count = self.points.len();
        let mut known = vec![Vec::new(); count];
        for held in &self.constraints {
            known[held.terms[0].0 / 2].push((held.contact, held.force));
        }
        let mut contacts = Vec::new();
        visit_neighbours(&self.points, 1.0 + REACH, |one, other| {
            contacts.push(Contact::Pair(one.min(other), one.max(other)))
        });
        for (axis, side) in [(0, -1.0), (0, 1.0), (1, -1.0), (1, 1.0)] {
            let outermost = self.points.iter().map(|point| side * point[axis]).fold(f64::MIN, f64::max);
            let near = (0..count).filter(|&disk| side * self.points[disk][axis] > outermost - REACH);
            contacts.extend(near.map(|disk| Contact::Wall { disk, axis, side }));
        }
        let mut firsts: Vec<usize> = (0..2 * count).map(|variable| variable / 2 * 2).chain([0]).collect();
        let constrain = |contact| {
            let fresh = self.measure(contact, 0.0);
            for (variable, _) in fresh.terms {
                firsts[variable] = firsts[variable].min(fresh.terms[0].0);
            }
            let old = known[fresh.terms[0].0 / 2].iter().find(|(old, _)| *old == contact);
            Constraint { force: old.map_or(barrier / fresh.slack, |(_, force)| *force), ..fresh }
        };
        self.constraints = contacts.into_iter().map(constrain).collect();
        Skyline::new(firsts)
    }

    /// One Newton step towards `force * slack = barrier`. Gives the share of it that could be taken.
    fn step(&mut self, matrix: &mut Skyline, barrier: f64) -> Option<f64> {
        let size = 2 * self.points.len();
        // The diagonal keeps disks with few neighbours from running off.
        matrix.reset(barrier * 100.0);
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

        let changes = |held: &Constraint| {
            let slack: f64 =
                held.terms.iter().map(|&(variable, derivative)| derivative * way[variable]).sum();
            (slack, (barrier - held.force * slack) / held.slack - held.force)
        };
        // The reciprocals of the longest steps that keep every slack and force positive.
        let mut primal_limit = way.iter().fold(1.0, |limit: f64, part| limit.max(part.abs() / LONGEST_STEP));
        let mut dual_limit: f64 = 1.0;
        for held in &self.constraints {
            let (slack, force) = changes(held);
            primal_limit = primal_limit.max(-slack / held.slack / 0.98);
            dual_limit = dual_limit.max(-force / held.force / 0.98);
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
