//! Count against diameter around one layout, with the plain grid beside it.

use crate::model::{Deck, Layout, MOST_BUCKETS, SHORTEST_MM};
use crate::solve::{grid_count, row_diameter};
use crate::text::{Message, Rounding, Unit, Value};
use serde::{Deserialize, Serialize};

/// On each side of the current count.
const STEPS_AROUND: isize = 5;

/// A count, and the widest bucket of which that many fit.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct Step {
    pub count: usize,
    pub diameter: f64,
}

/// Both lists run from the most buckets to the fewest. Each step is the widest bucket for its count.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct Staircase {
    /// Their diameters are round figures in the reader's unit.
    pub steps: Vec<Step>,
    pub grid: Vec<Step>,
    /// The diameters that the chart spans.
    pub range: [f64; 2],
    pub gain: Option<Message>,
}

/// The count so many steps from `count`. Among hundreds of buckets a step of one would show too little.
fn count_at(count: usize, away: isize) -> Option<usize> {
    let stride = (count / 30).max(1) as isize;
    count.checked_add_signed(away * stride).filter(|count| (1..=MOST_BUCKETS).contains(count))
}

/// The counts to look up, nearest first.
pub(crate) fn staircase_counts(count: usize) -> Vec<usize> {
    let around = (0..=STEPS_AROUND).flat_map(|away| [-away, away]).skip(1);
    around.filter_map(|away| count_at(count, away)).collect()
}

impl Staircase {
    /// `found` holds what searches have given so far. Row patterns stand in for the rest.
    pub fn new(layout: &Layout, found: &[Step], unit: Unit) -> Self {
        let (deck, current) = (layout.deck(), Step { count: layout.count(), diameter: layout.diameter() });
        let mut steps: Vec<Step> = Vec::new();
        for count in (-STEPS_AROUND..=STEPS_AROUND).rev().filter_map(|away| count_at(current.count, away)) {
            let searched = found.iter().find(|step| step.count == count).map(|step| step.diameter);
            let widest = searched.unwrap_or_else(|| row_diameter(deck, count));
            let widest = if count == current.count { widest.max(current.diameter) } else { widest };
            let diameter = unit.to_millimetres(unit.shown(widest, Rounding::Down));
            // A count that allows no wider bucket than a greater one is no step.
            if diameter >= SHORTEST_MM && steps.last().is_none_or(|last| diameter > last.diameter) {
                steps.push(Step { count, diameter });
            }
        }
        let diameters = steps.iter().map(|step| step.diameter);
        let low = diameters.clone().fold(current.diameter, f64::min);
        let high = diameters.fold(current.diameter, f64::max);
        let border = 0.05 * (high - low).max(0.01 * high);
        let range = [(low - border).max(0.8 * low), high + border / 4.0];
        Self { grid: grid_steps(deck, range), steps, range, gain: gain(layout) }
    }
}

/// The grid loses a row or a column at each diameter that divides a side.
fn grid_steps(deck: Deck, [low, high]: [f64; 2]) -> Vec<Step> {
    const MOST_STEPS: usize = 200;
    let mut steps = Vec::new();
    let mut diameter = low;
    while diameter < high && steps.len() < MOST_STEPS {
        let pitch = deck.pitch(diameter) * (1.0 + 1e-9);
        let in_line = deck.packing_area().map(|side| (side / pitch).floor().max(0.0));
        let widest = [0, 1].map(|axis| deck.packing_area()[axis] / in_line[axis] - deck.gap);
        let count = (in_line[0] * in_line[1]) as usize;
        diameter = if count == 0 { high } else { widest[0].min(widest[1]).min(high) };
        steps.push(Step { count, diameter });
    }
    steps
}

fn gain(layout: &Layout) -> Option<Message> {
    let (count, in_grid) = (layout.count(), grid_count(layout.deck(), layout.diameter()) as usize);
    let message = match in_grid {
        0 => return None,
        _ if in_grid >= count => Message::new("stairs.noGain"),
        _ => {
            let percent = ((count - in_grid) as f64 / in_grid as f64 * 1e3).round() / 10.0;
            Message::new("stairs.gain").count("count", count).with("percent", Value::Number(percent))
        }
    };
    Some(message.count("grid", in_grid))
}
