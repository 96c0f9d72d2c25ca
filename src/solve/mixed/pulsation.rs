//! The pulsation for mixed sizes: swell, shake, keep what is little worse, and shrink back where it may pay.
//!
//! Sizes are swells: the common factor on all pitches less 1, where 1 is a reference scale near the expected one.

use super::anneal::anneal;
use super::holes::Holes;
use super::mix::{Mix, MixedPacking};
use super::overlap::MixedOverlap;
use super::shake::Shaker;
use super::tuning;
use crate::model::Point;
use crate::model::vector::scaled;
use crate::solve::kernel::{Container, Disks, Minimum, RelaxParams, Relaxer};
use crate::solve::random::Random;
use crate::solve::tuning::pulsation::NEAR_RECORD;
use crate::solve::tuning::start::WARM_JIGGLE;

/// Three scales that steer a run.
#[derive(Clone, Copy)]
pub(super) struct Scales {
    /// About what will be reached.
    pub reference: f64,
    /// Only what may beat this is followed down to hard disks.
    pub record: f64,
    /// Enough to stop at.
    pub goal: f64,
}

pub(super) struct MixedPulsation<'a> {
    mix: &'a Mix,
    scales: Scales,
    /// The millimetres in the kernel's unit of length.
    unit: f64,
    relaxer: Relaxer<MixedOverlap>,
    random: Random,
    /// The swell to beat, and the disks that are expected to reach it if this run has raised it.
    record: f32,
    best: Option<Disks>,
    /// The largest swell that any minimum led to expect, before it was followed down.
    highest: f32,
}

impl<'a> MixedPulsation<'a> {
    pub fn new(mix: &'a Mix, scales: Scales, seed: u64) -> Self {
        let (unit, [length, width]) =
            (mix.deck.pitch(scales.reference * mix.typical_diameter()), mix.deck.packing_area());
        let container = Container::new(mix.count(), length / width, unit / width);
        let radii = mix.pitches(scales.reference).map(|pitch| (pitch / unit / 2.0) as f32).collect();
        let relaxer = Relaxer::new(container, MixedOverlap::new(&container, radii));
        let mut run = Self {
            mix,
            scales,
            unit,
            relaxer,
            random: Random::new(seed),
            record: 0.0,
            best: None,
            highest: -1.0,
        };
        run.record = run.swell_at(scales.record) - NEAR_RECORD;
        run
    }

    fn swell_at(&self, scale: f64) -> f32 {
        (self.mix.deck.pitch(scale * self.mix.typical_diameter()) / self.unit - 1.0) as f32
    }

    fn scale_at(&self, swell: f32) -> f64 {
        ((1.0 + f64::from(swell)) * self.unit - self.mix.deck.gap) / self.mix.typical_diameter()
    }

    pub fn work(&self) -> usize {
        self.relaxer.work()
    }

    /// How far the best minimum so far is from the goal, as a share of the pitch.
    pub fn shortfall(&self) -> f32 {
        self.swell_at(self.scales.goal) - self.highest
    }

    /// Disks at `centres`. The narrowest may be missing, or all: each of those goes where it finds room.
    pub fn start(&mut self, centres: &[Point]) -> Disks {
        let (container, radii) = (self.relaxer.container, &self.relaxer.overlap.radii);
        let mut disks = Disks::new(&container, &vec![[0.0; 2]; container.count]);
        for disk in 0..container.count {
            disks.centres_mut()[disk] = match centres.get(disk) {
                Some(centre) => {
                    let jiggle = self.random.within([WARM_JIGGLE; 2]);
                    [0, 1].map(|axis| (centre[axis] / self.unit) as f32 + jiggle[axis])
                }
                None => {
                    let holes = Holes {
                        container: &container,
                        disks: &disks,
                        radii: &radii[..=disk],
                        near_pairs: &[],
                    };
                    holes.scatter(disk, tuning::SCATTER_FOURS * (1 + centres.len()), &mut self.random)
                }
            };
        }
        if centres.len() < container.count {
            self.relaxer.relax(&mut disks, RelaxParams::rough(tuning::FIRST_SWELL));
        }
        disks
    }

    /// The disks as [`Self::suspend`] left them.
    pub fn resume(&self, state: &MixedPacking) -> Disks {
        let centres: Vec<_> =
            state.centres.iter().map(|centre| centre.map(|place| (place / self.unit) as f32)).collect();
        let mut disks = Disks::new(&self.relaxer.container, &centres);
        disks.set_swell(self.swell_at(state.scale), &self.relaxer.container);
        disks
    }

