//! Pallets for an order.

use super::{answer, plan, planned, read, start, words};
use crate::job::{Job, Task};
use crate::model::OrderLine;
use crate::plan::OfferKind::{self, SavesPallet, SavesVehicle, TravelsFree};
use crate::plan::{Layer, OrderPlan, Planner};
use crate::solve::Settings;
use std::sync::Arc;

const HIGH: &str = "max-height=1800";
const THREE_SIZES: [&str; 3] =
    ["315 510 34 12 max-layers=3", "163 160 3.2 127 max-layers=5", "286 226 11.4 45 max-layers=6"];

fn limits(plan: &OrderPlan) -> Vec<&'static str> {
    plan.pallets()[0].limits.iter().map(|limit| limit.name()).collect()
}

#[test]
fn mixing_saves_a_pallet_unless_products_are_kept_apart() {
    let mixed = plan(HIGH, &THREE_SIZES);
    assert_eq!((mixed.pallet_count(), mixed.pallets_unmixed(), mixed.is_proven()), (2, 3, true));
    let apart = plan("max-height=1800&keep-apart=yes", &THREE_SIZES);
    assert_eq!((apart.pallet_count(), apart.mixed_count(), apart.is_proven()), (3, 0, true));
}

#[test]
fn a_count_above_the_bound_is_only_the_best_found() {
    // Their area is that of one pallet, but the drums leave no room for three pails.
    let plan = plan(HIGH, &["585 880 235 2", "400 880 68 1", "390 880 68 1"]);
    assert_eq!((plan.pallet_count(), plan.pallet_lower_bound()), (2, 1));
    assert!(words(&plan.sentences()).starts_with("Best found."));
}

#[test]
fn twelve_colours_of_one_pail_share_columns() {
    let colours = Vec::from_iter((0..12).map(|colour| format!("326 322 {} 5 max-layers=4", 20 + colour)));
    let plan = plan(HIGH, &colours);
    assert_eq!((plan.pallet_count(), plan.pallets_unmixed()), (2, 12));
    let columns = plan.pallets().iter().flat_map(|pallet| &pallet.columns);
    assert!(columns.clone().any(|column| column[0] != column[column.len() - 1]));
    assert!(columns.clone().all(|column| column.is_sorted_by(|below, above| below >= above)));
    let on_pallets: usize = plan.pallets().iter().map(|pallet| pallet.amounts().len()).sum();
    assert_eq!(on_pallets, 12, "no colour is split");
}

#[test]
fn names_what_binds() {
    assert_eq!(limits(&plan(HIGH, &["400 400 10 24"])), ["height"]);
    assert_eq!(limits(&plan(HIGH, &["400 400 10 12 max-layers=2"])), ["max-layers"]);
    assert_eq!(limits(&plan(HIGH, &["400 400 10 18 top-load=20"])), ["top-load"]);
    assert_eq!(limits(&plan(HIGH, &["400 400 100 15"])), ["weight"]);
    assert_eq!(limits(&plan(HIGH, &["400 400 10 6"])), [""; 0]);
}

#[test]
fn a_part_pallet_is_low_and_level() {
    assert_eq!(plan(HIGH, &["400 300 10 12"]).pallets()[0].height, 744.0);
    assert_eq!(plan(HIGH, &["300 300 10 4", "150 150 2 8"]).pallets()[0].height, 444.0);
}

#[test]
fn warns_of_a_slender_column_only_on_a_mixed_pallet() {
    let warned = |lines: &[&str]| plan(HIGH, lines).warnings(None).len();
    assert_eq!(warned(&["112 132 1.3 400", "400 400 20 4"]), 1);
    assert_eq!(warned(&["112 132 1.3 100", "400 400 20 1"]), 0);
    assert_eq!(warned(&["112 132 1.3 800"]), 0);
}

