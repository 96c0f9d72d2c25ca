//! From a deck and a goal to the best layout. docs/method.md tells the same without code.
//!
//! 1. `rows` gives the best row pattern, which is the layout to beat.
//! 2. `cache` may know a better one, from the `atlas` or from an earlier question.
//! 3. If not, a `search` cuts Pulsating Disk Shaking (`pds`, on the `kernel`) into tasks. It is short if it can
//!    start from the `ladder`.
//! 4. `polish` gives a task's find its last digits.
//! 5. `best` keeps it only once it has passed the layout check.
//!
//! Both questions run the same search for the widest pitch at one count. "How many" runs it for one bucket
//! more, stops as soon as they fit, and goes on to the next. So the two answers agree.
//!
//! `tuning` has the numbers that steer this search, and `mixed` does the like for buckets of several sizes.

mod arrangement;
mod atlas;
mod best;
mod cache;
#[cfg(any(feature = "web", test))]
mod downloads;
mod kernel;
mod ladder;
mod mixed;
mod neighbours;
mod pds;
mod polish;
mod queue;
mod random;
mod rows;
mod schedule;
mod search;
mod settings;
mod task;
mod tuning;

pub(crate) use arrangement::{Arrangement, aspect_of, lay_out};
pub(crate) use atlas::{ATLAS_COUNTS, ATLAS_RATIOS, AspectRatio, Atlas};
pub(crate) use best::Aim;
pub(crate) use cache::LayoutCache;
pub(crate) use ladder::{Band, BandIndex, LadderBuilder};
pub(crate) use mixed::{Clock, MixAim, MixOutcome, MixSolver, MixTask, fit_mixed};
pub use pds::relax_for_benchmark;
pub(crate) use rows::{RowLayout, grid_count, row_count, row_diameter};
pub(crate) use settings::{MOST_SEARCHED, Method, Settings};
pub(crate) use task::{SolveOutcome, SolveTask};

use crate::job::Job;
use crate::model::{Layout, Point};
use arrangement::Packing;
use atlas::STORAGE_LOSS;
use best::BestLayout;
use cache::{CachedPacking, Precision};
use queue::TaskQueue;
use search::{Search, SearchStart};
use tuning::search::{FAR_OFF_EFFORT, MOST_AHEAD, MOST_WITHOUT_LOOKING_AHEAD, NARROW_MISS, far_off, is_many};

/// The job that beats the row pattern if it can.
pub(crate) struct Solver {
    best: BestLayout,
    stage: SolverStage,
    aspect: f64,
    settings: Settings,
    on_failure: OnFailure,
    cache: LayoutCache,
}

enum SolverStage {
    Searching(Box<Search>),
    /// Drawing the buckets together, so that the room to spare is at the edges.
    Settling(TaskQueue<SolveTask, Vec<Point>>),
    Finished,
}

/// What follows a search for one bucket more that finds no room.
#[derive(Clone, Copy, PartialEq)]
enum OnFailure {
    Stop,
    /// With twice the effort, until the host stops the job.
    StartOver,
}

impl Solver {
    /// `rows` is the best row pattern.
    pub fn new(rows: Layout, aim: Aim, settings: Settings, cache: LayoutCache) -> Self {
        let (count, aspect) = (rows.count(), aspect_of(rows.deck().packing_area()));
        let best = BestLayout::new(rows, aim, settings.stop_at);
        let (settings, on_failure) = match aim {
            Aim::More { .. } if settings.effort.is_infinite() => {
                (Settings { effort: 1.0, ..settings }, OnFailure::StartOver)
            }
            _ => (settings, OnFailure::Stop),
        };
        // The baseline gets no help.
        let cache = if settings.method == Method::Classic { LayoutCache::default() } else { cache };
        let mut solver = Self { best, stage: SolverStage::Finished, aspect, settings, on_failure, cache };
        if settings.method != Method::Rows && count > 0 {
            solver.stage = solver.work_on(count + usize::from(solver.best.wants_more()));
        }
        solver
    }

    pub fn best(&self) -> &Layout {
        &self.best.layout
    }

    /// Of the search under way, from 0 to 1.
    pub fn progress(&self) -> f64 {
        if let SolverStage::Searching(search) = &self.stage { search.progress() } else { 1.0 }
    }

    /// Ends the search. At most one short task is left to run.
    pub fn conclude(&mut self) {
        if let SolverStage::Searching(search) = &self.stage {
            self.cache.remember(self.aspect, search.best.clone(), search.effort());
        }
        self.stage = self.settle();
    }

