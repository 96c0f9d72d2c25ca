//! Tasks as bytes, on their way from a job on the main thread to a worker and back.

use crate::answer::OrderTask;
use crate::inspect::WrapRun;
use crate::job::{Job, Task};
use crate::prove::NodeBatch;
use crate::solve::{MixTask, SolveTask};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// Every kind of task that a worker performs.
#[derive(Serialize, Deserialize)]
pub(crate) enum AnyTask {
    Solve(SolveTask),
    Prove(NodeBatch),
    Wrap(WrapRun),
    Order(OrderTask),
    Mix(MixTask),
}

pub(crate) fn perform(task: &[u8]) -> Result<Vec<u8>, postcard::Error> {
    match postcard::from_bytes(task)? {
        AnyTask::Prove(task) => postcard::to_allocvec(&task.perform()),
        AnyTask::Wrap(task) => postcard::to_allocvec(&task.perform()),
        AnyTask::Order(task) => postcard::to_allocvec(&task.perform()),
        AnyTask::Mix(task) => postcard::to_allocvec(&task.perform()),
        AnyTask::Solve(task) => postcard::to_allocvec(&task.perform()),
    }
}

/// The body of a job's `nextTask`. `kind` is its variant of [`AnyTask`].
pub(crate) fn next_task<J: Job>(
    job: &mut J,
    kind: fn(J::Task) -> AnyTask,
) -> Result<Option<Vec<u8>>, postcard::Error> {
    job.next_task().map(|task| postcard::to_allocvec(&kind(task))).transpose()
}

/// The body of a job's `accept`.
pub(crate) fn accept<J: Job>(job: &mut J, outcome: &[u8]) -> Result<(), postcard::Error>
where
    <J::Task as Task>::Outcome: DeserializeOwned,
{
    postcard::from_bytes(outcome).map(|outcome| job.accept(outcome))
}
