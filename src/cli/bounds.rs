//! `pailfit bounds`: proves the atlas's bounds again, or adds to them.

use super::options::{Threads, read_seconds};
use super::output::{Failure, print, write_file};
use super::progress::Progress;
use super::prove;
use crate::Question;
use crate::answer::AnswerJob;
use crate::job;
use crate::model::{Goal, Pallet};
use crate::prove::{
    BUILT_IN_BOUNDS, Bound, Proof, Refutation, StoredBound, Verdict, WORK_PER_SECOND, reference_deck,
};
use crate::solve::{ATLAS_RATIOS, AspectRatio, LayoutCache, Settings};
use clap::Args;
use std::path::{Path, PathBuf};
use std::time::Duration;

#[derive(Args)]
pub(super) struct BoundsArguments {
    /// A file of bounds, such as atlas/bounds.txt [default: those built in]
    file: Option<PathBuf>,
    /// Leave the file's bounds unchecked, and add better ones for counts up to this. It is safe to interrupt
    #[arg(long, value_name = "N", requires = "file", allow_hyphen_values = true, value_parser = clap::value_parser!(u8).range(1..=64))]
    add_to: Option<u8>,
    /// The work for each count when adding, as seconds of one core of a desktop
    #[arg(long, value_name = "S", requires = "add_to", default_value = "10", allow_hyphen_values = true, value_parser = read_seconds)]
    seconds: Duration,
    #[command(flatten)]
    threads: Threads,
}

impl BoundsArguments {
    pub fn run(&self) -> Result<(), Failure> {
        let path = self.file.as_deref().unwrap_or(Path::new("atlas/bounds.txt"));
        let text = match &self.file {
            Some(path) => std::fs::read_to_string(path).map_err(|cause| Failure::file(path, cause))?,
            None => BUILT_IN_BOUNDS.to_owned(),
        };
        let bounds = StoredBound::read_all(&text)
            .ok_or_else(|| Failure::file(path, "it is not a file of bounds of a known version"))?;
        match self.add_to {
            Some(most) => self.add(bounds, most.into(), path),
            None => self.prove_again(&bounds, path),
        }
    }

    fn prove_again(&self, bounds: &[StoredBound], path: &Path) -> Result<(), Failure> {
        let mut progress = Progress::new();
        for (index, bound) in bounds.iter().enumerate() {
            let name = || format!("{} buckets on the shape {}", bound.count, bound.shape.name());
            let mut refutation = Refutation::new(reference_deck(bound.shape), bound.count, bound.diameter());
            job::run(&mut refutation, self.threads.count(), |refutation| {
                progress.show((index as f64 + refutation.share_done()) / bounds.len() as f64, name);
                true
            });
            if refutation.verdict() != Some(&Verdict::Impossible) {
                return Err(Failure::file(path, format!("its bound for {} cannot be proven", name())));
            }
        }
        drop(progress);
        print(&format!("All {} bounds are proven again.", bounds.len()))
    }

    fn add(&self, mut bounds: Vec<StoredBound>, most: usize, path: &Path) -> Result<(), Failure> {
        let cache = LayoutCache::built_in();
        for (count, shape) in (1..=most).flat_map(|count| ATLAS_RATIOS.map(|shape| (count, shape))) {
            let is_this = |bound: &StoredBound| (bound.shape, bound.count) == (shape, count);
            let known = bounds.iter().copied().find(is_this);
            let Some(better) = self.improve(shape, count, known, &cache)? else { continue };
            bounds.retain(|bound| !is_this(bound));
            bounds.push(better);
            bounds.sort_by_key(|bound| (bound.shape.name(), bound.count));
            // By renaming, so that an interrupted run never leaves half a file.
            let draft = path.with_extension("draft");
            write_file(&draft, StoredBound::write_all(&bounds))?;
            std::fs::rename(&draft, path).map_err(|cause| Failure::file(path, cause))?;
        }
        Ok(())
    }

    fn improve(
        &self,
        shape: AspectRatio,
        count: usize,
        known: Option<StoredBound>,
        cache: &LayoutCache,
    ) -> Result<Option<StoredBound>, Failure> {
        let pallet = Pallet::with_sides(reference_deck(shape).sides);
        let question = Question::of(pallet, Goal::WidestBucket { count });
        let best =
            AnswerJob::new(&question, Settings::default(), cache)?.run(self.threads.count(), |_| true).best;
        let before = known
            .map_or(Bound::in_closed_form(question.goal, &best), |known| Bound::Diameter(known.diameter()));
        let (mut proof, mut progress) = (Proof::new(best, before), Progress::new());
        job::run(&mut proof, self.threads.count(), |proof| {
            prove::show(&mut progress, proof);
            (proof.work() as f64) < self.seconds.as_secs_f64() * WORK_PER_SECOND as f64
        });
        drop(progress);
        let (Bound::Diameter(widest), true) = (proof.bound(), proof.bound() != before) else {
            return Ok(None);
        };
        let better = StoredBound { shape, count, micrometres: (widest * 1000.0).next_up().ceil() as u32 };
        if Some(better) == known {
            return Ok(None);
        }
        let excess = 100.0 * (widest / proof.best().diameter() - 1.0);
        let reached = if proof.is_proven() { "proven".to_owned() } else { format!("within {excess:.1}%") };
        print(&format!("{}, {count} buckets: {reached}", shape.name()))?;
        Ok(Some(better))
    }
}
