//! `pailfit prove` and `pailfit verify`.

use super::ask::{OutputOptions, say};
use super::options::SearchOptions;
use super::output::{Failure, print, write_file};
use super::progress::Progress;
use super::values::{DeckFlags, GoalFlags};
use crate::answer::{proof_shortfall, search_and_prove};
use crate::text::Message;
use crate::{Answer, Question};
use clap::{ArgGroup, Args};
use std::path::{Path, PathBuf};
use std::time::Instant;

#[derive(Args)]
#[command(group(ArgGroup::new("goal").required(true)))]
#[command(mut_arg("seconds", |seconds| seconds.help("Give up after this long [default: about a minute of one core's work]")))]
#[command(mut_arg("no_atlas", |flag| flag.help("Use neither the stored layouts nor the stored bounds")))]
#[command(mut_arg("diameter", |flag| flag.help("Rule out one bucket more than the best count for this diameter")))]
#[command(mut_arg("count", |flag| flag.help("Rule out buckets 0.01 mm wider than the best for this count")))]
pub(super) struct ProveArguments {
    #[command(flatten)]
    goal: GoalFlags,
    /// Write the proof into this file, for `pailfit verify` to check
    #[arg(long, value_name = "FILE")]
    certificate: Option<PathBuf>,
    #[command(flatten)]
    deck: DeckFlags,
    #[command(flatten)]
    search: SearchOptions,
    #[command(flatten)]
    output: OutputOptions,
}

impl ProveArguments {
    pub fn run(&self) -> Result<(), Failure> {
        let question =
            Question::parse(self.deck.values().chain(self.goal.values()).chain(self.output.values()))?;
        let (search, mut progress, start) = (&self.search, Progress::new(), Instant::now());
        let (answer, proof) = search_and_prove(
            &question,
            search.settings()?,
            &search.cache(),
            search.threads(),
            search.seconds,
            move |share, step| progress.show(share, || say(&step)),
        )?;
        self.output.write(&answer)?;
        match (proof_shortfall(&proof), &self.certificate) {
            (Some(reason), Some(path)) => Err(not_written(path, &reason)),
            (None, Some(path)) => self.certify(&answer, path, start),
            (Some(reason), None) if !self.output.json => print(&format!("\n{}", say(&reason))),
            _ => Ok(()),
        }
    }

    fn certify(&self, answer: &Answer, path: &Path, start: Instant) -> Result<(), Failure> {
        let mut progress = Progress::new();
        let certificate = answer.certificate(|effort| {
            progress.show(effort.share_done(), || say(&Message::new("proof.certifying")));
            self.search.seconds.is_none_or(|time| start.elapsed() < time)
        });
        write_file(path, certificate.map_err(|reason| not_written(path, &reason.message()))?)
    }
}

fn not_written(path: &Path, reason: &Message) -> Failure {
    Failure::file(path, format!("no certificate was written. {}", say(reason)))
}

#[derive(Args)]
pub(super) struct VerifyArguments {
    /// A certificate from `pailfit prove` or from the page
    file: PathBuf,
}

impl VerifyArguments {
    pub fn run(&self) -> Result<(), Failure> {
        print(&pailfit_checker::verify_file(&self.file).map_err(Failure::Unproven)?)
    }
}
