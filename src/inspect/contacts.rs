//! Which buckets touch, and which can move.

use crate::model::{Layout, Point, TOLERANCE_MM, bounding_box, for_each_near_pair};

pub(crate) struct Contacts {
    /// From centre to centre, or from a centre to the edge. Gap and margin count as touching.
    pub segments: Vec<[Point; 2]>,
    /// A loose bucket can move while the others stay, without making the load any larger.
    pub is_loose: Vec<bool>,
    pub least_distance: Option<f64>,
}

/// Something that a bucket leans on: its direction, and which bucket it is, if it is one.
type Support = (Point, Option<usize>);

impl Contacts {
    pub fn of(layout: &Layout) -> Self {
        let (deck, centres) = (layout.deck(), layout.centres());
        let pitch = deck.pitch(layout.diameter());
        let tolerance = 1e-7 * pitch + 2.0 * TOLERANCE_MM;
        let mut segments = Vec::new();
        let mut supports: Vec<Vec<Support>> = vec![Vec::new(); centres.len()];
        let mut least_distance: Option<f64> = None;
        for_each_near_pair(centres, 1.2 * pitch, |first, second, distance| {
            least_distance = Some(least_distance.map_or(distance, |least| least.min(distance)));
            if distance < pitch + tolerance {
                let way = [0, 1].map(|axis| (centres[second][axis] - centres[first][axis]) / distance);
                segments.push([centres[first], centres[second]]);
                supports[first].push((way, Some(second)));
                supports[second].push((way.map(|part| -part), Some(first)));
            }
        });

        let (low, high) = bounding_box(centres);
        for (centre, supports) in centres.iter().zip(&mut supports) {
            for (axis, side) in [(0, -1.0), (0, 1.0), (1, -1.0), (1, 1.0)] {
                let (outermost, edge) = if side < 0.0 {
                    (low[axis], deck.margin)
                } else {
                    (high[axis], deck.sides[axis] - deck.margin)
                };
                let touches_edge = (edge - centre[axis]).abs() < layout.diameter() / 2.0 + tolerance;
                if touches_edge {
                    segments.push([*centre, if axis == 0 { [edge, centre[1]] } else { [centre[0], edge] }]);
                }
                // With room to spare, the load's own outline takes the place of the edge.
                if touches_edge || (centres.len() > 1 && (outermost - centre[axis]).abs() < tolerance) {
                    supports.push((if axis == 0 { [side, 0.0] } else { [0.0, side] }, None));
                }
            }
        }
        Self { segments, is_loose: find_loose(&supports), least_distance }
    }
}

/// Frees every bucket that is not held from all sides, then those that only these were holding.
fn find_loose(supports: &[Vec<Support>]) -> Vec<bool> {
    let mut is_loose = vec![false; supports.len()];
    let mut to_check: Vec<usize> = (0..supports.len()).collect();
    while let Some(bucket) = to_check.pop() {
        let firm = || supports[bucket].iter().filter(|(_, other)| other.is_none_or(|other| !is_loose[other]));
        // Held means that each support has another less than half a turn further round.
        let has_next =
            |([x, y], _): &Support| firm().any(|([next_x, next_y], _)| x * next_y - y * next_x > 1e-6);
        let is_held = firm().count() >= 3 && firm().all(has_next);
        if !is_held && !is_loose[bucket] {
            is_loose[bucket] = true;
            to_check.extend(supports[bucket].iter().filter_map(|(_, other)| *other));
        }
    }
    is_loose
}
