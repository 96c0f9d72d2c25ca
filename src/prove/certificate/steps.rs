//! Chooses the steps of a certificate. The checker takes any step soundly, so nothing here is trusted.

use crate::model::vector::{Point, dot, length, minus, scaled, turned_left};
use crate::prove::simplex::{Constraint, Simplex};
use pailfit_checker::{Grid, Node, Region, Step, Term, UNIT, members};

/// The largest part of a force.
const FULL_FORCE: f64 = i16::MAX as f64;
/// A sum that takes this share of some region's area is worth another before a split.
const USEFUL_LOSS: f64 = 0.3;
/// How much an overlap counts when it has no weight. All weights add up to 1.
const UNWEIGHTED_ERROR: f64 = 0.03;
/// Regions are down to a few units of the checker long before this many splits.
const MOST_SPLITS: u32 = 300;

/// Two centres that may overlap.
struct Pair {
    first: usize,
    second: usize,
    /// From the second towards the first.
    ahead: Point,
}

#[derive(Default)]
pub(super) struct StepFinder {
    simplex: Simplex,
    /// The cell of each centre.
    cells: Vec<usize>,
    /// In the order of the simplex method's constraints.
    pairs: Vec<Pair>,
    /// The node that the last sum was for, if that was the last step.
    summed: Option<Node>,
}

fn in_units(point: [i64; 2]) -> Point {
    point.map(|part| part as f64 / UNIT as f64)
}

/// As [`Region::range`], in units.
fn range(region: &Region, direction: Point) -> [f64; 2] {
    let values = region.corners().iter().map(|&corner| dot(in_units(corner), direction));
    values
        .fold([f64::INFINITY, f64::NEG_INFINITY], |[least, most], value| [least.min(value), most.max(value)])
}

fn unit_vector(vector: Point) -> Point {
    scaled(vector, 1.0 / length(vector).max(f64::MIN_POSITIVE))
}

fn force(direction: Point, share: f64) -> [i16; 2] {
    direction.map(|part| (part * share * FULL_FORCE).round() as i16)
}

/// The direction about which `first - second` can swing equally far to both sides.
fn middle_direction(first: &Region, second: &Region) -> Point {
    let middle = |direction: Point| {
        let (own, other) = (range(first, direction), range(second, direction));
        (own[0] + own[1] - other[0] - other[1]) / 2.0
    };
    let rough = unit_vector([middle([1.0, 0.0]), middle([0.0, 1.0])]);
    let (across, aside) = (turned_left(rough), middle(turned_left(rough)));
    unit_vector([0, 1].map(|axis| rough[axis] + aside * across[axis]))
}

impl StepFinder {
    /// `None` if the buckets fit, or so nearly that no step would help.
    pub fn next(&mut self, grid: &Grid, node: &Node) -> Option<Step> {
        if node.splits > MOST_SPLITS {
            return None;
        }
        if self.summed.take().is_some_and(|before| is_much_the_same(&before, node)) {
            return self.split(node);
        }
        self.solve(grid, node);
        if self.pairs.iter().all(|pair| self.overlap(pair) <= 0.0) && self.simplex.room() >= 0.0 {
            return None;
        }
        let terms = self.terms();
        if terms.is_empty() {
            return self.split(node);
        }
        self.summed = Some(node.clone());
        Some(Step::Sum(terms))
    }

