//! `pailfit bounds`: makes and checks the certificates of the stored bounds, or adds bounds.

use super::ask::say;
use super::options::{Threads, read_seconds};
use super::output::{Failure, print, write_file};
use super::progress::Progress;
use crate::prove::{BUILT_IN_BOUNDS, DeckShape, NoCertificate, StoredBound};
use crate::solve::ATLAS_RATIOS;
use clap::Args;
use rayon::prelude::*;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

#[derive(Args)]
pub(super) struct BoundsArguments {
    /// A file of bounds, such as atlas/bounds.txt [default: those built in]
    file: Option<PathBuf>,
    /// Only these shapes, such as 2-3 for the EUR pallet [default: the standard ones and those in the file]
    #[arg(long, value_name = "WIDTH-LENGTH", value_delimiter = ',')]
    shape: Vec<DeckShape>,
    /// Check only the bounds for counts up to this
    #[arg(long, value_name = "N", conflicts_with = "add_to", allow_hyphen_values = true, value_parser = clap::value_parser!(u8).range(1..=64))]
    up_to: Option<u8>,
    /// Keep the certificates in this folder
    #[arg(long, value_name = "FOLDER", conflicts_with = "add_to")]
    certificates: Option<PathBuf>,
    /// Leave the file's bounds unchecked, and add better ones for counts up to this. It is safe to interrupt
    #[arg(long, value_name = "N", requires = "file", allow_hyphen_values = true, value_parser = clap::value_parser!(u8).range(1..=64))]
    add_to: Option<u8>,
    /// When adding, pass over a bound that seems to need more than this, in seconds of one core of a desktop
    #[arg(long, value_name = "S", requires = "add_to", default_value = "10", allow_hyphen_values = true, value_parser = read_seconds)]
    seconds: Duration,
    #[command(flatten)]
    threads: Threads,
}

impl BoundsArguments {
    pub fn run(&self) -> Result<(), Failure> {
        let text = match &self.file {
            Some(path) => std::fs::read_to_string(path).map_err(|cause| Failure::file(path, cause))?,
            None => BUILT_IN_BOUNDS.to_owned(),
        };
        let bounds = StoredBound::read_all(&text)
            .ok_or_else(|| Failure::file(self.path(), "it is not a file of bounds of a known version"))?;
        match self.add_to {
            Some(most) => self.add(bounds, most.into()),
            None => self.check_all(bounds),
        }
    }

    fn path(&self) -> &Path {
        self.file.as_deref().unwrap_or(Path::new("atlas/bounds.txt"))
    }

    /// Starts the items in their order, one on each thread, and stops at a failure.
    fn for_each<Item: Sync>(
        &self,
        items: &[Item],
        work: impl Fn(&Item) -> Result<(), Failure> + Send + Sync,
    ) -> Result<(), Failure> {
        match rayon::ThreadPoolBuilder::new().num_threads(self.threads.count()).build() {
            Ok(pool) => pool.install(|| items.iter().par_bridge().try_for_each(work)),
            Err(_) => items.iter().try_for_each(work),
        }
    }

    fn check_all(&self, mut bounds: Vec<StoredBound>) -> Result<(), Failure> {
        if let Some(shape) = self.shape.iter().find(|&&shape| bounds.iter().all(|bound| bound.shape != shape))
        {
            return Err(Failure::file(self.path(), format!("it has no bounds for the shape {shape}")));
        }
        bounds.retain(|bound| self.shape.is_empty() || self.shape.contains(&bound.shape));
        bounds.retain(|bound| self.up_to.is_none_or(|most| bound.count <= most.into()));
        bounds.sort_by_key(|bound| bound.count);
        if let Some(folder) = &self.certificates {
            std::fs::create_dir_all(folder).map_err(|cause| Failure::file(folder, cause))?;
        }
        let progress = Mutex::new((Progress::new(), 0.0));
        self.for_each(&bounds, |&bound| {
            self.check(bound)?;
            let (bar, done) = &mut *progress.lock().unwrap_or_else(PoisonError::into_inner);
            *done += 1.0 / bounds.len() as f64;
            bar.show(*done, || format!("{} buckets", bound.count));
            Ok(())
        })?;
        drop(progress);
        print(&format!("All {} bounds are proven again.", bounds.len()))
    }

    fn check(&self, bound: StoredBound) -> Result<(), Failure> {
        let StoredBound { shape, count, .. } = bound;
        let unproven = |cause: String| {
            Failure::file(
                self.path(),
                format!("its bound for {count} buckets on the shape {shape} cannot be proven. {cause}"),
            )
        };
        let certificate = bound.certificate(|_| true).map_err(|reason| unproven(say(&reason.message())))?;
        pailfit_checker::verify(&certificate).map_err(unproven)?;
        let keep = |folder: &PathBuf| write_file(&folder.join(format!("{shape}-{count}.proof")), certificate);
        self.certificates.as_ref().map_or(Ok(()), keep)
    }

    fn add(&self, bounds: Vec<StoredBound>, most: usize) -> Result<(), Failure> {
        let mut shapes = BTreeSet::from_iter(self.shape.iter().copied());
        if shapes.is_empty() {
            shapes.extend(ATLAS_RATIOS.iter().filter_map(|ratio| ratio.name().parse::<DeckShape>().ok()));
            shapes.extend(bounds.iter().map(|bound| bound.shape));
        }
        let places: Vec<_> =
            (1..=most).flat_map(|count| shapes.iter().map(move |&shape| (shape, count))).collect();
        let all = Mutex::new(BTreeSet::from_iter(bounds.iter().copied()));
        self.for_each(&places, |&(shape, count)| {
            let is_here = |bound: &StoredBound| (bound.shape, bound.count) == (shape, count);
            let known = bounds.iter().copied().filter(is_here).min();
            let outcome = match StoredBound::prove_new(shape, count, known, self.seconds.as_secs_f64())? {
                None => return Ok(()),
                Some(Ok(new)) => {
                    let mut all = all.lock().unwrap_or_else(PoisonError::into_inner);
                    all.retain(|bound| !is_here(bound));
                    all.insert(new);
                    self.save(&Vec::from_iter(all.iter().copied()))?;
                    "proven"
                }
                Some(Err(NoCertificate::Stopped)) => "needs more time",
                Some(Err(NoCertificate::OutOfReach)) => "out of reach",
                Some(Err(NoCertificate::TooClose)) => "undecided, and perhaps there is a better layout",
            };
            print(&format!("{shape}, {count} buckets: {outcome}"))
        })
    }

    /// By renaming, so that an interrupted run never leaves half a file.
    fn save(&self, bounds: &[StoredBound]) -> Result<(), Failure> {
        let draft = self.path().with_extension("draft");
        write_file(&draft, StoredBound::write_all(bounds))?;
        std::fs::rename(&draft, self.path()).map_err(|cause| Failure::file(self.path(), cause))
    }
}