#[test]
fn a_large_order_has_few_kinds_of_pallet_and_vehicle() {
    let plan = plan("max-height=1800&vehicle=trailer", &["326 322 22.6 1000000000", "163 160 3.2 999999937"]);
    assert!(plan.pallet_count() <= plan.pallets_unmixed());
    assert!(plan.pallets().len() < 20 && plan.fleet().unwrap().vehicles.len() < 50);
}

#[test]
fn the_plan_is_the_same_on_any_number_of_threads() {
    let json = |threads| {
        let job = start(read("max-height=1800&vehicle=20ft", &THREE_SIZES).unwrap()).unwrap();
        serde_json::to_string(&job.run(threads, |_| true)).unwrap()
    };
    assert_eq!(json(1), json(3));
}

#[test]
fn an_outcome_counts_only_for_the_planner_that_asked() {
    let order = Arc::new(read(HIGH, &THREE_SIZES).unwrap());
    let layer =
        |line: &OrderLine| Layer { best: answer(&format!("diameter={}", line.diameter)).best, most: 99 };
    let layers = Vec::from_iter(order.lines.iter().map(layer));
    let [mut asking, mut other] =
        [(); 2].map(|()| Planner::new(order.clone(), &layers, Settings::default()).unwrap());
    let _under_way = other.next_task().unwrap();
    other.accept(asking.next_task().unwrap().perform());
    assert_eq!((other.work(), other.score().pallets), (0, 3));
}

fn offers(terms: &str, lines: &[&str]) -> Vec<(OfferKind, i64)> {
    let quote = start(read(terms, lines).unwrap()).unwrap().run(1, |_| true);
    quote.offers.iter().map(|offer| (offer.kind, offer.change)).collect()
}

#[test]
fn offers_for_one_product_are_exact() {
    let in_containers = offers("max-height=1800&vehicle=20ft", &["400 400 10 300"]);
    assert_eq!(in_containers, [(SavesVehicle, -36), (SavesPallet, -12), (TravelsFree, 12)]);
    // The last column is half full.
    assert_eq!(offers(HIGH, &["400 380 22 86"]), [(SavesPallet, -14), (TravelsFree, 10)]);
}

#[test]
fn each_product_with_room_gets_an_offer() {
    assert_eq!(offers(HIGH, &THREE_SIZES).iter().filter(|(kind, _)| *kind == TravelsFree).count(), 3);
}

#[test]
fn a_line_that_cannot_be_planned_stops_the_order() {
    for (line, field, cause) in [
        ("801 300 10 5", "diameter", "wider than the 800 mm"),
        ("300 1657 10 5", "height", "higher than the limit of 1800 mm"),
        ("300 300 1501kg 5", "weight", "more than the 1500 kg"),
        ("300 tall 10 5", "height", "“tall”"),
        ("300 300 10 2.5", "quantity", "“2.5”"),
        ("300 weight=10 quantity=5", "height", "How high"),
        ("300 300 quantity=5", "weight", "weigh"),
        ("300 300 10", "quantity", "How many"),
    ] {
        let error =
            read(HIGH, &["300 300 10 5", &format!("{line} name=Cyan")]).and_then(planned).unwrap_err();
        assert_eq!((error.line(), error.field()), (Some(1), field));
        assert!(error.to_string().starts_with("“Cyan”") && error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn asks_for_a_figure_that_a_limit_needs() {
    let asked = |terms| planned(read(terms, &["300 300 10 5"]).unwrap()).unwrap_err().field;
    assert_eq!(asked("pallet=cp3"), "max-height");
    assert_eq!(asked("pallet=cp3&max-height=1800"), "pallet-height");
    assert_eq!(asked("pallet=cp3&pallet-height=138&vehicle=20ft"), "pallet-weight");
}

#[test]
fn takes_500_products_and_no_more() {
    assert_eq!(plan(HIGH, &["400 400 10 1"; 500]).pallet_count(), 21);
    let error = read(HIGH, &["400 400 10 1"; 501]).unwrap_err();
    assert!(error.to_string().contains("501 products, and the most is 500"), "{error}");
}