    /// Soft disks in millimetres. They overlap at the scale given.
    pub fn suspend(&self, disks: &Disks) -> MixedPacking {
        let centres = disks.points().into_iter().map(|point| scaled(point, self.unit)).collect();
        MixedPacking { centres, scale: self.scale_at(disks.swell(&self.relaxer.container)) }
    }

    pub fn anneal(&mut self, disks: &mut Disks, looseness: [f32; 2], work: usize) {
        anneal(disks, &mut self.relaxer, looseness, work, &mut self.random);
    }

    /// The scale that hard disks may reach from here.
    pub fn assess(&mut self, disks: &Disks) -> f64 {
        let mut disks = disks.clone();
        let minimum = self.relaxer.relax(&mut disks, RelaxParams::at(tuning::SCORE_AMPLITUDE));
        minimum.map_or(0.0, |minimum| {
            self.consider(&disks, minimum, tuning::SCORE_AMPLITUDE);
            self.scale_at(minimum.hard)
        })
    }

    /// Walks from minimum to minimum. A step down by `allowance` over the count is taken one time in e.
    pub fn pulsate(&mut self, current: &mut Disks, amplitude: f32, allowance: f32, work: usize) {
        let (container, until) = (self.relaxer.container, self.work() + work);
        let params = RelaxParams {
            gain_factor: tuning::GAIN_FACTOR,
            tolerance: tuning::TOLERANCE,
            ..RelaxParams::at(amplitude)
        };
        let Some(mut held) = self.relaxer.relax(current, params) else { return };
        let (mut shaker, mut trial) = (Shaker::new(container, &self.relaxer.overlap.radii), current.clone());
        shaker.survey(current, &self.relaxer.overlap);
        self.consider(current, held, amplitude);
        while self.work() < until && !self.is_at_goal() {
            trial.copy_from(current);
            shaker.shake(&mut trial, &mut self.random);
            self.relaxer.steps += tuning::SHAKE_STEPS;
            let cutoff = held.soft - allowance / container.count as f32 * self.random.exponential();
            let Some(minimum) = self.relaxer.relax(&mut trial, RelaxParams { cutoff, ..params }) else {
                continue;
            };
            std::mem::swap(current, &mut trial);
            shaker.survey(current, &self.relaxer.overlap);
            if (minimum.soft - held.soft).abs() > tuning::SAME_MINIMUM * amplitude {
                self.consider(current, minimum, amplitude);
            }
            held = minimum;
        }
    }

    /// Lets the pressure die away on a minimum, for as long as it can still beat the record.
    fn consider(&mut self, disks: &Disks, mut minimum: Minimum, mut amplitude: f32) {
        self.highest = self.highest.max(minimum.hard);
        if minimum.hard <= self.record {
            return;
        }
        let (mut disks, goal) = (disks.clone(), self.swell_at(self.scales.goal));
        while amplitude > tuning::FINEST_AMPLITUDE && minimum.hard < goal + tuning::CLEAR_FIT * amplitude {
            amplitude /= tuning::QUENCH_RATIO;
            let params = RelaxParams {
                cutoff: self.record,
                gain_factor: tuning::QUENCH_GAIN_FACTOR,
                ..RelaxParams::at(amplitude)
            };
            match self.relaxer.relax(&mut disks, params) {
                Some(finer) if finer.hard > self.record => minimum = finer,
                _ => return,
            }
        }
        (self.record, self.best) = (minimum.hard, Some(disks));
    }

    pub fn is_at_goal(&self) -> bool {
        self.best.is_some() && self.record > self.swell_at(self.scales.goal) - NEAR_RECORD
    }

    /// The best layout since this was last asked, with its exact scale, if it may beat the record.
    pub fn take_best(&mut self) -> Option<MixedPacking> {
        let best = self.best.take()?;
        let rough = self.mix.packed(self.suspend(&best).centres);
        let expected = self.scale_at(self.record).min(self.scales.goal);
        let exact =
            if rough.scale >= self.scales.goal { rough } else { self.mix.polish(rough.centres, expected) };
        // The polish may fall short of what was expected, which must not bar the way for better layouts.
        self.record = self.swell_at(exact.scale.max(self.scales.record));
        Some(exact)
    }
}
