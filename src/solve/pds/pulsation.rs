//! The outer loop: swell the disks, shake them, keep what is no worse, and let the amplitude die down.
//!
//! Sizes are swells: diameters less 1, where 1 is the record that the task was given.

use super::overlap::EqualOverlap;
use super::shake::shake;
use super::starts::{fresh_start, warm_start};
use crate::solve::arrangement::Arrangement;
use crate::solve::kernel::{Disks, Minimum, RelaxParams, Relaxer};
use crate::solve::random::Random;
use crate::solve::tuning::pulsation::{
    FAR_BEHIND, FINEST_AMPLITUDE, FIRST_SWELL, LEAST_GAIN, MOST_WORK, NEAR_RECORD, QUENCH_GAIN_FACTOR,
    QUENCH_RATIO, SAME_MINIMUM, SURGE,
};
use crate::solve::tuning::{explore, revisit};

struct Pulsation<'a> {
    relaxer: Relaxer<EqualOverlap>,
    random: &'a mut Random,
    record: f32,
    /// The best minimum of this task, and its expected swell as hard disks.
    best: Option<(Disks, f32)>,
    /// Soft swells of the minima that were followed down already.
    quenched: Vec<f32>,
}

/// How one run goes about it.
#[derive(Clone, Copy)]
struct RunParams {
    amplitude: f32,
    /// Shakes without gain before the amplitude dies down.
    patience: f32,
    /// How much worse a kept layout may be, times the count.
    allowance: f32,
    /// Whether each shake is followed by a brief hard swell, which undoes large overlaps in few steps.
    surges: bool,
    /// See [`RelaxParams`].
    gain_factor: f32,
}

/// Repeats runs from `known`, or from new starts. Gives the best minimum, and its expected swell as hard disks.
pub(super) fn pulsate_for(
    work: usize,
    known: Option<&Arrangement>,
    relaxer: Relaxer<EqualOverlap>,
    random: &mut Random,
) -> (Disks, f32) {
    let container = relaxer.container;
    let mut pulsation = Pulsation { relaxer, random, record: 0.0, best: None, quenched: Vec::new() };
    loop {
        match known {
            Some(known) => pulsation.revisit(known),
            None => pulsation.explore(),
        }
        if pulsation.relaxer.work() >= work {
            return pulsation.best.unwrap_or_else(|| (fresh_start(&container, pulsation.random), -1.0));
        }
    }
}

impl Pulsation<'_> {
    fn explore(&mut self) {
        let container = self.relaxer.container;
        let mut disks = fresh_start(&container, self.random);
        let run = RunParams {
            amplitude: self.random.magnitude(explore::AMPLITUDE),
            patience: container.count.min(explore::MOST_PATIENT_COUNT) as f32
                * self.random.magnitude(explore::PATIENCE),
            allowance: explore::ALLOWANCE,
            surges: self.random.happens(explore::SURGING_SHARE),
            gain_factor: explore::GAIN_FACTOR,
        };
        self.relaxer.relax(&mut disks, RelaxParams::rough(FIRST_SWELL));
        if self.pulsate(&mut disks, run) > self.record - explore::PROMISING {
            // Step 3: shaking gains no more, so the disks shrink back and the amplitude dies down.
            self.pulsate(
                &mut disks,
                RunParams { amplitude: run.amplitude / explore::SECOND_AMPLITUDE_RATIO, ..run },
            );
        }
    }

    fn revisit(&mut self, known: &Arrangement) {
        let container = self.relaxer.container;
        let mut disks = warm_start(known, &container, self.random);
        let run = RunParams {
            amplitude: self.random.magnitude(revisit::AMPLITUDE),
            patience: revisit::PATIENCE * container.count as f32,
            allowance: revisit::ALLOWANCE,
            surges: self.random.happens(revisit::SURGING_SHARE),
            gain_factor: revisit::GAIN_FACTOR,
        };
        self.pulsate(&mut disks, run);
    }

    /// Leaves the best minimum at this amplitude in `best`, and gives its expected swell as hard disks.
    fn pulsate(&mut self, best: &mut Disks, run: RunParams) -> f32 {
        let container = self.relaxer.container;
        // Step 1: the pressure swells the disks until they overlap by about the amplitude.
        let params = RelaxParams { gain_factor: run.gain_factor, ..RelaxParams::at(run.amplitude) };
        let Some(mut best_minimum) = self.relaxer.relax(best, params) else { return f32::MIN };
        self.consider(best, best_minimum, run.amplitude);
        let (mut current, mut trial, mut current_swell) = (best.clone(), best.clone(), best_minimum.soft);
        let mut stale = 0.0;
        // Patience wears thin for a layout that is far behind the record.
        let behind = |record: f32, minimum: Minimum| (record - minimum.hard).max(0.0) / FAR_BEHIND;
        while stale * (1.0 + behind(self.record, best_minimum).powi(2)) <= run.patience
            && self.relaxer.work() < MOST_WORK
        {
            // Step 2: shake, and keep the result if it is little or no worse.
            stale += 1.0;
            trial.copy_from(&current);
            shake(trial.centres_mut(), &container, self.random);
            if run.surges {
                self.relaxer.relax(&mut trial, RelaxParams::rough(SURGE));
            }
            let allowance = run.allowance / container.count as f32 * self.random.share().powi(2);
            let Some(minimum) =
                self.relaxer.relax(&mut trial, RelaxParams { cutoff: current_swell - allowance, ..params })
            else {
                continue;
            };
            std::mem::swap(&mut current, &mut trial);
            current_swell = minimum.soft;
            if minimum.soft > best_minimum.soft + LEAST_GAIN {
                stale = 0.0;
            }
            if minimum.soft > best_minimum.soft {
                best_minimum = minimum;
                best.copy_from(&current);
            }
            self.consider(&current, minimum, run.amplitude);
        }
        best_minimum.hard
    }

    /// Lets the pressure die away on a new minimum, for as long as it can still beat the record.
    fn consider(&mut self, disks: &Disks, mut minimum: Minimum, mut amplitude: f32) {
        if self.quenched.iter().any(|known| (known - minimum.soft).abs() < SAME_MINIMUM * amplitude) {
            return;
        }
        let (mut disks, cutoff) = (disks.clone(), self.record - NEAR_RECORD);
        if minimum.hard > cutoff {
            self.quenched.push(minimum.soft);
        }
        while minimum.hard > cutoff && amplitude > FINEST_AMPLITUDE {
            amplitude /= QUENCH_RATIO;
            let Some(finer) = self.relaxer.relax(
                &mut disks,
                RelaxParams { cutoff, gain_factor: QUENCH_GAIN_FACTOR, ..RelaxParams::at(amplitude) },
            ) else {
                return;
            };
            minimum = finer;
        }
        if self.best.as_ref().is_none_or(|(_, swell)| minimum.hard > *swell) {
            self.record = self.record.max(minimum.hard);
            self.best = Some((disks, minimum.hard));
        }
    }
}
