//! Question in, Answer out: the one call that both skins make.

mod inquiry;
mod options;
mod record;
mod sentences;
mod table;

use crate::model::{Goal, Layout, Question};
use crate::prove::bounds::{count_bound, diameter_bound};
use crate::solve::{MOST_SEARCHED, RowLayout};
pub(crate) use inquiry::Inquiry;
pub use options::{Options, answer};
pub(crate) use record::Record;
pub(crate) use sentences::Sentences;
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

/// What no layout can exceed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Bound {
    Count(usize),
    Diameter(f64),
}

impl Bound {
    fn in_closed_form(goal: Goal, layout: &Layout) -> Self {
        match goal {
            Goal::MostBuckets { diameter } => Self::Count(count_bound(layout.deck(), diameter)),
            Goal::WidestBucket { count } => {
                Self::Diameter(diameter_bound(layout.deck(), count, layout.diameter()))
            }
        }
    }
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
        match self.bound {
            Bound::Count(most) => self.count() >= most,
            // For tiny buckets, 0.01 mm would be no proof of anything.
            Bound::Diameter(widest) => widest - self.diameter_mm() <= (1e-4 * self.diameter_mm()).min(0.01),
        }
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
