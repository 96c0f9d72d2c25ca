//! The pallet is doubted first, then the bucket on it, and then each limit by itself.

use super::Doubt;
use super::bucket::{self, NARROWEST_PALLET_MM};
use super::typed::Typed;
use crate::model::{Entries, FIELDS, Goal, Load, PRESETS, Pallet, Reading, read_measure};
use crate::text::Unit;

const LONGEST_PALLET_MM: f64 = 3000.0;

/// `pallet`, `goal` and `load` are what `entries` were read as.
pub(crate) fn find_doubts(entries: &Entries, pallet: Pallet, goal: Goal, load: &Load) -> Vec<Doubt> {
    let (sides, mut doubts) = match slipped_pallet(entries, pallet, goal) {
        Some((sides, doubt)) => (sides, vec![doubt]),
        None => (pallet.sides, Vec::new()),
    };
    let is_whole_inches = |side: &f64| (side / 25.4 - (side / 25.4).round()).abs() < 1e-9;
    let is_in_inches = |name: &str| {
        let measure = entries.get(name).and_then(|entry| read_measure(&entry.text, entry.reading).ok());
        measure.and_then(|(_, unit)| unit).is_some_and(Unit::is_imperial)
    };
    let likes_inches =
        sides.iter().all(is_whole_inches) || is_in_inches("diameter") || is_in_inches("height");
    doubts.extend(bucket::doubts(entries, sides, goal, load, likes_inches));

    for field in FIELDS.iter().filter(|_| sides[1] >= NARROWEST_PALLET_MM) {
        let Some(([low, high], typed)) = field.usual.zip(Typed::bare(entries, field.name, likes_inches))
        else {
            continue;
        };
        let usual = typed.meanings.iter().position(|meaning| (low..=high).contains(&meaning.figure));
        doubts.extend(usual.filter(|place| *place > 0).map(|place| typed.doubt(Some(place))));
    }
    doubts
}

/// Bare sides that are a standard pallet in another unit, or that only in another unit hold the bucket.
fn slipped_pallet(entries: &Entries, pallet: Pallet, goal: Goal) -> Option<([f64; 2], Doubt)> {
    let entry = entries.get("pallet")?;
    let is_pallet = |[long, short]: [f64; 2]| short >= NARROWEST_PALLET_MM && long <= LONGEST_PALLET_MM;
    let is_too_small = goal.diameter().is_some_and(|diameter| diameter > pallet.sides[1]);
    // Sides with a unit read the same in every unit, so they stay what they are.
    let in_other_units =
        [Unit::Centimetre, Unit::Metre, Unit::Millimetre, Unit::Inch].into_iter().filter_map(|unit| {
            let sides = Pallet::read(&entry.text, Reading { unit, ..entry.reading }).ok()?.sides;
            (!is_pallet(pallet.sides) && sides != pallet.sides).then_some((sides, unit))
        });
    let standard = in_other_units.clone().find(|(sides, _)| PRESETS.iter().any(|it| it.sides == *sides));
    let (sides, unit) =
        standard.or_else(|| in_other_units.clone().find(|it| is_too_small && is_pallet(it.0)))?;
    Some((sides, Doubt::new("pallet", &entry.text, entry.reading.unit.symbol(), Some(unit.symbol()))))
}
