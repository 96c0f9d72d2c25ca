//! The kinds of value that a question holds, and how each is read.

use super::{Least, Pallet, Reading, VehiclePreset, read_length, read_weight};
use crate::text::{Message, read_number};
use serde::Serialize;

/// What a skin needs to know to offer a value.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Kind {
    Length,
    Weight,
    Count,
    Pallet,
    Vehicle,
    /// Yes or no.
    Switch,
}

pub(crate) trait Reader {
    type Value;
    const KIND: Kind;

    fn read(&self, text: &str, reading: Reading) -> Result<Self::Value, Message>;
}

pub(crate) struct Length(pub Least);
pub(crate) struct Weight(pub Least);
/// A whole number of buckets, up to this many.
pub(crate) struct Buckets(pub usize);
/// The same for pallets.
pub(crate) struct Pallets(pub usize);
pub(crate) struct PalletOrSides;
pub(crate) struct VehicleName;
pub(crate) struct Switch;

impl Reader for Length {
    type Value = f64;
    const KIND: Kind = Kind::Length;

    fn read(&self, text: &str, reading: Reading) -> Result<f64, Message> {
        read_length(text, reading, self.0)
    }
}

impl Reader for Weight {
    type Value = f64;
    const KIND: Kind = Kind::Weight;

    fn read(&self, text: &str, reading: Reading) -> Result<f64, Message> {
        read_weight(text, reading, self.0)
    }
}

impl Reader for Buckets {
    type Value = usize;
    const KIND: Kind = Kind::Count;

    fn read(&self, text: &str, reading: Reading) -> Result<usize, Message> {
        read_count(text, reading, self.0)
    }
}

impl Reader for Pallets {
    type Value = usize;
    const KIND: Kind = Kind::Count;

    fn read(&self, text: &str, reading: Reading) -> Result<usize, Message> {
        read_count(text, reading, self.0).map_err(|fault| match fault.key {
            "input.fraction" => Message { key: "load.fraction", ..fault },
            _ => fault,
        })
    }
}

impl Reader for PalletOrSides {
    type Value = Pallet;
    const KIND: Kind = Kind::Pallet;

    fn read(&self, text: &str, reading: Reading) -> Result<Pallet, Message> {
        Pallet::read(text, reading)
    }
}

impl Reader for VehicleName {
    type Value = &'static VehiclePreset;
    const KIND: Kind = Kind::Vehicle;

    fn read(&self, text: &str, reading: Reading) -> Result<Self::Value, Message> {
        VehiclePreset::read(text, reading)
    }
}

impl Reader for Switch {
    type Value = bool;
    const KIND: Kind = Kind::Switch;

    /// Empty is yes, as for a bare flag or an attribute.
    fn read(&self, text: &str, _: Reading) -> Result<bool, Message> {
        match text.trim().to_ascii_lowercase().as_str() {
            "" | "true" | "yes" | "on" | "1" => Ok(true),
            "false" | "no" | "off" | "0" => Ok(false),
            _ => Err(Message::new("input.notYesOrNo").quoting(text)),
        }
    }
}

/// A whole number of buckets from 1 to `most`.
pub(crate) fn read_count(text: &str, reading: Reading, most: usize) -> Result<usize, Message> {
    let (value, rest) = read_number(text, reading.notation)?;
    let fault = match value {
        _ if !rest.is_empty() => Message::new("input.notNumber"),
        0.0 => Message::new("input.zero"),
        ..0.0 => Message::new("input.negative"),
        _ if value.fract() != 0.0 => Message::new("input.fraction"),
        _ if value > most as f64 => Message::new("input.tooMany").count("most", most),
        _ => return Ok(value as usize),
    };
    Err(fault.quoting(text))
}
