//! The best row-by-row layout, found exactly by enumeration.

mod instructions;
mod pattern;
#[cfg(test)]
mod tests;

use super::arrangement::{Arrangement, ROW_STEP, place, tidy};
use super::tuning::laying::COMFORTABLE_MM;
use crate::model::{Deck, FIT_SLACK_MM, Layout};
use pattern::{Pattern, visit_patterns};

/// A checked layout whose centres are listed row after row.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct RowLayout {
    pub layout: Layout,
    pattern: Option<Pattern>,
}

impl RowLayout {
    /// The simplest pattern that holds `count` buckets. `None` if none does.
    pub fn new(deck: Deck, diameter: f64, count: usize) -> Option<Self> {
        if count == 0 {
            return Some(Self { layout: Layout::checked(deck, diameter, Vec::new()).ok()?, pattern: None });
        }
        let pitch = deck.pitch(diameter);
        let pattern =
            simplest(centre_box(deck.packing_area(), pitch - FIT_SLACK_MM), count, COMFORTABLE_MM / pitch)?;
        Some(Self { layout: place(deck, diameter, &pattern.points(count))?, pattern: Some(pattern) })
    }
}

/// How many buckets the plain grid holds.
pub(crate) fn grid_count(deck: Deck, diameter: f64) -> f64 {
    let sides = centre_box(deck.packing_area(), deck.pitch(diameter) - FIT_SLACK_MM);
    sides.map(|side| (side.floor() + 1.0).max(0.0)).iter().product()
}

/// How many buckets the best pattern holds. Rule out absurd sizes with [`grid_count`] first.
pub(crate) fn row_count(deck: Deck, diameter: f64) -> usize {
    most_in(centre_box(deck.packing_area(), deck.pitch(diameter) - FIT_SLACK_MM))
}

/// The widest bucket of which a pattern holds `count`. It is not positive if there is no room.
pub(crate) fn row_diameter(deck: Deck, count: usize) -> f64 {
    if deck.usable_width() <= 0.0 { 0.0 } else { tidy(widest_pitch(deck.packing_area(), count) - deck.gap) }
}

/// The best pattern for `count` disks, as a start for the search.
pub(super) fn row_arrangement(aspect: f64, count: usize) -> Option<Arrangement> {
    let area = [aspect, 1.0];
    let pattern = simplest(centre_box(area, widest_pitch(area, count)), count, 0.0)?;
    Some(Arrangement::of(&pattern.points(count)))
}

/// The room for centres, in pitches.
fn centre_box(area: [f64; 2], pitch: f64) -> [f64; 2] {
    area.map(|side| side / pitch - 1.0)
}

fn most_in(sides: [f64; 2]) -> usize {
    let mut most = 0;
    visit_patterns(sides, |pattern| most = most.max(pattern.count()));
    most
}

fn widest_pitch(area: [f64; 2], count: usize) -> f64 {
    let holds = |pitch| most_in(centre_box(area, pitch)) >= count;
    let ceiling = (area[0] * area[1] / (ROW_STEP * count as f64)).sqrt().min(area[1]);
    // A single row is the answer on a long thin deck, where the enumeration would be long too.
    if area[0] / area[1] >= count as f64 {
        return area[1];
    }
    if holds(ceiling) { ceiling } else { bisect(ceiling / 4.0, ceiling, holds) }
}

/// The last value from `good` towards `bad` that `is_good`.
fn bisect(mut good: f64, mut bad: f64, is_good: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..52 {
        let middle = (good + bad) / 2.0;
        *(if is_good(middle) { &mut good } else { &mut bad }) = middle;
    }
    good
}

/// Prefers a grid, then one kind of step between rows, then rows that touch, then room at the edges.
fn simplest(sides: [f64; 2], count: usize, comfortable: f64) -> Option<Pattern> {
    let mut best: Option<(Pattern, (u8, f64))> = None;
    visit_patterns(sides, |pattern| {
        if pattern.count() < count {
            return;
        }
        let pattern = drawn_in(pattern, sides, comfortable);
        let effort = match pattern {
            Pattern { shift: 0.0, .. } => 0,
            _ => 1 + 2 * u8::from(pattern.square_steps > 0) + u8::from(pattern.shift > 0.5),
        };
        let rank = (effort, -clearance(&pattern, sides));
        // A tie goes to the first, so that a grid has its rows along the long side.
        if best.is_none_or(|(_, best)| rank < (best.0, best.1 - 1e-12)) {
            best = Some((pattern, rank));
        }
    });
    best.map(|(pattern, _)| pattern)
}

fn spare(pattern: &Pattern, sides: [f64; 2]) -> [f64; 2] {
    let [along, across] = pattern.spans();
    [(sides[pattern.axis] - along) / 2.0, (sides[1 - pattern.axis] - across) / 2.0]
}

fn clearance(pattern: &Pattern, sides: [f64; 2]) -> f64 {
    let [along, across] = spare(pattern, sides);
    along.min(across)
}

/// Narrows the shift, which fills the rows' length, until the edges share what is spare.
fn drawn_in(pattern: Pattern, sides: [f64; 2], comfortable: f64) -> Pattern {
    let with_shift = |shift| Pattern { shift, ..pattern };
    let is_tighter_along = |shift| {
        let [along, across] = spare(&with_shift(shift), sides);
        along <= across
    };
    if pattern.shift >= 0.5 && clearance(&with_shift(0.5), sides) >= comfortable {
        return with_shift(0.5);
    }
    let narrowest = if pattern.slots.is_multiple_of(2) { 0.5 } else { 0.0 };
    with_shift(if is_tighter_along(narrowest) {
        narrowest
    } else {
        bisect(pattern.shift, narrowest, is_tighter_along)
    })
}
