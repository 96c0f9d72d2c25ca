use super::answer;
use crate::Question;
use crate::plan::LoadRecord;

fn load(values: &str) -> LoadRecord {
    answer(values).load_plan().unwrap().record().unwrap()
}

fn stack(values: &str) -> (u64, u64, &'static str) {
    let load = load(values);
    (load.layers.unwrap(), load.per_pallet.unwrap(), load.limited_by.unwrap())
}

fn words(values: &str) -> String {
    super::words(&answer(values).load_plan().unwrap().sentences())
}

#[test]
fn plans_an_order_in_words() {
    assert_eq!(
        words("diameter=300&height=380&weight=22&max-height=1800&quantity=1100&vehicle=trailer"),
        "4 layers of 9: 36 buckets per pallet. Limited by height: at most 1800 mm with the pallet. \
         The stack is 1664 mm high with its pallet. A full pallet weighs 817 kg, of which 792 kg is goods. \
         The order of 1100 takes 31 pallets. The last pallet holds 20 buckets. That is 2 vehicles. \
         A vehicle takes 29 full pallets, limited by its payload of 24000 kg (floor places: 33). \
         This layout saves 4 pallets over the plain grid."
    );
}

#[test]
fn a_stack_that_exactly_meets_a_limit_fits() {
    assert_eq!(stack("diameter=400&height=300.1&max-height=1044.3"), (3, 18, "height"));
    assert_eq!(stack("diameter=400&height=300.1&max-height=1044.29"), (2, 12, "height"));
    assert_eq!(stack("diameter=400&height=14.3in&pallet-height=5.1in&max-height=48in"), (3, 18, "height"));
    assert_eq!(stack("diameter=400&weight=0.1&max-weight=1.8"), (3, 18, "weight"));
    assert_eq!(stack("diameter=400&weight=55lb&max-weight=2310lb"), (7, 42, "weight"));
    assert_eq!(stack("diameter=400&weight=55lb&max-weight=2309.9lb"), (6, 36, "weight"));
}

#[test]
fn a_layer_that_is_too_heavy_is_part_filled() {
    assert_eq!(stack("diameter=400&weight=350"), (1, 4, "weight"));
    assert_eq!(stack("diameter=400&weight=350&height=500&max-height=700"), (1, 4, "weight"));
    assert_eq!(stack("diameter=400&weight=1501"), (0, 0, "weight"));
    assert_eq!(stack("diameter=400&weight=350&height=500&max-height=100"), (0, 0, "height"));
    assert_eq!(load("diameter=400&weight=1501&quantity=5&vehicle=20ft").pallets, None);
    assert_eq!(load("diameter=900&weight=10&quantity=5").per_pallet, Some(0));
}

#[test]
fn names_both_limits_when_both_bind() {
    let words = words("diameter=400&height=400&max-height=1000&weight=100");
    assert!(words.contains("Limited by height") && words.contains("Limited by weight"), "{words}");
}

#[test]
fn a_bucket_bears_no_more_than_its_limits() {
    let bucket = "diameter=400&height=200&weight=10&max-height=1800";
    assert_eq!(stack(&format!("{bucket}&max-layers=3")), (3, 18, "max-layers"));
    assert_eq!(stack(&format!("{bucket}&top-load=30")), (4, 24, "top-load"));
    assert_eq!(stack(&format!("{bucket}&top-load=29.9")), (3, 18, "top-load"));
    assert_eq!(stack(&format!("{bucket}&top-load=0")), (1, 6, "top-load"));
    assert_eq!(stack(&format!("{bucket}&max-layers=9&top-load=90")), (8, 48, "height"));
}

#[test]
fn pallets_stand_two_high_only_on_buckets_known_to_bear_it() {
    let order = "diameter=400&height=400&weight=10&max-height=1000&vehicle=20ft&stack-pallets=yes";
    let per_vehicle = |more| load(&format!("{order}&{more}")).pallets_per_vehicle.unwrap();
    // The lowest bucket bears 10 kg, and a sixth of the 145 kg above.
    let limits =
        ["top-load=35", "top-load=34", "max-layers=4", "max-layers=3", "top-load=99&vehicle-height=1887"];
    assert_eq!(limits.map(per_vehicle), [22, 11, 22, 11, 11]);
    assert_eq!((load(order).pallets_per_vehicle, load(order).missing), (Some(11), vec!["top-load"]));
}

