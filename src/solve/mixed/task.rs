//! What the solver for mixed sizes asks of threads and workers.

use super::fit::{fit, settle_mixed};
use super::mix::{Mix, MixedPacking};
use super::pulsation::{MixedPulsation, Scales};
use super::tuning;
use crate::job::Task;
use crate::model::{Layout, Point};
use crate::solve::queue::TaskId;
use crate::solve::task::{SolveOutcome, SolveTask};
use serde::{Deserialize, Serialize};

#[derive(Debug, Serialize, Deserialize)]
pub(crate) enum MixTask {
    /// For buckets that turn out to have one size.
    OneSize(SolveTask),
    /// A quick test of fit.
    Probe {
        id: TaskId,
        mix: Mix,
        seed: u64,
    },
    Search(TaskId, ChainTask),
    Settle(TaskId, Layout),
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) enum MixOutcome {
    OneSize(SolveOutcome),
    Laid(TaskId, Option<Layout>),
    Searched(TaskId, ChainOutcome),
}

/// Takes one chain of a search a little further.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct ChainTask {
    pub mix: Mix,
    pub seed: u64,
    /// The best scale so far, and one that is enough.
    pub record: f64,
    pub goal: f64,
    pub start: ChainStart,
    pub motion: Motion,
    pub work: usize,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) enum ChainStart {
    /// Centres for the widest buckets, for all, or for none.
    New(Vec<Point>),
    /// Where a task left off.
    Resumed(MixedPacking),
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) enum Motion {
    Anneal { looseness: [f32; 2] },
    Pulsate { amplitude: f32, allowance: f32 },
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct ChainOutcome {
    /// The soft disks to go on from, and the scale that they may reach as hard ones.
    pub state: MixedPacking,
    pub expected_scale: f64,
    /// A layout that fits, and may beat the record.
    pub found: Option<MixedPacking>,
}

impl ChainTask {
    fn perform(self) -> ChainOutcome {
        let reference = self.record.max(self.mix.scale_at_density(tuning::FIRST_DENSITY).min(self.goal));
        let scales = Scales { reference, record: self.record, goal: self.goal };
        let mut run = MixedPulsation::new(&self.mix, scales, self.seed);
        let mut disks = match &self.start {
            ChainStart::New(centres) => run.start(centres),
            ChainStart::Resumed(state) => run.resume(state),
        };
        if matches!(self.start, ChainStart::New(_)) {
            run.assess(&disks);
        }
        match self.motion {
            _ if run.is_at_goal() => {}
            Motion::Anneal { looseness } => run.anneal(&mut disks, looseness, self.work),
            Motion::Pulsate { amplitude, allowance } => {
                run.pulsate(&mut disks, amplitude, allowance, self.work)
            }
        }
        let expected_scale = run.assess(&disks);
        ChainOutcome { state: run.suspend(&disks), expected_scale, found: run.take_best() }
    }
}

impl Task for MixTask {
    type Outcome = MixOutcome;

    fn perform(self) -> MixOutcome {
        match self {
            Self::OneSize(task) => MixOutcome::OneSize(task.perform()),
            Self::Probe { id, mix, seed } => MixOutcome::Laid(id, fit(&mix, seed, tuning::PROBE_WORK)),
            Self::Search(id, task) => MixOutcome::Searched(id, task.perform()),
            Self::Settle(id, layout) => MixOutcome::Laid(id, Some(settle_mixed(layout))),
        }
    }
}
