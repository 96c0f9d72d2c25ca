//! `pailfit mix`.

use super::ask::{OutputOptions, say};
use super::options::SearchOptions;
use super::output::{Failure, print, print_json};
use super::progress::Progress;
use super::values::{DeckFlags, warn_of};
use crate::answer::MixJob;
use crate::solve::Clock;
use crate::{MixAnswer, MixQuestion};
use clap::Args;
use std::rc::Rc;
use std::time::Instant;

#[derive(Args)]
pub(super) struct MixArguments {
    /// Counts and diameters, such as "6x326 4x286 3x7in"; up to 300 buckets
    #[arg(long, value_name = "LIST", allow_hyphen_values = true)]
    buckets: String,
    /// Find the largest factor on all diameters at which they fit
    #[arg(long)]
    widest: bool,
    #[command(flatten)]
    deck: DeckFlags,
    #[command(flatten)]
    search: SearchOptions,
    #[command(flatten)]
    output: OutputOptions,
}

impl MixArguments {
    pub fn run(&self) -> Result<(), Failure> {
        let own = [("buckets", self.buckets.as_str()), ("widest", if self.widest { "yes" } else { "no" })];
        let question = MixQuestion::parse(self.deck.values().chain(own).chain(self.output.values()))?;
        let answer = self.answer(&question)?;
        let summary = answer.summary();
        self.output.write_files(&answer.layout, &question.terms, &summary)?;
        warn_of(&question.terms.doubts);
        if self.output.json {
            return print_json(&answer);
        }
        print(&[summary].iter().chain(&answer.remarks()).map(say).collect::<Vec<_>>().join("\n"))
    }

    fn answer(&self, question: &MixQuestion) -> Result<MixAnswer, Failure> {
        let (search, start, mut progress) = (&self.search, Instant::now(), Progress::new());
        let clock =
            search.seconds.map(|limit| Rc::new(move || start.elapsed().div_duration_f64(limit)) as Clock);
        let job = MixJob::new(question, search.settings()?, clock.clone(), &search.cache())?;
        Ok(job.run(search.threads(), |job| {
            let time_share = clock.as_ref().map(|clock| clock());
            progress.show(time_share.unwrap_or(job.progress()), || say(&job.answer(1).summary()));
            time_share.is_none_or(|share| share < 1.0)
        }))
    }
}
