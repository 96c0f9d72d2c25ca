//! Pulsating Disk Shaking (E. Specht; described by Csendes and Kozma, 2014), one task's worth at a time.
//!
//! The constants here were tuned together, on some 100 counts in squares and rectangles.

mod chance;
mod classic;
mod disks;
mod lanes;
mod overlap;
mod pairs;
mod pulsation;
mod refine;
mod relax;
mod shake;
mod starts;

use super::arrangement::{Arrangement, Packing};
use chance::Chance;
use disks::Arena;
use relax::{Press, Relaxer};
use serde::{Deserialize, Serialize};

/// One task of a search.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Errand {
    pub count: usize,
    pub aspect: f64,
    pub seed: u64,
    /// The best pitch so far. Only what may beat it is polished.
    pub record: f64,
    /// A run is repeated until it has taken this many relaxation steps, times disks.
    pub work: usize,
    pub run: Run,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) enum Run {
    /// From new starts.
    Explore,
    /// From a good layout, which may have a few disks too many or too few.
    Revisit(Arrangement),
    /// Among the near twins of the best layout.
    Refine(Packing),
    /// The paper's steps alone.
    Classic,
}

/// The best layout of a task.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Finding {
    pub packing: Packing,
    /// The pitch that a polish would be expected to reach.
    pub promise: f64,
}

impl Finding {
    pub fn exact(packing: Packing) -> Self {
        Self { promise: packing.pitch, packing }
    }
}

impl Errand {
    pub fn perform(&self) -> Finding {
        let chance = &mut Chance::new(self.seed);
        let relaxer = || Relaxer::new(Arena::new(self.count, self.aspect, self.record));
        match &self.run {
            Run::Explore => pulsation::search(self, None, relaxer(), chance),
            Run::Revisit(known) => pulsation::search(self, Some(known), relaxer(), chance),
            Run::Refine(best) => Finding::exact(refine::refine(best, self.aspect, relaxer(), chance)),
            Run::Classic => {
                Finding::exact(classic::pulsate_plainly(self.count, self.aspect, chance).packed(self.aspect))
            }
        }
    }
}

/// Shakes and relaxes disks in a 2:3 box for about this many steps, and gives the exact number.
pub fn relax_for_benchmark(count: usize, steps: usize) -> usize {
    let (mut chance, arena) = (Chance::new(1), Arena::new(count, 1.5, (1.53 / count as f64).sqrt()));
    let (mut relaxer, mut disks) = (Relaxer::new(arena), starts::fresh_start(&arena, &mut chance));
    while relaxer.steps < steps {
        shake::shake(disks.centres_mut(), &arena, &mut chance);
        relaxer.relax(&mut disks, Press::at(0.005));
    }
    relaxer.steps
}
