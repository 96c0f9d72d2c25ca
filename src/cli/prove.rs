//! `pailfit prove`.

use super::ask::OutputOptions;
use super::options::{DeckOptions, SearchOptions};
use super::progress::Progress;
use super::{Failure, print};
use crate::Question;
use crate::answer::{Inquiry, proof_shortfall, proof_step};
use crate::job;
use crate::model::Unit;
use crate::prove::{Proof, WORK_PER_SECOND};
use crate::solve::Settings;
use clap::{ArgGroup, Args};
use std::time::Instant;

const DEFAULT_WORK: u64 = 60 * WORK_PER_SECOND;

#[derive(Args)]
#[command(group(ArgGroup::new("goal").required(true)))]
#[command(mut_arg("seconds", |seconds| seconds.help("Give up after this long [default: about a minute of one core's work]")))]
#[command(mut_arg("no_atlas", |flag| flag.help("Use neither the stored layouts nor the stored bounds")))]
pub(super) struct ProveArguments {
    /// Rule out one bucket more than the best count for this diameter
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true, group = "goal")]
    diameter: Option<String>,
    /// Rule out buckets 0.01 mm wider than the best for this count
    #[arg(long, value_name = "N", allow_hyphen_values = true, group = "goal")]
    count: Option<String>,
    #[command(flatten)]
    deck: DeckOptions,
    #[command(flatten)]
    search: SearchOptions,
    #[command(flatten)]
    output: OutputOptions,
}

impl ProveArguments {
    pub fn run(&self) -> Result<(), Failure> {
        let goals = [("diameter", &self.diameter), ("count", &self.count)];
        let goal = goals.into_iter().filter_map(|(name, value)| Some((name, value.as_deref()?)));
        let question = Question::parse(self.deck.values().into_iter().chain(goal))?;
        let (start, limit, threads) = (Instant::now(), self.search.seconds, self.search.threads());
        let mut progress = Progress::new();

        // The time is for the proof, so the search gets its default work and half the time at most.
        let settings = Settings { effort: 1.0, ..self.search.settings()? };
        let mut answer = Inquiry::new(&question, settings, &self.search.library())?.run(threads, |inquiry| {
            progress.show(inquiry.progress(), || "Searching".to_owned());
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
