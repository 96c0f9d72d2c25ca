//! What gets proven: `cargo bench --bench proofs [-- PART...]`. Each time is that of the whole program, so it
//! includes the search for the layout.

use serde_json::Value;
use std::process::{Command, ExitCode};
use std::time::Instant;

/// The counts past 10 go on until this many have stayed undecided.
const MOST_UNDECIDED: usize = 2;

/// Questions about pallets of other shapes.
const LADDER_QUESTIONS: usize = 400;
/// The certificates of higher counts take minutes.
const MOST_CERTIFIED: usize = 34;

/// What it prints, and the seconds taken.
fn pailfit(arguments: &str) -> (Vec<u8>, f64) {
    let (start, mut command) = (Instant::now(), Command::new(env!("CARGO_BIN_EXE_pailfit")));
    let output = command.args(arguments.split(' ')).current_dir(env!("CARGO_TARGET_TMPDIR")).output();
    let (output, seconds) = (output.expect("pailfit runs"), start.elapsed().as_secs_f64());
    assert!(output.status.success(), "{arguments}: {}", String::from_utf8_lossy(&output.stderr));
    (output.stdout, seconds)
}

/// On EUR with the atlas off: the answer, the seconds taken, and whether it was proven within `limit` seconds.
fn prove(goal: &str, value: usize, limit: f64) -> (Value, f64, bool) {
    let (json, seconds) =
        pailfit(&format!("prove --{goal} {value} --seconds {limit} --threads 2 --no-atlas --json"));
    let answer: Value = serde_json::from_slice(&json).expect("pailfit prints JSON");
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

/// Widths, aspect ratios and diameters are spread evenly, by the multiples of three irrational numbers.
fn ladder() -> bool {
    let answers = (1..).map(|index| {
        let [width, aspect, size] =
            [2.0_f64, 3.0, 7.0].map(|number| (f64::from(index) * number.sqrt()).fract());
        let width = (700.0 + 600.0 * width).round();
        let length = (width * (1.0 + 0.7 * aspect)).round();
        let diameter = (length * width).sqrt() * (0.172 + 0.056 * size);
        let (json, _) = pailfit(&format!("count --pallet {length}x{width} --diameter {diameter:.1} --json"));
        serde_json::from_slice::<Value>(&json).expect("pailfit prints JSON")
    });
    let in_range =
        answers.filter(|answer| answer["count"].as_u64().is_some_and(|count| (20..=30).contains(&count)));
    let proven = in_range.take(LADDER_QUESTIONS).filter(|answer| answer["proven"] == true).count();
    let is_met = 10 * proven >= 7 * LADDER_QUESTIONS;
    println!("\nCounts of 20 to 30 on pallets with aspect ratios of 1 to 1.7, with no call for a proof\n");
    println!("{proven} of {LADDER_QUESTIONS} come proven. Target 70%: {}", verdict(is_met));
    is_met
}

fn certificates() -> bool {
    println!("\nCertificates of the widest bucket on EUR\n");
    println!("| Buckets | Making (s) | Checking (s) | Bytes |\n|---:|---:|---:|---:|");
    for count in 1..=MOST_CERTIFIED {
        let (_, making) = pailfit(&format!("prove --count {count} --certificate bench.proof"));
        let (_, checking) = pailfit("verify bench.proof");
        let file = std::fs::metadata(concat!(env!("CARGO_TARGET_TMPDIR"), "/bench.proof"));
        println!("| {count} | {making:.2} | {checking:.2} | {} |", file.expect("it was written").len());
    }
    true
}

fn main() -> ExitCode {
    let parts = ["widest", "counts", "ladder", "certificates"].into_iter().zip([
        widest_buckets,
        counts,
        ladder,
        certificates,
    ]);
    let named: Vec<_> = std::env::args().skip(1).filter(|argument| !argument.starts_with("--")).collect();
    let chosen = parts.filter(|(name, _)| named.is_empty() || named.iter().any(|it| it == name));
    let met: Vec<bool> = chosen.map(|(_, run)| run()).collect();
    if met.is_empty() {
        eprintln!("The parts are widest, counts, ladder and certificates.");
    }
    if !met.is_empty() && !met.contains(&false) { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
