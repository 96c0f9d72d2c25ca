//! A question being answered.

use super::linked::{Link, LinkState};
use super::{Answer, Bound};
use crate::job::Job;
use crate::model::{Deck, Goal, InputError, Layout, MOST_BUCKETS, Question, SHORTEST_MM};
use crate::solve::{
    Aim, LayoutCache, RowLayout, Settings, SolveOutcome, SolveTask, Solver, grid_count, row_count,
    row_diameter,
};
use crate::text::{Message, Rounding};

/// A job that has a valid answer from the start, and improves it.
pub(crate) struct AnswerJob {
    question: Question,
    rows: RowLayout,
    link: Option<Link>,
    bound: Bound,
    seed: u64,
    solver: Solver,
}

impl AnswerJob {
    pub fn new(question: &Question, settings: Settings, cache: &LayoutCache) -> Result<Self, InputError> {
        let rows = best_rows(question)?;
        let mut bound = Bound::in_closed_form(question.goal, &rows.layout);
        if cache.has_stored() {
            bound = bound.with_stored(&rows.layout);
        }
        let aim = match bound {
            Bound::Count(at_most) => Aim::More { at_most },
            Bound::Diameter(at_most) => Aim::Wider { at_most },
        };
        let solver = Solver::new(rows.layout.clone(), aim, settings, cache.clone());
        Ok(Self { question: question.clone(), rows, link: None, bound, seed: settings.seed, solver })
    }

    /// `read` gets the goal and the best row pattern, and gives the link's layout unless it is damaged.
    ///
    /// A layout that beats the rows has been searched for already, so that ends the search unless more is wanted.
    pub fn follow_link(
        &mut self,
        read: impl FnOnce(Goal, &Layout) -> Option<Layout>,
        is_search_wanted: bool,
    ) {
        let link = Link::new(read(self.question.goal, &self.rows.layout), &self.rows.layout);
        if link.beats(&self.rows.layout) && !is_search_wanted {
            self.conclude();
        }
        self.link = Some(link);
    }

    /// The files of the atlas that would help. Load them, and ask again.
    #[cfg(feature = "web")]
    pub fn missing_files(&self, cache: &LayoutCache) -> Vec<String> {
        // A link needs no search, but the atlas still tells whether its layout is proven or bettered.
        if self.is_finished() && self.link.is_none() {
            return Vec::new();
        }
        let held = self.rows.layout.count();
        let counts = match self.bound {
            Bound::Count(most) => held + 1..=most,
            Bound::Diameter(_) => held..=held,
        };
        cache.missing_files(self.question.deck(), counts)
    }

    pub fn link_state(&self, answer: &Answer) -> Option<LinkState> {
        Some(self.link.as_ref()?.state(&answer.best))
    }

    /// The best so far. `threads` is only reported.
    pub fn answer(&self, threads: usize) -> Answer {
        let found = self.solver.best();
        Answer {
            question: self.question.clone(),
            best: self.link.as_ref().map_or(found, |link| link.or_better(found)).clone(),
            rows: self.rows.clone(),
            bound: self.bound,
            is_final: self.is_finished(),
            seed: self.seed,
            threads,
        }
    }

    /// The count and the diameter so far, to see cheaply whether the answer has improved.
    pub fn standing(&self) -> (usize, f64) {
        (self.solver.best().count(), self.solver.best().diameter())
    }

    pub fn progress(&self) -> f64 {
        self.solver.progress()
    }

    /// Ends the search early. Run the job once more: a short last task may be left.
    pub fn conclude(&mut self) {
        self.solver.conclude();
    }

    /// Searches on this machine's threads until done, or until `keep_going` says no.
    pub fn run(mut self, threads: usize, keep_going: impl FnMut(&Self) -> bool) -> Answer {
        crate::job::run(&mut self, threads, keep_going);
        self.conclude();
        crate::job::run(&mut self, 1, |_| true);
        self.answer(threads)
    }
}

fn best_rows(question: &Question) -> Result<RowLayout, InputError> {
    let deck = question.deck();
    let (field, diameter, count) = match question.goal {
        Goal::MostBuckets { diameter } => {
            let count =
                (grid_count(deck, diameter) <= MOST_BUCKETS as f64).then(|| row_count(deck, diameter));
            let Some(count) = count.filter(|count| *count <= MOST_BUCKETS) else {
                let message =
                    Message::new("input.tooManyFit").length("diameter", diameter, Rounding::AsGiven);
                return Err(InputError::new("diameter", message.count("most", MOST_BUCKETS)));
            };
            ("diameter", diameter, count)
        }
        Goal::WidestBucket { count } => ("count", row_diameter(deck, count), count),
    };
    let rows = (diameter >= SHORTEST_MM).then(|| RowLayout::new(deck, diameter, count)).flatten();
    rows.ok_or_else(|| no_room(field, deck, count))
}

pub(super) fn no_room(field: &str, deck: Deck, count: usize) -> InputError {
    let message =
        Message::new("input.noRoom").count("count", count).length("gap", deck.gap, Rounding::AsGiven);
    InputError::new(field, message.length("margin", deck.margin, Rounding::AsGiven))
}

impl Job for AnswerJob {
    type Task = SolveTask;

    fn next_task(&mut self) -> Option<SolveTask> {
        self.solver.next_task()
    }

    fn accept(&mut self, outcome: SolveOutcome) {
        self.solver.accept(outcome);
    }

    fn is_finished(&self) -> bool {
        self.solver.is_finished()
    }
}
