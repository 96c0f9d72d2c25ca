//! What the solver asks of threads and workers.

use super::arrangement::Packing;
use super::ladder::CoarseLayout;
use super::pds::{Candidate, SearchTask};
use super::polish::{polish, settle};
use super::queue::TaskId;
use crate::job::Task;
use crate::model::Point;
use serde::{Deserialize, Serialize};

#[derive(Debug, Serialize, Deserialize)]
pub(crate) enum SolveTask {
    Search(TaskId, SearchTask),
    Polish {
        id: TaskId,
        rough: Packing,
        aspect: f64,
    },
    Restore {
        id: TaskId,
        stored: CoarseLayout,
        aspect: f64,
    },
    /// The points and the packing area are in pitches.
    Settle {
        id: TaskId,
        points: Vec<Point>,
        area: [f64; 2],
    },
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) enum SolveOutcome {
    Found(TaskId, Candidate),
    Settled(TaskId, Vec<Point>),
}

impl Task for SolveTask {
    type Outcome = SolveOutcome;

    fn perform(self) -> SolveOutcome {
        match self {
            Self::Search(id, task) => SolveOutcome::Found(id, task.perform()),
            Self::Polish { id, rough, aspect } => {
                SolveOutcome::Found(id, Candidate::exact(polish(rough, aspect)))
            }
            Self::Restore { id, stored, aspect } => {
                SolveOutcome::Found(id, Candidate::exact(stored.restore(aspect)))
            }
            Self::Settle { id, points, area } => SolveOutcome::Settled(id, settle(points, area)),
        }
    }
}
