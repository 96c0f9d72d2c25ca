//! An order being planned: first the best layer for each diameter, and then the planner.

use super::job::AnswerJob;
use crate::job::{Job, Task};
use crate::model::{Order, OrderError};
use crate::plan::{Layer, OrderPlan, PlanOutcome, PlanTask, Planner};
use crate::prove::Bound;
use crate::solve::{LayoutCache, Method, Settings, SolveOutcome, SolveTask};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// Several diameters share this much of the search that one alone gets. Mixing gains more from the time.
const SHARED_EFFORT: f64 = 0.2;
/// An order's search is not endless. Told to be, it does this many times the default work.
const LONGEST_EFFORT: f64 = 1000.0;

#[derive(Debug, Serialize, Deserialize)]
pub(crate) enum OrderTask {
    /// For the diameter with that index.
    Layer(usize, SolveTask),
    Plan(PlanTask),
    /// For the offer with that index. Without a task, it only lets the main thread breathe.
    Offer(usize, Option<PlanTask>),
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) enum OrderOutcome {
    Layer(usize, SolveOutcome),
    Plan(PlanOutcome),
    Offer(usize, Option<PlanOutcome>),
}

impl Task for OrderTask {
    type Outcome = OrderOutcome;

    fn perform(self) -> OrderOutcome {
        match self {
            Self::Layer(index, task) => OrderOutcome::Layer(index, task.perform()),
            Self::Plan(task) => OrderOutcome::Plan(task.perform()),
            Self::Offer(index, task) => OrderOutcome::Offer(index, task.map(Task::perform)),
        }
    }
}

/// A job that has a valid plan from the start, and improves it.
pub(crate) struct OrderJob {
    order: Arc<Order>,
    settings: Settings,
    cache: LayoutCache,
    /// The widest first, since in that order the cache serves the most.
    layers: Vec<Layer>,
    /// The layer that is being searched, and its index.
    search: Option<(usize, AnswerJob)>,
    planner: Planner,
    /// In row patterns, with nothing mixed.
    first: OrderPlan,
    /// Of the planners before this one.
    revisions: u32,
}

impl OrderJob {
    /// Fails if a product cannot be loaded, or if a limit needs a figure that is missing.
    pub fn new(order: Order, settings: Settings, cache: &LayoutCache) -> Result<Self, OrderError> {
        let settings = Settings { effort: settings.effort.min(LONGEST_EFFORT), stop_at: None, ..settings };
        let mut layers: Vec<Layer> = Vec::new();
        for (place, line) in order.lines.iter().enumerate() {
            if layers.iter().all(|layer| layer.best.diameter() != line.diameter) {
                let in_rows = Settings { method: Method::Rows, ..settings };
                let job = AnswerJob::new(&order.layer_question(line.diameter), in_rows, cache);
                layers.push(layer_of(&job.map_err(|error| order.error_in(place, error))?));
            }
        }
        layers.sort_by(|one, other| other.best.diameter().total_cmp(&one.best.diameter()));
        let (order, cache) = (Arc::new(order), cache.clone());
        let planner = Planner::new(order.clone(), &layers, settings)?;
        let first = planner.plan()?;
        let mut job = Self { order, settings, cache, layers, search: None, planner, first, revisions: 0 };
        job.search_from(0);
        Ok(job)
    }

    /// The best so far.
    pub fn plan(&self) -> OrderPlan {
        let mut plan = self.planner.plan().unwrap_or_else(|_| self.first.clone());
        plan.is_final = self.is_finished();
        plan
    }

    pub fn planner(&self) -> &Planner {
        &self.planner
    }

    /// Changes whenever the plan does, which is cheaper to see than to make the plan.
    pub fn revision(&self) -> u32 {
        self.revisions + self.planner.revision()
    }

    pub fn progress(&self) -> f64 {
        match &self.search {
            Some((index, search)) => (*index as f64 + search.progress()) / self.layers.len() as f64 / 2.0,
            None => (1.0 + self.planner.progress()) / 2.0,
        }
    }

    /// Ends at once, with the best so far.
    pub fn conclude(&mut self) {
        if let Some((index, search)) = self.search.take() {
            self.layers[index] = layer_of(&search);
            self.search_from(self.layers.len());
        }
        self.planner.conclude();
    }

    /// Takes the layers that need no search, up to one that does. After the last, the planner starts again.
    fn search_from(&mut self, first: usize) {
        let share = if self.layers.len() == 1 { 1.0 } else { SHARED_EFFORT / self.layers.len() as f64 };
        let settings = Settings { effort: self.settings.effort * share, ..self.settings };
        for index in first..self.layers.len() {
            let question = self.order.layer_question(self.layers[index].best.diameter());
            let Ok(search) = AnswerJob::new(&question, settings, &self.cache) else { continue };
            if !search.is_finished() {
                self.search = Some((index, search));
                return;
            }
            self.layers[index] = layer_of(&search);
        }
        self.search = None;
        // Fuller layers may overhang so far that the vehicle takes none. The rows then stay.
        if let Ok(planner) = Planner::new(self.order.clone(), &self.layers, self.settings) {
            self.revisions = self.revision() + 1;
            self.planner = planner;
        }
    }
}

fn layer_of(search: &AnswerJob) -> Layer {
    let answer = search.answer(1);
    let most = if let Bound::Count(most) = answer.bound { most } else { usize::MAX };
    Layer { best: answer.best, most }
}

impl Job for OrderJob {
    type Task = OrderTask;

    fn next_task(&mut self) -> Option<OrderTask> {
        match &mut self.search {
            Some((index, search)) => Some(OrderTask::Layer(*index, search.next_task()?)),
            None => self.planner.next_task().map(OrderTask::Plan),
        }
    }

    fn accept(&mut self, outcome: OrderOutcome) {
        match (outcome, &mut self.search) {
            (OrderOutcome::Layer(of, outcome), Some((index, search))) if of == *index => {
                search.accept(outcome);
                if search.is_finished() {
                    self.layers[of] = layer_of(search);
                    self.search_from(of + 1);
                }
            }
            (OrderOutcome::Plan(outcome), None) => self.planner.accept(outcome),
            _ => {}
        }
    }

    fn is_finished(&self) -> bool {
        self.search.is_none() && self.planner.is_finished()
    }
}
