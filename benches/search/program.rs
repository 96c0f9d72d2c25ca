//! Runs the built `pailfit`, and reads tables of results to compare with.

use serde_json::Value;
use std::process::Command;
use std::time::Instant;

/// With the atlas off.
pub fn ask(arguments: &str) -> (Value, f64) {
    ask_with_atlas(&format!("{arguments} --no-atlas"))
}

/// The JSON answer, and the seconds that the whole program took.
pub fn ask_with_atlas(arguments: &str) -> (Value, f64) {
    let start = Instant::now();
    let mut command = Command::new(env!("CARGO_BIN_EXE_pailfit"));
    let output = command.args(arguments.split(' ')).arg("--json").output().expect("pailfit runs");
    let seconds = start.elapsed().as_secs_f64();
    assert!(output.status.success(), "{arguments}: {}", String::from_utf8_lossy(&output.stderr));
    (serde_json::from_slice(&output.stdout).expect("pailfit prints JSON"), seconds)
}

pub fn diameter_of(answer: &Value) -> f64 {
    answer["diameter_mm"].as_f64().expect("an answer has a diameter")
}

/// The value that this share of `values` does not exceed.
pub fn quantile(values: &[f64], share: f64) -> f64 {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    sorted[((sorted.len() as f64 * share).ceil() as usize).max(1) - 1]
}

pub fn number(cell: &str) -> f64 {
    cell.parse().unwrap_or_else(|_| panic!("{cell:?} in a table is not a number"))
}

pub fn table<const COLUMNS: usize>(variable: &str, names: [&str; COLUMNS]) -> Vec<[f64; COLUMNS]> {
    text_table(variable, names).into_iter().map(|cells| cells.map(|cell| number(&cell))).collect()
}

/// The named columns of the CSV file whose path is in `variable`. Other people's tables are not kept here.
pub fn text_table<const COLUMNS: usize>(variable: &str, names: [&str; COLUMNS]) -> Vec<[String; COLUMNS]> {
    let Ok(path) = std::env::var(variable) else {
        println!("  skipped: set {variable} to a CSV file with the columns {}", names.join(", "));
        return Vec::new();
    };
    let text = std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{path}: {error}"));
    let mut lines = text.lines().map(|line| line.split(',').collect::<Vec<_>>());
    let header = lines.next().unwrap_or_default();
    let place = |name| {
        header
            .iter()
            .position(|found| *found == name)
            .unwrap_or_else(|| panic!("{path} has no column {name}"))
    };
    let places = names.map(place);
    lines.map(|cells| places.map(|place| cells[place].to_owned())).collect()
}
