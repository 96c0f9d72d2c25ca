//! Lengths and presets, so that TypeScript needs no unit arithmetic.

use crate::model::{
    Entry, Field, Kind, Least, PRESETS, Pallet, Reader, Switch, VehiclePreset, read_count, read_length,
    read_weight,
};
use crate::text::{Rounding, Unit, WeightUnit};
use crate::web::values::{from_js, to_js};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(unchecked_return_type = "Preset[]")]
pub fn presets() -> Result<JsValue, JsValue> {
    to_js(&PRESETS.as_slice())
}

/// The figure to show for a length.
#[wasm_bindgen(js_name = shownLength)]
pub fn shown_length(
    millimetres: f64,
    #[wasm_bindgen(unchecked_param_type = "Unit")] unit: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Rounding")] rounding: JsValue,
) -> Result<f64, JsValue> {
    Ok(from_js::<Unit>(unit)?.shown(millimetres, from_js::<Rounding>(rounding)?))
}

/// The figure to show for a weight: pounds beside inches and feet, and otherwise kilograms.
#[wasm_bindgen(js_name = shownWeight)]
pub fn shown_weight(
    kilograms: f64,
    #[wasm_bindgen(unchecked_param_type = "Unit")] unit: JsValue,
) -> Result<f64, JsValue> {
    Ok(WeightUnit::beside(from_js(unit)?).shown(kilograms))
}

/// The id of the standard pallet or vehicle that an entry names.
#[wasm_bindgen(js_name = presetOf)]
pub fn preset_of(
    #[wasm_bindgen(unchecked_param_type = "Entry")] entry: JsValue,
) -> Result<Option<String>, JsValue> {
    let Entry { name, text, reading } = from_js(entry)?;
    let id = match Field::named(&name).map(|field| field.kind) {
        Some(Kind::Vehicle) => VehiclePreset::read(&text, reading).ok().map(|preset| preset.id),
        _ => Pallet::read(&text, reading).ok().and_then(|pallet| pallet.preset).map(|preset| preset.id),
    };
    Ok(id.map(str::to_owned))
}

/// The sides of a pallet, or why they cannot be read.
#[wasm_bindgen(js_name = readSides, unchecked_return_type = "{ Ok: [number, number] } | { Err: Message }")]
pub fn read_sides(
    #[wasm_bindgen(unchecked_param_type = "Entry")] entry: JsValue,
) -> Result<JsValue, JsValue> {
    let Entry { text, reading, .. } = from_js(entry)?;
    to_js(&Pallet::read(&text, reading).map(|pallet| pallet.sides))
}

/// What an entry means: a count, kilograms, millimetres, a pallet's sides with any height that was
/// typed, or 1 for a switch that is on. Empty if it is none of these.
#[wasm_bindgen(js_name = figuresOf)]
pub fn figures_of(
    #[wasm_bindgen(unchecked_param_type = "Entry")] entry: JsValue,
) -> Result<Vec<f64>, JsValue> {
    let Entry { name, text, reading } = from_js(entry)?;
    let figures = match Field::named(&name).map(|field| field.kind) {
        Some(Kind::Pallet) => Pallet::read(&text, reading).map(|pallet| {
            pallet.sides.into_iter().chain(pallet.height.filter(|_| pallet.preset.is_none())).collect()
        }),
        Some(Kind::Switch) => Switch.read(&text, reading).map(|is_on| vec![f64::from(u8::from(is_on))]),
        Some(Kind::Count) => read_count(&text, reading, usize::MAX).map(|count| vec![count as f64]),
        Some(Kind::Weight) => read_weight(&text, reading, Least::Zero).map(|weight| vec![weight]),
        Some(Kind::Length) => read_length(&text, reading, Least::Any).map(|length| vec![length]),
        _ => Ok(Vec::new()),
    };
    Ok(figures.unwrap_or_default())
}
