//! A question about mixed sizes being answered.

use super::MixAnswer;
use crate::answer::job::{AnswerJob, no_room};
use crate::answer::options::Options;
use crate::job::Job;
use crate::model::{Goal, InputError, MixQuestion};
use crate::prove::{Bound, may_all_fit, scale_bound};
use crate::solve::{
    Clock, LayoutCache, Method, MixAim, MixOutcome, MixSolver, MixTask, Settings, grid_count,
};
use crate::text::Message;

/// Lays out buckets of mixed sizes with the default amount of work, which takes up to a few seconds.
///
/// ```
/// let question = pailfit::MixQuestion::parse([("pallet", "eur"), ("buckets", "5x326 4x286 3x7in")])?;
/// let answer = pailfit::answer_mix(&question, &pailfit::Options::default())?;
/// assert_eq!(answer.buckets_mm().count() + answer.left_over_mm().len(), 12);
/// # Ok::<(), pailfit::InputError>(())
/// ```
///
/// # Errors
/// When the widest is asked for, and gap and margin leave no room for the buckets at any size.
pub fn answer_mix(question: &MixQuestion, options: &Options) -> Result<MixAnswer, InputError> {
    Ok(MixJob::new(question, options.settings(), None, &options.cache())?
        .run(options.threads.max(1), |_| true))
}

/// A job that has a valid answer from the start, and improves it.
pub(crate) struct MixJob {
    question: MixQuestion,
    most: usize,
    seed: u64,
    solver: MixSolver,
}

impl MixJob {
    /// With a `clock`, the search is spread over a time limit in place of an amount of work.
    pub fn new(
        question: &MixQuestion,
        settings: Settings,
        clock: Option<Clock>,
        cache: &LayoutCache,
    ) -> Result<Self, InputError> {
        let (deck, diameters) = (question.terms.deck(), &question.diameters);
        if settings.method == Method::Classic && diameters.first() != diameters.last() {
            return Err(InputError::new("method", Message::new("mix.noClassic")));
        }
        let most = most_that_may_fit(question, cache);
        let aim = if question.wants_widest {
            MixAim::Widest { at_most: scale_bound(deck, diameters) }
        } else {
            MixAim::Most { at_most: most }
        };
        let solver = MixSolver::new(deck, diameters, aim, settings, clock, cache.clone())
            .ok_or_else(|| no_room("buckets", deck, diameters.len()))?;
        Ok(Self { question: question.clone(), most, seed: settings.seed, solver })
    }

    /// The best so far. `threads` is only reported.
    pub fn answer(&self, threads: usize) -> MixAnswer {
        MixAnswer {
            question: self.question.clone(),
            layout: self.solver.best().clone(),
            scale: self.solver.scale(),
            most: self.most,
            is_final: self.is_finished(),
            seed: self.seed,
            threads,
        }
    }

    pub fn progress(&self) -> f64 {
        self.solver.progress()
    }

    /// Searches on this machine's threads until done, or until `keep_going` says no.
    pub fn run(mut self, threads: usize, keep_going: impl FnMut(&Self) -> bool) -> MixAnswer {
        crate::job::run(&mut self, threads, keep_going);
        self.solver.conclude();
        crate::job::run(&mut self, 1, |_| true);
        self.answer(threads)
    }
}

/// If any so many of the buckets fit, the narrowest do.
fn most_that_may_fit(question: &MixQuestion, cache: &LayoutCache) -> usize {
    let (deck, diameters) = (question.terms.deck(), &question.diameters);
    // What is proven for buckets of one size holds for wider ones in their place.
    let most_of_size = |&diameter: &f64| {
        if grid_count(deck, diameter) >= diameters.len() as f64 {
            return usize::MAX;
        }
        let in_rows = Settings { method: Method::Rows, ..Settings::default() };
        let job = AnswerJob::new(&question.terms.with_goal(Goal::MostBuckets { diameter }), in_rows, cache);
        if let Ok(Bound::Count(most)) = job.map(|job| job.answer(1).bound) { most } else { usize::MAX }
    };
    let limits: Vec<usize> = diameters.iter().map(most_of_size).collect();
    let may_fit_from = |first: &usize| {
        limits[*first..].iter().zip(1..).all(|(most, count)| count <= *most)
            && may_all_fit(deck, &diameters[*first..])
    };
    (0..diameters.len()).find(may_fit_from).map_or(0, |first| diameters.len() - first)
}

impl Job for MixJob {
    type Task = MixTask;

    fn next_task(&mut self) -> Option<MixTask> {
        self.solver.next_task()
    }

    fn accept(&mut self, outcome: MixOutcome) {
        self.solver.accept(outcome);
    }

    fn is_finished(&self) -> bool {
        self.solver.is_finished()
    }
}
