//! An order's plan: its words, its pictures and its documents.

use super::order_reply::{Caption, Mark, OrderReply};
use super::printing::Typesetter;
use crate::documents::order_poster;
use crate::draw::{LoadedPallet, LoadedVehicle, Picture, Scene, ViewAngle};
use crate::text::{Rounding, Wording};
use crate::web::canvas::{paint, paint_file};
use crate::web::values::{from_js, to_js, to_json_like};
use crate::web::wording::Locale;
use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d as Context;

#[derive(Clone, Copy, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
enum PlanPicture {
    Solid,
    Above,
    Vehicle,
}

/// Which picture, and of what.
#[derive(Clone, Copy, Deserialize, Tsify)]
struct PlanPart {
    picture: PlanPicture,
    /// Counts the kinds of pallet, or the single vehicles, from 0.
    place: u64,
}

#[wasm_bindgen]
pub struct OrderPlan(pub(super) crate::plan::OrderPlan);

impl OrderPlan {
    fn pallet_kind(&self, place: u64) -> Option<usize> {
        usize::try_from(place).ok().filter(|kind| *kind < self.0.pallets().len())
    }

    /// The kind of a vehicle, and which of its copies it is.
    fn vehicle_kind(&self, mut place: u64) -> Option<(usize, u64)> {
        for (kind, vehicle) in self.0.fleet()?.vehicles.iter().enumerate() {
            if place < vehicle.copies {
                return Some((kind, place));
            }
            place -= vehicle.copies;
        }
        None
    }

    fn draw(&self, part: PlanPart, size: [f64; 2], angle: ViewAngle, wording: &Wording) -> Option<Scene> {
        if part.picture == PlanPicture::Vehicle {
            let (kind, copy) = self.vehicle_kind(part.place)?;
            return Some(LoadedVehicle::of(&self.0, kind, copy)?.draw(size));
        }
        let pallet = LoadedPallet::of(&self.0, self.pallet_kind(part.place)?);
        if part.picture == PlanPicture::Solid {
            return Some(pallet.draw_in_3d(size, angle));
        }
        let labels = pallet.layout.deck().sides.map(|side| wording.length(side, Rounding::AsGiven));
        Some(pallet.draw_from_above(&Picture { size, side_labels: Some(labels), shows_details: false }))
    }
}

#[wasm_bindgen]
impl OrderPlan {
    #[wasm_bindgen(unchecked_return_type = "OrderReply")]
    pub fn reply(&self) -> Result<JsValue, JsValue> {
        to_js(&OrderReply::of(&self.0))
    }

    /// The plan as `--json` prints it.
    #[wasm_bindgen(unchecked_return_type = "OrderRecord")]
    pub fn record(&self) -> Result<JsValue, JsValue> {
        to_json_like(&self.0.record())
    }

    #[wasm_bindgen(unchecked_return_type = "Caption | undefined")]
    pub fn caption(
        &self,
        #[wasm_bindgen(unchecked_param_type = "PlanPart")] part: JsValue,
    ) -> Result<JsValue, JsValue> {
        let PlanPart { picture, place } = from_js(part)?;
        to_js(&match picture {
            PlanPicture::Vehicle => {
                self.vehicle_kind(place).map(|(kind, _)| Caption::of_vehicle(&self.0, kind, place))
            }
            _ => self.pallet_kind(place).map(|kind| Caption::of_pallet(&self.0, kind)),
        })
    }

    /// The context is scaled so that its unit is that of `size`.
    pub fn paint(
        &self,
        context: &Context,
        #[wasm_bindgen(unchecked_param_type = "PlanPart")] part: JsValue,
        #[wasm_bindgen(unchecked_param_type = "[number, number]")] size: JsValue,
        #[wasm_bindgen(unchecked_param_type = "ViewAngle")] angle: JsValue,
        locale: &Locale,
        #[wasm_bindgen(unchecked_param_type = "Palette")] palette: JsValue,
    ) -> Result<(), JsValue> {
        let scene = self.draw(from_js(part)?, from_js(size)?, from_js(angle)?, &locale.wording()?);
        scene.map_or(Ok(()), |scene| paint(context, &scene, &from_js(palette)?))
    }

    /// Sizes the context's canvas, and paints the customer's page on it.
    #[wasm_bindgen(js_name = paintPoster)]
    pub fn paint_poster(&self, context: &Context, locale: &Locale) -> Result<(), JsValue> {
        paint_file(context, &order_poster(&self.0, &locale.wording()?), 1.0)
    }

    /// Throws an array of `InputError` for a bad reference.
    pub fn pdf(
        &self,
        typesetter: &Typesetter,
        is_for_warehouse: bool,
        #[wasm_bindgen(unchecked_param_type = "PrintChoices")] choices: JsValue,
    ) -> Result<Vec<u8>, JsValue> {
        typesetter.order_pdf(&self.0, is_for_warehouse, choices)
    }
}

/// The angle at which documents show a pallet.
#[wasm_bindgen(js_name = defaultAngle, unchecked_return_type = "ViewAngle")]
pub fn default_angle() -> Result<JsValue, JsValue> {
    to_js(&ViewAngle::default())
}

/// The nearest angle that can be drawn.
#[wasm_bindgen(js_name = possibleAngle, unchecked_return_type = "ViewAngle")]
pub fn possible_angle(
    #[wasm_bindgen(unchecked_param_type = "ViewAngle")] angle: JsValue,
) -> Result<JsValue, JsValue> {
    to_js(&from_js::<ViewAngle>(angle)?.possible())
}

#[wasm_bindgen(js_name = lineMark, unchecked_return_type = "Mark")]
pub fn line_mark(line: usize) -> Result<JsValue, JsValue> {
    to_js(&Mark::of(line))
}
