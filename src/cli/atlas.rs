//! `pailfit atlas`: searches the entries that have had least work, and stores only what is better.

use super::options::{Threads, read_seconds};
use super::output::{Failure, print, write_file};
use super::progress::Progress;
use crate::Question;
use crate::answer::AnswerJob;
use crate::model::{Goal, Pallet};
use crate::solve::{
    ATLAS_COUNTS, ATLAS_RATIOS, Arrangement, AspectRatio, Atlas, LayoutCache, Method, Settings,
};
use clap::Args;
use std::path::{Path, PathBuf};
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
        let mut atlases =
            ATLAS_RATIOS.map(|shape| self.open(shape)).into_iter().collect::<Result<Vec<_>, _>>()?;
        let (start, mut progress, mut improved) = (Instant::now(), Progress::new(), 0);
        while start.elapsed() < self.seconds {
            let entries =
                (0..atlases.len()).flat_map(|index| (1..=ATLAS_COUNTS).map(move |count| (index, count)));
            let searches = |&(index, count): &(usize, usize)| atlases[index].entries[count - 1].searches;
            let Some((index, count)) = entries.min_by_key(|entry| (searches(entry), entry.1)) else { break };
            let seed = u64::from(searches(&(index, count))) + 1001;
            let atlas = &mut atlases[index];
            let cache = LayoutCache::default();
            cache.add(atlas.clone());
            // More than the default effort, or the atlas would be taken as the answer.
            let job = AnswerJob::new(
                &question(atlas.shape, count),
                Settings { seed, effort: 1.01, ..Settings::default() },
                &cache,
            )?;
            let answer = job.run(self.threads.count(), |_| {
                let message = || format!("{}, {count} buckets; {improved} improved", atlas.shape.name());
                progress.show(start.elapsed().div_duration_f64(self.seconds), message);
                start.elapsed() < self.seconds
            });
            improved += usize::from(atlas.improve(&Arrangement::of(answer.centres_mm())));
            let entry = &mut atlas.entries[count - 1];
            entry.searches = entry.searches.saturating_add((start.elapsed() < self.seconds).into());
            save(atlas, &self.path(atlas.shape))?;
        }
        drop(progress);
        print(&format!("Improved {improved} layouts in {}.", self.folder.display()))
    }

    fn path(&self, shape: AspectRatio) -> PathBuf {
        self.folder.join(format!("{}.bin", shape.name()))
    }

    /// Missing entries start as the row pattern. A file that cannot be read is left alone.
    fn open(&self, shape: AspectRatio) -> Result<Atlas, Failure> {
        let path = self.path(shape);
        let mut atlas = match std::fs::read(&path) {
            Ok(bytes) => Atlas::read(&bytes).map_err(|cause| Failure::file(&path, cause))?,
            Err(error) if error.kind() == std::io::ErrorKind::NotFound => {
                Atlas { shape, entries: Vec::new() }
            }
            Err(error) => return Err(Failure::file(&path, error)),
        };
        if atlas.shape != shape {
            return Err(Failure::file(&path, format!("it holds the shape {}", atlas.shape.name())));
        }
        for count in atlas.entries.len() + 1..=ATLAS_COUNTS {
            let settings = Settings { method: Method::Rows, ..Settings::default() };
            let rows = AnswerJob::new(&question(shape, count), settings, &LayoutCache::default())?.answer(1);
            atlas.improve(&Arrangement::of(rows.centres_mm()));
        }
        save(&atlas, &path)?;
        Ok(atlas)
    }
}

fn question(shape: AspectRatio, count: usize) -> Question {
    let pallet = Pallet::with_sides(shape.sides().map(|side| side * 1000.0));
    Question::of(pallet, Goal::WidestBucket { count })
}

/// By renaming, so that an interrupted run never leaves half a file.
fn save(atlas: &Atlas, path: &Path) -> Result<(), Failure> {
    let draft = path.with_extension("draft");
    write_file(&draft, atlas.write())?;
    std::fs::rename(&draft, path).map_err(|cause| Failure::file(path, cause))
}
