//! The search for a layout of the same buckets that holds its shape.
//!
//! Whatever the band leaves behind is likely to hold, so the search squeezes many starts, keeps the results
//! that can be turned to fit the pallet, and puts these through the whole check.

use super::check::{DISTURBANCE, all_scaled, middle_of};
use super::honeycomb::patches;
use super::queue::RunQueue;
use super::{WrapCheck, WrapRun, WrapVerdict};
use crate::inspect::hull::{ConvexHull, perimeter};
use crate::job::Job;
use crate::model::vector::{cross, dot, length, minus};
use crate::model::{Layout, Point, bounding_box};
use crate::solve::lay_out;

const MOST_PATCHES: usize = 8;
const MOST_CHECKED: usize = 24;

pub(crate) struct SteadySearch {
    layout: Layout,
    runs: RunQueue,
    /// With the number of the run that gave each. Once the runs are over, the most promising is last.
    candidates: Vec<(u32, Layout)>,
    check: Option<WrapCheck>,
    found: Option<Layout>,
}

impl SteadySearch {
    /// Looks for a rival to the layout of `check`.
    pub fn new(check: &WrapCheck) -> Self {
        let layout = check.layout.clone();
        let pitch = layout.deck().pitch(layout.diameter());
        let room = layout.deck().packing_area().map(|side| (side / pitch - 1.0).max(0.0));
        let mut patches = patches(room, layout.count());
        patches.truncate(MOST_PATCHES);

        let (points, walls) = (all_scaled(layout.centres(), 1.0 / pitch), room.map(|side| side / 2.0));
        let centred: Vec<Point> = points.iter().map(|point| minus(*point, middle_of(&points))).collect();
        let tries = (2400 / layout.count() as u32).clamp(6, 96);
        let runs = (0..tries).map(|id| match id % 6 {
            0 => WrapRun::new(id, &centred, DISTURBANCE),
            strength => WrapRun::new(id, &centred, 0.25 * f64::from(strength)).within(walls),
        });
        let of_patches = (tries..).zip(&patches).map(|(id, patch)| WrapRun::new(id, patch, DISTURBANCE));
        Self {
            runs: RunQueue::new(runs.chain(of_patches)),
            candidates: patches
                .iter()
                .filter_map(|patch| Some((0, turned_to_fit(&layout, patch)?)))
                .collect(),
            layout,
            check: None,
            found: None,
        }
    }

    pub fn found(&self) -> Option<&Layout> {
        self.found.as_ref()
    }

    fn rank_candidates(&mut self) {
        // Rounded, so that an exact patch, numbered 0, goes before the same shape from a run.
        let band = |layout: &Layout| (perimeter(layout.centres()) / layout.diameter() * 200.0).round() as u64;
        self.candidates.sort_by_cached_key(|(id, layout)| (band(layout), *id));
        self.candidates.dedup_by_key(|(_, layout)| band(layout));
        self.candidates.truncate(MOST_CHECKED);
        self.candidates.reverse();
    }

    fn check_next(&mut self) {
        self.check = self.candidates.pop().and_then(|(_, layout)| WrapCheck::new(&layout));
    }
}

/// Stands `points`, given in pitches, on the deck of `like`: square to a side if possible, for the loader.
fn turned_to_fit(like: &Layout, points: &[Point]) -> Option<Layout> {
    let (deck, hull) = (like.deck(), ConvexHull::around(points));
    let room = deck.packing_area().map(|side| side / deck.pitch(like.diameter()) - 1.0);
    let turned = |points: &[Point], way: Point| -> Vec<Point> {
        points.iter().map(|point| [dot(way, *point), cross(way, *point)]).collect()
    };
    let corners: Vec<Point> = hull.edges().map(|(from, _)| points[from]).collect();
    let spare = |way: &Point| {
        let (low, high) = bounding_box(&turned(&corners, *way));
        (room[0] - high[0] + low[0]).min(room[1] - high[1] + low[1])
    };
    let roomiest = |ways: Vec<Point>| {
        let way = ways.into_iter().max_by(|first, second| spare(first).total_cmp(&spare(second)))?;
        lay_out(deck, like.diameter(), turned(points, way))
    };
    let square = hull.edges().flat_map(|(from, to)| {
        let edge = minus(points[to], points[from]);
        let [x, y] = edge.map(|part| part / length(edge));
        [[x, y], [-y, x]]
    });
    let any = (0..360).map(|step| libm::sincos((f64::from(step) / 2.0).to_radians()).into());
    roomiest(square.collect()).or_else(|| roomiest(any.collect()))
}

impl Job for SteadySearch {
    type Task = WrapRun;

    fn next_task(&mut self) -> Option<WrapRun> {
        self.check.as_mut().map_or_else(|| self.runs.next(), WrapCheck::next_task)
    }

    fn accept(&mut self, run: WrapRun) {
        let Some(check) = &mut self.check else {
            let Some((id, rest)) = self.runs.accept(run) else { return };
            self.candidates.extend(turned_to_fit(&self.layout, &rest).map(|layout| (id + 1, layout)));
            if self.runs.are_over() {
                self.rank_candidates();
                self.check_next();
            }
            return;
        };
        check.accept(run);
        if check.worst().is_some_and(|worst| worst.verdict != WrapVerdict::Holds) {
            self.check_next();
        } else if check.is_finished() {
            self.found = self.check.take().map(|check| check.layout);
        }
    }

    fn is_finished(&self) -> bool {
        self.runs.are_over() && self.check.is_none()
    }
}
