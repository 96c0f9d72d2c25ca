//! A row layout in words. Distances run from a bucket's rim, which is what a loader can measure.

use super::RowLayout;
use crate::text::{Message, Rounding};

impl RowLayout {
    pub fn instructions(&self) -> Vec<Message> {
        let Some(pattern) = self.pattern else { return Vec::new() };
        let (layout, rows) = (&self.layout, pattern.lay(self.layout.count()));
        let (radius, pitch) = (layout.diameter() / 2.0, layout.deck().pitch(layout.diameter()));
        let (along, across) = (pattern.axis, 1 - pattern.axis);
        let first = layout.centres()[0];
        let measured = |key, length| Message::new(key).length("length", length, Rounding::Nearest);
        let from_edge = |[inside, flush, outside]: [&'static str; 3], length: f64| match length {
            ..-0.05 => measured(outside, -length),
            ..0.05 => Message::new(flush),
            _ => measured(inside, length),
        };

        let direction = ["rows.alongLongSide", "rows.alongShortSide"][along];
        let mut steps = vec![
            Message::new(direction).count("count", rows.len()),
            from_edge(["rows.firstInside", "rows.firstFlush", "rows.firstOutside"], first[across] - radius),
        ];

        let mut kinds: Vec<((usize, bool), Vec<usize>)> = Vec::new();
        for (index, row) in rows.iter().enumerate() {
            match kinds.iter_mut().find(|(kind, _)| *kind == (row.count, row.is_shifted)) {
                Some((_, numbers)) => numbers.push(index + 1),
                None => kinds.push(((row.count, row.is_shifted), vec![index + 1])),
            }
        }
        for ((count, is_shifted), numbers) in kinds {
            let start = first[along] - radius + if is_shifted { pattern.shift * pitch } else { 0.0 };
            let step = from_edge(["rows.startInside", "rows.startFlush", "rows.startOutside"], start);
            steps.push(step.text("rows", &abridged(&numbers)).count("count", count));
        }

        if rows[0].count > 1 {
            let spacing = pattern.spacing() * pitch;
            let space = spacing - layout.diameter();
            let step =
                if space < 0.05 { Message::new("rows.touching") } else { measured("rows.spaced", space) };
            steps.push(step.length("spacing", spacing, Rounding::Nearest));
        }
        if pattern.shift == 0.0 && rows.len() > 1 {
            steps.push(measured("rows.allSquare", pitch));
        } else if pattern.square_steps > 0 {
            steps.push(measured("rows.firstSquare", pitch).count("last", pattern.square_steps + 1));
            steps.push(measured("rows.restNested", pattern.nested_step() * pitch));
        } else if rows.len() > 1 {
            steps.push(measured("rows.allNested", pattern.nested_step() * pitch));
        }
        steps
    }
}

/// Row numbers as `1–4` or `1–3, 5, 7, 9 … 41`. After the first run they go up by two.
fn abridged(numbers: &[usize]) -> String {
    let run = (0..numbers.len()).take_while(|&index| numbers[index] == numbers[0] + index).count();
    let (mut parts, rest) = match run {
        ..3 => (Vec::new(), numbers),
        _ => (vec![format!("{}–{}", numbers[0], numbers[run - 1])], &numbers[run..]),
    };
    let shown = if rest.len() > 6 { 4 } else { rest.len() };
    parts.extend(rest[..shown].iter().map(usize::to_string));
    match rest[shown..].last() {
        Some(last) => format!("{} … {last}", parts.join(", ")),
        None => parts.join(", "),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Deck;
    use crate::text::Unit;

    fn said(sides: [f64; 2], diameter: f64, count: usize) -> Vec<String> {
        let rows = RowLayout::new(Deck { sides, gap: 0.0, margin: 0.0 }, diameter, count).unwrap();
        rows.instructions().iter().map(|step| step.english(Unit::Millimetre)).collect()
    }

    #[test]
    fn a_grid_is_described_from_the_edges() {
        assert_eq!(
            said([1200.0, 800.0], 380.0, 6),
            [
                "Lay 2 rows along the long side.",
                "Keep the first row 20 mm in from that side.",
                "Row 1, 2: 3 buckets, starting 30 mm in from the end.",
                "Buckets in a row touch: 380 mm from centre to centre.",
                "Rows stand square on each other, 380 mm from centre line to centre line.",
            ]
        );
    }

    #[test]
    fn mixed_rows_say_where_the_nesting_starts() {
        let steps = said([1000.0, 1000.0], 100.0, 106);
        assert!(steps.contains(&"Row 1–3, 5, 7, 9, 11: 10 buckets, starting level with the end.".to_owned()));
        assert!(steps.contains(&"Row 4, 6, 8, 10: 9 buckets, starting 50 mm in from the end.".to_owned()));
        assert!(steps.iter().any(|step| step.starts_with("Rows 1 to 3 stand square")), "{steps:?}");
    }

    #[test]
    fn long_lists_of_rows_are_cut_short() {
        assert_eq!(abridged(&(1..42).step_by(2).collect::<Vec<_>>()), "1, 3, 5, 7 … 41");
    }
}
