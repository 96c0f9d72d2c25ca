//! What the planner asks of threads and workers.

use super::loading::Levelling;
use super::mixing::MixSearch;
use crate::job::Task;
use crate::model::Layout;
use serde::{Deserialize, Serialize};

#[derive(Debug, Serialize, Deserialize)]
pub(crate) enum PlanTask {
    /// Takes the search of a group a little further.
    Mix(usize, Box<MixSearch>),
    /// Lays out a kind of pallet again, lower and simpler.
    Level(usize, Levelling),
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) enum PlanOutcome {
    Mixed(usize, Box<MixSearch>),
    Levelled(usize, Option<Layout>),
}

impl Task for PlanTask {
    type Outcome = PlanOutcome;

    fn perform(self) -> PlanOutcome {
        match self {
            Self::Mix(group, mut search) => {
                search.advance();
                PlanOutcome::Mixed(group, search)
            }
            Self::Level(pallet, levelling) => PlanOutcome::Levelled(pallet, levelling.perform()),
        }
    }
}
