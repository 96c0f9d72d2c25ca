//! The answer for mixed sizes in words.

use super::MixAnswer;
use crate::answer::sentences::room;
use crate::text::{Message, Rounding, Value};

/// A scale is shown as a percentage with this many steps in one percent, rounded down so that it still fits.
const STEPS_PER_PERCENT: f64 = 1000.0;

impl MixAnswer {
    /// What the layout shows.
    pub(crate) fn summary(&self) -> Message {
        let key = match self.question.wants_widest {
            true => "mix.scale",
            false if self.fits() => "mix.fits",
            false => "mix.placed",
        };
        let percent = (self.scale * 100.0 * STEPS_PER_PERCENT).floor() / STEPS_PER_PERCENT;
        Message::new(key)
            .count("count", self.question.diameters.len())
            .count("placed", self.layout.count())
            .with("percent", Value::Number(percent))
            .sides(self.layout.deck().sides)
    }

    /// What is left over, whether that is certain, and the room at the edges.
    pub(crate) fn remarks(&self) -> Vec<Message> {
        let left_over = self.left_over_mm().chunk_by(|one, other| one == other).map(|run| {
            Message::new("mix.leftOver").count("count", run.len()).length(
                "diameter",
                run[0],
                Rounding::AsGiven,
            )
        });
        let verdict = (!self.fits())
            .then(|| Message::new(if self.is_proven() { "mix.cannotFit" } else { "mix.notFound" }));
        left_over.chain(verdict).chain(room(&self.layout)).collect()
    }
}
