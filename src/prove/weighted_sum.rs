//! Rules out a node by a linear programme, which sees a jam that no two regions show by themselves.
//!
//! Each pair of neighbours gives a linear constraint. A weighted sum of them is a constraint too, and its
//! left side is one force on each centre. If even the furthest corners along those forces cannot meet the
//! sum, nothing can. Any weights will do for that, so the simplex method need not be trusted.

use super::grid::{Cells, members};
use super::mutation::{Rule, mutation};
use super::region::{NOTABLE_LOSS, ROUNDING, Region};
use super::simplex::{Constraint, Simplex};
use crate::model::vector::{Point, bounding_box, distance, dot, length, minus, scaled, turned_left};

/// A pair that can swing further sideways than this gives no constraint.
const WIDEST_SWING: f64 = 0.95;
/// Less than the height of the unit circle at the widest swing.
const FURTHEST_BEHIND: f64 = 0.3;
/// How much an overlap counts when it carries no weight. All weights add up to 1.
const UNWEIGHTED_ERROR: f64 = 0.03;

#[derive(Default)]
pub(super) struct WeightedSum {
    simplex: Simplex,
    /// The cell of each centre.
    cells: Vec<usize>,
    /// Pairs that may overlap: the centres, the way across, and the number of their constraint, if any.
    near: Vec<(usize, usize, Point, Option<usize>)>,
}

/// A line that `first - second` must lie beyond, given the way from one region to the other.
///
/// The difference lies in a band along `ahead` and outside the unit circle. It cannot be behind the
/// circle, so it is beyond the chord that the band cuts from it.
fn chord(first: &Region, second: &Region, ahead: Point, least_ahead: f64) -> Option<(Point, f64)> {
    let across = turned_left(ahead);
    let (own, other) = (first.range(across), second.range(across));
    let swing = [own[0] - other[1], own[1] - other[0]];
    if !(least_ahead > -FURTHEST_BEHIND && swing[0] > -WIDEST_SWING && swing[1] < WIDEST_SWING) {
        return None;
    }
    let ends = swing.map(|aside| {
        let height = (1.0 - aside * aside).sqrt();
        [height * ahead[0] + aside * across[0], height * ahead[1] + aside * across[1]]
    });
    let middle = [ends[0][0] + ends[1][0], ends[0][1] + ends[1][1]];
    let normal = scaled(middle, 1.0 / length(middle));
    Some((normal, dot(normal, ends[0]).min(dot(normal, ends[1])) - ROUNDING + mutation(Rule::Chord)))
}

impl WeightedSum {
    /// Finds the weights for the centres in `taken`. Returns the amount of work done.
    pub fn solve(&mut self, regions: &[Region], taken: Cells, neighbours: &[Cells]) -> usize {
        self.cells.clear();
        self.cells.extend(members(taken));
        self.near.clear();
        self.simplex.pairs.clear();
        self.simplex.walls.clear();
        let boxes: Vec<_> = self.cells.iter().map(|&cell| bounding_box(regions[cell].corners())).collect();
        let middle = |centre: usize| [0, 1].map(|axis| (boxes[centre].0[axis] + boxes[centre].1[axis]) / 2.0);
        for (first, &cell) in self.cells.iter().enumerate() {
            add_walls(&mut self.simplex.walls, first, &regions[cell], boxes[first]);
            for (second, &other) in self.cells[..first].iter().enumerate() {
                let apart = minus(middle(first), middle(second));
                if neighbours[cell] >> other & 1 == 0 || length(apart) < ROUNDING {
                    continue;
                }
                let ahead = scaled(apart, 1.0 / length(apart));
                let least_ahead = regions[cell].range(ahead)[0] - regions[other].range(ahead)[1];
                if least_ahead < 1.0 {
                    let constraint = chord(&regions[cell], &regions[other], ahead, least_ahead);
                    self.near.push((
                        first,
                        second,
                        turned_left(ahead),
                        constraint.map(|_| self.simplex.pairs.len()),
                    ));
                    self.simplex.pairs.extend(constraint.map(|(normal, least)| Constraint {
                        first,
                        second,
                        normal,
                        least,
                    }));
                }
            }
        }
        self.simplex.solve(boxes.iter().map(|(low, _)| *low)) * self.cells.len()
    }

