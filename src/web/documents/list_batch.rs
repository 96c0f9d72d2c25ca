//! "Answer all". It lives in the lists' worker, and the page passes its tasks on to the solver's workers.

use super::list_file::read_list;
use crate::InputError;
use crate::lists::{Batch, DecimalMark, ListJob, Report, Summary};
use crate::solve::{LayoutCache, Settings};
use crate::web::tasks::{self, AnyTask};
use crate::web::values::{from_js, refusal, to_js};
use crate::web::wording::Locale;
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// So that progress shows, and Stop is heard.
const STEP_MILLISECONDS: f64 = 40.0;

#[derive(Serialize, Tsify)]
#[serde(untagged)]
enum ProductOutcome<'a> {
    Answered(&'a Summary),
    Refused(&'a InputError),
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
enum SheetFormat {
    Xlsx,
    Csv(DecimalMark),
}

#[wasm_bindgen]
pub struct ListBatch {
    job: ListJob,
}

#[wasm_bindgen]
impl ListBatch {
    /// Throws an array of `InputError` if the pallet or a limit is at fault.
    #[wasm_bindgen(constructor)]
    pub fn new(
        list: &str,
        #[wasm_bindgen(unchecked_param_type = "Entries")] terms: JsValue,
    ) -> Result<Self, JsValue> {
        let batch = Batch::new(read_list(list)?, from_js(terms)?).map_err(refusal)?;
        Ok(Self { job: ListJob::new(batch, Settings::default(), LayoutCache::default()) })
    }

    /// The files of the atlas that would help.
    #[wasm_bindgen(getter, js_name = missingAtlases)]
    pub fn missing_atlases(&self) -> Vec<String> {
        self.job.cache.missing_files(self.job.batch.common.deck(), 1..=usize::MAX)
    }

    #[wasm_bindgen(js_name = addAtlas)]
    pub fn add_atlas(&self, file: &[u8]) -> Result<(), JsError> {
        Ok(self.job.cache.add_file(file)?)
    }

    /// Answers products until a short time is up or one needs a search, and returns that search's new tasks.
    pub fn advance(&mut self) -> Result<Vec<js_sys::Uint8Array>, JsError> {
        let end = js_sys::Date::now() + STEP_MILLISECONDS;
        let tasks = self.job.advance(|| js_sys::Date::now() <= end).into_iter();
        tasks.map(|task| Ok(postcard::to_allocvec(&AnyTask::Solve(task))?.as_slice().into())).collect()
    }

    /// Tells the searches apart. An outcome that arrives after its search has ended is of no use.
    #[wasm_bindgen(getter)]
    pub fn round(&self) -> usize {
        self.done()
    }

    /// Whether nothing more can be done until an outcome arrives.
    #[wasm_bindgen(getter, js_name = isWaiting)]
    pub fn is_waiting(&self) -> bool {
        self.job.is_waiting()
    }

    pub fn accept(&mut self, round: usize, outcome: &[u8]) -> Result<(), JsError> {
        let is_current = round == self.round();
        let job = self.job.search().filter(|_| is_current);
        Ok(job.map_or(Ok(()), |job| tasks::accept(job, outcome))?)
    }

    #[wasm_bindgen(getter)]
    pub fn done(&self) -> usize {
        self.job.batch.done()
    }

    /// For the products at these places in the list.
    #[wasm_bindgen(unchecked_return_type = "(ProductOutcome | undefined)[]")]
    pub fn outcomes(&self, places: &[usize]) -> Result<JsValue, JsValue> {
        let outcome = |place: &usize| {
            let outcome = self.job.batch.outcomes.get(*place)?.as_ref()?;
            Some(outcome.as_ref().map_or_else(ProductOutcome::Refused, ProductOutcome::Answered))
        };
        to_js(&places.iter().map(outcome).collect::<Vec<_>>())
    }

    /// The places of the products that have no answer because of a fault.
    pub fn refused(&self) -> Vec<usize> {
        let outcomes = self.job.batch.outcomes.iter().enumerate();
        outcomes.filter(|(_, outcome)| matches!(outcome, Some(Err(_)))).map(|(place, _)| place).collect()
    }

    /// What the load plans lack, each said once.
    #[wasm_bindgen(unchecked_return_type = "[string, Message][]")]
    pub fn requests(&self) -> Result<JsValue, JsValue> {
        to_js(&self.job.batch.requests().into_iter().collect::<Vec<_>>())
    }

    pub fn export(
        &self,
        #[wasm_bindgen(unchecked_param_type = "SheetFormat")] format: JsValue,
        locale: &Locale,
    ) -> Result<Vec<u8>, JsValue> {
        let report = Report::new(&self.job.batch, &locale.wording()?);
        match from_js(format)? {
            SheetFormat::Xlsx => Ok(report.xlsx().map_err(JsError::from)?),
            SheetFormat::Csv(mark) => Ok(report.csv(mark)),
        }
    }
}
