//! The `pailfit` program as a script would use it.

mod support;

use serde_json::json;
use support::{answer, run, scratch, text};

#[test]
fn version_1_of_the_json_keeps_its_names() {
    let centres = json!([[300.0, 400.0], [900.0, 400.0]]);
    let expected = json!({
        "version": 1, "final": true, "pallet_mm": [1200.0, 800.0], "gap_mm": 0.0, "margin_mm": 0.0,
        "count": 2, "diameter_mm": 600.0, "centres_mm": centres, "clearance_mm": 0.0,
        "proven": true, "count_upper_bound": 2, "diameter_upper_bound_mm": null,
        "rows": { "count": 2, "diameter_mm": 600.0, "centres_mm": centres },
        "search": { "seed": 7, "threads": 3 },
    });
    let found = answer("count --diameter 600 --seed 7 --threads 3");
    for (name, value) in expected.as_object().unwrap() {
        assert_eq!(found.get(name), Some(value), "{name}");
    }
}

#[test]
fn both_questions_are_answered_in_words() {
    let most = text("count --diameter 29.6cm --no-atlas");
    assert!(most.starts_with("10 buckets of 296 mm fit") && most.contains("9 in simple rows"), "{most}");
    assert!(text("diameter --count 11").starts_with("11 buckets of up to 294.4 mm fit"));
    assert!(text("count --diameter 900").contains("wider than the pallet"));
    assert_eq!(answer("count --diameter 900")["count"], 0);
}

#[test]
fn the_search_options_are_obeyed() {
    assert_eq!(answer("count --diameter 296 --method rows")["count"], 9);
    // It would take a day if --stop-at did not end it.
    let reached = answer("diameter --count 13 --no-atlas --seconds 86400 --stop-at 266.7");
    assert!(reached["diameter_mm"].as_f64().unwrap() >= 266.7);
    assert_eq!(answer("count --diameter 100 --no-atlas --seconds 0.05")["final"], true);
}

#[test]
fn the_table_marks_where_the_paper_is_beaten() {
    let table = text("table --to 8 --no-atlas");
    let beaten: Vec<_> =
        table.lines().filter(|line| line.contains("beaten")).map(|line| line[..5].trim()).collect();
    assert_eq!((table.lines().count(), beaten), (9, vec!["7"]));
    assert!(!text("table --to 2 --pallet gma").contains("paper"));
    assert_eq!(answer("table --to 3")[2]["count"], 3);
}

#[test]
fn the_drawing_has_a_numbered_circle_for_each_bucket() {
    let path = scratch("layout.svg");
    std::fs::remove_file(&path).ok();
    text("count --diameter 300 --svg layout.svg");
    let svg = std::fs::read_to_string(path).unwrap();
    assert_eq!(svg.matches("<circle").count(), 9);
    assert!(svg.contains(">9</text>") && svg.contains(">1200 mm</text>"));
}

#[test]
fn bad_input_exits_with_2_and_names_the_value_and_the_cause() {
    for (arguments, value, cause) in [
        ("count --diameter=", "--diameter", "empty"),
        ("count --diameter 0", "“0”", "more than zero"),
        ("count --diameter -5", "“-5”", "negative"),
        ("count --diameter NaN", "“NaN”", "not a number"),
        ("count --diameter inf", "“inf”", "infinite"),
        ("count --diameter 30yd", "“30yd”", "unknown unit"),
        ("count --diameter 1,200", "“1,200”", "1200 or 1.2"),
        ("count --diameter 1", "1 mm", "more than 100000"),
        ("count --diameter 300 --pallet euro5", "“euro5”", "known pallet"),
        ("count --diameter 300 --gap -1", "--gap: “-1”", "negative"),
        ("diameter --count 2.5", "“2.5”", "whole number"),
        ("diameter --count 100001", "“100001”", "too many"),
        ("diameter --count 5 --seconds nan", "'nan'", "number of seconds"),
        ("diameter --count 5 --threads 0", "'0'", "not in 1..=1024"),
        ("diameter --count 5 --stop-at wide", "“wide”", "not a number"),
        ("diameter --count 5 --method best", "'best'", "pds, classic, rows"),
        ("diameter --count 5 --svg no/such/folder.svg", "no/such/folder.svg", "cannot be written"),
        ("table --to 0", "--to: “0”", "more than zero"),
    ] {
        let output = run(arguments);
        let message = String::from_utf8(output.stderr).unwrap();
        assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0), "{arguments}");
        assert!(message.contains(value) && message.contains(cause), "{arguments}: {message}");
    }
}

#[test]
fn the_atlas_command_goes_on_from_its_files_and_leaves_a_damaged_one_alone() {
    let (command, file) = ("atlas --seconds 0.2 --folder layouts", scratch("layouts/2-3.bin"));
    std::fs::remove_dir_all(scratch("layouts")).ok();
    let pitches = || {
        let bytes = std::fs::read(&file).unwrap();
        let start = |count: usize| 8 + 10 * (count - 1) + 4 * count * (count - 1);
        (1..=100)
            .map(|count| f64::from_le_bytes(bytes[start(count)..][..8].try_into().unwrap()))
            .collect::<Vec<_>>()
    };
    text(command);
    assert!((pitches()[5] - 0.5).abs() < 1e-9);

    std::fs::copy("atlas/2-3.bin", &file).unwrap();
    let shipped = pitches();
    text(command);
    assert!(pitches().iter().zip(shipped).all(|(after, before)| *after >= before));

    std::fs::write(&file, "damaged").unwrap();
    assert_eq!(run(command).status.code(), Some(2));
    assert_eq!(std::fs::read(&file).unwrap(), b"damaged");
}

#[test]
fn the_ladder_command_goes_on_from_its_files_and_leaves_a_damaged_one_alone() {
    let (command, file) = ("atlas --ladder --seconds 0.05 --folder ladder", scratch("ladder/ladder-04.bin"));
    std::fs::remove_dir_all(scratch("ladder")).ok();
    std::fs::create_dir_all(scratch("ladder")).unwrap();
    std::fs::copy("atlas/ladder-04.bin", &file).unwrap();
    let shipped = std::fs::read(&file).unwrap().len();
    text(command);
    assert!(
        std::fs::read(&file).unwrap().len() > shipped * 9 / 10 && scratch("ladder/ladder-14.bin").exists()
    );

    std::fs::copy("atlas/ladder-05.bin", &file).unwrap();
    assert_eq!(run(command).status.code(), Some(2));
    assert_eq!(std::fs::read(&file).unwrap(), std::fs::read("atlas/ladder-05.bin").unwrap());
}
