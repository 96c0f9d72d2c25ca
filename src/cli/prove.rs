//! `pailfit prove`.

use super::ask::OutputOptions;
use super::options::SearchOptions;
use super::output::{Failure, print};
use super::progress::Progress;
use super::values::{DeckFlags, GoalFlags};
use crate::Question;
use crate::answer::{proof_shortfall, search_and_prove};
use crate::text::Unit;
use clap::{ArgGroup, Args};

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
        let (search, mut progress) = (&self.search, Progress::new());
        let (answer, proof) = search_and_prove(
            &question,
            search.settings()?,
            &search.cache(),
            search.threads(),
            search.seconds,
            move |share, step| progress.show(share, || step.english(Unit::Millimetre)),
        )?;
        self.output.write(&answer)?;
        match proof_shortfall(&proof) {
            Some(reason) if !self.output.json => print(&format!("\n{}", reason.english(Unit::Millimetre))),
            _ => Ok(()),
        }
    }
}
