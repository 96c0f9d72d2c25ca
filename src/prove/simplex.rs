//! A small dual simplex method. It only suggests weights and places: no proof rests on it being right.

/// The constraint `normal · (place[first] - place[second]) ≥ least + room` between two centres, or
/// `normal · place[first] ≥ least` on one.
#[derive(Clone, Copy)]
pub(super) struct Constraint {
    pub first: usize,
    pub second: usize,
    pub normal: [f64; 2],
    pub least: f64,
}

/// Finds the places of the centres that leave the most room in the tightest constraint between two.
#[derive(Default)]
pub(super) struct Simplex {
    pub pairs: Vec<Constraint>,
    pub walls: Vec<Constraint>,
    /// The x and y of each centre, then the room.
    values: Vec<f64>,
    /// The inverse of the matrix of binding constraints, one row for each value.
    inverse: Vec<f64>,
    /// For each binding constraint, its weight, and its number if it is one of `pairs`.
    weights: Vec<f64>,
    binding: Vec<Option<usize>>,
    entering: Vec<f64>,
}

const MET: f64 = 1e-11;
const LEAST_PIVOT: f64 = 1e-7;
/// A faint pull on every centre breaks the ties that loose buckets would cause.
const PULL: f64 = 1e-9;

impl Simplex {
    /// Starts with each centre at its place in `lowest`, below and left of all its walls allow, and
    /// stops early once the room is negative. Returns the number of steps.
    pub fn solve(&mut self, lowest: impl Iterator<Item = [f64; 2]>) -> usize {
        self.values.clear();
        self.values.extend(lowest.flatten().chain([1.0]));
        let size = self.values.len();
        self.inverse.clear();
        self.inverse.resize(size * size, 0.0);
        self.inverse.iter_mut().step_by(size + 1).for_each(|entry| *entry = 1.0);
        self.inverse[size * size - 1] = -1.0;
        self.weights.clear();
        self.weights
            .extend((1..size).map(|index| PULL * (1.0 + (index * 7 % 11) as f64 / 11.0)).chain([1.0]));
        self.binding.clear();
        self.binding.resize(size, None);
        (0..12 * size).take_while(|_| self.room() > -1e-6 && self.step().is_some()).count()
    }

    pub fn room(&self) -> f64 {
        self.values[self.values.len() - 1]
    }

    pub fn place(&self, centre: usize) -> [f64; 2] {
        [self.values[2 * centre], self.values[2 * centre + 1]]
    }

    /// The binding constraints between pairs, by number, with their weights.
    pub fn weights(&self) -> impl Iterator<Item = (usize, f64)> {
        self.binding.iter().zip(&self.weights).filter_map(|(pair, &weight)| Some(((*pair)?, weight)))
    }

    /// The constraint that is broken most, by how much, and its number if it is one of `pairs`.
    fn most_broken(&self) -> Option<(Constraint, f64, Option<usize>)> {
        let (mut worst, mut found, room) = (MET, None, self.room());
        for (index, pair) in self.pairs.iter().enumerate() {
            let (first, second) = (self.place(pair.first), self.place(pair.second));
            let apart = pair.normal[0] * (first[0] - second[0]) + pair.normal[1] * (first[1] - second[1]);
            if pair.least + room - apart > worst {
                (worst, found) = (pair.least + room - apart, Some((pair, Some(index))));
            }
        }
        for wall in &self.walls {
            let place = self.place(wall.first);
            let shortfall = wall.least - wall.normal[0] * place[0] - wall.normal[1] * place[1];
            if shortfall > worst {
                (worst, found) = (shortfall, Some((wall, None)));
            }
        }
        found.map(|(constraint, pair)| (*constraint, worst, pair))
    }

    fn step(&mut self) -> Option<()> {
        let (constraint, shortfall, pair) = self.most_broken()?;
        let size = self.values.len();
        let row = |value: usize| &self.inverse[value * size..][..size];
        let along = |centre: usize| {
            row(2 * centre)
                .iter()
                .zip(row(2 * centre + 1))
                .map(|(x, y)| constraint.normal[0] * x + constraint.normal[1] * y)
        };
        self.entering.clear();
        self.entering.extend(along(constraint.first));
        if pair.is_some() {
            for ((entry, second), room) in
                self.entering.iter_mut().zip(along(constraint.second)).zip(row(size - 1))
            {
                *entry -= second + room;
            }
        }
        let (mut leaving, mut weight) = (None, f64::INFINITY);
        for (index, (&entry, &held)) in self.entering.iter().zip(&self.weights).enumerate() {
            if entry > LEAST_PIVOT && held < weight * entry {
                (leaving, weight) = (Some(index), held / entry);
            }
        }
        let leaving = leaving?;
        for (held, entry) in self.weights.iter_mut().zip(&self.entering) {
            *held -= weight * entry;
        }
        (self.weights[leaving], self.binding[leaving]) = (weight, pair);
        let per_pivot = 1.0 / self.entering[leaving];
        for (row, value) in self.inverse.chunks_exact_mut(size).zip(&mut self.values) {
            let factor = row[leaving] * per_pivot;
            if factor.abs() > 1e-13 {
                row.iter_mut().zip(&self.entering).for_each(|(entry, entering)| *entry -= factor * entering);
                *value += factor * shortfall;
            }
            row[leaving] = factor;
        }
        Some(())
    }
}
