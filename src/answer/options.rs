//! The library's way in.

use super::{Answer, AnswerJob};
use crate::job::all_cores;
use crate::model::{InputError, Question};
use crate::solve::{LayoutCache, Settings};

/// How to search. Start from the default, and change what you need.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The same seed gives the same answer, on any number of threads. The default is 1.
    pub seed: u64,
    /// The default is one for each core.
    pub threads: usize,
    /// Whether to use the stored layouts for the standard pallet shapes. The default is true.
    pub atlas: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self { seed: Settings::default().seed, threads: all_cores(), atlas: true }
    }
}

/// Answers a question with the default amount of work: at once from the atlas, and otherwise within seconds.
///
/// # Errors
/// When more than 100,000 buckets would fit, or when gap and margin leave no room for the count.
pub fn answer(question: &Question, options: &Options) -> Result<Answer, InputError> {
    let cache = if options.atlas { LayoutCache::built_in() } else { LayoutCache::default() };
    let settings = Settings { seed: options.seed, ..Settings::default() };
    Ok(AnswerJob::new(question, settings, &cache)?.run(options.threads.max(1), |_| true))
}
