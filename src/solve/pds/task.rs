//! One task of a search for equal disks.

use super::classic::pulsate_plainly;
use super::many::ManyRun;
use super::overlap::EqualOverlap;
use super::pulsation::pulsate_for;
use super::refine::refine;
use super::shake::shake;
use super::starts::fresh_start;
use crate::solve::arrangement::{Arrangement, Packing};
use crate::solve::kernel::{Container, RelaxParams, Relaxer};
use crate::solve::polish::polish_against;
use crate::solve::random::Random;
use crate::solve::tuning::pulsation::NEAR_RECORD;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct SearchTask {
    pub count: usize,
    pub aspect: f64,
    pub seed: u64,
    /// The best pitch so far. Only what may beat it is polished.
    pub record: f64,
    /// A run is repeated until it has taken this many relaxation steps, times disks.
    pub work: usize,
    /// The chance that the run is of the kind made for hundreds of disks.
    pub honeycomb_share: f32,
    pub kind: RunKind,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) enum RunKind {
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
pub(crate) struct Candidate {
    pub packing: Packing,
    /// What a polish would be expected to reach.
    pub expected_pitch: f64,
}

impl Candidate {
    pub fn exact(packing: Packing) -> Self {
        Self { expected_pitch: packing.pitch, packing }
    }
}

impl SearchTask {
    pub fn perform(&self) -> Candidate {
        let random = &mut Random::new(self.seed);
        match &self.kind {
            RunKind::Explore => self.pulsate(None, random),
            RunKind::Revisit(known) => self.pulsate(Some(known), random),
            RunKind::Refine(best) => Candidate::exact(refine(
                best,
                self.aspect,
                self.honeycomb_share,
                relaxer(self.container()),
                random,
            )),
            RunKind::Classic => {
                Candidate::exact(pulsate_plainly(self.count, self.aspect, random).packed(self.aspect))
            }
        }
    }

    fn container(&self) -> Container {
        Container::new(self.count, self.aspect, self.record)
    }

    fn pulsate(&self, known: Option<&Arrangement>, random: &mut Random) -> Candidate {
        let container = self.container();
        let found = match known {
            _ if self.honeycomb_share == 0.0 || !random.happens(self.honeycomb_share) => None,
            Some(known) => ManyRun::new(relaxer(container), random).revisit(known),
            None => ManyRun::new(relaxer(container), random).explore(),
        };
        let (disks, swell) =
            found.unwrap_or_else(|| pulsate_for(self.work, known, relaxer(container), random));
        let packing = Arrangement::of(&disks.points()).packed(self.aspect);
        if swell > -NEAR_RECORD {
            Candidate::exact(polish_against(self.record, packing, self.aspect))
        } else {
            Candidate { packing, expected_pitch: (1.0 + f64::from(swell)) / container.width }
        }
    }
}

fn relaxer(container: Container) -> Relaxer<EqualOverlap> {
    Relaxer::new(container, EqualOverlap::new(&container))
}

/// Shakes and relaxes disks in a 2:3 box for about this many steps, and gives the exact number.
pub fn relax_for_benchmark(count: usize, steps: usize) -> usize {
    let (mut random, container) = (Random::new(1), Container::new(count, 1.5, (1.53 / count as f64).sqrt()));
    let (mut relaxer, mut disks) = (relaxer(container), fresh_start(&container, &mut random));
    while relaxer.steps < steps {
        shake(disks.centres_mut(), &container, &mut random);
        relaxer.relax(&mut disks, RelaxParams::at(0.005));
    }
    relaxer.steps
}
