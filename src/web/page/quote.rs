//! What follows from an answer: near misses, the staircase, the ranking of pallets, and the load plan.

use crate::advice::{self, Step};
use crate::advice::{Contender, NearMiss, Staircase, Surroundings};
use crate::draw::{Chart, SideView};
use crate::model::{Layout, Question, VEHICLES};
use crate::plan::{LoadPlan, LoadRecord};
use crate::text::Message;
use crate::web::canvas::paint;
use crate::web::layouts::read_layout;
use crate::web::values::{from_js, refusal, to_js};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d as Context;

#[derive(Serialize, Tsify)]
struct Advice {
    misses: Vec<NearMiss>,
    warning: Option<Message>,
}

/// `wider` and `more` are the widest layouts for the neighbouring counts, as far as they are known.
#[wasm_bindgen(js_name = nearMisses, unchecked_return_type = "Advice")]
pub fn near_misses(
    #[wasm_bindgen(unchecked_param_type = "Entries")] entries: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Unit")] unit: JsValue,
    layout: &[u8],
    wider: Option<Vec<u8>>,
    more: Option<Vec<u8>>,
) -> Result<JsValue, JsValue> {
    let [wider, more] = [wider, more].map(|bytes| bytes.as_deref().map(read_layout).transpose());
    let (wider, more) = (wider?, more?);
    let surroundings = Surroundings {
        goal: Question::read(&from_js(entries)?).map_err(refusal)?.goal,
        layout: &read_layout(layout)?,
        wider: wider.as_ref(),
        more: more.as_ref(),
        unit: from_js(unit)?,
    };
    to_js(&Advice { misses: surroundings.near_misses(), warning: surroundings.warning() })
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

#[wasm_bindgen(unchecked_return_type = "VehiclePreset[]")]
pub fn vehicles() -> Result<JsValue, JsValue> {
    to_js(&VEHICLES.as_slice())
}

#[derive(Serialize, Tsify)]
struct LoadReply {
    record: Option<LoadRecord>,
    stack: Vec<Message>,
    order: Vec<Message>,
    /// The name of each missing value, and the request for it.
    requests: Vec<(&'static str, Message)>,
    /// Of the stack in the side view, if there is one.
    height: Option<f64>,
}

fn plan_of(entries: JsValue, layout: &Layout) -> Result<Option<LoadPlan>, JsValue> {
    Ok(LoadPlan::new(&Question::read(&from_js(entries)?).map_err(refusal)?, layout))
}

#[wasm_bindgen(js_name = loadPlan, unchecked_return_type = "LoadReply | undefined")]
pub fn load_plan(
    #[wasm_bindgen(unchecked_param_type = "Entries")] entries: JsValue,
    layout: &[u8],
) -> Result<JsValue, JsValue> {
    let layout = read_layout(layout)?;
    to_js(&plan_of(entries, &layout)?.map(|plan| LoadReply {
        record: plan.record(),
        stack: plan.stack_sentences(),
        order: plan.order_sentences(),
        requests: plan.requests(),
        height: SideView::of(&plan, &layout).map(|view| view.height()),
    }))
}

#[wasm_bindgen(js_name = paintSideView)]
pub fn paint_side_view(
    context: &Context,
    #[wasm_bindgen(unchecked_param_type = "Entries")] entries: JsValue,
    layout: &[u8],
    #[wasm_bindgen(unchecked_param_type = "[number, number]")] size: JsValue,
    label: &str,
    #[wasm_bindgen(unchecked_param_type = "Palette")] palette: JsValue,
) -> Result<(), JsValue> {
    let layout = read_layout(layout)?;
    let Some(view) = plan_of(entries, &layout)?.and_then(|plan| SideView::of(&plan, &layout)) else {
        return Ok(());
    };
    paint(context, &view.draw(from_js(size)?, label), &from_js(palette)?)
}
