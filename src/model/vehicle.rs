//! Standard trailers and containers. `docs/load-plan.md` has the sources.

use super::Reading;
use crate::text::Message;
use serde::Serialize;

/// The pallets for which carriers list floor places.
const LISTED_PALLETS: [[f64; 2]; 3] = [[1200.0, 800.0], [1200.0, 1000.0], [1219.2, 1016.0]];
/// Real vehicles of one kind differ by this much in length and width, and take no more for it.
const SAME_FLOOR_MM: [f64; 2] = [100.0, 20.0];
/// The same for pallets, whose inches are often rounded.
const SAME_PALLET_MM: f64 = 10.0;

/// The width of a floor that stays free by default. It lets three EUR pallets stand abreast in 2440 mm.
pub(crate) const HANDLING_CLEARANCE_MM: f64 = 40.0;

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
    preset("20ft", [5896.0, 2350.0], 2274.0, 28180.0, [Some(11), Some(10), Some(10)]),
    preset("40ft", [12032.0, 2350.0], 2274.0, 26730.0, [Some(23), Some(20), Some(20)]),
    preset("40ft-hc", [12032.0, 2350.0], 2577.0, 26540.0, [Some(23), Some(20), Some(20)]),
    preset("53ft", [16002.0, 2540.0], 2743.0, 20411.0, [None, None, Some(26)]),
];

impl VehiclePreset {
    pub fn read(typed: &str, _: Reading) -> Result<&'static Self, Message> {
        let id = trade_name(typed);
        VEHICLES.iter().find(|vehicle| Some(vehicle.id) == id).ok_or_else(|| {
            let names: Vec<_> = VEHICLES.iter().map(|vehicle| vehicle.id).collect();
            Message::new("load.unknownVehicle").quoting(typed).text("names", &names.join(", "))
        })
    }
}

/// The fewest places that carriers list for a floor at least as large and a pallet at most as large.
///
/// So a count also binds every smaller floor and every larger pallet, which can never take more.
pub(crate) fn listed_places(floor: [f64; 2], pallet: [f64; 2]) -> Option<u64> {
    let [floor, pallet] = [floor, pallet].map(|[one, other]| [one.max(other), one.min(other)]);
    let holds_floor = |vehicle: &&VehiclePreset| {
        (0..2).all(|side| floor[side] <= vehicle.floor[side] + SAME_FLOOR_MM[side])
    };
    let counts = VEHICLES.iter().filter(holds_floor).flat_map(|it| LISTED_PALLETS.iter().zip(it.places));
    let applying =
        counts.filter(|(listed, _)| (0..2).all(|side| pallet[side] >= listed[side] - SAME_PALLET_MM));
    applying.filter_map(|(_, count)| count).min().map(u64::from)
}

/// The preset that a forwarder's name means. Reefers, open tops and pallet-wide boxes differ inside, and are none.
fn trade_name(typed: &str) -> Option<&'static str> {
    let mut name = typed.to_ascii_lowercase();
    name.retain(|it| !it.is_whitespace() && !"-_.,'’‘′`´".contains(it));
    for word in ["container", "conteneur", "feet", "foot", "ft", "fuss", "fuß", "voet", "pieds", "standard"]
    {
        name = name.replace(word, "");
    }
    let (size, kind) = name.split_at(name.find(|it: char| !it.is_ascii_digit()).unwrap_or(name.len()));
    let is_plain = matches!(kind, "" | "gp" | "dv" | "dc" | "st" | "sd" | "std" | "dry" | "dryvan");
    let is_trailer = |kind: &str| {
        let names =
            ["trailer", "semitrailer", "tautliner", "curtainsider", "oplegger", "auflieger", "sattelzug"];
        names.contains(&kind) || kind == "semiremorque"
    };
    Some(match (size, kind) {
        ("22", "g0" | "g1") => "20ft",
        ("42", "g0" | "g1") => "40ft",
        ("45", "g0" | "g1") | ("40", "hc" | "hq" | "highcube" | "hicube") => "40ft-hc",
        ("20", _) if is_plain => "20ft",
        ("40", _) if is_plain => "40ft",
        ("53", _) if is_plain || is_trailer(kind) || kind == "van" => "53ft",
        ("136", "m" | "ldm") => "trailer",
        ("136", _) if is_trailer(kind.trim_start_matches('m')) => "trailer",
        ("", _) if is_trailer(kind) => "trailer",
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn knows_the_names_of_the_trade() {
        for (id, names) in [
            ("20ft", &["20GP", "20'", "20’ DV", "20 ft container", "22G1", "20-foot standard"][..]),
            ("40ft", &["40'", "40 GP", "40DC", "40ft dry"]),
            ("40ft-hc", &["40HQ", "40' HC", "40ft high cube", "45G1"]),
            ("53ft", &["53'", "53 ft dry van", "53' trailer"]),
            ("trailer", &["Semi-trailer", "13.6 m trailer", "13,6m", "Tautliner"]),
        ] {
            names.iter().for_each(|name| assert_eq!(trade_name(name), Some(id), "{name}"));
        }
        VEHICLES.iter().for_each(|vehicle| assert_eq!(trade_name(vehicle.id), Some(vehicle.id)));
        for other in ["45HC", "40RF", "20 HC", "40 OT", "48' trailer", "mega trailer", "van", ""] {
            assert_eq!(trade_name(other), None, "{other}");
        }
    }
}
