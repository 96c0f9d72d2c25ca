//! The job for a layer of mixed sizes. It has a checked layout from the start, and improves it.

use super::mix::{Mix, MixedPacking, centres_by_size};
use super::search::{Budget, Clock, MixedSearch};
use super::task::{MixOutcome, MixTask};
use super::tuning;
use crate::job::Job;
use crate::model::{Deck, Layout, Point};
use crate::solve::arrangement::aspect_of;
use crate::solve::best::BOUND_SLACK_MM;
use crate::solve::queue::TaskQueue;
use crate::solve::rows::{row_arrangement, row_diameter};
use crate::solve::{Aim, LayoutCache, Method, Settings, Solver};

/// Scales are rounded down to this many digits, far inside the check's tolerance.
const SCALE_DIGITS: i32 = 10;
/// In those digits. What the polish falls short of an exact fit by is given back, so that it shows as 1.
const POLISH_ERROR: f64 = 0.05;

/// What to improve, and the bound at which to stop.
#[derive(Clone, Copy)]
pub(crate) enum MixAim {
    /// The number of buckets placed at their true size. The narrowest go first.
    Most { at_most: usize },
    /// The scale at which all are placed.
    Widest { at_most: f64 },
}

pub(crate) struct MixSolver {
    mix: Mix,
    aim: MixAim,
    best: Layout,
    scale: f64,
    stage: MixStage,
    settings: Settings,
    clock: Option<Clock>,
    cache: LayoutCache,
    /// By the searches so far, in whole searches.
    spent: f64,
}

enum MixStage {
    OneSize(Box<Solver>),
    /// Halving the range between the count that is placed and one that a quick test could not place.
    Probing {
        count: usize,
        too_many: usize,
        queue: TaskQueue<MixTask, Option<Layout>>,
    },
    Searching(Box<MixedSearch>),
    Settling(TaskQueue<MixTask, Option<Layout>>),
    Finished,
}

impl MixSolver {
    /// `None` if all must be placed, and gap and margin leave no room for that at any scale.
    pub fn new(
        deck: Deck,
        diameters: &[f64],
        aim: MixAim,
        settings: Settings,
        clock: Option<Clock>,
        cache: LayoutCache,
    ) -> Option<Self> {
        let mix = Mix::new(deck, diameters);
        let (best, scale) = match aim {
            MixAim::Most { at_most } => {
                let counts: Vec<usize> = (1..=at_most).collect();
                let in_rows = |count: usize| mix.narrowest(count).in_rows(1.0);
                (in_rows(counts.partition_point(|&count| in_rows(count).is_some()))?, 1.0)
            }
            MixAim::Widest { .. } => {
                let scale = rounded(row_diameter(deck, mix.count()) / mix.widest())?;
                (mix.in_rows(scale)?, scale)
            }
        };
        let mut solver =
            Self { mix, aim, best, scale, stage: MixStage::Finished, settings, clock, cache, spent: 0.0 };
        solver.stage = solver.first_stage();
        solver.take_one_size();
        Some(solver)
    }

    pub fn best(&self) -> &Layout {
        &self.best
    }

    /// The factor on the diameters in the best layout.
    pub fn scale(&self) -> f64 {
        self.scale
    }

    /// Of the search under way, from 0 to 1.
    pub fn progress(&self) -> f64 {
        match &self.stage {
            MixStage::OneSize(solver) => solver.progress(),
            MixStage::Probing { .. } => 0.0,
            MixStage::Searching(search) => search.progress().into(),
            MixStage::Settling(_) | MixStage::Finished => 1.0,
        }
    }

    /// Ends the search. At most one short task is left to run.
    pub fn conclude(&mut self) {
        match &mut self.stage {
            MixStage::OneSize(solver) => solver.conclude(),
            MixStage::Finished => {}
            _ => self.stage = self.settle(),
        }
    }

