//! Asking a question from the page.

use super::proof::Proof;
use super::reply::{record, reply};
use crate::answer::{self, TableRow};
use crate::documents::{LINK_NAME, read_link};
use crate::inspect::Inspection;
use crate::job::Job;
use crate::model::{Entries, Question};
use crate::solve::{LayoutCache, Settings};
use crate::web::layouts::read_layout;
use crate::web::tasks::{self, AnyTask};
use crate::web::values::{from_js, refusal, to_js};
use wasm_bindgen::prelude::*;

thread_local! {
    /// One for the whole page, so that every question gains from what the others found.
    pub(super) static CACHE: LayoutCache = LayoutCache::default();
}

/// A job for the worker pool. It has a valid answer from the start.
#[wasm_bindgen]
pub struct AnswerJob(answer::AnswerJob);

#[wasm_bindgen]
impl AnswerJob {
    /// Throws an array of `InputError` for bad input. An `effort` of 1 is the default amount of work.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "Entries")] entries: JsValue,
        seed: u32,
        effort: f64,
    ) -> Result<Self, JsValue> {
        let entries: Entries = from_js(entries)?;
        let question = Question::read(&entries).map_err(refusal)?;
        let settings = Settings { seed: seed.into(), effort, ..Settings::default() };
        let job = CACHE.with(|cache| answer::AnswerJob::new(&question, settings, cache));
        let mut job = job.map_err(|error| refusal(vec![error]))?;
        if let Some(link) = entries.get(LINK_NAME) {
            job.follow_link(|goal, rows| read_link(&link.text, goal, rows), effort > 1.0);
        }
        Ok(Self(job))
    }

    /// The files of the atlas that would help. Load them, and ask again.
    #[wasm_bindgen(getter, js_name = missingAtlases)]
    pub fn missing_atlases(&self) -> Vec<String> {
        CACHE.with(|cache| self.0.missing_files(cache))
    }

    #[wasm_bindgen(js_name = nextTask)]
    pub fn next_task(&mut self) -> Result<Option<Vec<u8>>, JsError> {
        Ok(tasks::next_task(&mut self.0, AnyTask::Solve)?)
    }

    pub fn accept(&mut self, outcome: &[u8]) -> Result<(), JsError> {
        Ok(tasks::accept(&mut self.0, outcome)?)
    }

    #[wasm_bindgen(getter)]
    pub fn finished(&self) -> bool {
        self.0.is_finished()
    }

    #[wasm_bindgen(getter)]
    pub fn progress(&self) -> f64 {
        self.0.progress()
    }

    /// Grows whenever the answer improves.
    #[wasm_bindgen(getter)]
    pub fn score(&self) -> f64 {
        let (count, diameter) = self.0.standing();
        count as f64 * diameter
    }

    /// Ends the search early. Run the job once more: a short last task may be left.
    pub fn conclude(&mut self) {
        self.0.conclude();
    }

    #[wasm_bindgen(unchecked_return_type = "Reply")]
    pub fn reply(&self) -> Result<JsValue, JsValue> {
        let answer = self.0.answer(1);
        reply(&answer, self.0.link_state(&answer))
    }

    /// The answer as `--json` prints it.
    #[wasm_bindgen(unchecked_return_type = "AnswerRecord")]
    pub fn record(&self, threads: usize) -> Result<JsValue, JsValue> {
        record(&self.0.answer(threads))
    }

    /// Absent if there is nothing to prove, or no hope of it.
    pub fn proof(&self) -> Option<Proof> {
        Proof::of(self.0.answer(1))
    }
}

/// Checks an atlas file, and uses it from now on.
#[wasm_bindgen(js_name = addAtlas)]
pub fn add_atlas(file: &[u8]) -> Result<(), JsError> {
    Ok(CACHE.with(|cache| cache.add_file(file))?)
}

/// For a longer search, which should not repeat an earlier one.
#[wasm_bindgen(js_name = freshSeed)]
pub fn fresh_seed() -> Result<u32, JsError> {
    getrandom::u32().map_err(|_| JsError::new("this browser gives no random numbers"))
}

#[wasm_bindgen(unchecked_return_type = "Inspection")]
pub fn inspect(layout: &[u8]) -> Result<JsValue, JsValue> {
    to_js(&Inspection::of(&read_layout(layout)?))
}

/// A line of the paper's table, from the layouts of a reply.
#[wasm_bindgen(js_name = tableRow, unchecked_return_type = "TableRow")]
pub fn table_row(best: &[u8], rows_diameter: f64, is_proven: bool) -> Result<JsValue, JsValue> {
    to_js(&TableRow::new(&read_layout(best)?, rows_diameter, is_proven))
}
