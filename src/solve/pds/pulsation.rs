//! The outer loop: swell the disks, shake them, keep what is no worse, and let the amplitude die down.

use super::chance::Chance;
use super::disks::{Arena, Disks};
use super::relax::{Press, Relaxer, Rest};
use super::shake::shake;
use super::starts::{fresh_start, warm_start};
use super::{Errand, Finding};
use crate::solve::polish::polish;

const FINEST_AMPLITUDE: f32 = 1e-4;

/// A task starts runs until it has done this many steps times disks.
const WORK_PER_TASK: usize = 400_000;

struct Pulsation<'a> {
    relaxer: Relaxer,
    chance: &'a mut Chance,
    /// The swell of the best known layout.
    record: f32,
    /// The best minimum of this task, and its expected swell as hard disks.
    champion: Option<(Disks, f32)>,
    /// Soft swells of the minima that were followed down already.
    quenched: Vec<f32>,
    last_step: usize,
}

pub(super) fn search(errand: &Errand, chance: &mut Chance) -> Finding {
    let arena = Arena::new(errand.count, errand.aspect, errand.record);
    let quota = (WORK_PER_TASK / errand.count).min(400 * errand.count);
    let last_step = 8 * WORK_PER_TASK / errand.count;
    let mut pulsation = Pulsation {
        relaxer: Relaxer::new(arena),
        chance,
        record: 0.0,
        champion: None,
        quenched: Vec::new(),
        last_step,
    };
    let mut start = errand.start.as_ref();
    loop {
        let disks = match start.take() {
            Some(known) => warm_start(known, &arena, pulsation.chance),
            None => fresh_start(&arena, pulsation.chance),
        };
        pulsation.run(disks);
        if pulsation.relaxer.steps >= quota {
            break;
        }
    }
    let (disks, swell) = pulsation.champion.unwrap_or_else(|| (fresh_start(&arena, pulsation.chance), -1.0));
    let packing = disks.arrangement().packed(errand.aspect);
    if swell > -1e-5 {
        Finding::exact(polish(packing, errand.aspect))
    } else {
        Finding { packing, promise: (1.0 + f64::from(swell)) / arena.width }
    }
}

impl Pulsation<'_> {
    fn run(&mut self, mut disks: Disks) {
        let arena = self.relaxer.arena;
        let mut amplitude = self.chance.magnitude(0.002, 0.02);
        let mut trial = disks.clone();
        self.quenched.clear();
        for _ in 0..2 {
            // Step 1: the pressure swells the disks until they overlap by about the amplitude.
            let press = Press { amplitude, tolerance: 0.01, bar: f32::MIN, hope: 100.0 };
            let Some(mut current) = self.relaxer.relax(&mut disks, press) else { return };
            self.consider(&disks, current, amplitude);
            let (mut best, mut stale) = (current.soft, 0);
            while stale < 10 + arena.count && self.relaxer.steps < self.last_step {
                // Step 2: shake, and keep the result if it is little or no worse.
                trial.copy_from(&disks);
                shake(trial.centres_mut(), &arena, self.chance);
                let allowance = 0.02 / arena.count as f32 * self.chance.between(0.0, 1.0).powi(2);
                stale += 1;
                let Some(rest) =
                    self.relaxer.relax(&mut trial, Press { bar: current.soft - allowance, ..press })
                else {
                    continue;
                };
                std::mem::swap(&mut disks, &mut trial);
                current = rest;
                if rest.soft > best + 1e-5 {
                    (best, stale) = (rest.soft, 0);
                }
                self.consider(&disks, rest, amplitude);
            }
            // Step 3: shaking gains no more, so the disks shrink back and the amplitude dies down.
            amplitude /= 5.0;
        }
    }

    /// Lets the pressure die away on a new minimum for as long as it can still beat the record.
    fn consider(&mut self, disks: &Disks, mut rest: Rest, mut amplitude: f32) {
        if self.quenched.iter().any(|known| (known - rest.soft).abs() < 1e-6) {
            return;
        }
        let mut disks = disks.clone();
        let bar = self.record - 1e-5;
        if rest.hard > bar {
            self.quenched.push(rest.soft);
        }
        while rest.hard > bar && amplitude > FINEST_AMPLITUDE {
            amplitude /= 6.0;
            let press = Press { amplitude, tolerance: 0.01, bar, hope: 1000.0 };
            let Some(finer) = self.relaxer.relax(&mut disks, press) else { return };
            rest = finer;
        }
        if self.champion.as_ref().is_none_or(|(_, swell)| rest.hard > *swell) {
            self.record = self.record.max(rest.hard);
            self.champion = Some((disks, rest.hard));
        }
    }
}
