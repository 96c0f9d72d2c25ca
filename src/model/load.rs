//! What a question says about stacking and shipping.

use super::{
    Entries, InputError, Least, Message, Reading, VehiclePreset, read_count, read_length, read_weight,
};

const LARGEST_ORDER: usize = 1_000_000_000;
const MOST_PLACES: usize = 100_000;

/// Every name that [`Load::read`] reads.
pub(crate) const LOAD_NAMES: [&str; 13] = [
    "height",
    "weight",
    "max-height",
    "max-weight",
    "quantity",
    "vehicle",
    "pallet-height",
    "pallet-weight",
    "vehicle-length",
    "vehicle-width",
    "vehicle-height",
    "vehicle-payload",
    "vehicle-places",
];

/// The figures as given. The load plan fills in those of the presets.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Load {
    /// Of one filled bucket.
    pub height: Option<f64>,
    pub weight: Option<f64>,
    /// Of the stack with its pallet.
    pub max_height: Option<f64>,
    /// Of the goods on one pallet.
    pub max_weight: Option<f64>,
    pub quantity: Option<usize>,
    pub vehicle: Option<&'static VehiclePreset>,
    pub pallet_height: Option<f64>,
    pub pallet_weight: Option<f64>,
    pub vehicle_length: Option<f64>,
    pub vehicle_width: Option<f64>,
    pub vehicle_height: Option<f64>,
    pub vehicle_payload: Option<f64>,
    pub vehicle_places: Option<usize>,
}

impl Load {
    /// Gives an error for each value at fault. Other names are passed over.
    pub fn read(entries: &Entries) -> Result<Self, Vec<InputError>> {
        let mut reader = Reader { entries, errors: Vec::new() };
        let length = |text: &str, reading| read_length(text, reading, Least::AboveZero);
        let weight = |text: &str, reading| read_weight(text, reading, Least::AboveZero);
        let load = Self {
            height: reader.value("height", length),
            weight: reader.value("weight", weight),
            max_height: reader.limit("max-height", length),
            max_weight: reader.limit("max-weight", weight),
            quantity: reader.value("quantity", |text, reading| read_count(text, reading, LARGEST_ORDER)),
            vehicle: reader.value("vehicle", VehiclePreset::read),
            // Zero is a slip sheet.
            pallet_height: reader
                .value("pallet-height", |text, reading| read_length(text, reading, Least::Zero)),
            pallet_weight: reader
                .value("pallet-weight", |text, reading| read_weight(text, reading, Least::Zero)),
            vehicle_length: reader.limit("vehicle-length", length),
            vehicle_width: reader.limit("vehicle-width", length),
            vehicle_height: reader.limit("vehicle-height", length),
            vehicle_payload: reader.limit("vehicle-payload", weight),
            vehicle_places: reader.limit("vehicle-places", read_places),
        };
        if reader.errors.is_empty() { Ok(load) } else { Err(reader.errors) }
    }
}

fn read_places(text: &str, reading: Reading) -> Result<usize, Message> {
    read_count(text, reading, MOST_PLACES).map_err(|fault| match fault.key {
        "input.fraction" => Message { key: "load.fraction", ..fault },
        _ => fault,
    })
}

/// Collects the errors, so that a form can mark every field at once.
struct Reader<'a> {
    entries: &'a Entries,
    errors: Vec<InputError>,
}

impl Reader<'_> {
    fn value<T>(&mut self, name: &str, read: fn(&str, Reading) -> Result<T, Message>) -> Option<T> {
        self.entries.read(name, read).map_err(|error| self.errors.push(error)).ok()?
    }

    /// A blank limit is one that was not given.
    fn limit<T>(&mut self, name: &str, read: fn(&str, Reading) -> Result<T, Message>) -> Option<T> {
        let entry = self.entries.0.iter().rfind(|entry| entry.name == name)?;
        if entry.text.trim().is_empty() { None } else { self.value(name, read) }
    }
}
