//! A list with its outcomes, and the questions that are still to be asked.

use super::List;
use crate::answer::Answer;
use crate::model::{Doubt, Entries, Goal, InputError, Question, TOLERANCE_MM};
use crate::plan::{LoadPlan, LoadRecord};
use crate::solve::grid_count;
use crate::text::Message;
use serde::Serialize;
use std::collections::BTreeMap;

pub(crate) struct Batch {
    pub list: List,
    /// For each product. `None` until it is answered.
    pub outcomes: Vec<Option<Result<Summary, InputError>>>,
    /// The pallet and the limits, as a question about some diameter.
    pub common: Question,
    terms: Entries,
    /// Diameters and places in the list, the widest last.
    waiting: Vec<(f64, usize)>,
}

/// An answer without its layouts, so that memory does not grow with their counts.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Summary {
    pub count: usize,
    pub is_proven: bool,
    pub in_rows: usize,
    pub in_grid: usize,
    /// Buckets per layer, over the plain grid.
    pub gain: usize,
    pub load: Option<LoadRecord>,
    /// Overhang, or why none fits.
    pub warning: Option<Message>,
    /// About the product's columns and values, and about the terms.
    pub doubts: Vec<Doubt>,
    /// What the load plan lacks: the name of each value, and how to ask for it.
    pub requests: Vec<(&'static str, Message)>,
}

impl Batch {
    /// Fails if the terms are at fault. A bad product only has an error as its outcome.
    pub fn new(list: List, terms: Entries) -> Result<Self, Vec<InputError>> {
        let any_diameter = Entries::plain([("diameter", "300")]).0;
        let common = Question::read(&Entries([terms.0.clone(), any_diameter].concat()))?;
        let (mut outcomes, mut waiting) = (vec![None; list.products.len()], Vec::new());
        for (place, product) in list.products.iter().enumerate() {
            match product.question(&terms).map(|question| question.goal) {
                Ok(Goal::MostBuckets { diameter }) => waiting.push((diameter, place)),
                Ok(Goal::WidestBucket { .. }) => unreachable!("a product's question has a diameter"),
                Err(mut errors) => outcomes[place] = Some(Err(errors.swap_remove(0))),
            }
        }
        waiting.sort_unstable_by(|first, second| first.0.total_cmp(&second.0));
        Ok(Self { list, outcomes, common, terms, waiting })
    }

    /// Each diameter is asked once, from wide to narrow. In that order the cache of layouts serves most
    /// of them from what an earlier one found, whatever the order of the list.
    pub fn next_question(&self) -> Option<Question> {
        let (diameter, _) = *self.waiting.last()?;
        Some(self.common.with_goal(Goal::MostBuckets { diameter }))
    }

    /// Takes the answer to `next_question`. Returns the places of the products that it answers.
    pub fn accept(&mut self, answer: Result<&Answer, &InputError>) -> Vec<usize> {
        let asked = self.waiting.last().map(|(diameter, _)| *diameter);
        let mut places = Vec::new();
        while let Some((_, place)) = self.waiting.pop_if(|(diameter, _)| Some(*diameter) == asked) {
            let summary = |answer| Ok(Summary::new(answer, &self.question(place)?));
            self.outcomes[place] = Some(answer.map_err(InputError::clone).and_then(summary));
            places.push(place);
        }
        places
    }

    /// With the product's own height, weight and quantity.
    pub fn question(&self, place: usize) -> Result<Question, InputError> {
        self.list.products[place].question(&self.terms).map_err(|mut errors| errors.swap_remove(0))
    }

    /// What the load plans lack, by name.
    pub fn requests(&self) -> BTreeMap<&'static str, &Message> {
        let requests = self.outcomes.iter().flatten().flatten().flat_map(|summary| &summary.requests);
        requests.map(|(name, request)| (*name, request)).collect()
    }

    /// How many products are answered or refused.
    pub fn done(&self) -> usize {
        self.outcomes.len() - self.waiting.len()
    }
}

impl Summary {
    fn new(answer: &Answer, question: &Question) -> Self {
        let (best, plan) = (&answer.best, LoadPlan::new(question, &answer.best));
        let load = plan.as_ref().and_then(LoadPlan::record);
        let in_grid = grid_count(best.deck(), best.diameter()) as usize;
        let warning = match best.count() {
            0 => Some(answer.sentences(best).summary),
            _ if best.clearance() < -TOLERANCE_MM => answer.sentences(best).room,
            _ => None,
        };
        Self {
            count: best.count(),
            is_proven: answer.is_proven(),
            in_rows: answer.rows.layout.count(),
            in_grid,
            gain: best.count().saturating_sub(in_grid),
            requests: plan.filter(|_| load.is_some()).map(|plan| plan.requests()).unwrap_or_default(),
            load,
            warning,
            doubts: question.doubts.clone(),
        }
    }
}
