//! One task's run for hundreds of disks. Sizes are swells, where a swell of 0 is the record.

use super::faults::Faults;
use super::honeycombs::honeycomb_start;
use super::mirror::mirror_region;
use super::patch::Patch;
use super::tuning;
use crate::solve::arrangement::Arrangement;
use crate::solve::kernel::{Disks, Minimum, Position, RelaxParams, Relaxer, cool};
use crate::solve::pds::overlap::EqualOverlap;
use crate::solve::pds::row_move::move_row;
use crate::solve::pds::shake::{jiggle, move_into_hole, slide_row, slip};
use crate::solve::pds::starts::warm_start;
use crate::solve::random::Random;

pub(in crate::solve::pds) struct ManyRun<'a> {
    relaxer: Relaxer<EqualOverlap>,
    random: &'a mut Random,
    /// What the patches and the surveys of faults have cost.
    other_work: usize,
}

/// Disks at a minimum.
struct Relaxed {
    disks: Disks,
    minimum: Minimum,
    amplitude: f32,
}

impl<'a> ManyRun<'a> {
    pub fn new(relaxer: Relaxer<EqualOverlap>, random: &'a mut Random) -> Self {
        Self { relaxer, random, other_work: 0 }
    }

    fn work(&self) -> usize {
        self.relaxer.work() + self.other_work
    }

    fn relax(&mut self, mut disks: Disks, params: RelaxParams) -> Option<Relaxed> {
        let minimum = self.relaxer.relax(&mut disks, params)?;
        Some(Relaxed { disks, minimum, amplitude: params.amplitude })
    }

    /// Gives a minimum, and its expected swell as hard disks.
    pub fn explore(mut self) -> Option<(Disks, f32)> {
        let mut best = self.best_start()?;
        for (round, behind) in tuning::WORTH_SHAKING.into_iter().enumerate() {
            if round > 0 && best.minimum.hard > -behind {
                best = self.relax(best.disks, RelaxParams::at(best.amplitude / tuning::ROUND_RATIO))?;
            }
            if best.minimum.hard > -behind {
                let found = self.walk(&best, tuning::EXPLORING_WORK);
                best = found.filter(|found| found.minimum.soft > best.minimum.soft).unwrap_or(best);
            }
        }
        self.quench(best)
    }

    /// The same for the best other minimum near a known one.
    pub fn revisit(mut self, known: &Arrangement) -> Option<(Disks, f32)> {
        let disks = warm_start(known, &self.relaxer.container, self.random);
        let amplitude = self.random.magnitude(tuning::REVISITING_AMPLITUDE);
        let start = self.relax(disks, RelaxParams::at(amplitude))?;
        let found = self.walk(&start, tuning::REVISITING_WORK);
        self.quench(found.unwrap_or(start))
    }

    /// The first other minimum near a known one that soft disks find about as good.
    pub fn twin(mut self, known: &Arrangement) -> Option<Disks> {
        let disks = warm_start(known, &self.relaxer.container, self.random);
        let amplitude = self.random.magnitude(tuning::TWIN_AMPLITUDE);
        let Relaxed { disks: start, minimum, .. } = self.relax(disks, RelaxParams::at(amplitude))?;
        let mut faults = Some(Faults::new(start.centres(), &self.relaxer.container, self.random));
        let (until, cutoff) = (self.work() + tuning::TWIN_WORK, minimum.soft - tuning::TWIN_ALLOWANCE);
        let params =
            RelaxParams { cutoff, gain_factor: tuning::TWIN_GAIN_FACTOR, ..RelaxParams::at(amplitude) };
        while self.work() < until {
            let Some(trial) = self.shaken(&start, &mut faults, amplitude) else { continue };
            let Some(found) = self.relax(trial, params) else { continue };
            let is_new = |centre: &&Position| faults.as_ref().is_some_and(|faults| faults.is_new(**centre));
            // One disk in a new place is a loose one that has rolled.
            if (found.minimum.soft - minimum.soft).abs() > tuning::SAME_MINIMUM * amplitude
                || found.disks.centres().iter().filter(is_new).count() > 1
            {
                return Some(self.quench(found)?.0);
            }
        }
        None
    }

