//! The figures at the top of the Order view.

use crate::text::{Message, Rounding, Value};

/// Counts may exceed a browser's `usize`.
pub(super) fn counted(key: &'static str, count: u64) -> Message {
    Message::new(key).with("count", Value::Number(count as f64))
}

/// Pallets and vehicles, as far as they are known.
pub(super) fn shipment_figures(pallets: u64, vehicles: Option<u64>) -> Vec<Message> {
    let vehicles = vehicles.map(|count| counted("order.vehicles", count));
    [counted("order.pallets", pallets)].into_iter().chain(vehicles).collect()
}

pub(super) fn overhang_figure(overhang: Option<f64>) -> Option<Message> {
    overhang.map(|length| Message::new("order.withOverhang").length("overhang", length, Rounding::Up))
}
