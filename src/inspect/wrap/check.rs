//! The worst that the band does to one layout, over a number of disturbed starts.

use super::WrapRun;
use super::queue::RunQueue;
use crate::inspect::hull::perimeter;
use crate::job::Job;
use crate::model::vector::{cross, distance, dot, length, minus, scaled};
use crate::model::{Layout, Point, for_each_near_pair};
use crate::text::{Message, Rounding};

pub(crate) const MOST_WRAPPED: usize = 500;
/// How far a loader may miss each place on each axis. This and the next three are in diameters.
pub(super) const DISTURBANCE: f64 = 0.01;
/// Buckets that move no further than this have kept their places.
const SAME_PLACE: f64 = 0.03;
/// A band that gains less than this has not moved anything: what is left is the disturbance.
const SAME_LENGTH: f64 = 0.001;
const SAME_OVERHANG: f64 = 0.001;

/// From best to worst.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd, serde::Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum WrapVerdict {
    Holds,
    /// The shape changes, but nothing passes the edge.
    Settles,
    Spills,
}

/// Where one run of the band left the buckets. Lengths are in millimetres.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct WrapResult {
    pub verdict: WrapVerdict,
    pub past_edge: f64,
    /// The longest way that a bucket went.
    pub moved: f64,
    pub centres: Vec<Point>,
}

impl WrapResult {
    /// `rest` is in diameters.
    fn new(layout: &Layout, rest: &[Point]) -> Self {
        let (deck, diameter, before) = (layout.deck(), layout.diameter(), layout.centres());
        let centres = laid_over(&all_scaled(rest, diameter), before);
        let furthest_from = |places: &[Point]| {
            centres.iter().zip(places).map(|(now, then)| distance(*then, *now)).fold(0.0, f64::max)
        };
        let beyond = |centre: &Point| [0, 1].map(|axis| (-centre[axis]).max(centre[axis] - deck.sides[axis]));
        let past_edge = centres.iter().flat_map(beyond).map(|way| way + diameter / 2.0).fold(0.0, f64::max);
        // Closing the gaps evenly changes the size, but not the shape.
        let closed_up = laid_over(&all_scaled(before, diameter / deck.pitch(diameter)), before);
        let is_pushed_out = perimeter(&centres) < perimeter(before) - SAME_LENGTH * diameter
            && past_edge > (-layout.clearance()).max(0.0) + SAME_OVERHANG * diameter;
        let verdict = if furthest_from(&closed_up) <= SAME_PLACE * diameter && !is_pushed_out {
            WrapVerdict::Holds
        } else if past_edge > SAME_OVERHANG * diameter {
            WrapVerdict::Spills
        } else {
            WrapVerdict::Settles
        };
        Self { verdict, past_edge, moved: furthest_from(before), centres }
    }

    pub fn sentence(&self) -> Message {
        match self.verdict {
            WrapVerdict::Holds => Message::new("wrap.holds"),
            WrapVerdict::Settles => Message::new("wrap.settles").length("length", self.moved, Rounding::Up),
            WrapVerdict::Spills => Message::new("wrap.spills").length("length", self.past_edge, Rounding::Up),
        }
    }
}

pub(super) fn all_scaled(points: &[Point], factor: f64) -> Vec<Point> {
    points.iter().map(|point| scaled(*point, factor)).collect()
}

pub(super) fn middle_of(points: &[Point]) -> Point {
    [0, 1].map(|axis| points.iter().map(|point| point[axis]).sum::<f64>() / points.len() as f64)
}

/// Moves and turns `points` as one to lie closest to `places`. Film cannot move or turn the load as a whole.
fn laid_over(points: &[Point], places: &[Point]) -> Vec<Point> {
    let (from, to) = (middle_of(points), middle_of(places));
    let turn = points.iter().zip(places).fold([1e-30, 0.0], |sum, (point, place)| {
        let (point, place) = (minus(*point, from), minus(*place, to));
        [sum[0] + dot(point, place), sum[1] + cross(point, place)]
    });
    let [cosine, sine] = turn.map(|part| part / length(turn));
    let lay = |[x, y]: Point| [to[0] + cosine * x - sine * y, to[1] + sine * x + cosine * y];
    points.iter().map(|point| lay(minus(*point, from))).collect()
}

pub(crate) struct WrapCheck {
    pub(super) layout: Layout,
    runs: RunQueue,
    worst: Option<(u32, WrapResult)>,
}

impl WrapCheck {
    /// `None` for no buckets, and for more than [`MOST_WRAPPED`].
    pub fn new(layout: &Layout) -> Option<Self> {
        let starts = match layout.count() {
            1..=30 => 24,
            31..=60 => 16,
            61..=200 => 12,
            201..=MOST_WRAPPED => 6,
            _ => return None,
        };
        // Buckets that stand far apart meet nothing on the first part of their way, so it is skipped.
        let pitch = layout.deck().pitch(layout.diameter());
        let mut least = 2.0 * pitch;
        for_each_near_pair(layout.centres(), least, |_, _, distance| least = least.min(distance));
        let start = all_scaled(layout.centres(), 1.0 / layout.diameter().max(least / 2.0));
        let runs = RunQueue::new((0..starts).map(|id| WrapRun::new(id, &start, DISTURBANCE)));
        Some(Self { layout: layout.clone(), runs, worst: None })
    }

    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// The worst so far.
    pub fn worst(&self) -> Option<&WrapResult> {
        self.worst.as_ref().map(|(_, shift)| shift)
    }
}

impl Job for WrapCheck {
    type Task = WrapRun;

    fn next_task(&mut self) -> Option<WrapRun> {
        self.runs.next()
    }

    fn accept(&mut self, run: WrapRun) {
        let Some((id, rest)) = self.runs.accept(run) else { return };
        let found = (id, WrapResult::new(&self.layout, &rest));
        // The number settles ties, so that the order of arrival cannot matter.
        let badness = |(id, shift): &(u32, WrapResult)| (shift.verdict, shift.past_edge, shift.moved, *id);
        if self.worst.as_ref().is_none_or(|worst| badness(&found) > badness(worst)) {
            self.worst = Some(found);
        }
    }

    fn is_finished(&self) -> bool {
        self.runs.are_over()
    }
}