    fn first_stage(&self) -> MixStage {
        let widest = self.mix.widest();
        match self.aim {
            _ if self.settings.method == Method::Rows => MixStage::Finished,
            MixAim::Most { at_most } if self.best.count() == at_most => MixStage::Finished,
            MixAim::Most { at_most } if self.mix.likeness() == 1.0 => self.one_size(Aim::More { at_most }),
            MixAim::Widest { at_most } if self.mix.likeness() == 1.0 => {
                self.one_size(Aim::Wider { at_most: at_most * widest })
            }
            MixAim::Most { at_most } => self.probe(at_most, at_most + 1),
            MixAim::Widest { at_most } => {
                let goal = (at_most - BOUND_SLACK_MM / widest)
                    .min(self.settings.stop_at.unwrap_or(f64::INFINITY) / widest);
                if self.scale >= goal {
                    return MixStage::Finished;
                }
                let baseline = MixedPacking { centres: centres_by_size(&self.best), scale: self.scale };
                let budget = self.clock.clone().map_or(Budget::Effort(self.settings.effort), Budget::Time);
                let hints = self.hints(&self.mix, self.scale);
                MixStage::Searching(Box::new(MixedSearch::new(
                    self.mix.clone(),
                    baseline,
                    goal,
                    hints,
                    self.settings.seed,
                    budget,
                )))
            }
        }
    }

    /// The solver for equal buckets is the better one for them, and then both commands agree.
    fn one_size(&self, aim: Aim) -> MixStage {
        MixStage::OneSize(Box::new(Solver::new(self.best.clone(), aim, self.settings, self.cache.clone())))
    }

    fn take_one_size(&mut self) {
        let MixStage::OneSize(solver) = &self.stage else { return };
        let found = solver.best();
        match self.aim {
            MixAim::Most { .. } => self.best = found.clone(),
            MixAim::Widest { .. } => {
                self.offer(&centres_by_size(found), found.diameter() / self.mix.widest())
            }
        }
    }

    /// The best layouts for as many equal buckets, if these are nearly equal.
    fn hints(&self, mix: &Mix, scale: f64) -> Vec<Vec<Point>> {
        if mix.likeness() <= tuning::NEARLY_EQUAL {
            return Vec::new();
        }
        let aspect = aspect_of(mix.deck.packing_area());
        let known = self
            .cache
            .hints(aspect, mix.count())
            .into_iter()
            .take(1)
            .chain(row_arrangement(aspect, mix.count()));
        known.map(|arrangement| mix.stretched(&arrangement, scale)).collect()
    }

    fn probe(&self, count: usize, too_many: usize) -> MixStage {
        let mut queue = TaskQueue::new();
        queue.plan(|id| MixTask::Probe { id, mix: self.mix.narrowest(count), seed: self.settings.seed });
        MixStage::Probing { count, too_many, queue }
    }

    /// Quick tests while there is a range to halve, and then a search for one bucket more.
    fn place_more(&self, too_many: usize) -> MixStage {
        let placed = self.best.count();
        let is_spent = self.clock.is_none() && self.spent >= tuning::MOST_SEARCHES;
        if is_spent || !matches!(self.aim, MixAim::Most { at_most } if placed < at_most) {
            return self.settle();
        } else if too_many > placed + 1 {
            return self.probe((placed + too_many) / 2, too_many);
        }
        let mix = self.mix.narrowest(placed + 1);
        let mut hints = self.hints(&mix, 1.0);
        // Each bucket takes the place of the next narrower one, and the narrowest looks for a hole.
        hints.insert(hints.len().min(1), centres_by_size(&self.best));
        let (baseline, goal) = (MixedPacking { centres: Vec::new(), scale: 0.0 }, mix.fitting_scale());
        // Against the clock, each search is as long as all before it.
        let effort = if self.clock.is_some() { self.spent.max(1.0) } else { self.settings.effort };
        let seed = self.settings.seed.wrapping_add(self.spent as u64);
        MixStage::Searching(Box::new(MixedSearch::new(
            mix,
            baseline,
            goal,
            hints,
            seed,
            Budget::Effort(effort),
        )))
    }

