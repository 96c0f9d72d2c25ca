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

impl Options {
    pub(crate) fn settings(&self) -> Settings {
        Settings { seed: self.seed, ..Settings::default() }
    }

    pub(crate) fn cache(&self) -> LayoutCache {
        if self.atlas { LayoutCache::built_in() } else { LayoutCache::default() }
    }
}

/// Answers a question with the default amount of work: at once from the atlas, and otherwise within seconds.
///
/// # Errors
/// When more than 100,000 buckets would fit, or when gap and margin leave no room for the count.
pub fn answer(question: &Question, options: &Options) -> Result<Answer, InputError> {
    Ok(AnswerJob::new(question, options.settings(), &options.cache())?.run(options.threads.max(1), |_| true))
}
