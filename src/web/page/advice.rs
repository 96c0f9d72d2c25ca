//! What follows from an answer: suggestions, the staircase, and the ranking of pallets.

use crate::advice::{self, Contender, Staircase, Step};
use crate::draw::Chart;
use crate::model::Question;
use crate::web::canvas::paint;
use crate::web::layouts::read_layout;
use crate::web::values::{from_js, refusal, to_js};
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d as Context;

#[wasm_bindgen]
pub struct Adviser(advice::Adviser);

#[wasm_bindgen]
impl Adviser {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "Entries")] entries: JsValue,
        layout: &[u8],
        keeps_to_rows: bool,
        #[wasm_bindgen(unchecked_param_type = "Unit")] unit: JsValue,
    ) -> Result<Self, JsValue> {
        let goal = Question::read(&from_js(entries)?).map_err(refusal)?.goal;
        Ok(Self(advice::Adviser::new(goal, read_layout(layout)?, keeps_to_rows, from_js(unit)?)))
    }

    #[wasm_bindgen(js_name = nextQuestion, unchecked_return_type = "[string, Setting][] | undefined")]
    pub fn next_question(&self) -> Result<JsValue, JsValue> {
        to_js(&self.0.next_question())
    }

    /// Takes the layouts of the reply to `nextQuestion`.
    pub fn accept(&mut self, best: Option<Vec<u8>>, rows: Option<Vec<u8>>) -> Result<(), JsError> {
        let [best, rows] = [best, rows].map(|bytes| bytes.as_deref().map(read_layout).transpose());
        self.0.accept(best?, rows?);
        Ok(())
    }

    #[wasm_bindgen(unchecked_return_type = "Advice")]
    pub fn advice(&self) -> Result<JsValue, JsValue> {
        to_js(&self.0.advice())
    }
}

#[wasm_bindgen(js_name = staircaseCounts)]
pub fn staircase_counts(count: usize) -> Vec<usize> {
    advice::staircase_counts(count)
}

#[wasm_bindgen(unchecked_return_type = "Staircase")]
pub fn staircase(
    layout: &[u8],
    #[wasm_bindgen(unchecked_param_type = "Step[]")] found: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Unit")] unit: JsValue,
) -> Result<JsValue, JsValue> {
    to_js(&Staircase::new(&read_layout(layout)?, &from_js::<Vec<Step>>(found)?, from_js(unit)?))
}

#[wasm_bindgen(js_name = paintChart)]
pub fn paint_chart(
    context: &Context,
    #[wasm_bindgen(unchecked_param_type = "Chart")] chart: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Palette")] palette: JsValue,
) -> Result<(), JsValue> {
    paint(context, &from_js::<Chart>(chart)?.draw(), &from_js(palette)?)
}

#[wasm_bindgen(js_name = stepAt)]
pub fn step_at(
    #[wasm_bindgen(unchecked_param_type = "Chart")] chart: JsValue,
    x: f64,
) -> Result<Option<usize>, JsValue> {
    Ok(from_js::<Chart>(chart)?.step_at(x))
}

#[wasm_bindgen(js_name = rankPallets, unchecked_return_type = "Placing[]")]
pub fn rank_pallets(
    #[wasm_bindgen(unchecked_param_type = "Contender[]")] contenders: JsValue,
) -> Result<JsValue, JsValue> {
    to_js(&advice::rank(&from_js::<Vec<Contender>>(contenders)?))
}
