//! `pailfit prove`, `verify` and `bounds` as a script would use them.

mod support;

use std::path::PathBuf;
use support::{answer, run, scratch, text};

fn refusal(arguments: &str) -> String {
    let output = run(arguments);
    assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0), "{arguments}");
    String::from_utf8(output.stderr).unwrap()
}

fn file(name: &str, contents: &str) -> PathBuf {
    let path = scratch(name);
    std::fs::write(&path, contents).unwrap();
    path
}

#[test]
fn a_proof_changes_only_the_bound_of_the_usual_answer() {
    let mut found = answer("count --diameter 300 --no-atlas");
    assert_eq!(found["proven"], false);
    (found["proven"], found["count_upper_bound"]) = (true.into(), 9.into());
    assert_eq!(answer("prove --diameter 300 --no-atlas"), found);
    assert!(text("prove --diameter 300 --no-atlas").contains("Proven maximum. 10 cannot fit."));
}

#[test]
fn the_widest_bucket_is_bounded_to_a_hundredth_of_a_millimetre() {
    let proof = answer("prove --count 7 --no-atlas");
    let [fits, too_wide] =
        ["diameter_mm", "diameter_upper_bound_mm"].map(|name| proof[name].as_f64().unwrap());
    assert_eq!(proof["proven"], true);
    assert!((fits - 344.246_190_4).abs() < 1e-6 && fits < too_wide && too_wide <= fits + 0.01);
}

#[test]
fn a_layout_that_the_search_missed_becomes_the_answer() {
    let proof = answer("prove --diameter 296 --method rows --no-atlas");
    assert_eq!((&proof["count"], &proof["rows"]["count"]), (&10.into(), &9.into()));
    assert_eq!((proof["centres_mm"].as_array().unwrap().len(), &proof["proven"]), (10, &true.into()));
}

#[test]
fn running_out_of_time_or_reach_is_undecided() {
    let hard = "prove --count 39 --no-atlas --seconds 0.05";
    let proof = answer(hard);
    assert_eq!(proof["proven"], false);
    assert!(
        proof["diameter_upper_bound_mm"].as_f64().unwrap() > proof["diameter_mm"].as_f64().unwrap() + 0.01
    );
    assert!(text(hard).contains("Undecided: the proof was stopped"));
    assert!(text("prove --diameter 30").contains("Undecided: there are too many buckets"));
}

#[test]
fn nothing_fitting_is_proven_too() {
    let proof = answer("prove --diameter 900");
    assert_eq!((&proof["count"], &proof["proven"]), (&0.into(), &true.into()));
}

#[test]
fn exactly_one_goal_is_needed() {
    assert!(refusal("prove").contains("--diameter"));
    assert!(refusal("prove --count 7 --diameter 300").contains("cannot be used with"));
    assert!(refusal("prove --count -7").contains("-7"));
}

#[test]
fn bounds_are_added_and_proven_again() {
    let path = file("added.txt", "pailfit bounds 1\n");
    assert!(text("bounds added.txt --add-to 7").contains("2-3, 7 buckets: proven"));
    let lines = std::fs::read_to_string(path).unwrap().lines().count();
    assert_eq!(text("bounds added.txt"), format!("All {} bounds are proven again.\n", lines - 1));
}

#[test]
fn a_false_or_damaged_file_of_bounds_is_refused() {
    // Seven buckets of 43030.773 mm fit on the reference deck.
    file("false.txt", "pailfit bounds 1\n2-3 7 43030773\n");
    assert!(refusal("bounds false.txt").contains("7 buckets on the shape 2-3 cannot be proven"));
    let path = file("damaged.txt", "pailfit bounds 1\n2-3 seven\n");
    assert!(refusal("bounds damaged.txt --add-to 3").contains("damaged.txt"));
    assert_eq!(std::fs::read_to_string(path).unwrap(), "pailfit bounds 1\n2-3 seven\n");
}

#[test]
fn the_quick_stored_bounds_have_certificates_that_check() {
    assert!(text("bounds --up-to 20 --certificates kept").ends_with("bounds are proven again.\n"));
    assert!(text("verify kept/2-3-20.proof").contains("150000 × 100000 mm"));
    assert!(refusal("bounds --shape 1-40").contains("no bounds for the shape 1-40"));
    assert!(refusal("bounds --shape eur").contains("such as 2-3"));
}

#[test]
fn a_certificate_starts_with_its_claim_and_is_verified() {
    assert_eq!(answer("prove --count 7 --certificate seven.proof"), answer("prove --count 7"));
    let mut bytes = std::fs::read(scratch("seven.proof")).unwrap();
    let claim = r#"{"format":"pailfit-proof","version":1,"pallet_mm":[1200,800],"gap_mm":0,"margin_mm":0,"count":7,"diameter_mm":344.256}"#;
    assert!(bytes.starts_with(format!("{claim}\n").as_bytes()));
    assert!(text("verify seven.proof").ends_with("wider ones.\n7 buckets of 344.246 mm can fit.\n"));
    bytes[claim.len() - 3] = b'3';
    std::fs::write(scratch("changed.proof"), bytes).unwrap();
    assert!(refusal("verify changed.proof").contains("“changed.proof” proves nothing"));
    assert!(refusal("verify missing.proof").contains("“missing.proof” proves nothing"));
}

#[test]
fn an_undecided_proof_writes_no_certificate_and_fails() {
    let output = run("prove --diameter 30 --certificate none.proof");
    assert!(String::from_utf8(output.stderr).unwrap().contains("no certificate was written. Undecided"));
    assert_eq!((output.status.code(), scratch("none.proof").exists()), (Some(2), false));
}
