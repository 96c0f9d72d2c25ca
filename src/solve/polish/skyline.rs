//! A symmetric positive definite matrix whose rows start near the diagonal, and its Cholesky solve.

pub(super) struct Skyline {
    /// The first column that each row holds.
    firsts: Vec<usize>,
    /// Where each row starts in `values`.
    starts: Vec<usize>,
    values: Vec<f64>,
}

impl Skyline {
    pub fn new(firsts: Vec<usize>) -> Self {
        let mut starts = vec![0];
        for (row, first) in firsts.iter().enumerate() {
            starts.push(starts[row] + row - first + 1);
        }
        Self { values: vec![0.0; starts[firsts.len()]], firsts, starts }
    }

    pub fn reset(&mut self, diagonal: f64) {
        self.values.fill(0.0);
        for end in &self.starts[1..] {
            self.values[end - 1] = diagonal;
        }
    }

    /// `column` is at most `row`.
    pub fn add(&mut self, row: usize, column: usize, value: f64) {
        self.values[self.starts[row] + column - self.firsts[row]] += value;
    }

    /// Replaces `vector` by the solution, and the matrix by its factor with the diagonal inverted.
    pub fn solve(&mut self, vector: &mut [f64]) {
        for (row, &first) in self.firsts.iter().enumerate() {
            let (above, current) = self.values[..self.starts[row + 1]].split_at_mut(self.starts[row]);
            for column in first..row {
                let shared = column - first.max(self.firsts[column]);
                let (diagonal, place) = (self.starts[column + 1] - 1, column - first);
                let known = dot(&current[place - shared..place], &above[diagonal - shared..diagonal]);
                current[place] = (current[place] - known) * above[diagonal];
            }
            let (before, diagonal) = current.split_at_mut(row - first);
            let pivot = diagonal[0] - dot(before, before);
            // A pivot lost to rounding freezes its variable for this step.
            diagonal[0] = if pivot > 1e-15 * diagonal[0] { 1.0 / pivot.sqrt() } else { 0.0 };
            vector[row] = (vector[row] - dot(before, &vector[first..row])) * diagonal[0];
        }
        for (row, &first) in self.firsts.iter().enumerate().rev() {
            let factors = &self.values[self.starts[row]..self.starts[row + 1]];
            let solved = vector[row] * factors[row - first];
            vector[row] = solved;
            for (entry, factor) in vector[first..row].iter_mut().zip(factors) {
                *entry -= solved * factor;
            }
        }
    }
}

/// In four sums, so that no addition waits for the one before.
#[inline(always)]
fn dot(first: &[f64], second: &[f64]) -> f64 {
    let ((first, first_rest), (second, second_rest)) = (first.as_chunks::<4>(), second.as_chunks::<4>());
    let mut sums = [0.0; 4];
    for (a, b) in first.iter().zip(second) {
        sums = std::array::from_fn(|lane| sums[lane] + a[lane] * b[lane]);
    }
    let rest: f64 = first_rest.iter().zip(second_rest).map(|(a, b)| a * b).sum();
    (sums[0] + sums[2]) + (sums[1] + sums[3]) + rest
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn solves_a_banded_system_with_a_full_last_row() {
        let mut matrix = Skyline::new(vec![0, 0, 1, 0]);
        matrix.reset(4.0);
        for (row, column, value) in [(1, 0, 1.0), (2, 1, -1.0), (3, 0, 0.5), (3, 2, 2.0)] {
            matrix.add(row, column, value);
        }
        let mut vector = [8.0, 6.0, 18.0, 22.5];
        matrix.solve(&mut vector);
        for (found, expected) in vector.into_iter().zip([1.0, 2.0, 3.0, 4.0]) {
            assert!((found - expected).abs() < 1e-12, "{vector:?}");
        }
    }
}
