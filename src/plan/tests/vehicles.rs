//! Vehicles for an order.

use super::{plan, words};
use crate::plan::OrderPlan;

fn stacked(plan: &OrderPlan) -> usize {
    plan.fleet().unwrap().vehicles.iter().flat_map(|it| &it.places).filter(|place| place.level == 1).count()
}

#[test]
fn heavy_and_light_pallets_are_spread() {
    // 28 pallets of 1465 kg and 38 of 49 kg. Each kind in its own vehicles would take four.
    let plan = plan("max-height=1800&vehicle=trailer&keep-apart=yes", &["400 400 60 672", "400 400 1 912"]);
    assert_eq!((plan.pallet_count(), plan.vehicle_count()), (66, Some(2)));
    for vehicle in &plan.fleet().unwrap().vehicles {
        let [along, across] = vehicle.centre_of_gravity.unwrap();
        assert!((along - 6800.0).abs() < 300.0 && (across - 1240.0).abs() < 50.0, "{along}, {across}");
    }
    assert!(words(&plan.fleet_sentences()).contains("Axle loads"));
}

#[test]
fn fewer_vehicles_come_before_fewer_pallets() {
    // A trailer takes 15 full pallets of 1525 kg, and 22 buckets more on a sixteenth.
    let plan = plan("vehicle=trailer", &["400 300 50 4720"]);
    assert_eq!((plan.vehicle_count(), plan.pallet_count()), (Some(10), 160));
}

#[test]
fn stacks_pallets_only_with_leave_and_a_limit() {
    let (terms, line) = ("max-height=1000&vehicle=20ft", "400 400 10 264");
    let with_leave = format!("{terms}&stack-pallets=yes");
    let strong = plan(&with_leave, &[format!("{line} top-load=35")]);
    assert_eq!((strong.vehicle_count(), stacked(&strong)), (Some(1), 11));
    assert_eq!(stacked(&plan(terms, &[format!("{line} top-load=35")])), 0);
    assert_eq!(stacked(&plan(&with_leave, &[format!("{line} top-load=10")])), 0);
    let unknown = plan(&with_leave, &[line]);
    assert_eq!((stacked(&unknown), unknown.requests()[0].0), (0, "top-load"));
}

#[test]
fn builds_pallets_low_where_two_high_saves_a_vehicle() {
    // Three layers on one pallet, or two and two under the door.
    let plan = plan("max-height=1500&vehicle=20ft&stack-pallets=yes", &["400 400 10 264 top-load=100"]);
    assert_eq!((plan.vehicle_count(), plan.pallet_count()), (Some(1), 22));
}

#[test]
fn overhang_is_said_and_takes_floor() {
    let plan = plan("max-height=1000&margin=-30&vehicle=trailer", &["420 400 10 360"]);
    assert_eq!((plan.pallet_count(), plan.vehicle_count()), (30, Some(2)));
    assert!(words(&[plan.headline()]).contains("30 mm overhang"));
}

#[test]
fn overhang_is_given_up_where_it_costs_a_vehicle() {
    // It puts a few more cans on a pallet, but leaves the trailer 26 places of 33.
    let plan = plan("max-height=300&margin=-20&vehicle=trailer", &["100 120 1 3200"]);
    assert_eq!((plan.vehicle_count(), plan.overhang()), (Some(1), None));
}
