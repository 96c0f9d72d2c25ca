//! The load plan on the command line.

#![cfg(feature = "cli")]

use serde_json::{Value, json};
use std::process::{Command, Output};

fn pailfit(arguments: &str) -> Output {
    Command::new(env!("CARGO_BIN_EXE_pailfit")).args(arguments.split(' ')).output().unwrap()
}

fn load(arguments: &str) -> Option<Value> {
    let answer: Value = serde_json::from_slice(&pailfit(&format!("{arguments} --json")).stdout).unwrap();
    answer.get("load").cloned()
}

#[test]
fn the_json_has_a_load_only_when_there_is_one() {
    let order =
        "count --diameter 600 --height 88cm --weight 200 --max-height 2m --quantity 99 --vehicle trailer";
    let expected = json!({
        "layers": 2, "per_pallet": 4, "limited_by": "height", "stack_height_mm": 1904.0, "gross_weight_kg": 825.0,
        "pallets": 25, "last_pallet": 3, "vehicles": 1, "pallets_per_vehicle": 29, "vehicle_limited_by": "payload",
        "pallets_saved": 0, "vehicles_saved": 0, "missing": [],
    });
    assert_eq!(load(order), Some(expected));
    assert_eq!(load("count --diameter 600"), None);
    assert_eq!(load("diameter --count 6 --weight 110lb").unwrap()["per_pallet"], 30);
}

#[test]
fn each_flag_reaches_its_own_figure() {
    let load = load(
        "count --pallet cp3 --diameter 570 --height 500 --weight 100 --max-weight 2000 --quantity 120 \
         --pallet-height 138 --pallet-weight 20 --vehicle-length 6m --vehicle-width 2.4m --vehicle-height 1700 \
         --vehicle-payload 20t",
    );
    let figures = ["stack_height_mm", "gross_weight_kg", "pallets_per_vehicle"]
        .map(|name| load.as_ref().unwrap()[name].as_f64());
    assert_eq!(figures, [Some(1638.0), Some(1220.0), Some(10.0)]);
}

#[test]
fn asks_by_flag_for_what_is_missing() {
    let output = pailfit("count --pallet cp3 --diameter 570 --height 880 --max-height 2m");
    assert!(output.status.success());
    assert!(
        String::from_utf8(output.stdout).unwrap().contains("--pallet-height: How high is the empty pallet?")
    );
}

#[test]
fn bad_values_are_named() {
    for (flag, value) in
        [("weight", "-5"), ("weight", "10l"), ("quantity", "2.5"), ("vehicle", "bike"), ("max-height", "0")]
    {
        let output = pailfit(&format!("count --diameter 300 --{flag} {value}"));
        let message = String::from_utf8(output.stderr).unwrap();
        assert_eq!(output.status.code(), Some(2));
        assert!(message.contains(&format!("--{flag}: “{value}”")), "{message}");
    }
}
