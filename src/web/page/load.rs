//! The load plan of the layout on screen.

use crate::draw::SideView;
use crate::model::{Layout, MOST_LINES, Question, VEHICLES};
use crate::plan::LoadPlan;
use crate::text::Message;
use crate::web::canvas::paint;
use crate::web::headline::{counted, overhang_figure, shipment_figures};
use crate::web::layouts::read_layout;
use crate::web::values::{from_js, refusal, to_js};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d as Context;

#[wasm_bindgen(unchecked_return_type = "VehiclePreset[]")]
pub fn vehicles() -> Result<JsValue, JsValue> {
    to_js(&VEHICLES.as_slice())
}

#[wasm_bindgen(js_name = mostOrderLines)]
pub fn most_order_lines() -> usize {
    MOST_LINES
}

#[derive(Serialize, Tsify)]
struct LoadReply {
    /// Pallets and vehicles, or until a quantity is given, what one pallet holds.
    figures: Vec<Message>,
    sentences: Vec<Message>,
    /// Those of them that compare it with the plain grid.
    savings: Vec<Message>,
    /// The name of each missing value, and the request for it.
    requests: Vec<(&'static str, Message)>,
    /// Of the stack in the side view, if there is one.
    height: Option<f64>,
}

fn plan_of(entries: JsValue, layout: &Layout) -> Result<Option<LoadPlan>, JsValue> {
    Ok(LoadPlan::new(&Question::read(&from_js(entries)?).map_err(refusal)?, layout))
}

fn figures(plan: &LoadPlan) -> Vec<Message> {
    let mut figures = match (plan.own.shipment, &plan.own.stack) {
        (Some(shipment), _) => shipment_figures(shipment.pallets, shipment.vehicles),
        (None, Some(stack)) => {
            vec![counted("order.perPallet", stack.buckets), counted("order.layers", stack.layers)]
        }
        (None, None) => return Vec::new(),
    };
    figures.extend(overhang_figure(plan.overhang));
    figures
}

/// `undefined` while nothing is said of the goods.
#[wasm_bindgen(js_name = loadPlan, unchecked_return_type = "LoadReply | undefined")]
pub fn load_plan(
    #[wasm_bindgen(unchecked_param_type = "Entries")] entries: JsValue,
    layout: &[u8],
) -> Result<JsValue, JsValue> {
    let layout = read_layout(layout)?;
    let plan = plan_of(entries, &layout)?.filter(|plan| plan.record().is_some());
    to_js(&plan.map(|plan| LoadReply {
        figures: figures(&plan),
        sentences: plan.sentences(),
        savings: plan.saving_sentences(),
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
