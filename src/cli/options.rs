//! The flags that several commands share.

use super::Failure;
use super::progress::Progress;
use crate::answer::Inquiry;
use crate::job::all_cores;
use crate::model::{Entries, Least, read_length};
use crate::solve::{Library, Method, Settings};
use crate::{Answer, Question};
use clap::Args;
use std::time::{Duration, Instant};

#[derive(Args)]
#[command(next_help_heading = "Pallet")]
pub(super) struct DeckOptions {
    /// A preset (eur, gma, cp3, ...) or two sides, such as 120x80cm or 48x40in
    #[arg(long, default_value = "eur", allow_hyphen_values = true)]
    pallet: String,
    /// The least space between buckets
    #[arg(long, value_name = "LENGTH", default_value = "0", allow_hyphen_values = true)]
    gap: String,
    /// The least space to the pallet's edge; negative allows overhang
    #[arg(long, value_name = "LENGTH", default_value = "0", allow_hyphen_values = true)]
    margin: String,
}

impl DeckOptions {
    pub fn values(&self) -> [(&str, &str); 3] {
        [("pallet", &self.pallet), ("gap", &self.gap), ("margin", &self.margin)]
    }
}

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

    pub fn library(&self) -> Library {
        if self.no_atlas { Library::default() } else { Library::built_in() }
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
    pub fn answer(&self, question: &Question, library: &Library) -> Result<Answer, Failure> {
        let start = Instant::now();
        let mut progress = Progress::new();
        Ok(Inquiry::new(question, self.settings()?, library)?.run(self.threads(), |inquiry| {
            let share =
                self.seconds.map_or(inquiry.progress(), |limit| start.elapsed().div_duration_f64(limit));
            progress.show(share, || {
                let (count, diameter) = inquiry.standing();
                format!("{count} buckets of {diameter:.3} mm")
            });
            self.seconds.is_none_or(|limit| start.elapsed() < limit)
        }))
    }
}
