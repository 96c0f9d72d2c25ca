//! Tasks as bytes, on their way from a job on the main thread to a worker and back.

use serde::{Deserialize, Serialize};

/// Every kind of task that a worker performs.
#[derive(Serialize, Deserialize)]
pub(crate) enum AnyTask {}

pub(crate) fn perform(task: &[u8]) -> Result<Vec<u8>, postcard::Error> {
    match postcard::from_bytes::<AnyTask>(task)? {}
}