    fn settle(&self) -> MixStage {
        let is_in_rows = || self.mix.narrowest(self.best.count()).in_rows(1.0).is_some();
        if matches!(self.aim, MixAim::Widest { .. }) || is_in_rows() {
            return MixStage::Finished;
        }
        let mut queue = TaskQueue::new();
        queue.plan(|id| MixTask::Settle(id, self.best.clone()));
        MixStage::Settling(queue)
    }

    /// Takes all the buckets at a larger scale, if they pass the check.
    fn offer(&mut self, centres: &[Point], scale: f64) {
        if let Some(scale) = rounded(scale).filter(|scale| *scale > self.scale)
            && let Some(layout) = self.mix.lay_out(centres, scale)
        {
            (self.best, self.scale) = (layout, scale);
        }
    }

    /// Acts on the next outcome in order, if it has arrived.
    fn take_up(&mut self) -> Option<()> {
        match &mut self.stage {
            MixStage::Probing { count, too_many, queue } => {
                let (count, too_many, found) = (*count, *too_many, queue.take_up()?);
                let too_many = found.map_or(count, |layout| {
                    self.best = layout;
                    too_many
                });
                self.stage = self.place_more(too_many);
            }
            MixStage::Searching(search) => {
                search.take_up().then_some(())?;
                let (found, progress, is_over) = (search.best.clone(), search.progress(), search.is_over());
                match self.aim {
                    MixAim::Most { .. } => self.after_search_for_more(&found, progress, is_over),
                    MixAim::Widest { .. } => {
                        self.offer(&found.centres, found.scale);
                        is_over.then(|| self.stage = MixStage::Finished);
                    }
                }
            }
            MixStage::Settling(queue) => {
                self.best = queue.take_up()?.unwrap_or_else(|| self.best.clone());
                self.stage = MixStage::Finished;
            }
            MixStage::OneSize(_) | MixStage::Finished => return None,
        }
        Some(())
    }

    fn after_search_for_more(&mut self, found: &MixedPacking, progress: f32, is_over: bool) {
        let is_far_off = progress > tuning::FAR_OFF_PROGRESS && found.scale < tuning::FAR_OFF;
        if !is_over && !is_far_off {
            return;
        }
        let mix = self.mix.narrowest(self.best.count() + 1);
        let layout = (found.scale >= mix.fitting_scale()).then(|| mix.lay_out(&found.centres, 1.0)).flatten();
        self.stage = match layout {
            Some(layout) => {
                (self.best, self.spent) = (layout, self.spent + f64::from(progress));
                self.place_more(0)
            }
            None if self.clock.is_some() => {
                self.spent += self.spent.max(1.0);
                self.place_more(0)
            }
            None => self.settle(),
        };
    }
}

/// `None` unless it is positive.
fn rounded(scale: f64) -> Option<f64> {
    let steps = libm::pow(10.0, f64::from(SCALE_DIGITS) - libm::log10(scale).ceil().max(-290.0));
    (scale > 0.0).then(|| (scale * steps + POLISH_ERROR).floor() / steps)
}

impl Job for MixSolver {
    type Task = MixTask;

    fn next_task(&mut self) -> Option<MixTask> {
        match &mut self.stage {
            MixStage::OneSize(solver) => solver.next_task().map(MixTask::OneSize),
            MixStage::Probing { queue, .. } | MixStage::Settling(queue) => queue.next_task(),
            MixStage::Searching(search) => search.next_task(),
            MixStage::Finished => None,
        }
    }

    fn accept(&mut self, outcome: MixOutcome) {
        match (outcome, &mut self.stage) {
            (MixOutcome::OneSize(outcome), MixStage::OneSize(solver)) => solver.accept(outcome),
            (MixOutcome::Laid(id, layout), MixStage::Probing { queue, .. } | MixStage::Settling(queue)) => {
                queue.receive(id, layout)
            }
            (MixOutcome::Searched(id, outcome), MixStage::Searching(search)) => search.receive(id, outcome),
            _ => {}
        }
        self.take_one_size();
        while self.take_up().is_some() {}
    }

    fn is_finished(&self) -> bool {
        match &self.stage {
            MixStage::OneSize(solver) => solver.is_finished(),
            stage => matches!(stage, MixStage::Finished),
        }
    }
}