    /// Finds the places that leave the most room between the chords, and the weights that show it.
    fn solve(&mut self, grid: &Grid, node: &Node) {
        self.cells.clear();
        self.cells.extend(members(node.taken));
        self.pairs.clear();
        self.simplex.pairs.clear();
        self.simplex.walls.clear();
        for (first, &cell) in self.cells.iter().enumerate() {
            let region = &node.regions[cell];
            add_walls(&mut self.simplex.walls, first, region);
            for (second, &other) in self.cells[..first].iter().enumerate() {
                if grid.neighbours[cell] >> other & 1 == 0 {
                    continue;
                }
                let ahead = middle_direction(region, &node.regions[other]);
                if range(region, ahead)[0] - range(&node.regions[other], ahead)[1] < 1.0 {
                    let whole = force(ahead, 1.0).map(i64::from);
                    let size = length(whole.map(|part| part as f64)).max(1.0);
                    let least = node.least_apart(cell, other, whole) as f64 / size / UNIT as f64;
                    let normal = whole.map(|part| part as f64 / size);
                    self.simplex.pairs.push(Constraint { first, second, normal, least });
                    self.pairs.push(Pair { first, second, ahead });
                }
            }
        }
        let lowest = |&cell: &usize| [[1.0, 0.0], [0.0, 1.0]].map(|axis| range(&node.regions[cell], axis)[0]);
        self.simplex.solve(self.cells.iter().map(lowest));
    }

    fn terms(&self) -> Vec<Term> {
        let heaviest = self.simplex.weights().map(|(_, weight)| weight).fold(f64::MIN_POSITIVE, f64::max);
        let term = |(index, weight): (usize, f64)| {
            let Constraint { first, second, normal, .. } = self.simplex.pairs[index];
            let force = force(normal, weight.max(0.0) / heaviest);
            Term { first: self.cells[first] as u8, second: self.cells[second] as u8, force }
        };
        self.simplex.weights().map(term).filter(|term| term.force != [0, 0]).collect()
    }

    fn overlap(&self, pair: &Pair) -> f64 {
        1.0 - length(minus(self.simplex.place(pair.first), self.simplex.place(pair.second)))
    }

    /// Halves the region whose weighted chords stray most from their circles.
    fn split(&self, node: &Node) -> Option<Step> {
        let mut weights = vec![0.0; self.pairs.len()];
        self.simplex.weights().for_each(|(index, weight)| weights[index] = weight);
        let mut scores = vec![(0.0, 0.0, [1.0, 0.0]); self.cells.len()];
        for (pair, weight) in self.pairs.iter().zip(weights) {
            let (overlap, across) = (self.overlap(pair), turned_left(pair.ahead));
            let error = weight * (overlap + self.simplex.room()).max(0.0)
                + UNWEIGHTED_ERROR * overlap.max(0.0)
                + 1e-12;
            let centres = [pair.first, pair.second];
            let widths =
                centres.map(|centre| range(&node.regions[self.cells[centre]], across)).map(|[a, b]| b - a);
            for (centre, width) in centres.into_iter().zip(widths) {
                let share = error * width * width / (widths[0] + widths[1] + 1e-9);
                let (sum, most, direction) = &mut scores[centre];
                *sum += share;
                if share > *most {
                    (*most, *direction) = (share, across);
                }
            }
        }
        let (centre, &(sum, _, direction)) =
            scores.iter().enumerate().max_by(|a, b| a.1.0.total_cmp(&b.1.0))?;
        (sum > 0.0).then(|| Step::Split(self.cells[centre] as u8, force(direction, 1.0)))
    }
}

/// Whether `after` is the node `before`, and has lost little.
fn is_much_the_same(before: &Node, after: &Node) -> bool {
    let has_lost_little = |cell: usize| {
        let (then, now) = (&before.regions[cell], &after.regions[cell]);
        now.area as f64 >= (1.0 - USEFUL_LOSS) * then.area as f64
    };
    (before.taken, before.splits) == (after.taken, after.splits) && members(after.taken).all(has_lost_little)
}

fn add_walls(walls: &mut Vec<Constraint>, centre: usize, region: &Region) {
    let corners = region.corners();
    let edges = corners
        .iter()
        .zip(corners.iter().cycle().skip(1))
        .map(|(from, to)| [to[0] - from[0], to[1] - from[1]]);
    let inward = edges.filter(|edge| *edge != [0, 0]).map(|edge| turned_left(unit_vector(in_units(edge))));
    walls.extend(inward.map(|normal| Constraint {
        first: centre,
        second: centre,
        normal,
        least: range(region, normal)[0],
    }));
}
