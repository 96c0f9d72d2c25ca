//! The job that beats the row pattern if it can.
//!
//! Both questions run the same search for the widest pitch at one count. "How many" runs it for one
//! bucket more, stops as soon as they fit, and goes on to the next. So the two answers agree.

use super::arrangement::{Packing, aspect_of, lay_out};
use super::atlas::STORAGE_LOSS;
use super::cache::{Known, LayoutCache};
use super::rows::row_arrangement;
use super::search::{Brief, Search};
use super::{Arrangement, MOST_SEARCHED, Method, Settings, SolveOutcome, SolveTask};
use crate::job::Job;
use crate::model::{FIT_SLACK_MM, Layout};

/// What to improve, and the bound at which to stop.
#[derive(Clone, Copy)]
pub(crate) enum Aim {
    More { at_most: usize },
    Wider { at_most: f64 },
}

pub(crate) struct Solver {
    best: Layout,
    aim: Aim,
    aspect: f64,
    settings: Settings,
    /// An endless search for more buckets starts over, with twice the effort, whenever it runs out.
    is_endless: bool,
    cache: LayoutCache,
    stage: Stage,
    searches: u32,
    /// Whether `best` is a free layout that has yet to be drawn in from the edges.
    is_unsettled: bool,
}

enum Stage {
    Searching(Box<Search>),
    Settling(Option<SolveTask>),
    Finished,
}

impl Solver {
    /// `rows` is the best row pattern.
    pub fn new(rows: Layout, aim: Aim, mut settings: Settings, cache: LayoutCache) -> Self {
        let is_endless = matches!(aim, Aim::More { .. }) && settings.effort.is_infinite();
        if is_endless {
            settings.effort = 1.0;
        }
        let (count, aspect) = (rows.count(), aspect_of(rows.deck().packing_area()));
        // The baseline gets no help.
        let cache = if settings.method == Method::Classic { LayoutCache::default() } else { cache };
        let stage = Stage::Finished;
        let mut solver = Self {
            best: rows,
            aim,
            aspect,
            settings,
            is_endless,
            cache,
            stage,
            searches: 0,
            is_unsettled: false,
        };
        if settings.method != Method::Rows && count > 0 {
            solver.work_on(count + usize::from(matches!(aim, Aim::More { .. })));
        }
        solver
    }

    pub fn best(&self) -> &Layout {
        &self.best
    }

    /// Of the search under way, from 0 to 1.
    pub fn progress(&self) -> f64 {
        if let Stage::Searching(search) = &self.stage { search.progress() } else { 1.0 }
    }

    /// Ends the search. At most one short task is left to run.
    pub fn conclude(&mut self) {
        if let Stage::Searching(search) = &self.stage {
            self.cache.remember(self.aspect, search.best.clone(), search.effort());
        }
        let (field, pitch) = (self.best.deck().packing_area(), self.best.deck().pitch(self.best.diameter()));
        self.stage = if self.is_unsettled {
            let arrangement = Arrangement::of(self.best.centres());
            let points = arrangement.in_pitches(field, arrangement.pitch(field));
            Stage::Settling(Some(SolveTask::Settle { points, field: field.map(|side| side / pitch) }))
        } else {
            Stage::Finished
        };
    }

    /// Takes what is known for `count`, and searches unless that is enough.
    fn work_on(&mut self, count: usize) {
        self.stage = Stage::Finished;
        let is_open = match self.aim {
            Aim::More { at_most } => count <= at_most,
            Aim::Wider { .. } => self.pitch_for(self.best.diameter()) < self.target(),
        };
        let rows = (is_open && count <= MOST_SEARCHED).then(|| row_arrangement(self.aspect, count)).flatten();
        let Some(rows) = rows.map(|rows| rows.packed(self.aspect)) else { return self.conclude() };
        let mut brief = Brief {
            id: self.searches,
            aspect: self.aspect,
            floor: rows,
            hints: Vec::new(),
            target: self.target(),
        };
        self.searches += 1;
        if let Some(Known { packing, effort, is_polished }) = self.cache.recall(self.aspect, count) {
            let was_taken = self.take(&packing);
            let is_enough = packing.pitch >= brief.target || self.is_exhausted(packing.pitch, effort);
            let needs_digits = match self.aim {
                Aim::More { .. } => !was_taken && packing.pitch * (1.0 + STORAGE_LOSS) >= brief.target,
                Aim::Wider { .. } => was_taken,
            };
            if is_enough && needs_digits && !is_polished {
                self.stage = Stage::Searching(Box::new(Search::polishing(
                    Brief { floor: packing, ..brief },
                    &self.settings,
                )));
                return;
            } else if is_enough {
                return self.go_on_after(&packing);
            }
        }
        brief.hints = self.cache.hints(self.aspect, count);
        brief.hints.push(brief.floor.arrangement.clone());
        self.stage = Stage::Searching(Box::new(Search::new(brief, &self.settings)));
    }

