//! What the solver asks of threads and workers.

use super::arrangement::Packing;
use super::pds::{Errand, Finding};
use super::polish::{polish, settle};
use crate::job::Task;
use crate::model::Point;
use serde::{Deserialize, Serialize};

/// Which search a task belongs to, and its place there.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct Ticket {
    pub search: u32,
    pub index: u32,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) enum SolveTask {
    Search(Ticket, Errand),
    Polish {
        ticket: Ticket,
        rough: Packing,
        aspect: f64,
    },
    /// Both are in pitches.
    Settle {
        points: Vec<Point>,
        field: [f64; 2],
    },
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) enum SolveOutcome {
    Found(Ticket, Finding),
    Settled(Vec<Point>),
}

impl Task for SolveTask {
    type Outcome = SolveOutcome;

    fn perform(self) -> SolveOutcome {
        match self {
            Self::Search(ticket, errand) => SolveOutcome::Found(ticket, errand.perform()),
            Self::Polish { ticket, rough, aspect } => {
                SolveOutcome::Found(ticket, Finding::exact(polish(rough, aspect)))
            }
            Self::Settle { points, field } => SolveOutcome::Settled(settle(points, field)),
        }
    }
}
