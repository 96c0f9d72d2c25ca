//! Trying to prove an answer from the page.

use super::reply::{record, reply};
use crate::answer::{Answer, proof_shortfall, proof_step};
use crate::job::Job;
use crate::prove::{self, WORK_PER_SECOND};
use crate::web::tasks::{self, AnyTask};
use crate::web::values::to_js;
use wasm_bindgen::prelude::*;

/// A job for the worker pool, with the answer that it is about. Each attempt starts with `begin`.
#[wasm_bindgen]
pub struct Proof {
    answer: Answer,
    attempt: prove::Proof,
    allowed_work: u64,
}

impl Proof {
    /// `None` if there is nothing to prove, or no hope of it.
    pub(super) fn of(answer: Answer) -> Option<Self> {
        let attempt = answer.proof();
        (!attempt.is_finished()).then_some(Self { answer, attempt, allowed_work: 0 })
    }
}

#[wasm_bindgen]
impl Proof {
    /// Goes on from the last bound, with as much work as a desktop's core does in `seconds`.
    pub fn begin(&mut self, seconds: u32) {
        self.attempt = self.answer.proof();
        self.allowed_work = u64::from(seconds) * WORK_PER_SECOND;
    }

    #[wasm_bindgen(js_name = nextTask)]
    pub fn next_task(&mut self) -> Result<Option<Vec<u8>>, JsError> {
        Ok(tasks::next_task(&mut self.attempt, AnyTask::Prove)?)
    }

    pub fn accept(&mut self, outcome: &[u8]) -> Result<(), JsError> {
        tasks::accept(&mut self.attempt, outcome)?;
        self.answer.adopt(&self.attempt);
        Ok(())
    }

    #[wasm_bindgen(getter)]
    pub fn finished(&self) -> bool {
        self.attempt.is_finished() || self.attempt.work() >= self.allowed_work
    }

    /// Of the step under way, from 0 to 1.
    #[wasm_bindgen(getter)]
    pub fn progress(&self) -> f64 {
        self.attempt.current().map_or(1.0, prove::Refutation::share_done)
    }

    /// What is being ruled out. There is none once another attempt could reach no more.
    #[wasm_bindgen(unchecked_return_type = "Message | undefined")]
    pub fn step(&self) -> Result<JsValue, JsValue> {
        to_js(&self.attempt.current().map(proof_step))
    }

    /// Why the answer is not proven.
    #[wasm_bindgen(unchecked_return_type = "Message | undefined")]
    pub fn shortfall(&self) -> Result<JsValue, JsValue> {
        to_js(&proof_shortfall(&self.attempt))
    }

    #[wasm_bindgen(unchecked_return_type = "Reply")]
    pub fn reply(&self) -> Result<JsValue, JsValue> {
        reply(&self.answer, None)
    }

    #[wasm_bindgen(unchecked_return_type = "AnswerRecord")]
    pub fn record(&mut self, threads: usize) -> Result<JsValue, JsValue> {
        self.answer.threads = threads;
        record(&self.answer)
    }
}
