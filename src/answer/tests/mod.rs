//! Whole answers. The atlas is off unless a test is about it.

mod atlas;
mod eur;
mod known;
mod properties;

use super::{Answer, AnswerJob};
use crate::model::Question;
use crate::solve::{LayoutCache, Settings};

fn ask_with(values: &[(&str, &str)], settings: Settings, cache: &LayoutCache, threads: usize) -> Answer {
    let question = Question::parse(values.iter().copied()).unwrap();
    let answer = AnswerJob::new(&question, settings, cache).unwrap().run(threads, |_| true);
    for layout in [&answer.best, &answer.rows.layout] {
        // Measured here by other means than the product's own check.
        let (deck, radius, centres) = (layout.deck(), layout.diameter() / 2.0, layout.centres());
        for (index, [x, y]) in centres.iter().enumerate() {
            let to_edge = x.min(*y).min(deck.sides[0] - x).min(deck.sides[1] - y);
            assert!(to_edge >= radius + deck.margin - 1e-6, "{values:?}");
            for [other_x, other_y] in &centres[..index] {
                assert!((x - other_x).hypot(y - other_y) >= 2.0 * radius + deck.gap - 1e-6, "{values:?}");
            }
        }
    }
    answer
}

fn ask(values: &[(&str, &str)]) -> Answer {
    ask_with(values, Settings::default(), &LayoutCache::default(), 2)
}
