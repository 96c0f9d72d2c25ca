//! The convex hull of a load's centres. Film around the buckets is one circumference longer than it.

use crate::model::vector::{Point, cross, distance, minus};

pub(super) struct ConvexHull {
    /// All points, from left to right.
    order: Vec<usize>,
    /// The hull's corners with the inside to their left, and the first once more.
    corners: Vec<usize>,
}

impl ConvexHull {
    pub fn around(points: &[Point]) -> Self {
        let mut order: Vec<usize> = (0..points.len()).collect();
        order.sort_by(|&first, &second| points[first][0].total_cmp(&points[second][0]));
        let mut hull = Self { order, corners: Vec::new() };
        hull.follow(points);
        hull
    }

    /// Andrew's monotone chain. After a small move the order is nearly right, so this takes linear time.
    pub fn follow(&mut self, points: &[Point]) {
        let Self { order, corners } = self;
        for unsorted in 1..order.len() {
            let mut place = unsorted;
            while place > 0 && points[order[place]] < points[order[place - 1]] {
                order.swap(place, place - 1);
                place -= 1;
            }
        }
        corners.clear();
        let mut extend = |next: usize, kept: usize| {
            while let [.., before, last] = corners[kept.min(corners.len())..]
                && cross(minus(points[last], points[before]), minus(points[next], points[last])) <= 0.0
            {
                corners.pop();
            }
            corners.push(next);
            corners.len() - 1
        };
        let turning_point = order.iter().fold(0, |_, &next| extend(next, 0));
        for &next in order.iter().rev().skip(1) {
            extend(next, turning_point);
        }
    }

    /// The two buckets at the ends of each edge.
    pub fn edges(&self) -> impl Iterator<Item = (usize, usize)> {
        self.corners.windows(2).map(|ends| (ends[0], ends[1]))
    }
}

pub(super) fn perimeter(points: &[Point]) -> f64 {
    ConvexHull::around(points).edges().map(|(from, to)| distance(points[from], points[to])).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn inner_points_do_not_count_and_a_line_counts_twice() {
        assert_eq!(perimeter(&[[0.0, 4.0], [1.0, 1.0], [0.0, 0.0], [0.0, 2.0], [3.0, 0.0]]), 12.0);
        assert_eq!(perimeter(&[[0.0, 1.0], [0.0, 3.0], [0.0, 0.0]]), 6.0);
        assert_eq!(perimeter(&[[5.0, 5.0]]), 0.0);
        assert_eq!(perimeter(&[]), 0.0);
    }
}
