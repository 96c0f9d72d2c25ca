//! `pailfit prove`.

use super::ask::OutputOptions;
use super::options::SearchOptions;
use super::output::{Failure, print};
use super::progress::Progress;
use super::values::{DeckFlags, GoalFlags};
use crate::Question;
use crate::answer::{AnswerJob, proof_shortfall, proof_step};
use crate::job;
use crate::prove::{Proof, WORK_PER_SECOND};
use crate::solve::Settings;
use crate::text::Unit;
use clap::{ArgGroup, Args};
use std::time::Instant;

const DEFAULT_WORK: u64 = 60 * WORK_PER_SECOND;

#[derive(Args)]
#[command(group(ArgGroup::new("goal").required(true)))]
#[command(mut_arg("seconds", |seconds| seconds.help("Give up after this long [default: about a minute of one core's work]")))]
#[command(mut_arg("no_atlas", |flag| flag.help("Use neither the stored layouts nor the stored bounds")))]
#[command(mut_arg("diameter", |flag| flag.help("Rule out one bucket more than the best count for this diameter")))]
#[command(mut_arg("count", |flag| flag.help("Rule out buckets 0.01 mm wider than the best for this count")))]
pub(super) struct ProveArguments {
    #[command(flatten)]
    goal: GoalFlags,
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
        let (start, limit, threads) = (Instant::now(), self.search.seconds, self.search.threads());
        let mut progress = Progress::new();

        // The time is for the proof, so the search gets its default work and half the time at most.
        let settings = Settings { effort: 1.0, ..self.search.settings()? };
        let mut answer =
            AnswerJob::new(&question, settings, &self.search.cache())?.run(threads, |answer_job| {
                progress.show(answer_job.progress(), || "Searching".to_owned());
                limit.is_none_or(|limit| start.elapsed() < limit / 2)
            });

        let mut proof = answer.proof();
        job::run(&mut proof, threads, |proof| {
            show(&mut progress, proof);
            limit.map_or(proof.work() < DEFAULT_WORK, |limit| start.elapsed() < limit)
        });
        drop(progress);
        answer.adopt(&proof);
        self.output.write(&answer)?;
        match proof_shortfall(&proof) {
            Some(reason) if !self.output.json => print(&format!("\n{}", reason.english(Unit::Millimetre))),
            _ => Ok(()),
        }
    }
}

pub(super) fn show(progress: &mut Progress, proof: &Proof) {
    if let Some(step) = proof.current() {
        progress.show(step.share_done(), || proof_step(step).english(Unit::Millimetre));
    }
}
