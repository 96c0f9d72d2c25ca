//! Standard pallets, and sides typed by hand.

use super::length::{in_range, read_measure};
use super::{Least, Reading};
use crate::text::Message;
use serde::Serialize;

/// A third side above this is the height of a load, and not of an empty pallet.
const TALLEST_PALLET_MM: f64 = 300.0;

/// A standard pallet. A figure is `None` where no source gives one; `docs/reference.md` has the sources.
#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Preset {
    pub id: &'static str,
    pub name: &'static str,
    pub sides: [f64; 2],
    pub height: Option<f64>,
    pub own_kilograms: Option<f64>,
    pub safe_load_kilograms: Option<f64>,
}

impl Preset {
    const fn new(id: &'static str, name: &'static str, sides: [f64; 2]) -> Self {
        Self { id, name, sides, height: None, own_kilograms: None, safe_load_kilograms: None }
    }

    const fn rated(self, height: f64, own: f64, safe_load: f64) -> Self {
        Self { height: Some(height), own_kilograms: Some(own), safe_load_kilograms: Some(safe_load), ..self }
    }
}

/// Inch sizes are exact: 48 in is 1219.2 mm, and 1219 would cost a bucket.
pub(crate) static PRESETS: [Preset; 14] = [
    Preset::new("eur", "EUR / EPAL 1", [1200.0, 800.0]).rated(144.0, 25.0, 1500.0),
    Preset::new("eur2", "EPAL 2", [1200.0, 1000.0]).rated(162.0, 35.0, 1250.0),
    Preset::new("eur3", "EPAL 3", [1200.0, 1000.0]).rated(144.0, 30.0, 1500.0),
    Preset::new("half", "EPAL 7", [800.0, 600.0]).rated(163.0, 9.5, 500.0),
    Preset::new("gma", "GMA", [1219.2, 1016.0]).rated(142.0, 16.8, 1270.0),
    Preset::new("iso42", "ISO 42", [1066.8, 1066.8]),
    Preset::new("drum48", "Drum 48", [1219.2, 1219.2]),
    Preset::new("asia", "ISO 1100", [1100.0, 1100.0]),
    Preset::new("australia", "Australia", [1165.0, 1165.0]),
    Preset::new("cp1", "CP1 / CP6", [1200.0, 1000.0]),
    Preset::new("cp2", "CP2", [1200.0, 800.0]),
    Preset::new("cp3", "CP3 / CP9", [1140.0, 1140.0]),
    Preset::new("cp4", "CP4 / CP7", [1300.0, 1100.0]),
    Preset::new("cp5", "CP5", [1140.0, 760.0]),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pallet {
    pub preset: Option<&'static Preset>,
    /// The longer side first, whatever order they were typed in.
    pub sides: [f64; 2],
    /// Of the empty pallet: the preset's, or a third side as in `1200x800x144`.
    pub height: Option<f64>,
}

impl Default for Pallet {
    fn default() -> Self {
        Self::from(&PRESETS[0])
    }
}

impl From<&'static Preset> for Pallet {
    fn from(preset: &'static Preset) -> Self {
        Self { preset: Some(preset), sides: preset.sides, height: preset.height }
    }
}

impl Pallet {
    pub fn with_sides([first, second]: [f64; 2]) -> Self {
        Self { preset: None, sides: [first.max(second), first.min(second)], height: None }
    }

