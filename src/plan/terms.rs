//! The figures that a load plan works with: what was given, and otherwise what the presets say.

use super::floor::floor_places;
use crate::model::{Question, TOLERANCE_MM, VehiclePreset};

/// `None` is a figure that nobody gave. It is never taken for zero.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Terms {
    pub bucket_height: Option<f64>,
    pub bucket_weight: Option<f64>,
    pub pallet_sides: [f64; 2],
    pub pallet_height: Option<f64>,
    pub pallet_weight: Option<f64>,
    pub max_height: Option<f64>,
    pub max_weight: Option<f64>,
    pub quantity: Option<u64>,
    pub vehicle: Option<Vehicle>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Vehicle {
    preset: Option<&'static VehiclePreset>,
    pub length: Option<f64>,
    pub width: Option<f64>,
    pub height: Option<f64>,
    pub payload: Option<f64>,
    places: Option<u64>,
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
            preset: load.vehicle,
            length: load.vehicle_length.or(load.vehicle.map(|preset| preset.floor[0])),
            width: load.vehicle_width.or(load.vehicle.map(|preset| preset.floor[1])),
            height: load.vehicle_height.or(load.vehicle.map(|preset| preset.height)),
            payload: load.vehicle_payload.or(load.vehicle.map(|preset| preset.payload)),
            places: load.vehicle_places.map(|places| places as u64),
        };
        Self {
            bucket_height: load.height,
            bucket_weight: load.weight,
            pallet_sides: question.pallet.sides,
            pallet_height: load.pallet_height.or(question.pallet.height),
            pallet_weight: load.pallet_weight.or(pallet.and_then(|preset| preset.own_kilograms)),
            max_height: load.max_height,
            max_weight: load.max_weight.or(pallet.and_then(|preset| preset.safe_load_kilograms)),
            quantity: load.quantity.map(|quantity| quantity as u64),
            vehicle: (vehicle != Vehicle::default()).then_some(vehicle),
        }
    }

    pub fn door_height(&self) -> Option<f64> {
        self.vehicle?.height
    }

    pub fn payload(&self) -> Option<f64> {
        self.vehicle?.payload
    }

    /// `footprint` is the pallet with whatever overhangs it.
    pub fn places(&self, footprint: [f64; 2]) -> Option<Places> {
        let vehicle = self.vehicle?;
        if let Some(count) = vehicle.places {
            return Some(Places { count, is_worked_out: false });
        }
        let floor = [vehicle.length?, vehicle.width?];
        let unchanged = vehicle.preset.filter(|preset| preset.floor == floor);
        let listed = unchanged.and_then(|preset| preset.listed_places(self.pallet_sides));
        let overhangs = (0..2).any(|axis| footprint[axis] > self.pallet_sides[axis] + 2.0 * TOLERANCE_MM);
        Some(match listed {
            Some(count) if !overhangs => Places { count, is_worked_out: false },
            _ => Places {
                count: floor_places(floor, footprint).min(listed.unwrap_or(u64::MAX)),
                is_worked_out: true,
            },
        })
    }
}
