//! Pulsating Disk Shaking (E. Specht; described by Csendes and Kozma, 2014), one task's worth at a time.

mod chance;
mod classic;
mod disks;
mod lanes;
mod overlap;
mod pairs;
mod pulsation;
mod relax;
mod shake;
mod starts;

use super::arrangement::{Arrangement, Packing};
use chance::Chance;
use serde::{Deserialize, Serialize};

/// What one task searches for.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Errand {
    pub count: usize,
    pub aspect: f64,
    pub seed: u64,
    /// The best pitch so far. Only what may beat it is polished.
    pub record: f64,
    /// A pitch that is enough to return at once.
    pub target: f64,
    pub start: Option<Arrangement>,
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
    pub fn pulsate(&self) -> Finding {
        pulsation::search(self, &mut Chance::new(self.seed))
    }

    pub fn pulsate_plainly(&self) -> Finding {
        let arrangement = classic::pulsate_plainly(self.count, self.aspect, &mut Chance::new(self.seed));
        Finding::exact(arrangement.packed(self.aspect))
    }
}
