//! Standard trailers and containers. `docs/load-plan.md` has the sources.

use super::Reading;
use crate::text::Message;
use serde::Serialize;

/// The pallets for which carriers list floor places.
const LISTED_PALLETS: [[f64; 2]; 3] = [[1200.0, 800.0], [1200.0, 1000.0], [1219.2, 1016.0]];

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct VehiclePreset {
    pub id: &'static str,
    pub floor: [f64; 2],
    /// Of the door, or of the inside where no door height is listed.
    pub height: f64,
    pub payload: f64,
    #[serde(skip)]
    places: [Option<u8>; 3],
}

const fn preset(
    id: &'static str,
    floor: [f64; 2],
    height: f64,
    payload: f64,
    places: [Option<u8>; 3],
) -> VehiclePreset {
    VehiclePreset { id, floor, height, payload, places }
}

pub(crate) static VEHICLES: [VehiclePreset; 5] = [
    preset("trailer", [13600.0, 2480.0], 2680.0, 24000.0, [Some(33), Some(26), None]),
    preset("20ft", [5896.0, 2350.0], 2274.0, 28180.0, [Some(11), None, Some(10)]),
    preset("40ft", [12032.0, 2350.0], 2274.0, 26730.0, [Some(23), None, Some(20)]),
    preset("40ft-hc", [12032.0, 2350.0], 2577.0, 26540.0, [Some(23), None, Some(20)]),
    preset("53ft", [16002.0, 2540.0], 2743.0, 20411.0, [None, None, Some(26)]),
];

impl VehiclePreset {
    pub fn read(typed: &str, _: Reading) -> Result<&'static Self, Message> {
        let plain = |name: &str| name.trim().to_ascii_lowercase().replace([' ', '-'], "");
        VEHICLES.iter().find(|vehicle| plain(vehicle.id) == plain(typed)).ok_or_else(|| {
            let names: Vec<_> = VEHICLES.iter().map(|vehicle| vehicle.id).collect();
            Message::new("load.unknownVehicle").quoting(typed).text("names", &names.join(", "))
        })
    }

    /// The floor places that carriers list for a pallet with these sides.
    pub fn listed_places(&self, sides: [f64; 2]) -> Option<u64> {
        self.places[LISTED_PALLETS.iter().position(|listed| *listed == sides)?].map(u64::from)
    }
}
