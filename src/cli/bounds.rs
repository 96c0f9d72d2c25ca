//! `pailfit bounds`: proves the atlas's bounds again, or adds to them.

use super::options::{Threads, read_seconds};
use super::output::{Failure, print, write_file};
use super::progress::Progress;
use crate::answer::{is_proven_again, tighten_bounds};
use crate::prove::{BUILT_IN_BOUNDS, StoredBound};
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
            let report = |share| progress.show((index as f64 + share) / bounds.len() as f64, name);
            if !is_proven_again(*bound, self.threads.count(), report) {
                return Err(Failure::file(path, format!("its bound for {} cannot be proven", name())));
            }
        }
        drop(progress);
        print(&format!("All {} bounds are proven again.", bounds.len()))
    }

    fn add(&self, bounds: Vec<StoredBound>, most: usize, path: &Path) -> Result<(), Failure> {
        tighten_bounds(bounds, most, self.seconds.as_secs_f64(), self.threads.count(), |all, new, proof| {
            // By renaming, so that an interrupted run never leaves half a file.
            let draft = path.with_extension("draft");
            write_file(&draft, StoredBound::write_all(all))?;
            std::fs::rename(&draft, path).map_err(|cause| Failure::file(path, cause))?;
            let excess = 100.0 * (new.diameter() / proof.best().diameter() - 1.0);
            let reached =
                if proof.is_proven() { "proven".to_owned() } else { format!("within {excess:.1}%") };
            print(&format!("{}, {} buckets: {reached}", new.shape.name(), new.count))
        })
    }
}
