//! What the planner asks of threads and workers.

use super::loading::Levelling;
use super::mixing::MixSearch;
use crate::job::{Attempt, Task};
use crate::model::Layout;
use serde::{Deserialize, Serialize};

#[derive(Debug, Serialize, Deserialize)]
pub(crate) enum PlanTask {
    /// Takes the search of a group a little further.
    Mix(Attempt, usize, Box<MixSearch>),
    /// Lays out a kind of pallet again, lower and simpler.
    Level(Attempt, usize, Levelling),
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) enum PlanOutcome {
    Mixed(Attempt, usize, Box<MixSearch>),
    Levelled(Attempt, usize, Option<Layout>),
}

impl Task for PlanTask {
    type Outcome = PlanOutcome;

    fn perform(self) -> PlanOutcome {
        match self {
            Self::Mix(attempt, group, mut search) => {
                search.advance();
                PlanOutcome::Mixed(attempt, group, search)
            }
            Self::Level(attempt, pallet, levelling) => {
                PlanOutcome::Levelled(attempt, pallet, levelling.perform())
            }
        }
    }
}
