//! The solver's benchmarks. Name parts to run only those: `cargo bench --bench search -- eur scale`.

#[path = "../src/answer/tests/eur.rs"]
mod eur;
mod search {
    pub mod mixed;
    pub mod program;
    pub mod records;
    pub mod rows;
    pub mod scale;
    pub mod shapes;
}

use search::{mixed, records, rows, scale, shapes};
use std::process::ExitCode;

/// A name, and a benchmark that says whether its targets were met.
type Part = (&'static str, fn() -> bool);

const PARTS: [Part; 11] = [
    ("eur", records::eur),
    ("classic", records::classic),
    ("square", records::square),
    ("hundreds", records::hundreds),
    ("rectangles", records::rectangles),
    ("shapes", shapes::speed),
    ("ladder", shapes::quality),
    ("mixed", mixed::run),
    ("rows", rows::speed),
    ("counts", rows::counts),
    ("scale", scale::run),
];

fn main() -> ExitCode {
    let named: Vec<String> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    let wanted = PARTS.iter().filter(|(part, _)| named.is_empty() || named.iter().any(|name| name == part));
    let missed: Vec<&str> = wanted.filter(|(_, run)| !run()).map(|(part, _)| *part).collect();
    if missed.is_empty() {
        return ExitCode::SUCCESS;
    }
    eprintln!("Missed a target: {}", missed.join(", "));
    ExitCode::FAILURE
}
