//! The outer loop: swell the disks, shake them, keep what is no worse, and let the amplitude die down.
//!
//! Sizes are swells: diameters less 1, where 1 is the record that the task was given.

use super::chance::Chance;
use super::disks::Disks;
use super::relax::{Press, Relaxer, Rest};
use super::shake::shake;
use super::starts::{fresh_start, warm_start};
use super::{Errand, Finding};
use crate::solve::arrangement::Arrangement;
use crate::solve::polish::polish;

/// Below this, single precision says little more than the extrapolation does.
const FINEST_AMPLITUDE: f32 = 3e-4;
/// A minimum this close under the record may still beat it once it is polished.
const DOUBT: f32 = 2e-5;
/// In steps times disks: a few tens of milliseconds.
const MOST_WORK: usize = 1_500_000;

struct Pulsation<'a> {
    relaxer: Relaxer,
    chance: &'a mut Chance,
    record: f32,
    /// The best minimum of this task, and its expected swell as hard disks.
    champion: Option<(Disks, f32)>,
    /// Soft swells of the minima that were followed down already.
    quenched: Vec<f32>,
}

/// How one run goes about it. No one temper suits all counts, so each run draws its own.
#[derive(Clone, Copy)]
struct Temper {
    amplitude: f32,
    /// Shakes without gain before the amplitude dies down.
    patience: f32,
    /// How much worse a kept layout may be, times the count.
    allowance: f32,
    /// Whether each shake is followed by a brief hard swell, which undoes large overlaps in few steps.
    surges: bool,
    hope: f32,
}

pub(super) fn search(
    errand: &Errand,
    known: Option<&Arrangement>,
    relaxer: Relaxer,
    chance: &mut Chance,
) -> Finding {
    let arena = relaxer.arena;
    let mut pulsation = Pulsation { relaxer, chance, record: 0.0, champion: None, quenched: Vec::new() };
    let (disks, swell) = loop {
        match known {
            Some(known) => pulsation.revisit(known),
            None => pulsation.explore(),
        }
        if pulsation.work() >= errand.work {
            break pulsation.champion.unwrap_or_else(|| (fresh_start(&arena, pulsation.chance), -1.0));
        }
    };
    let packing = disks.arrangement().packed(errand.aspect);
    if swell > -DOUBT {
        Finding::exact(polish(packing, errand.aspect))
    } else {
        Finding { packing, promise: (1.0 + f64::from(swell)) / arena.width }
    }
}

impl Pulsation<'_> {
    fn work(&self) -> usize {
        self.relaxer.steps * self.relaxer.arena.count
    }

    fn explore(&mut self) {
        let arena = self.relaxer.arena;
        let mut disks = fresh_start(&arena, self.chance);
        let temper = Temper {
            amplitude: self.chance.magnitude(0.0015, 0.016),
            patience: arena.count.min(70) as f32 * self.chance.magnitude(0.08, 0.45),
            allowance: 0.012,
            surges: self.chance.happens(0.6),
            hope: 22.0,
        };
        self.relaxer.relax(&mut disks, Press { tolerance: 0.3, ..Press::at(0.045) });
        if self.pulsate(&mut disks, temper) > self.record - 0.0015 {
            // Step 3: shaking gains no more, so the disks shrink back and the amplitude dies down.
            self.pulsate(&mut disks, Temper { amplitude: temper.amplitude / 3.0, ..temper });
        }
    }

    fn revisit(&mut self, known: &Arrangement) {
        let arena = self.relaxer.arena;
        let mut disks = warm_start(known, &arena, self.chance);
        let temper = Temper {
            amplitude: self.chance.magnitude(0.0006, 0.005),
            patience: 0.27 * arena.count as f32,
            allowance: 0.03,
            surges: self.chance.happens(0.7),
            hope: 100.0,
        };
        self.pulsate(&mut disks, temper);
    }

    /// Leaves the best minimum at this amplitude in `best`, and gives its expected swell as hard disks.
    fn pulsate(&mut self, best: &mut Disks, temper: Temper) -> f32 {
        let arena = self.relaxer.arena;
        // Step 1: the pressure swells the disks until they overlap by about the amplitude.
        let press = Press { hope: temper.hope, ..Press::at(temper.amplitude) };
        let Some(mut best_rest) = self.relaxer.relax(best, press) else { return f32::MIN };
        self.consider(best, best_rest, temper.amplitude);
        let (mut current, mut trial, mut current_swell) = (best.clone(), best.clone(), best_rest.soft);
        let mut stale = 0.0;
        // Patience wears thin for a layout that is far behind the record.
        let behind = |record: f32, rest: Rest| (record - rest.hard).max(0.0) / 0.003;
        while stale * (1.0 + behind(self.record, best_rest).powi(2)) <= temper.patience
            && self.work() < MOST_WORK
        {
            // Step 2: shake, and keep the result if it is little or no worse.
            stale += 1.0;
            trial.copy_from(&current);
            shake(trial.centres_mut(), &arena, self.chance);
            if temper.surges {
                self.relaxer.relax(&mut trial, Press { tolerance: 0.45, ..Press::at(0.03) });
            }
            let allowance = temper.allowance / arena.count as f32 * self.chance.between(0.0, 1.0).powi(2);
            let Some(rest) =
                self.relaxer.relax(&mut trial, Press { bar: current_swell - allowance, ..press })
            else {
                continue;
            };
            std::mem::swap(&mut current, &mut trial);
            current_swell = rest.soft;
            if rest.soft > best_rest.soft + 3.5e-5 {
                stale = 0.0;
            }
            if rest.soft > best_rest.soft {
                best_rest = rest;
                best.copy_from(&current);
            }
            self.consider(&current, rest, temper.amplitude);
        }
        best_rest.hard
    }

    /// Lets the pressure die away on a new minimum, for as long as it can still beat the record.
    fn consider(&mut self, disks: &Disks, mut rest: Rest, mut amplitude: f32) {
        if self.quenched.iter().any(|known| (known - rest.soft).abs() < 6e-4 * amplitude) {
            return;
        }
        let (mut disks, bar) = (disks.clone(), self.record - DOUBT);
        if rest.hard > bar {
            self.quenched.push(rest.soft);
        }
        while rest.hard > bar && amplitude > FINEST_AMPLITUDE {
            amplitude /= 8.0;
            let Some(finer) =
                self.relaxer.relax(&mut disks, Press { bar, hope: 800.0, ..Press::at(amplitude) })
            else {
                return;
            };
            rest = finer;
        }
        if self.champion.as_ref().is_none_or(|(_, swell)| rest.hard > *swell) {
            self.record = self.record.max(rest.hard);
            self.champion = Some((disks, rest.hard));
        }
    }
}