#[test]
fn a_blank_limit_is_not_zero() {
    assert_eq!(stack("diameter=400&height=400&weight=50&max-height=&max-weight= "), (5, 30, "weight"));
    assert_eq!(
        Question::parse([("diameter", "400"), ("max-height", "0")]).unwrap_err().field(),
        "max-height"
    );
    assert_eq!(Question::parse([("diameter", "400"), ("height", "")]).unwrap_err().field(), "height");
}

#[test]
fn asks_for_what_a_preset_lacks() {
    let order = "pallet=cp3&diameter=570&height=880&weight=200&max-height=2000&quantity=80&vehicle=20ft";
    let unknown = load(order);
    assert_eq!(
        (unknown.layers, unknown.missing),
        (None, vec!["max-weight", "pallet-height", "pallet-weight"])
    );
    let stacked = load(&format!("{order}&pallet-height=138"));
    assert_eq!((stacked.pallets, stacked.gross_weight_kg, stacked.vehicles), (Some(10), None, None));
    assert_eq!(load(&format!("{order}&pallet-height=138&pallet-weight=20")).vehicles, Some(1));
    assert_eq!(load("diameter=400&height=400").layers, None);
    assert_eq!(load("pallet=cp3&diameter=570&weight=9&pallet-weight=20&vehicle=20ft").layers, None);
    assert!(load("diameter=400&weight=9&vehicle-payload=900").missing.contains(&"vehicle-places"));
}

#[test]
fn the_door_limits_the_stack() {
    assert_eq!(stack("diameter=400&height=440&max-height=2400&vehicle=40ft"), (4, 24, "height"));
    assert_eq!(stack("diameter=400&height=440&max-height=2400&vehicle=40FT HC"), (5, 30, "height"));
    assert!(words("diameter=400&height=440&vehicle=40ft").contains("2274 mm"));
}

#[test]
fn the_payload_counts_the_pallets_and_a_light_last_one_rides_along() {
    // A full pallet is 1525 kg, so 15 leave 1125 kg of the payload: a pallet and 22 buckets.
    let vehicles =
        |quantity| load(&format!("diameter=400&weight=50&vehicle=trailer&quantity={quantity}")).vehicles;
    assert_eq!([1, 450, 472, 473, 480, 922, 923].map(vehicles), [1, 1, 1, 2, 2, 2, 3].map(Some));
    // With every place taken, it cannot.
    let light =
        |quantity| load(&format!("diameter=400&weight=1&max-weight=6&vehicle=20ft&quantity={quantity}"));
    assert_eq!([66, 67].map(|quantity| light(quantity).vehicles), [Some(1), Some(2)]);
}

#[test]
fn listed_places_hold_only_for_the_listed_floor_and_no_overhang() {
    let places = |more| load(&format!("weight=1&max-weight=20&vehicle=trailer&{more}")).pallets_per_vehicle;
    assert_eq!(places("diameter=400"), Some(33));
    assert_eq!(places("diameter=400&margin=-30"), Some(33));
    assert_eq!(places("diameter=420&margin=-30"), Some(26));
    assert_eq!(places("diameter=400&vehicle-length=7200"), Some(18));
    assert_eq!(places("diameter=400&vehicle-places=34"), Some(34));
    assert_eq!(places("diameter=400&vehicle-width=700"), Some(0));
}

#[test]
fn says_so_when_the_grid_does_better() {
    // Three layers of 8 are within the safe load, and three of 9 are not.
    assert_eq!(load("diameter=300&weight=60&quantity=72").pallets_saved, Some(-1));
}

#[test]
fn extreme_figures_do_not_overflow() {
    let values =
        "diameter=3.5&height=0.001&max-height=1000m&quantity=1e9&vehicle-length=1000m&vehicle-width=1000m";
    assert_eq!(load(values).vehicles, Some(1));
}
