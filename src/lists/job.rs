//! Answering a whole list: the one job of `pailfit batch` and of the page's "Answer all".

use super::Batch;
use crate::answer::{Answer, AnswerJob};
use crate::job::{Job, Task};
use crate::model::InputError;
use crate::solve::{LayoutCache, Settings, SolveTask};
use std::rc::Rc;
use std::time::{Duration, Instant};

/// Searches one diameter at a time. A host with threads calls `run`, and one with workers `advance`.
pub(crate) struct ListJob {
    pub batch: Batch,
    pub cache: LayoutCache,
    settings: Settings,
    current: Option<AnswerJob>,
    /// For each product, if they are wanted: all the centres of a long list take much memory.
    layouts: Option<Vec<Option<Rc<Answer>>>>,
}

impl ListJob {
    pub fn new(batch: Batch, settings: Settings, cache: LayoutCache) -> Self {
        Self { batch, cache, settings, current: None, layouts: None }
    }

    pub fn keep_layouts(&mut self) {
        self.layouts = Some(vec![None; self.batch.outcomes.len()]);
    }

    /// A product's whole answer, if layouts are kept.
    pub fn answer(&self, place: usize) -> Option<Answer> {
        let shared = self.layouts.as_ref()?[place].as_deref()?;
        Some(Answer { question: self.batch.question(place).ok()?, ..shared.clone() })
    }

    /// `limit` holds for each diameter. `show` gets the number of products that are done.
    pub fn run(&mut self, threads: usize, limit: Option<Duration>, mut show: impl FnMut(usize)) {
        while let Some(job) = self.start_next() {
            let (start, done) = (Instant::now(), self.batch.done());
            show(done);
            self.record(Ok(job.run(threads, |_| {
                show(done);
                limit.is_none_or(|limit| start.elapsed() < limit)
            })));
        }
    }

    /// Answers products while there is time and none needs a search. Returns that search's new tasks.
    pub fn advance(&mut self, has_time: impl Fn() -> bool) -> Vec<SolveTask> {
        let mut tasks = Vec::new();
        while let Some(mut job) = self.current.take().or_else(|| has_time().then(|| self.start_next())?) {
            while let Some(task) = job.next_task() {
                match task {
                    // Nearly every product has one, and it takes less time than a trip to a worker.
                    SolveTask::Settle { .. } => job.accept(task.perform()),
                    _ => tasks.push(task),
                }
            }
            if !job.is_finished() {
                self.current = Some(job);
                return tasks;
            }
            tasks.clear();
            self.record(Ok(job.answer(1)));
        }
        tasks
    }

    pub fn is_waiting(&self) -> bool {
        self.current.is_some()
    }

    /// The search that waits for the outcomes of the tasks from `advance`.
    pub fn search(&mut self) -> Option<&mut AnswerJob> {
        self.current.as_mut()
    }

    fn start_next(&mut self) -> Option<AnswerJob> {
        loop {
            match AnswerJob::new(&self.batch.next_question()?, self.settings, &self.cache) {
                Ok(job) => return Some(job),
                Err(error) => self.record(Err(error)),
            }
        }
    }

    fn record(&mut self, answer: Result<Answer, InputError>) {
        let places = self.batch.accept(answer.as_ref());
        if let (Some(layouts), Ok(answer)) = (&mut self.layouts, answer.map(Rc::new)) {
            places.into_iter().for_each(|place| layouts[place] = Some(answer.clone()));
        }
    }
}
