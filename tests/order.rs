//! `pailfit order`.

#![cfg(feature = "cli")]

mod support;

use serde_json::Value;
use support::{answer, run, scratch, text};

const HEADINGS: &str = "Name,Diameter (mm),Height (mm),Weight (kg),Max layers,Quantity";
const PAILS_AND_TINS: &str = "Pail 20 L,400,400,22,4,28\nTin 1 L,100,132,1.3,5,10";
const TERMS: &str = "--max-height 1800 --vehicle trailer";

fn order(name: &str, rows: &str) -> String {
    std::fs::write(scratch(name), format!("{HEADINGS}\n{rows}\n")).unwrap();
    format!("order {name} {TERMS}")
}

/// Later releases may add names and find other places, so only names and types must stay.
fn assert_has_shape(new: &Value, old: &Value, path: &str) {
    assert_eq!(std::mem::discriminant(new), std::mem::discriminant(old), "{path}");
    match old {
        Value::Object(fields) => {
            fields.iter().for_each(|(name, old)| assert_has_shape(&new[name], old, name))
        }
        Value::Array(items) => items.iter().take(1).for_each(|old| assert_has_shape(&new[0], old, path)),
        _ => {}
    }
}

#[test]
fn the_json_keeps_what_version_1_had() {
    let old: Value = serde_json::from_str(include_str!("fixtures/order-plan-1.json")).unwrap();
    let new = answer(&order("order-json.csv", PAILS_AND_TINS));
    assert_has_shape(&new, &old, "");
    for name in [
        "version",
        "final",
        "pallet_mm",
        "pallet_count",
        "pallet_lower_bound",
        "pallets_unmixed",
        "vehicle_count",
    ] {
        assert_eq!(new[name], old[name], "{name}");
    }
    assert_eq!(new["lines"][0]["max_layers"], 4);
}

#[test]
fn the_text_starts_with_the_quote() {
    let text = text(&order("order-text.csv", PAILS_AND_TINS));
    assert!(
        text.starts_with("2 pallets · 1 vehicle · 679 kg\nProven fewest pallets.\nMixing saves 1 pallet"),
        "{text}"
    );
    for part in ["4 fewer of Pail 20 L", "24 × Pail 20 L, in 6 columns", "Limited by height", "Axle loads"] {
        assert!(text.contains(part), "{part} in {text}");
    }
}

#[test]
fn every_line_that_cannot_be_read_is_named() {
    let output =
        run(&order("order-faults.csv", "Cyan,300,,20,4,5\nBlack,300,300,20,4,5\nRed,wide,300,20,4,5"));
    let message = String::from_utf8(output.stderr).unwrap();
    assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0));
    assert!(message.contains("line 2, “Cyan”, height: How high"), "{message}");
    assert!(message.contains("line 4, “Red”, diameter: “wide”"), "{message}");
}

#[test]
fn a_search_that_is_cut_short_still_holds_the_order() {
    let plan = answer(&format!("{} --seconds 0.000001", order("order-short.csv", PAILS_AND_TINS)));
    let buckets = |pallet: &Value| -> u64 {
        let columns = pallet["columns"].as_array().unwrap().iter();
        pallet["copies"].as_u64().unwrap()
            * columns.map(|it| it["lines"].as_array().unwrap().len() as u64).sum::<u64>()
    };
    assert_eq!(plan["pallets"].as_array().unwrap().iter().map(buckets).sum::<u64>(), 38);
}
