//! Floor places.

use crate::Question;
use crate::model::VEHICLES;
use crate::plan::terms::Terms;
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

fn terms(values: &str) -> Terms {
    let values = values.split('&').filter_map(|value| value.split_once('='));
    Terms::of(&Question::parse(values.chain([("diameter", "300")])).unwrap())
}

fn places(values: &str) -> u64 {
    let terms = terms(values);
    terms.places(terms.pallet_sides).unwrap().count
}

#[test]
fn presets_take_what_carriers_list() {
    let each = |pallet| {
        ["trailer", "20ft", "40ft", "40ft-hc"].map(|it| places(&format!("pallet={pallet}&vehicle={it}")))
    };
    assert_eq!(each("eur"), [33, 11, 23, 23]);
    assert_eq!(each("1200x1000"), [26, 10, 20, 20]);
    assert_eq!(each("gma")[1..], [10, 20, 20]);
    assert_eq!(places("pallet=gma&vehicle=53ft"), 26);
}

#[test]
fn a_listed_count_binds_a_floor_that_is_a_little_different() {
    assert_eq!(places("vehicle=40ft&vehicle-length=12000"), 23);
    assert_eq!(places("vehicle=trailer&vehicle-width=2450"), 33);
    assert_eq!(places("vehicle-length=13620&vehicle-width=2480&pallet=800x1200"), 33);
    assert_eq!(places("vehicle=40ft&pallet=1219x1016&vehicle-clearance=0"), 20);
}

#[test]
fn the_clearance_is_stated_and_can_be_changed() {
    let lorry = "vehicle-length=7200&vehicle-width=2420";
    assert_eq!([places(lorry), places(&format!("{lorry}&vehicle-clearance=20"))], [15, 18]);
    let terms = terms(lorry);
    let sentence = terms.clearance_sentence(terms.places(terms.pallet_sides).unwrap()).unwrap();
    assert!(super::words(&[sentence]).contains("40 mm"));
}

#[test]
fn a_smaller_floor_or_a_larger_pallet_never_gets_more_places() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let pallets =
        [[1200, 800], [1200, 1000], [1219, 1016], [1140, 1140], [800, 600], [1300, 1100], [600, 400]];
    for _ in 0..200 {
        // From just past a listed floor and pallet, so that the walk crosses into their counts.
        let [length, width] = VEHICLES[random.random_range(0..VEHICLES.len())].floor.map(|side| side as i32);
        let [long, short] = pallets[random.random_range(0..pallets.len())];
        let mut sizes = [length + 130, width + 40, long - 15, short - 15, 0];
        let mut before = u64::MAX;
        for _ in 0..25 {
            let (which, step) = (random.random_range(0..5), 1 << random.random_range(0..7));
            sizes[which] += [-4 * step, -step, step / 2 + 1, step / 2 + 1, step / 4][which];
            let [length, width, long, short, clearance] = sizes;
            let floor =
                format!("vehicle-length={length}&vehicle-width={width}&vehicle-clearance={clearance}");
            let now = places(&format!("{floor}&pallet={long}x{short}"));
            assert!(now <= before, "{sizes:?} takes {now}, after {before}");
            before = now;
        }
    }
}
