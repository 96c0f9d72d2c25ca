//! What keeps a stack from growing, and how to ask for a figure that is missing.

use crate::text::{Message, Rounding};

/// With its figure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum StackLimit {
    MaxHeight(f64),
    Door(f64),
    MaxLayers(u64),
    TopLoad(f64),
    MaxWeight(f64),
    Payload(f64),
}

impl StackLimit {
    /// As `limited_by` has it in the JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::MaxHeight(_) | Self::Door(_) => "height",
            Self::MaxLayers(_) => "max-layers",
            Self::TopLoad(_) => "top-load",
            Self::MaxWeight(_) | Self::Payload(_) => "weight",
        }
    }

    pub fn sentence(self) -> Message {
        let length = |key, limit| Message::new(key).length("limit", limit, Rounding::AsGiven);
        match self {
            Self::MaxHeight(limit) => length("load.limit.maxHeight", limit),
            Self::Door(limit) => length("load.limit.door", limit),
            Self::MaxLayers(limit) => counting("load.limit.maxLayers", limit),
            Self::TopLoad(limit) => Message::new("load.limit.topLoad").weight("limit", limit),
            Self::MaxWeight(limit) => Message::new("load.limit.maxWeight").weight("limit", limit),
            Self::Payload(limit) => Message::new("load.limit.payload").weight("limit", limit),
        }
    }
}

/// Counts may exceed a browser's `usize`.
pub(super) fn counting(key: &'static str, count: u64) -> Message {
    Message::new(key).with("count", crate::text::Value::Number(count as f64))
}

/// Asks for the value of that name.
pub(super) fn request(name: &'static str) -> (&'static str, Message) {
    let key = match name {
        "height" => "load.ask.height",
        "weight" => "load.ask.weight",
        "max-height" => "load.ask.maxHeight",
        "max-weight" => "load.ask.maxWeight",
        "pallet-height" => "load.ask.palletHeight",
        "pallet-weight" => "load.ask.palletWeight",
        "top-load" => "load.ask.topLoad",
        "vehicle-height" => "load.ask.vehicleHeight",
        _ => "load.ask.vehiclePlaces",
    };
    (name, Message::new(key))
}