    /// Trims each region to where its centre can still meet the weighted sum. Returns the cells that
    /// shrank, or `None` if the sum cannot be met at all.
    pub fn tighten(&self, regions: &mut [Region], spare: &mut Vec<Point>) -> Option<Cells> {
        let mut forces = vec![[0.0; 2]; self.cells.len()];
        let (mut needed, mut total) = (0.0, 0.0);
        for (index, weight) in self.simplex.weights().filter(|(_, weight)| *weight > 0.0) {
            let Constraint { first, second, normal, least } = self.simplex.pairs[index];
            for axis in 0..2 {
                forces[first][axis] += weight * normal[axis];
                forces[second][axis] -= weight * normal[axis];
            }
            needed += weight * least;
            total += weight;
        }
        // The bound on rounding is for weights that add up to about 1, as they do unless the method failed.
        if !(0.5..1.5).contains(&total) {
            return Some(0);
        }
        let furthest =
            |centre: usize, regions: &[Region]| regions[self.cells[centre]].range(forces[centre])[1];
        let reached: f64 = (0..forces.len()).map(|centre| furthest(centre, regions)).sum();
        let slack = reached - needed + ROUNDING - mutation(Rule::WeightedSum);
        if slack < 0.0 {
            return None;
        }
        let mut shrunk = 0;
        for (centre, &cell) in self.cells.iter().enumerate() {
            let least = furthest(centre, regions) - slack;
            if regions[cell].keep_beyond(forces[centre], least, spare) > NOTABLE_LOSS {
                shrunk |= 1 << cell;
            }
        }
        Some(shrunk)
    }

    /// The places that leave the most room as far as the constraints can tell.
    pub fn places(&self) -> Vec<Point> {
        (0..self.cells.len()).map(|centre| self.simplex.place(centre)).collect()
    }

    pub fn room(&self) -> f64 {
        self.simplex.room()
    }

    /// The most that two of the places are too near.
    pub fn worst_overlap(&self) -> f64 {
        self.near.iter().map(|&(first, second, ..)| 1.0 - self.distance(first, second)).fold(-1.0, f64::max)
    }

    fn distance(&self, first: usize, second: usize) -> f64 {
        distance(self.simplex.place(first), self.simplex.place(second))
    }

    /// The cell to halve and the direction to halve it in: where chords with a weight stray most from their
    /// circles. Loose buckets carry no weight, so they are left whole until nothing else is in error.
    pub fn branching_choice(&self, regions: &[Region]) -> Option<(usize, Point)> {
        let mut weights = vec![0.0; self.simplex.pairs.len()];
        self.simplex.weights().for_each(|(index, weight)| weights[index] = weight);
        let mut scores = vec![(0.0, 0.0, [1.0, 0.0]); self.cells.len()];
        for &(first, second, across, constraint) in &self.near {
            let overlap = 1.0 - self.distance(first, second);
            let weight = constraint.map_or(0.0, |index| weights[index]);
            let widths =
                [first, second].map(|centre| regions[self.cells[centre]].range(across)).map(|[a, b]| b - a);
            let both = widths[0] + widths[1];
            let error = weight * (overlap + self.room()).max(0.0) + UNWEIGHTED_ERROR * overlap.max(0.0);
            for (centre, width) in [(first, widths[0]), (second, widths[1])] {
                let share = error * width * width / (both + ROUNDING);
                let (sum, most, direction) = &mut scores[centre];
                *sum += share;
                if share > *most {
                    (*most, *direction) = (share, across);
                }
            }
        }
        let (centre, &(sum, _, direction)) =
            scores.iter().enumerate().max_by(|a, b| a.1.0.total_cmp(&b.1.0))?;
        (sum > 0.0).then_some((self.cells[centre], direction))
    }
}

fn add_walls(walls: &mut Vec<Constraint>, centre: usize, region: &Region, (low, high): (Point, Point)) {
    let wall = |normal: Point, through: Point| Constraint {
        first: centre,
        second: centre,
        normal,
        least: dot(normal, through),
    };
    let corners = region.corners();
    let mut previous = corners[corners.len() - 1];
    let mut is_closed = true;
    for &corner in corners {
        let edge = minus(corner, previous);
        // Rounding decides the direction of a very short edge.
        if length(edge) > 1e-7 {
            walls.push(wall(scaled(turned_left(edge), 1.0 / length(edge)), corner));
        } else {
            is_closed = false;
        }
        previous = corner;
    }
    if !is_closed {
        walls.extend([
            wall([1.0, 0.0], low),
            wall([0.0, 1.0], low),
            wall([-1.0, 0.0], high),
            wall([0.0, -1.0], high),
        ]);
    }
}
