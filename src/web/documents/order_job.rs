//! Planning an order from the page.

use super::order_plan::OrderPlan;
use crate::advice::QuoteJob;
use crate::job::Job;
use crate::model::{Entries, Order};
use crate::solve::{Atlas, LayoutCache, Settings};
use crate::web::tasks::{self, AnyTask};
use crate::web::values::{from_js, refusal};
use wasm_bindgen::prelude::*;

thread_local! {
    /// One for all orders, so that a changed quantity does not search its layers again.
    static CACHE: LayoutCache = LayoutCache::default();
}

/// A job for the worker pool. It has a valid plan from the start.
#[wasm_bindgen]
pub struct OrderJob {
    job: QuoteJob,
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
        let job = CACHE.with(|cache| QuoteJob::new(order, Settings::default(), cache));
        Ok(Self { job: job.map_err(|error| refusal(vec![error]))?, taken: None })
    }

    /// The shape whose atlas would help, if it is not loaded. Load it, and start again.
    #[wasm_bindgen(getter, js_name = missingAtlas)]
    pub fn missing_atlas(&self) -> Option<String> {
        self.job.missing_atlas().map(|shape| shape.name())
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
    let atlas = Atlas::read(file)?;
    CACHE.with(|cache| cache.add(atlas));
    Ok(())
}
