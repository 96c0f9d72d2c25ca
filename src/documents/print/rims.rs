//! The table of each rim's distance from the two edges at the marked corner, which a tape can measure.

use super::captions::figure;
use super::flow::Flow;
use super::font::{self, BASELINE, LINE_HEIGHT};
use super::page::text_line;
use crate::draw::{Ink, Shape, Style, rectangle};
use crate::model::{Layout, PlacedBucket};
use crate::text::Wording;

/// More do not go on one page in a size that can be read.
pub(super) const MOST_LISTED: usize = 500;
const FEWEST_ROWS: usize = 4;

/// Columns of number, x, y and any diameter that differs, in the largest letters that keep the table within `room`.
pub(super) fn rim_table(layout: &Layout, wording: &Wording, room: [f64; 2]) -> Flow {
    let step = layout.sizes().iter().fold(1.0, |step: f64, (diameter, _)| step.min(diameter / 100.0));
    let cell_count = if layout.is_mixed() { 4 } else { 3 };
    let heads = [&wording.plain("floor.number"), "x →", "y ↓", "Ø"].map(str::to_owned)[..cell_count].to_vec();
    let cells = |(number, PlacedBucket { centre: [x, y], diameter }): (usize, _)| {
        let figures =
            [x - diameter / 2.0, y - diameter / 2.0, diameter].map(|length| figure(length, step, wording));
        [number.to_string()].into_iter().chain(figures).take(cell_count).collect()
    };
    let lines: Vec<Vec<String>> = (1..).zip(layout.buckets()).map(cells).collect();
    // In ems.
    let space = if lines.len() > 100 { 0.7 } else { 1.2 };
    let width_of = |cell: usize| {
        let texts = lines.iter().chain([&heads]).map(|line| font::width(&line[cell], cell == 0));
        texts.fold(0.0, f64::max) + space
    };
    let widths: Vec<f64> = (0..cell_count).map(width_of).collect();
    let pitch = widths.iter().sum::<f64>() + 1.2;
    let rows_at =
        |size: f64| lines.len().div_ceil(((room[0] / size + 0.9) / pitch).max(1.0) as usize).max(FEWEST_ROWS);
    let mut size = 3.6;
    while (rows_at(size) + 1) as f64 * LINE_HEIGHT * size > room[1] && size > 0.5 {
        size *= 0.97;
    }

    let (rows, line_height) = (rows_at(size), LINE_HEIGHT * size);
    let mut shapes = Vec::new();
    for (column, lines) in lines.chunks(rows).enumerate() {
        let left = column as f64 * pitch * size;
        let right = left + (pitch - 0.9) * size;
        for (row, line) in [&heads].into_iter().chain(lines).enumerate() {
            let top = row as f64 * line_height;
            if row % 2 == 0 && row > 0 {
                shapes.push(rectangle([left, top], [right, top + line_height], Style::filled(Ink::Pallet)));
            }
            let mut end = left;
            for (cell, text) in line.iter().enumerate() {
                let is_bold = cell == 0 || row == 0;
                end += widths[cell] * size;
                let at = [end - font::width(text, is_bold) * size, top + BASELINE * size];
                shapes.push(text_line(at, text, size, is_bold));
            }
        }
        let rule = [[left, line_height], [right, line_height]];
        shapes.push(Shape::Lines { segments: vec![rule], style: Style::line(Ink::Text, 0.2) });
    }
    Flow { width: room[0], height: (rows.min(lines.len()) + 1) as f64 * line_height, shapes }
}
