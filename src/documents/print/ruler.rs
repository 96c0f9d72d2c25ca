use super::font;
use crate::draw::{Ink, Shape, Style, label};
use crate::text::Wording;

const RULER_MM: f64 = 100.0;
pub(super) const RULER_HEIGHT: f64 = 7.0;

/// Shows whether the printer kept the scale.
pub(super) fn ruler(wording: &Wording) -> Vec<Shape> {
    let tick = |step: u32| {
        let x = RULER_MM * f64::from(step) / 10.0;
        [[x, 3.0], [x, if step.is_multiple_of(5) { 0.0 } else { 1.5 }]]
    };
    let segments = (0..=10).map(tick).chain([[[0.0, 3.0], [RULER_MM, 3.0]]]).collect();
    let text = wording.plain("floor.ruler");
    let size = (RULER_MM / font::width(&text, false)).min(2.8);
    vec![
        Shape::Lines { segments, style: Style::line(Ink::Text, 0.25) },
        label([RULER_MM / 2.0, 5.4], text, size),
    ]
}
