//! `pailfit atlas`: searches the entries that have had least work, and stores only what is better.

use super::options::{Threads, read_seconds};
use super::output::{Failure, print, write_file};
use super::progress::Progress;
use crate::answer::AtlasBuilder;
use crate::solve::{ATLAS_RATIOS, AspectRatio, Atlas, Band, BandIndex, LadderBuilder};
use clap::Args;
use std::fmt::Display;
use std::path::PathBuf;
use std::time::{Duration, Instant};

#[derive(Args)]
pub(super) struct AtlasArguments {
    /// Where the atlas is kept. A run goes on from what is there
    #[arg(long, default_value = "atlas")]
    folder: PathBuf,
    /// Improve the ladder, which serves all other shapes, and not the standard shapes
    #[arg(long)]
    ladder: bool,
    /// How long to search. It is safe to interrupt
    #[arg(long, value_name = "S", default_value = "60", allow_hyphen_values = true, value_parser = read_seconds)]
    seconds: Duration,
    #[command(flatten)]
    threads: Threads,
}

impl AtlasArguments {
    pub fn run(&self) -> Result<(), Failure> {
        std::fs::create_dir_all(&self.folder).map_err(|cause| Failure::file(&self.folder, cause))?;
        let improved = if self.ladder { self.improve_ladder()? } else { self.improve_standard_shapes()? };
        print(&format!("Improved {improved} layouts in {}.", self.folder.display()))
    }

    fn improve_standard_shapes(&self) -> Result<usize, Failure> {
        let atlases = ATLAS_RATIOS.into_iter().map(|ratio| self.open(ratio)).collect::<Result<_, _>>()?;
        let mut builder = AtlasBuilder::new(atlases)?;
        builder.atlases().iter().try_for_each(|atlas| self.save(&atlas.ratio.name(), atlas.write()))?;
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
            self.save(&slot.ratio.name(), builder.atlas_of(slot).write())?;
        }
        Ok(improved)
    }

    fn improve_ladder(&self) -> Result<usize, Failure> {
        let bands: Vec<Option<Band>> =
            BandIndex::all().map(|index| self.open_band(index)).collect::<Result<_, _>>()?;
        let mut builder = LadderBuilder::new(&bands.into_iter().flatten().collect::<Vec<_>>());
        let pool = rayon::ThreadPoolBuilder::new().num_threads(self.threads.count()).build();
        let pool = pool.map_err(|cause| Failure::file(&self.folder, cause))?;
        let (start, mut improved) = (Instant::now(), 0);
        while start.elapsed() < self.seconds {
            let [searches, finds] = pool.install(|| builder.search_round(|| start.elapsed() < self.seconds));
            improved += finds;
            builder.bands().try_for_each(|band| self.save(&band.index.name(), band.write()))?;
            print(&format!("{searches} searches gave {finds} better layouts."))?;
        }
        Ok(improved)
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.join(format!("{name}.bin"))
    }

    /// `None` for a missing file. One that cannot be read, or whose contents have another name, is left alone.
    fn read<T, E: Display>(
        &self,
        name: &str,
        read: fn(&[u8]) -> Result<T, E>,
        name_of: fn(&T) -> String,
    ) -> Result<Option<T>, Failure> {
        let path = self.path(name);
        let contents = match std::fs::read(&path) {
            Ok(bytes) => read(&bytes).map_err(|cause| Failure::file(&path, cause))?,
            Err(error) if error.kind() == std::io::ErrorKind::NotFound => return Ok(None),
            Err(error) => return Err(Failure::file(&path, error)),
        };
        if name_of(&contents) != name {
            return Err(Failure::file(&path, format!("it holds the shape {}", name_of(&contents))));
        }
        Ok(Some(contents))
    }

    fn open(&self, ratio: AspectRatio) -> Result<Atlas, Failure> {
        let atlas = self.read(&ratio.name(), Atlas::read, |atlas| atlas.ratio.name())?;
        Ok(atlas.unwrap_or(Atlas { ratio, entries: Vec::new() }))
    }

    fn open_band(&self, index: BandIndex) -> Result<Option<Band>, Failure> {
        self.read(&index.name(), Band::read, |band| band.index.name())
    }

    /// By renaming, so that an interrupted run never leaves half a file.
    fn save(&self, name: &str, bytes: Vec<u8>) -> Result<(), Failure> {
        let path = self.path(name);
        let draft = path.with_extension("draft");
        write_file(&draft, bytes)?;
        std::fs::rename(&draft, &path).map_err(|cause| Failure::file(&path, cause))
    }
}
