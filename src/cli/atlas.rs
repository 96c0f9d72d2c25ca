//! `pailfit atlas`: searches the entries that have had least work, and stores only what is better.

use super::options::{Threads, read_seconds};
use super::output::{Failure, print, write_file};
use super::progress::Progress;
use crate::answer::AtlasBuilder;
use crate::solve::{ATLAS_RATIOS, AspectRatio, Atlas};
use clap::Args;
use std::path::PathBuf;
use std::time::{Duration, Instant};

#[derive(Args)]
pub(super) struct AtlasArguments {
    /// Where the atlas is kept. A run goes on from what is there
    #[arg(long, default_value = "atlas")]
    folder: PathBuf,
    /// How long to search. It is safe to interrupt
    #[arg(long, value_name = "S", default_value = "60", allow_hyphen_values = true, value_parser = read_seconds)]
    seconds: Duration,
    #[command(flatten)]
    threads: Threads,
}

impl AtlasArguments {
    pub fn run(&self) -> Result<(), Failure> {
        std::fs::create_dir_all(&self.folder).map_err(|cause| Failure::file(&self.folder, cause))?;
        let atlases = ATLAS_RATIOS.into_iter().map(|ratio| self.open(ratio)).collect::<Result<_, _>>()?;
        let mut builder = AtlasBuilder::new(atlases)?;
        builder.atlases().iter().try_for_each(|atlas| self.save(atlas))?;
        let (start, mut progress, mut improved) = (Instant::now(), Progress::new(), 0);
        while start.elapsed() < self.seconds
            && let Some(slot) = builder.next_slot()
        {
            let is_better = builder.search(slot, self.threads.count(), || {
                let message =
                    || format!("{}, {} buckets; {improved} improved", slot.ratio.name(), slot.count);
                progress.show(start.elapsed().div_duration_f64(self.seconds), message);
                start.elapsed() < self.seconds
            })?;
            improved += usize::from(is_better);
            self.save(builder.atlas_of(slot))?;
        }
        drop(progress);
        print(&format!("Improved {improved} layouts in {}.", self.folder.display()))
    }

    fn path(&self, ratio: AspectRatio) -> PathBuf {
        self.folder.join(format!("{}.bin", ratio.name()))
    }

    /// A missing file is an empty atlas. One that cannot be read is left alone.
    fn open(&self, ratio: AspectRatio) -> Result<Atlas, Failure> {
        let path = self.path(ratio);
        let atlas = match std::fs::read(&path) {
            Ok(bytes) => Atlas::read(&bytes).map_err(|cause| Failure::file(&path, cause))?,
            Err(error) if error.kind() == std::io::ErrorKind::NotFound => {
                Atlas { ratio, entries: Vec::new() }
            }
            Err(error) => return Err(Failure::file(&path, error)),
        };
        if atlas.ratio != ratio {
            return Err(Failure::file(&path, format!("it holds the shape {}", atlas.ratio.name())));
        }
        Ok(atlas)
    }

    /// By renaming, so that an interrupted run never leaves half a file.
    fn save(&self, atlas: &Atlas) -> Result<(), Failure> {
        let path = self.path(atlas.ratio);
        let draft = path.with_extension("draft");
        write_file(&draft, atlas.write())?;
        std::fs::rename(&draft, &path).map_err(|cause| Failure::file(&path, cause))
    }
}
