//! A layer of mixed sizes, for the package's `mixBuckets`.

use super::order_job::CACHE;
use crate::answer;
use crate::job::Job;
use crate::model::MixQuestion;
use crate::solve::Settings;
use crate::web::tasks::{self, AnyTask};
use crate::web::values::{from_js, refusal, to_json_like};
use wasm_bindgen::prelude::*;

/// A job for the worker pool. It has a valid answer from the start.
#[wasm_bindgen]
pub struct MixJob {
    job: answer::MixJob,
    question: MixQuestion,
}

#[wasm_bindgen]
impl MixJob {
    /// Throws an array of `InputError` for bad input.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "[string, string][]")] values: JsValue,
    ) -> Result<Self, JsValue> {
        let values: Vec<(String, String)> = from_js(values)?;
        let question = MixQuestion::parse(values.iter().map(|(name, text)| (name.as_str(), text.as_str())));
        let question = question.map_err(|error| refusal(vec![error]))?;
        let job = CACHE.with(|cache| answer::MixJob::new(&question, Settings::default(), None, cache));
        Ok(Self { job: job.map_err(|error| refusal(vec![error]))?, question })
    }

    /// The files of the atlas that would help. Load them, and start again.
    #[wasm_bindgen(getter, js_name = missingAtlases)]
    pub fn missing_atlases(&self) -> Vec<String> {
        CACHE.with(|cache| cache.missing_files(self.question.terms.deck(), 1..=self.question.diameters.len()))
    }

    #[wasm_bindgen(js_name = nextTask)]
    pub fn next_task(&mut self) -> Result<Option<Vec<u8>>, JsError> {
        Ok(tasks::next_task(&mut self.job, AnyTask::Mix)?)
    }

    pub fn accept(&mut self, outcome: &[u8]) -> Result<(), JsError> {
        Ok(tasks::accept(&mut self.job, outcome)?)
    }

    #[wasm_bindgen(getter)]
    pub fn finished(&self) -> bool {
        self.job.is_finished()
    }

    /// The answer as `--json` prints it.
    #[wasm_bindgen(unchecked_return_type = "MixRecord")]
    pub fn record(&self, threads: usize) -> Result<JsValue, JsValue> {
        to_json_like(&self.job.answer(threads))
    }
}