    /// A start costs little beside shaking it, and its first minimum says much about where that would lead.
    fn best_start(&mut self) -> Option<Relaxed> {
        let amplitude = self.random.magnitude(tuning::EXPLORING_AMPLITUDE);
        let (kind, work) = (self.random.share(), self.random.magnitude(tuning::STARTING_WORK) as usize);
        let rattles = self.random.happens(tuning::RATTLED_STARTS);
        let mut best: Option<Relaxed> = None;
        while self.work() < work {
            let mut disks = honeycomb_start(kind, &self.relaxer.container, self.random);
            self.relaxer.relax(&mut disks, RelaxParams::rough(tuning::FIRST_SWELL));
            if rattles {
                self.rattle(&mut disks, tuning::START_LOOSENESS);
            }
            let cutoff = best.as_ref().map_or(f32::MIN, |best| best.minimum.soft);
            let params =
                RelaxParams { cutoff, gain_factor: tuning::START_GAIN_FACTOR, ..RelaxParams::at(amplitude) };
            best = self.relax(disks, params).or(best);
        }
        best
    }

    /// Goes from minimum to minimum, keeping what is little or no worse. Gives the best that is not the start.
    fn walk(&mut self, start: &Relaxed, work: usize) -> Option<Relaxed> {
        let (until, amplitude) = (self.work() + work, start.amplitude);
        let allowance = tuning::ALLOWANCE / self.relaxer.container.count as f32;
        let is_same = |one: f32, other: f32| (one - other).abs() < tuning::SAME_MINIMUM * amplitude;
        let (mut current, mut held) = (start.disks.clone(), start.minimum.soft);
        let (mut best, mut faults): (Option<Relaxed>, _) = (None, None);
        while self.work() < until {
            let Some(trial) = self.shaken(&current, &mut faults, amplitude) else { continue };
            let cutoff = held - allowance * self.random.share().powi(2);
            let params =
                RelaxParams { cutoff, gain_factor: tuning::GAIN_FACTOR, ..RelaxParams::at(amplitude) };
            let Some(found) = self.relax(trial, params).filter(|found| !is_same(found.minimum.soft, held))
            else {
                continue;
            };
            current.copy_from(&found.disks);
            (held, faults) = (found.minimum.soft, None);
            if !is_same(held, start.minimum.soft) && best.as_ref().is_none_or(|best| held > best.minimum.soft)
            {
                best = Some(found);
            }
        }
        best
    }

    /// `None` for a shake that led nowhere. `faults` are those of `current`, once they have been needed.
    fn shaken(&mut self, current: &Disks, faults: &mut Option<Faults>, amplitude: f32) -> Option<Disks> {
        let container = self.relaxer.container;
        if self.random.happens(tuning::WHOLE_SHAKES / container.count as f32) {
            let mut disks = current.clone();
            self.shake_whole(&mut disks);
            return Some(disks);
        }
        let faults = faults.get_or_insert_with(|| {
            self.other_work += tuning::SURVEY_STEPS * container.count;
            Faults::new(current.centres(), &container, self.random)
        });
        if self.random.happens(tuning::MIRRORS / container.count as f32) {
            self.other_work += tuning::MIRROR_STEPS * container.count;
            let centres = mirror_region(current.centres(), &container, faults, self.random)?;
            return Some(Disks::new(&container, &centres));
        }
        let mut patch = Patch::shaken(current, &container, faults, self.random);
        let (work, is_promising) = patch.relax(faults, amplitude);
        self.other_work += work;
        is_promising.then(|| patch.put_into(current.clone()))
    }

    fn shake_whole(&mut self, disks: &mut Disks) {
        if self.random.happens(tuning::ROW_SHARE) && move_row(disks.centres_mut(), self.random) {
            return;
        }
        match self.random.share() {
            ..tuning::HOLE_UNTIL => move_into_hole(disks.centres_mut(), &self.relaxer.container, self.random),
            ..tuning::SLIDE_UNTIL => slide_row(disks.centres_mut(), self.random),
            ..tuning::SLIP_UNTIL => slip(disks.centres_mut(), self.random),
            ..tuning::JIGGLE_UNTIL => {
                jiggle(disks.centres_mut(), self.random.magnitude(tuning::WHOLE_JIGGLE), self.random)
            }
            _ => self.rattle(disks, tuning::SHAKE_LOOSENESS),
        }
    }

    fn rattle(&mut self, disks: &mut Disks, looseness: [f32; 2]) {
        cool(disks, &mut self.relaxer, self.random.magnitude(looseness), tuning::RATTLING, self.random);
    }

    /// Lets the pressure die away, unless the layout is too far behind to be shaken again.
    fn quench(&mut self, mut found: Relaxed) -> Option<(Disks, f32)> {
        while found.amplitude > tuning::FINEST_AMPLITUDE && found.minimum.hard > -tuning::WORTH_QUENCHING {
            found = self.relax(found.disks, RelaxParams::at(found.amplitude / tuning::QUENCH_RATIO))?;
        }
        Some((found.disks, found.minimum.hard))
    }
}