    fn go_on_after(&mut self, reached: &Packing) {
        let (count, held) = (reached.arrangement.count(), self.best.count());
        // After a narrow miss, a count or two more may have a regular layout that is easier to find.
        let looks_ahead = count > 50 && count < held + 3 && reached.pitch > 0.997 * self.target();
        match self.aim {
            Aim::More { .. } if count == held || looks_ahead => self.work_on(count + 1),
            Aim::More { .. } if self.is_endless => {
                self.settings.effort *= 2.0;
                self.settings.seed = self.settings.seed.wrapping_add(1);
                self.work_on(held + 1);
            }
            _ => {
                self.stage = Stage::Finished;
                self.conclude();
            }
        }
    }

    /// A search for one bucket more gives up early when it is far off.
    fn is_exhausted(&self, pitch: f64, effort: f64) -> bool {
        let is_far_off = matches!(self.aim, Aim::More { .. }) && pitch < 0.985 * self.target();
        effort >= self.settings.effort * if is_far_off { 0.2 } else { 1.0 }
    }

    /// The pitch at which a search may stop.
    fn target(&self) -> f64 {
        self.pitch_for(match self.aim {
            Aim::More { .. } => self.best.diameter() - FIT_SLACK_MM,
            // The bound gives away the check's tolerance, which no layout made here uses.
            Aim::Wider { at_most } => (at_most - 1e-5).min(self.settings.stop_at.unwrap_or(f64::INFINITY)),
        })
    }

    fn pitch_for(&self, diameter: f64) -> f64 {
        self.best.deck().pitch(diameter) / self.best.deck().packing_area()[1]
    }

    /// Makes a packing the best layout, if it is better and passes the check.
    fn take(&mut self, packing: &Packing) -> bool {
        let (deck, arrangement) = (self.best.deck(), &packing.arrangement);
        let is_better = match self.aim {
            Aim::More { .. } => arrangement.count() > self.best.count() && packing.pitch >= self.target(),
            Aim::Wider { .. } => packing.pitch > self.pitch_for(self.best.diameter() + 2e-9) * (1.0 + 1e-11),
        };
        if !is_better {
            return false;
        }
        let pitch = arrangement.pitch(deck.packing_area());
        let diameter = match self.aim {
            Aim::More { .. } => self.best.diameter(),
            Aim::Wider { .. } => ((pitch - deck.gap) * 1e9).floor() / 1e9,
        };
        let Some(layout) = lay_out(deck, diameter, arrangement.in_pitches(deck.packing_area(), pitch)) else {
            return false;
        };
        (self.best, self.is_unsettled) = (layout, matches!(self.aim, Aim::More { .. }));
        true
    }
}

impl Job for Solver {
    type Task = SolveTask;

    fn next_task(&mut self) -> Option<SolveTask> {
        match &mut self.stage {
            Stage::Searching(search) => search.next_task(),
            Stage::Settling(task) => task.take(),
            Stage::Finished => None,
        }
    }

    fn accept(&mut self, outcome: SolveOutcome) {
        match (outcome, &mut self.stage) {
            (SolveOutcome::Found(ticket, finding), Stage::Searching(search)) => {
                search.receive(ticket, finding)
            }
            (SolveOutcome::Settled(points), Stage::Settling(_)) => {
                let settled = lay_out(self.best.deck(), self.best.diameter(), points);
                if let Some(settled) = settled.filter(|settled| settled.clearance() > self.best.clearance()) {
                    self.best = settled;
                }
                (self.stage, self.is_unsettled) = (Stage::Finished, false);
            }
            _ => {}
        }
        while let Stage::Searching(search) = &mut self.stage
            && search.take_up()
        {
            let (reached, effort, is_over) = (search.best.clone(), search.effort(), search.is_over());
            self.take(&reached);
            if is_over || self.is_exhausted(reached.pitch, effort) {
                self.cache.remember(self.aspect, reached.clone(), effort);
                self.go_on_after(&reached);
            }
        }
    }

    fn is_finished(&self) -> bool {
        matches!(self.stage, Stage::Finished)
    }
}
