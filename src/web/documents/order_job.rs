//! Planning an order from the page.

use super::order_plan::OrderPlan;
use crate::advice::QuoteJob;
use crate::job::Job;
use crate::model::{Deck, Entries, Order};
use crate::solve::{LayoutCache, Settings};
use crate::web::tasks::{self, AnyTask};
use crate::web::values::{from_js, refusal};
use wasm_bindgen::prelude::*;

thread_local! {
    /// One for all orders, so that a changed quantity does not search its layers again.
    pub(super) static CACHE: LayoutCache = LayoutCache::default();
}

/// A job for the worker pool. It has a valid plan from the start.
#[wasm_bindgen]
pub struct OrderJob {
    job: QuoteJob,
    deck: Deck,
    /// The revision of the plan that was last taken.
    taken: Option<u32>,
}

#[wasm_bindgen]
impl OrderJob {
    /// Throws an array of `OrderError` for bad input.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "Entries")] terms: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Entries[]")] lines: JsValue,
    ) -> Result<Self, JsValue> {
        let order = Order::read(&from_js(terms)?, &from_js::<Vec<Entries>>(lines)?).map_err(refusal)?;
        let deck = order.terms.deck();
        let job = CACHE.with(|cache| QuoteJob::new(order, Settings::default(), cache));
        Ok(Self { job: job.map_err(|error| refusal(vec![error]))?, deck, taken: None })
    }

    /// The files of the atlas that would help. Load them, and start again.
    #[wasm_bindgen(getter, js_name = missingAtlases)]
    pub fn missing_atlases(&self) -> Vec<String> {
        CACHE.with(|cache| cache.missing_files(self.deck, 1..=usize::MAX))
    }

    #[wasm_bindgen(js_name = nextTask)]
    pub fn next_task(&mut self) -> Result<Option<Vec<u8>>, JsError> {
        Ok(tasks::next_task(&mut self.job, AnyTask::Order)?)
    }

    pub fn accept(&mut self, outcome: &[u8]) -> Result<(), JsError> {
        Ok(tasks::accept(&mut self.job, outcome)?)
    }

    #[wasm_bindgen(getter)]
    pub fn finished(&self) -> bool {
        self.job.is_finished()
    }

    #[wasm_bindgen(getter)]
    pub fn progress(&self) -> f64 {
        self.job.progress()
    }

    /// Ends the search early.
    pub fn conclude(&mut self) {
        self.job.conclude();
    }

    /// The best so far, if it has changed since it was last taken.
    #[wasm_bindgen(js_name = takeBetterPlan)]
    pub fn take_better_plan(&mut self) -> Option<OrderPlan> {
        let revision = self.job.revision();
        (self.taken.replace(revision) != Some(revision)).then(|| self.plan())
    }

    pub fn plan(&self) -> OrderPlan {
        OrderPlan(self.job.plan())
    }
}

/// Checks an atlas file, and uses it for every order from now on.
#[wasm_bindgen(js_name = addOrderAtlas)]
pub fn add_order_atlas(file: &[u8]) -> Result<(), JsError> {
    Ok(CACHE.with(|cache| cache.add_file(file))?)
}
