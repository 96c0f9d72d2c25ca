//! The staircase chart: a column for each count, as wide as the diameters at which it is the most.

use super::{Ink, Scene, Shape, Style};
use crate::advice::Step;
use crate::model::Point;
use serde::Deserialize;

const LABEL_SIZE: f64 = 13.0;
/// Above the columns for their counts, and below them for the diameters.
const BAND: f64 = 24.0;

#[derive(Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct Chart {
    pub size: [f64; 2],
    /// From the most buckets to the fewest, as is `grid`.
    pub steps: Vec<Step>,
    pub grid: Vec<Step>,
    pub range: [f64; 2],
    pub current: Step,
    /// The diameter of each step, in the reader's words.
    pub labels: Vec<String>,
}

impl Chart {
    /// The index of the step whose column holds `x`.
    pub fn step_at(&self, x: f64) -> Option<usize> {
        let found = self.steps.iter().position(|step| x <= self.across(step.diameter));
        found.or(self.steps.len().checked_sub(1))
    }

    fn across(&self, diameter: f64) -> f64 {
        1.0 + (self.size[0] - 2.0) * (diameter - self.range[0]) / (self.range[1] - self.range[0])
    }

    pub fn draw(&self) -> Scene {
        let counts = self.steps.iter().chain(&self.grid).map(|step| step.count as f64);
        let (fewest, most) = (counts.clone().fold(f64::MAX, f64::min), counts.fold(1.0, f64::max));
        let lowest = (fewest - (0.12 * (most - fewest)).max(1.0)).max(0.0);
        let base = self.size[1] - BAND;
        let up = |count: usize| base - (base - BAND) * (count as f64 - lowest) / (most - lowest);
        let treads = |steps: &[Step]| -> Vec<[Point; 2]> {
            let starts = [self.range[0]].into_iter().chain(steps.iter().map(|step| step.diameter));
            let tread = |(start, step): (f64, &Step)| {
                [start, step.diameter].map(|end| [self.across(end), up(step.count)])
            };
            starts.zip(steps).map(tread).collect()
        };

        let mut shapes = Vec::new();
        let columns = treads(&self.steps);
        for (step, &[left, right]) in self.steps.iter().zip(&columns) {
            let ink = if step.count == self.current.count { Ink::Pallet } else { Ink::Bucket };
            let points = vec![left, right, [right[0], base], [left[0], base]];
            shapes.push(Shape::Polygon { points, style: Style::filled(ink).outlined(Ink::Paper, 1.0) });
        }
        shapes.push(Shape::Lines {
            segments: joined(&treads(&self.grid)),
            style: Style::line(Ink::Text, 1.2).dashed(4.0),
        });
        shapes.push(Shape::Lines { segments: joined(&columns), style: Style::line(Ink::BucketEdge, 2.0) });
        let here = [self.across(self.current.diameter), up(self.current.count).min(base)];
        let style = Style::filled(Ink::BucketEdge).outlined(Ink::Paper, 1.5);
        shapes.push(Shape::Circles { centres: vec![here], radius: 5.0, style });
        shapes.extend(self.count_labels(&columns));
        shapes.extend(self.diameter_labels(base));
        Scene { size: self.size, shapes }
    }

    /// Over each column. On a narrow one it moves right, clear of the taller column before it.
    fn count_labels(&self, columns: &[[Point; 2]]) -> Vec<Shape> {
        let mut taken = Vec::new();
        let label = |(step, [left, right]): (&Step, &[Point; 2])| {
            let text = step.count.to_string();
            let x = ((left[0] + right[0]) / 2.0).max(left[0] + half_width(&text));
            self.label_if_free(text, [x, left[1] - 12.0], &mut taken)
        };
        self.steps.iter().zip(columns).filter_map(label).collect()
    }

    /// Under each column's right edge, as many as there is room for, and the current one first.
    fn diameter_labels(&self, base: f64) -> Vec<Shape> {
        let labelled = self.steps.iter().zip(&self.labels);
        let current = labelled.clone().filter(|(step, _)| step.count == self.current.count);
        let (mut taken, mut shapes, mut ticks) = (Vec::new(), Vec::new(), Vec::new());
        for (step, text) in current.chain(labelled) {
            let x = self.across(step.diameter);
            if let Some(label) = self.label_if_free(text.clone(), [x, base + 14.0], &mut taken) {
                shapes.push(label);
                ticks.push([[x, base], [x, base + 5.0]]);
            }
        }
        ticks.push([[0.0, base], [self.size[0], base]]);
        shapes.push(Shape::Lines { segments: ticks, style: Style::line(Ink::Text, 1.0) });
        shapes
    }

    /// `taken` holds the middle and the half width of each label so far.
    fn label_if_free(&self, text: String, [x, y]: Point, taken: &mut Vec<(Point, f64)>) -> Option<Shape> {
        let half = half_width(&text);
        let at = [x.min(self.size[0] - half).max(half), y];
        let is_clear = |(other, other_half): &(Point, f64)| {
            (other[0] - at[0]).abs() >= half + other_half || (other[1] - at[1]).abs() >= LABEL_SIZE - 1.0
        };
        taken.iter().all(is_clear).then(|| {
            taken.push((at, half));
            Shape::Label { at, text, size: LABEL_SIZE, ink: Ink::Text, is_turned: false }
        })
    }
}

fn half_width(text: &str) -> f64 {
    text.chars().count() as f64 * LABEL_SIZE * 0.31 + 3.0
}

/// The treads, with the risers between them.
fn joined(treads: &[[Point; 2]]) -> Vec<[Point; 2]> {
    treads.iter().copied().chain(treads.windows(2).map(|pair| [pair[0][1], pair[1][0]])).collect()
}
