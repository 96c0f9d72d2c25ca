//! The figures that a load plan works with: what was given, and otherwise what the presets say.

use super::limit::{StackLimit, counting};
use super::vehicle_floor::floor_places;
use super::within::times_within;
use crate::model::{HANDLING_CLEARANCE_MM, Layout, Question, TOLERANCE_MM, listed_places};
use crate::text::{Message, Rounding};

/// `None` is a figure that nobody gave. It is never taken for zero.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Terms {
    pub bucket_height: Option<f64>,
    pub bucket_weight: Option<f64>,
    pub max_layers: Option<u64>,
    pub top_load: Option<f64>,
    pub pallet_sides: [f64; 2],
    pub pallet_height: Option<f64>,
    pub pallet_weight: Option<f64>,
    pub max_height: Option<f64>,
    pub max_weight: Option<f64>,
    pub quantity: Option<u64>,
    pub vehicle: Option<Vehicle>,
    /// The width of the vehicle's floor that stays free.
    pub clearance: f64,
    pub stacks_pallets: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Vehicle {
    pub length: Option<f64>,
    pub width: Option<f64>,
    pub height: Option<f64>,
    pub payload: Option<f64>,
    pub places: Option<u64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Places {
    pub count: u64,
    /// From the floor's size, as opposed to given or listed.
    pub is_worked_out: bool,
}

impl Terms {
    pub fn of(question: &Question) -> Self {
        let (load, pallet) = (&question.load, question.pallet.preset);
        let vehicle = Vehicle {
            length: load.vehicle_length.or(load.vehicle.map(|preset| preset.floor[0])),
            width: load.vehicle_width.or(load.vehicle.map(|preset| preset.floor[1])),
            height: load.vehicle_height.or(load.vehicle.map(|preset| preset.height)),
            payload: load.vehicle_payload.or(load.vehicle.map(|preset| preset.payload)),
            places: load.vehicle_places.map(|places| places as u64),
        };
        Self {
            bucket_height: load.height,
            bucket_weight: load.weight,
            max_layers: load.max_layers.map(|layers| layers as u64),
            top_load: load.top_load,
            pallet_sides: question.pallet.sides,
            pallet_height: load.pallet_height.or(question.pallet.height),
            pallet_weight: load.pallet_weight.or(pallet.and_then(|preset| preset.own_kilograms)),
            max_height: load.max_height,
            max_weight: load.max_weight.or(pallet.and_then(|preset| preset.safe_load_kilograms)),
            quantity: load.quantity.map(|quantity| quantity as u64),
            vehicle: (vehicle != Vehicle::default()).then_some(vehicle),
            clearance: load.vehicle_clearance.unwrap_or(HANDLING_CLEARANCE_MM),
            stacks_pallets: load.stack_pallets == Some(true),
        }
    }

    pub fn door_height(&self) -> Option<f64> {
        self.vehicle?.height
    }

    pub fn payload(&self) -> Option<f64> {
        self.vehicle?.payload
    }

    pub fn vehicle_floor(&self) -> Option<[f64; 2]> {
        Some([self.vehicle?.length?, self.vehicle?.width?])
    }

    /// `footprint` is the pallet with whatever overhangs it.
    pub fn places(&self, footprint: [f64; 2]) -> Option<Places> {
        if let Some(count) = self.vehicle?.places {
            return Some(Places { count, is_worked_out: false });
        }
        let [length, width] = self.vehicle_floor()?;
        let fitting = floor_places([length, width - self.clearance], footprint);
        Some(match listed_places([length, width], footprint) {
            Some(count) if count <= fitting => Places { count, is_worked_out: false },
            _ => Places { count: fitting, is_worked_out: true },
        })
    }

    /// States the clearance, if the places rest on it.
    pub fn clearance_sentence(&self, places: Places) -> Option<Message> {
        let sentence = counting("load.clearance", places.count);
        (places.is_worked_out && places.count > 0)
            .then(|| sentence.length("clearance", self.clearance, Rounding::AsGiven))
    }

    /// Each limit on a column, with the buckets that it allows. `None` if one needs the pallet's unknown height.
    pub fn column_limits(&self) -> Option<Vec<(StackLimit, u64)>> {
        let mut limits = Vec::new();
        let heights = [
            (StackLimit::MaxHeight as fn(f64) -> _, self.max_height),
            (StackLimit::Door, self.door_height()),
        ];
        for (limit, figure) in heights {
            if let (Some(figure), Some(height)) = (figure, self.bucket_height) {
                limits.push((limit(figure), times_within(figure - self.pallet_height?, height)));
            }
        }
        limits.extend(self.max_layers.map(|layers| (StackLimit::MaxLayers(layers), layers)));
        let borne = self.top_load.zip(self.bucket_weight);
        limits
            .extend(borne.map(|(load, weight)| (StackLimit::TopLoad(load), 1 + times_within(load, weight))));
        Some(limits)
    }

    /// Each limit on the goods of one pallet, with the kilograms that it allows.
    pub fn weight_limits(&self) -> impl Iterator<Item = (StackLimit, f64)> + use<> {
        let payload = self.payload().zip(self.pallet_weight);
        let safe_load = self.max_weight.map(|limit| (StackLimit::MaxWeight(limit), limit));
        safe_load.into_iter().chain(payload.map(|(limit, tare)| (StackLimit::Payload(limit), limit - tare)))
    }
}

/// The pallet with whatever overhangs it, taken as the same on opposite sides.
pub(super) fn footprint(layout: &Layout) -> [f64; 2] {
    let (sides, clearances) = (layout.deck().sides, layout.clearances());
    [0, 1]
        .map(|axis| sides[axis] - if clearances[axis] < -TOLERANCE_MM { 2.0 * clearances[axis] } else { 0.0 })
}

/// How far buckets pass the edge, if they do.
pub(super) fn overhang(layout: &Layout) -> Option<f64> {
    Some(-layout.clearance() - TOLERANCE_MM).filter(|length| *length > 0.0)
}
