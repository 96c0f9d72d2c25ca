//! The jobs that both skins run: a question in, an answer out.

mod atlas;
mod job;
mod linked;
mod mix;
mod options;
mod order;
mod proving;
mod record;
mod sentences;
#[cfg(feature = "cli")]
mod stored_bounds;
mod table;
#[cfg(test)]
mod tests;

use crate::model::{Goal, Layout, Question};
use crate::plan::LoadPlan;
use crate::prove::Bound;
use crate::solve::{MOST_SEARCHED, RowLayout};
pub(crate) use atlas::AtlasBuilder;
pub(crate) use job::AnswerJob;
pub(crate) use linked::LinkState;
#[cfg(test)]
pub(crate) use linked::is_same_picture;
pub(crate) use mix::MixJob;
pub use mix::{MixAnswer, answer_mix};
pub use options::{Options, answer};
pub(crate) use order::{OrderJob, OrderOutcome, OrderTask};
pub(crate) use proving::{proof_shortfall, proof_step, search_and_prove};
pub(crate) use record::AnswerRecord;
pub(crate) use sentences::{Sentences, room, summary};
pub(crate) use table::TableRow;

/// The best layout found for a [`Question`]. It serialises to the JSON of `pailfit --json`.
///
/// No overlap or overhang in it exceeds 1e-6 mm.
#[derive(Clone, Debug)]
pub struct Answer {
    pub(crate) question: Question,
    pub(crate) best: Layout,
    pub(crate) rows: RowLayout,
    pub(crate) bound: Bound,
    pub(crate) is_final: bool,
    pub(crate) seed: u64,
    pub(crate) threads: usize,
}

impl Answer {
    /// The buckets in one layer.
    pub fn count(&self) -> usize {
        self.best.count()
    }

    /// The diameter that was asked about, or the widest found.
    pub fn diameter_mm(&self) -> f64 {
        self.best.diameter()
    }

    /// From a corner of the pallet, with x along its longer side.
    pub fn centres_mm(&self) -> &[[f64; 2]] {
        self.best.centres()
    }

    /// Whether it is proven that no more buckets fit, or none that are 0.01 mm wider.
    pub fn is_proven(&self) -> bool {
        self.bound.is_met_by(&self.best)
    }

    /// For the best layout. `None` if the question has no load values.
    pub(crate) fn load_plan(&self) -> Option<LoadPlan> {
        LoadPlan::new(&self.question, &self.best)
    }

    /// Whether there are too many buckets for anything but row patterns to be tried.
    pub(crate) fn is_beyond_search(&self) -> bool {
        let one_more = usize::from(matches!(self.question.goal, Goal::MostBuckets { .. }));
        self.rows.layout.count() + one_more > MOST_SEARCHED
    }

    /// Whether the best layout is the row pattern.
    pub(crate) fn is_in_rows(&self) -> bool {
        self.count() == self.rows.layout.count() && self.diameter_mm() == self.rows.layout.diameter()
    }
}

/// Answers values written as in an address: `diameter=300&pallet=eur`.
#[cfg(test)]
pub(crate) fn answer_to(values: &str) -> Answer {
    let question = Question::parse(values.split('&').filter_map(|pair| pair.split_once('='))).unwrap();
    answer(&question, &Options { threads: 1, ..Options::default() }).unwrap()
}