    /// Rows, then the cache, and a search unless that is enough.
    fn work_on(&mut self, count: usize) -> SolverStage {
        let is_open = self.best.is_open(count) && count <= MOST_SEARCHED;
        let Some(rows) = is_open.then(|| rows::row_arrangement(self.aspect, count)).flatten() else {
            return self.settle();
        };
        let (aspect, target) = (self.aspect, self.best.target());
        let start = |baseline, stored, hints| SearchStart { aspect, baseline, stored, hints, target };

        if let Some(CachedPacking { packing, effort, precision }) = self.cache.recall(aspect, count) {
            let was_taken = self.best.offer(&packing);
            let do_digits_matter = match self.best.aim {
                Aim::More { .. } => !was_taken && packing.pitch * (1.0 + STORAGE_LOSS) >= target,
                Aim::Wider { .. } => was_taken,
            };
            if packing.pitch >= target || self.is_exhausted(&packing, effort) {
                return if do_digits_matter && precision == Precision::Stored {
                    SolverStage::Searching(Box::new(Search::polishing(
                        start(packing, None, Vec::new()),
                        &self.settings,
                    )))
                } else {
                    self.go_on_after(&packing)
                };
            }
        }

        let mut hints = self.cache.hints(aspect, count);
        hints.push(rows.clone());
        SolverStage::Searching(Box::new(Search::new(
            start(rows.packed(aspect), self.cache.on_ladder(aspect, count), hints),
            &self.settings,
        )))
    }

    /// What follows once the best for a count is known.
    fn go_on_after(&mut self, reached: &Packing) -> SolverStage {
        let (count, held) = (reached.arrangement.count(), self.best.layout.count());
        let looks_ahead = count > MOST_WITHOUT_LOOKING_AHEAD
            && count < held + MOST_AHEAD
            && self.cache.on_ladder(self.aspect, count).is_none()
            && reached.pitch > NARROW_MISS * self.best.target();
        if self.best.wants_more() && (count == held || looks_ahead) {
            self.work_on(count + 1)
        } else if self.on_failure == OnFailure::StartOver {
            self.settings.effort *= 2.0;
            self.settings.seed = self.settings.seed.wrapping_add(1);
            self.work_on(held + 1)
        } else {
            self.settle()
        }
    }

    fn settle(&mut self) -> SolverStage {
        if !self.best.needs_settling() {
            return SolverStage::Finished;
        }
        let mut queue = TaskQueue::new();
        queue.plan(|id| self.best.settling_task(id));
        SolverStage::Settling(queue)
    }

    /// A search for one bucket more gives up early when it is far off.
    fn is_exhausted(&self, reached: &Packing, effort: f64) -> bool {
        let count = reached.arrangement.count();
        let is_far_ahead = is_many(count) && count > self.best.layout.count() + 1;
        let is_far_off = is_far_ahead || reached.pitch < far_off(count) * self.best.target();
        effort
            >= self.settings.effort * if self.best.wants_more() && is_far_off { FAR_OFF_EFFORT } else { 1.0 }
    }
}

impl Job for Solver {
    type Task = SolveTask;

    fn next_task(&mut self) -> Option<SolveTask> {
        match &mut self.stage {
            SolverStage::Searching(search) => search.next_task(),
            SolverStage::Settling(queue) => queue.next_task(),
            SolverStage::Finished => None,
        }
    }

    fn accept(&mut self, outcome: SolveOutcome) {
        match (outcome, &mut self.stage) {
            (SolveOutcome::Found(id, candidate), SolverStage::Searching(search)) => {
                search.receive(id, candidate)
            }
            (SolveOutcome::Settled(id, points), SolverStage::Settling(queue)) => {
                queue.receive(id, points);
                if let Some(points) = queue.take_up() {
                    self.best.offer_settled(points);
                    self.stage = SolverStage::Finished;
                }
            }
            _ => {}
        }
        while let SolverStage::Searching(search) = &mut self.stage
            && search.take_up()
        {
            let (reached, effort, is_over) = (search.best.clone(), search.effort(), search.is_over());
            self.best.offer(&reached);
            if is_over || self.is_exhausted(&reached, effort) {
                self.cache.remember(self.aspect, reached.clone(), effort);
                self.stage = self.go_on_after(&reached);
            }
        }
    }

    fn is_finished(&self) -> bool {
        matches!(self.stage, SolverStage::Finished)
    }
}
