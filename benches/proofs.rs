//! What `pailfit prove` reaches on the EUR pallet, with 2 threads and the atlas off. Each time is that
//! of the whole program, so it includes the search for the layout.

use serde_json::Value;
use std::process::{Command, ExitCode};
use std::time::Instant;

/// The counts past 10 go on until this many have stayed undecided.
const MOST_UNDECIDED: usize = 2;

/// The answer, the seconds taken, and whether it was proven within `limit` seconds.
fn prove(goal: &str, value: usize, limit: f64) -> (Value, f64, bool) {
    let arguments = format!("prove --{goal} {value} --seconds {limit} --threads 2 --no-atlas --json");
    let start = Instant::now();
    let output = Command::new(env!("CARGO_BIN_EXE_pailfit")).args(arguments.split(' ')).output();
    let (output, seconds) = (output.expect("pailfit runs"), start.elapsed().as_secs_f64());
    assert!(output.status.success(), "{arguments}: {}", String::from_utf8_lossy(&output.stderr));
    let answer: Value = serde_json::from_slice(&output.stdout).expect("pailfit prints JSON");
    let is_proven = answer["proven"] == true && seconds <= limit;
    (answer, seconds, is_proven)
}

fn verdict(is_met: bool) -> &'static str {
    if is_met { "met" } else { "MISSED" }
}

fn widest_buckets() -> bool {
    println!("The widest bucket to 0.01 mm, within 60 s each\n");
    println!("| Buckets | Fits (mm) | Does not fit (mm) | Seconds | Result |\n|---:|---:|---:|---:|---|");
    let mut undecided = Vec::new();
    for count in 1.. {
        let (answer, seconds, is_proven) = prove("count", count, 60.0);
        let micrometres = |name: &str| 1000.0 * answer[name].as_f64().expect("a diameter");
        let fits = micrometres("diameter_mm").floor() / 1000.0;
        let too_wide = micrometres("diameter_upper_bound_mm").ceil() / 1000.0;
        let result = if is_proven { "proven" } else { "undecided" };
        println!("| {count} | {fits:.3} | {too_wide:.3} | {seconds:.2} | {result} |");
        undecided.extend((!is_proven).then_some(count));
        if undecided.len() == MOST_UNDECIDED {
            break;
        }
    }
    let is_met = undecided[0] > 10;
    println!("\nEvery count from 1 to {} is proven. Target 10: {}\n", undecided[0] - 1, verdict(is_met));
    is_met
}

fn counts() -> bool {
    let runs: Vec<_> = (270..=800).map(|diameter| (diameter, prove("diameter", diameter, 2.0))).collect();
    let missed: Vec<_> = runs.iter().filter(|(_, (.., is_proven))| !is_proven).map(|run| run.0).collect();
    let slowest = runs.iter().map(|(_, (_, seconds, _))| *seconds).fold(0.0, f64::max);
    let (all, proven) = (runs.len(), runs.len() - missed.len());
    let is_met = 10 * proven >= 9 * all;
    println!("The count for each whole millimetre from 270 to 800, within 2 s each\n");
    println!(
        "{proven} of {all} are proven, the slowest run in {slowest:.2} s. Target 90%: {}",
        verdict(is_met)
    );
    if !missed.is_empty() {
        println!("Undecided: {missed:?}");
    }
    is_met
}

fn main() -> ExitCode {
    if [widest_buckets(), counts()] == [true; 2] { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
