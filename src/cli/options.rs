//! The flags that several commands share.

use super::output::Failure;
use super::progress::Progress;
use crate::answer::AnswerJob;
use crate::job::all_cores;
use crate::model::{Entries, Least, read_length};
use crate::solve::{LayoutCache, Method, Settings};
use crate::{Answer, Question};
use clap::Args;
use std::time::{Duration, Instant};

#[derive(Args)]
pub(super) struct Threads {
    /// [default: one for each core]
    #[arg(long, value_name = "N", allow_hyphen_values = true, value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

impl Threads {
    pub fn count(&self) -> usize {
        self.threads.map_or_else(all_cores, usize::from)
    }
}

#[derive(Args)]
#[command(next_help_heading = "Search")]
pub(super) struct SearchOptions {
    /// The same seed gives the same answer, on any number of threads
    #[arg(long, value_name = "N", default_value_t = 1, allow_hyphen_values = true)]
    pub seed: u64,
    #[command(flatten)]
    threads: Threads,
    /// Search for this long, in place of the default amount of work
    #[arg(long, value_name = "S", allow_hyphen_values = true, value_parser = read_seconds)]
    pub seconds: Option<Duration>,
    /// Stop looking for a wider bucket once this diameter is reached
    #[arg(long, value_name = "DIAMETER", allow_hyphen_values = true)]
    stop_at: Option<String>,
    /// Do not use the stored layouts
    #[arg(long)]
    pub no_atlas: bool,
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    method: Method,
}

pub(super) fn read_seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.trim().parse::<f64>().ok().filter(|seconds| *seconds > 0.0 && *seconds <= 1e8);
    seconds.map(Duration::from_secs_f64).ok_or("give a number of seconds above 0 and up to 100000000")
}

impl SearchOptions {
    pub fn threads(&self) -> usize {
        self.threads.count()
    }

    pub fn cache(&self) -> LayoutCache {
        if self.no_atlas { LayoutCache::default() } else { LayoutCache::built_in() }
    }

    pub fn settings(&self) -> Result<Settings, Failure> {
        let entries = Entries::plain(self.stop_at.as_deref().map(|text| ("stop-at", text)));
        Ok(Settings {
            seed: self.seed,
            method: self.method,
            effort: if self.seconds.is_some() { f64::INFINITY } else { 1.0 },
            stop_at: entries.read("stop-at", |text, reading| read_length(text, reading, Least::AboveZero))?,
        })
    }

    /// Answers one question, with a progress bar if that takes long.
    pub fn answer(&self, question: &Question, cache: &LayoutCache) -> Result<Answer, Failure> {
        let start = Instant::now();
        let mut progress = Progress::new();
        Ok(AnswerJob::new(question, self.settings()?, cache)?.run(self.threads(), |job| {
            let share = self.seconds.map_or(job.progress(), |limit| start.elapsed().div_duration_f64(limit));
            progress.show(share, || {
                let (count, diameter) = job.standing();
                format!("{count} buckets of {diameter:.3} mm")
            });
            self.seconds.is_none_or(|limit| start.elapsed() < limit)
        }))
    }
}
