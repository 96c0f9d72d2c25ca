//! Near pairs for the solvers. The layout check has its own, so that one bug cannot blind both.

use crate::model::Point;
use crate::model::vector::minus;

/// Visits each pair of points less than `reach` apart, in time linear in their number.
pub(super) fn visit_neighbours(points: &[Point], reach: f64, mut visit: impl FnMut(usize, usize)) {
    let lowest = |axis: usize| points.iter().map(|point| point[axis]).fold(f64::INFINITY, f64::min);
    let origin = [lowest(0), lowest(1)];
    // Far strays share the last cell, which keeps the grid small and misses no pair.
    let last = 2 * points.len();
    let cell_of =
        |point: &Point| [0, 1].map(|axis| (((point[axis] - origin[axis]) / reach) as usize).min(last));
    let cells: Vec<[usize; 2]> = points.iter().map(cell_of).collect();
    let [columns, height] = [0, 1].map(|axis| cells.iter().map(|cell| cell[axis] + 2).max().unwrap_or(0));

    // A counting sort by cell, column after column.
    let mut starts = vec![0; columns * height + 2];
    for [column, row] in &cells {
        starts[column * height + row + 1] += 1;
    }
    for cell in 1..starts.len() {
        starts[cell] += starts[cell - 1];
    }
    let mut free = starts.clone();
    let mut sorted = vec![0; points.len()];
    for (index, [column, row]) in cells.iter().enumerate() {
        sorted[free[column * height + row]] = index;
        free[column * height + row] += 1;
    }

    for (place, &first) in sorted.iter().enumerate() {
        let cell = cells[first][0] * height + cells[first][1];
        let above = &sorted[place + 1..starts[cell + 2]];
        let beside = &sorted[starts[cell + height - 1].max(starts[cell + 2])..starts[cell + height + 2]];
        for &second in above.iter().chain(beside) {
            let [x, y] = minus(points[first], points[second]);
            if x * x + y * y < reach * reach {
                visit(first, second);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::{Rng, SeedableRng};

    #[test]
    fn finds_the_same_pairs_as_trying_all() {
        let mut random = rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(1);
        for [length, width] in [[9.0, 7.0], [40.0, 0.3], [0.2, 30.0], [1e4, 1.0], [0.1, 0.1]] {
            let mut place = || [random.random::<f64>() * length, random.random::<f64>() * width];
            let points: Vec<Point> = (0..90).map(|_| place()).collect();
            let mut found = Vec::new();
            visit_neighbours(&points, 1.3, |first, second| {
                found.push((first.min(second), first.max(second)))
            });
            found.sort();
            let all = (0..90).flat_map(|first| (first + 1..90).map(move |second| (first, second)));
            let is_near = |&(first, second): &(usize, usize)| {
                let [x, y] = minus(points[first], points[second]);
                x.hypot(y) < 1.3
            };
            assert_eq!(found, all.filter(is_near).collect::<Vec<_>>());
        }
    }
}
