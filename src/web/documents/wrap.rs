//! The wrap check as jobs for the worker pool.

use crate::InputError;
use crate::documents::draw_wrap;
use crate::inspect::{self, MOST_WRAPPED, Wedge, WrapVerdict, wedges};
use crate::job::Job;
use crate::text::Message;
use crate::web::canvas::paint;
use crate::web::layouts::{LayoutBytes, read_layout};
use crate::web::tasks::{self, AnyTask};
use crate::web::values::{from_js, refusal, to_js};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
struct WrapReport {
    verdict: WrapVerdict,
    sentence: Message,
    /// The numbers of the buckets that need a wedge.
    wedged: Vec<usize>,
}

#[wasm_bindgen]
pub struct WrapCheck {
    check: inspect::WrapCheck,
    wedges: Vec<Wedge>,
}

#[wasm_bindgen]
impl WrapCheck {
    /// Throws an array of `InputError` if there are too many buckets.
    #[wasm_bindgen(constructor)]
    pub fn new(layout: &[u8]) -> Result<Self, JsValue> {
        let layout = read_layout(layout)?;
        let too_many = || InputError::new("count", Message::new("wrap.tooMany").count("most", MOST_WRAPPED));
        let check = inspect::WrapCheck::new(&layout).ok_or_else(|| refusal(vec![too_many()]))?;
        Ok(Self { check, wedges: wedges(&layout) })
    }

    #[wasm_bindgen(js_name = nextTask)]
    pub fn next_task(&mut self) -> Result<Option<Vec<u8>>, JsError> {
        Ok(tasks::next_task(&mut self.check, AnyTask::Wrap)?)
    }

    pub fn accept(&mut self, outcome: &[u8]) -> Result<(), JsError> {
        Ok(tasks::accept(&mut self.check, outcome)?)
    }

    #[wasm_bindgen(getter)]
    pub fn finished(&self) -> bool {
        self.check.is_finished()
    }

    #[wasm_bindgen(unchecked_return_type = "WrapReport | undefined")]
    pub fn report(&self) -> Result<JsValue, JsValue> {
        let wedged = self.wedges.iter().map(|wedge| wedge.bucket + 1).collect();
        to_js(&self.check.worst().map(|shift| WrapReport {
            verdict: shift.verdict,
            sentence: shift.sentence(),
            wedged,
        }))
    }

    /// The context is scaled so that its unit is the picture's.
    pub fn paint(
        &self,
        context: &web_sys::CanvasRenderingContext2d,
        #[wasm_bindgen(unchecked_param_type = "Picture")] picture: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Palette")] palette: JsValue,
    ) -> Result<(), JsValue> {
        let Some(shift) = self.check.worst() else { return Ok(()) };
        paint(
            context,
            &draw_wrap(&from_js(picture)?, self.check.layout(), shift, &self.wedges),
            &from_js(palette)?,
        )
    }
}

#[wasm_bindgen]
pub struct SteadySearch(inspect::SteadySearch);

#[wasm_bindgen]
impl SteadySearch {
    #[wasm_bindgen(constructor)]
    pub fn new(check: &WrapCheck) -> Self {
        Self(inspect::SteadySearch::new(&check.check))
    }

    #[wasm_bindgen(js_name = nextTask)]
    pub fn next_task(&mut self) -> Result<Option<Vec<u8>>, JsError> {
        Ok(tasks::next_task(&mut self.0, AnyTask::Wrap)?)
    }

    pub fn accept(&mut self, outcome: &[u8]) -> Result<(), JsError> {
        Ok(tasks::accept(&mut self.0, outcome)?)
    }

    #[wasm_bindgen(getter)]
    pub fn finished(&self) -> bool {
        self.0.is_finished()
    }

    /// A layout of the same buckets that holds.
    #[wasm_bindgen(unchecked_return_type = "Uint8Array | undefined")]
    pub fn found(&self) -> Result<JsValue, JsValue> {
        to_js(&self.0.found().map(LayoutBytes))
    }
}
