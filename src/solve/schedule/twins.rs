//! Which layout to refine. Refining only climbs, so a twin just behind the best may lead where the best does not.

use crate::solve::arrangement::Packing;
use crate::solve::tuning::runner_up as tuning;
use crate::solve::tuning::search::LEAST_GAIN;

#[derive(Default)]
pub(super) struct Twins {
    /// Since the record last rose.
    pub refinements: f64,
    /// With its refinements since it last gained.
    runner_up: Option<(Packing, u32)>,
}

impl Twins {
    /// `record` is the best pitch before this packing.
    pub fn note(&mut self, packing: &Packing, record: f64) {
        let lag = 1.0 - packing.pitch / record;
        let is_better = |(held, _): &(Packing, u32)| packing.pitch > held.pitch * (1.0 + tuning::LAG.start);
        if lag < -LEAST_GAIN {
            *self = Self::default();
        } else if tuning::LAG.contains(&lag) && self.runner_up.as_ref().is_none_or(is_better) {
            self.runner_up = Some((packing.clone(), 0));
        }
    }

    pub fn next(&mut self, best: &Packing) -> Packing {
        self.refinements += 1.0;
        let is_due = self.refinements > tuning::PATIENCE && self.refinements % tuning::TURN_OF_BEST != 0.0;
        let Some((packing, tries)) = self.runner_up.take_if(|_| is_due) else { return best.clone() };
        self.runner_up = (tries + 1 < tuning::TRIES).then(|| (packing.clone(), tries + 1));
        packing
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::arrangement::Arrangement;

    fn refined_after(lag: f64) -> Vec<bool> {
        let with_pitch = |pitch| Packing { pitch, arrangement: Arrangement(Vec::new()) };
        let mut twins = Twins::default();
        twins.note(&with_pitch(1.0 - lag), 1.0);
        (0..40).map(|_| twins.next(&with_pitch(1.0)).pitch < 1.0).collect()
    }

    #[test]
    fn a_close_runner_up_gets_a_few_turns_once_the_best_has_stalled() {
        let turns = refined_after(1e-6);
        assert_eq!(turns.iter().position(|turn| *turn), Some(tuning::PATIENCE as usize));
        assert_eq!(turns.iter().filter(|turn| **turn).count(), tuning::TRIES as usize);
        assert!(!refined_after(1e-3).contains(&true) && !refined_after(0.0).contains(&true));
    }
}
