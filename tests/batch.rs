//! `pailfit batch`.

#![cfg(feature = "cli")]

use serde_json::{Value, json};
use std::io::Write;
use std::process::{Command, Output, Stdio};

fn pailfit(arguments: &str, input: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_pailfit"));
    command.args(arguments.split(' ')).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // A bad flag ends the program before it reads.
    child.stdin.take().unwrap().write_all(input.as_bytes()).ok();
    child.wait_with_output().unwrap()
}

fn json_of(arguments: &str, input: &str) -> Value {
    let output = pailfit(&format!("{arguments} --json"), input);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    serde_json::from_slice(&output.stdout).unwrap()
}

fn refusal(arguments: &str, input: &str) -> String {
    let output = pailfit(arguments, input);
    assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0));
    assert!(output.stderr.starts_with(b"error: "));
    String::from_utf8(output.stderr).unwrap()
}

#[test]
fn each_row_is_the_answer_of_count_or_an_error() {
    let lines =
        json_of("batch - --max-height 1.8m --weight 9", "Name,Diameter,Height\nBad,abc,\nPail,344,250\n");
    assert_eq!(lines[0], json!({ "name": "Bad", "error": "line 2, diameter: “abc” is not a number." }));
    let mut expected = json_of("count --diameter 344 --height 250 --max-height 1.8m --weight 9", "");
    (expected["name"], expected["grid_count"]) = (json!("Pail"), json!(6));
    assert_eq!(lines[1], expected);
    assert_eq!((&lines[1]["count"], &lines[1]["load"]["layers"]), (&json!(7), &json!(6)));
}

#[test]
fn each_ambiguity_names_the_flag_that_settles_it() {
    let file = "Name;Ø 1;Ø 2;Weight (g)\nPail;30;40;9,600\n";
    assert!(
        refusal("batch -", file)
            .contains("B “Ø 1”, C “Ø 2”. Which one is it? Say so with --column diameter=")
    );
    assert!(refusal("batch - --column diameter=C", file).contains("--unit diameter="));
    let flags = "batch - --column diameter=C --unit cm";
    assert!(json_of(flags, file)[0]["error"].as_str().unwrap().contains("--decimal"));
    let line = &json_of(&format!("{flags} --decimal point"), file)[0];
    assert_eq!((&line["count"], &line["load"]["per_pallet"]), (&json!(6), &json!(156)));
}

#[test]
fn bad_flags_and_files_are_named() {
    let file = "Name,Diameter\nPail,400";
    assert!(refusal("batch no-such-list.csv", "").contains("no-such-list.csv"));
    assert!(refusal("batch - --pallet round", file).contains("--pallet: “round”"));
    assert!(refusal("batch - --unit weight=cm", file).contains("weight=cm"));
    assert!(refusal("batch - --encoding morse", file).contains("morse"));
}

#[test]
fn the_table_and_both_exports_hold_every_row() {
    let folder = env!("CARGO_TARGET_TMPDIR");
    let mut command = Command::new(env!("CARGO_BIN_EXE_pailfit"));
    std::fs::write(format!("{folder}/list.csv"), "Name;Ø\nPail;400,0\nBad;0").unwrap();
    let table = command
        .current_dir(folder)
        .args("batch list.csv --csv out.csv --xlsx out.xlsx".split(' '))
        .output()
        .unwrap();
    let table = String::from_utf8(table.stdout).unwrap();
    assert!(table.contains("Pail    400 mm      6     yes") && table.contains("“Bad” on line 3"), "{table}");
    assert!(std::fs::read_to_string(format!("{folder}/out.csv")).unwrap().contains("\r\nPail;400;6;6;6;0;"));
    let again =
        Command::new(env!("CARGO_BIN_EXE_pailfit")).current_dir(folder).args(["batch", "out.xlsx"]).output();
    assert_eq!(String::from_utf8(again.unwrap().stdout).unwrap(), table);
}

#[test]
fn a_slip_or_an_unknown_word_is_answered_with_doubts_on_rows_and_lines() {
    let file = "Name,Flange diameter (mm),Height (mm),Weight (kg),Qty\nA,295,380,22,9\nB,295,38,22,9\n";
    let of_heading = json!({ "field": "diameter", "suggestion": null });
    let expected = [json!([of_heading]), json!([{ "field": "height", "suggestion": "38 cm" }, of_heading])];
    let rows = json_of("batch - --method rows --max-height 1800", file);
    let order = json_of("order - --method rows --max-height 1800", file);
    for (place, doubts) in expected.iter().enumerate() {
        assert_eq!((&rows[place]["doubts"], &order["lines"][place]["doubts"]), (doubts, doubts));
    }
    let said = String::from_utf8(pailfit("batch - --method rows", file).stderr).unwrap();
    assert!(said.contains("diameter from column B “Flange diameter (mm)”"), "{said}");
    assert!(said.contains("doubt: line 3, height is read as 38 mm. Did you mean 38 cm?"), "{said}");
}

#[test]
fn a_line_that_cannot_be_read_stops_an_order_with_its_name_and_cause() {
    let file = "Name,Diameter,Height,Weight,Qty\nA,295,380,22,9\nBlue,295,380,22,12 cartons\n";
    let said = refusal("order - --max-height 1800", file);
    assert!(
        said.contains("line 3") && said.contains("Blue") && said.contains("not a number of buckets"),
        "{said}"
    );
}