    pub fn read(typed: &str, reading: Reading) -> Result<Self, Message> {
        let text = typed.trim().to_ascii_lowercase();
        if text.is_empty() {
            return Err(Message::new("input.emptyPallet"));
        }
        if let Some(preset) = find_preset(&text) {
            return Ok(preset.into());
        }
        let text = text.replace(" by ", "x");
        let parts: Vec<&str> = text.split(['x', '×', '*', '✕']).map(str::trim).collect();
        let is_side = |part: &&str| part.starts_with(|first: char| !first.is_ascii_alphabetic());
        if !(2..=3).contains(&parts.len()) || !parts.iter().all(is_side) {
            let names: Vec<_> = PRESETS.iter().map(|preset| preset.id).collect();
            return Err(Message::new("input.unknownPallet").quoting(typed).text("names", &names.join(", ")));
        }
        let measures: Vec<_> =
            parts.iter().map(|part| read_measure(part, reading)).collect::<Result<_, _>>()?;
        // In "120 x 80 cm" the one unit serves both sides.
        let shared_unit = measures.iter().rev().find_map(|(_, unit)| *unit).unwrap_or(reading.unit);
        let side = |&(value, unit): &(f64, Option<_>)| {
            in_range(value, unit.unwrap_or(shared_unit), Least::AboveZero)
                .map_err(|fault| fault.quoting(typed))
        };
        match measures.iter().map(side).collect::<Result<Vec<_>, _>>()?[..] {
            [first, second] => Ok(Self::with_sides([first, second])),
            [first, second, height] | [height, first, second] if height <= TALLEST_PALLET_MM => {
                Ok(Self { height: Some(height), ..Self::with_sides([first, second]) })
            }
            _ => Err(Message::new("input.tallPallet").quoting(typed)),
        }
    }
}

fn find_preset(name: &str) -> Option<&'static Preset> {
    let mut name = name.replace([' ', '-', '_'], "");
    for word in ["pallets", "pallet", "paletten", "palette", "palet", "raklap"] {
        name = name.replace(word, "");
    }
    let id = match name.replace("europe", "eur").replace("euro", "eur").replace("epal", "eur").as_str() {
        "eur" | "eur1" | "eureur" | "eur/eur" | "eur/eur1" => "eur",
        "eur2" => "eur2",
        "eur3" => "eur3",
        "eur6" | "eur7" | "halb" | "halve" | "demi" | "halfeur" => "half",
        "australian" => "australia",
        "iso1100" => "asia",
        "cp6" => "cp1",
        "cp7" => "cp4",
        "cp9" => "cp3",
        _ => &name,
    };
    PRESETS.iter().find(|preset| preset.id == id)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sides(text: &str) -> Result<[f64; 2], &'static str> {
        Pallet::read(text, Reading::default()).map(|pallet| pallet.sides).map_err(|message| message.key)
    }

    #[test]
    fn order_case_and_units_do_not_matter() {
        for text in ["EUR", "Epal 1", "800X1200", "120 × 80 cm", "1.2m x 80cm", "0,8*1,2 m", "120 by 80 cm"]
        {
            assert_eq!(sides(text), Ok([1200.0, 800.0]), "{text}");
        }
        assert_eq!(sides("40x48in"), sides("gma"));
        assert_eq!(sides("48\" x 40\""), sides("gma"));
    }

    #[test]
    fn knows_the_names_of_the_trade() {
        let id = |text| Pallet::read(text, Reading::default()).unwrap().preset.unwrap().id;
        for text in ["Europallet", "Euro pallet", "EUR-Palette", "Europalette", "EPAL_1", "palette Europe"] {
            assert_eq!(id(text), "eur", "{text}");
        }
        assert_eq!(["EUR-raklap", "Euro 2", "Halbpalette", "EUR 6"].map(id), ["eur", "eur2", "half", "half"]);
        assert_eq!(["GMA pallet", "CP-3", "Australian pallet"].map(id), ["gma", "cp3", "australia"]);
    }

    #[test]
    fn a_third_side_is_the_height() {
        for text in ["1200x800x144", "80 x 120 x 14.4 cm", "144x800x1200", "1.2 m x 0.8 m x 144 mm"] {
            let pallet = Pallet::read(text, Reading::default()).unwrap();
            assert_eq!((pallet.sides, pallet.height), ([1200.0, 800.0], Some(144.0)), "{text}");
        }
        assert_eq!(sides("1200x800x1800"), Err("input.tallPallet"));
    }

    #[test]
    fn refuses_what_is_no_rectangle() {
        for text in ["1200", "1200x", "box", "1200x800x144x2", "eur4", "pallet"] {
            assert_eq!(sides(text), Err("input.unknownPallet"), "{text}");
        }
        assert_eq!(sides("1200x0"), Err("input.zero"));
        assert_eq!(sides("1,200x800"), Err("input.ambiguous"));
    }
}
