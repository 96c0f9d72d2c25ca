//! How many published or best known diameters the search reaches, and how soon.

use super::program::{ask, diameter_of, table};
use crate::eur::EUR_BEST_KNOWN;

/// The length, the width, the count and the diameter to reach.
type Case = [f64; 4];

fn eur_cases(most: usize) -> Vec<Case> {
    (1..)
        .zip(&EUR_BEST_KNOWN[..most])
        .map(|(count, diameter)| [1200.0, 800.0, f64::from(count), *diameter])
        .collect()
}

fn published(variable: &str, most: f64) -> Vec<Case> {
    let cases = table(variable, ["length_mm", "width_mm", "count", "diameter_mm"]);
    cases.into_iter().filter(|case| case[2] <= most).collect()
}

pub fn eur() -> bool {
    println!("EUR, best known (target: all)");
    misses(&eur_cases(30), "--seconds 1", 1e-7) + misses(&eur_cases(50), "--seconds 3", 1e-7) == 0
}

/// A baseline, which has no target.
pub fn classic() -> bool {
    println!("EUR, best known, by the paper's steps alone");
    for tolerance in [1e-7, 1e-3] {
        misses(&eur_cases(30), "--seconds 1 --method classic", tolerance);
    }
    true
}

pub fn square() -> bool {
    println!("Square, published records to 100 buckets (target: at most 4 missed)");
    misses(&published("SQUARE_RECORDS", 100.0), "--seconds 10", 1e-9) <= 4
}

/// Every seventh count.
pub fn hundreds() -> bool {
    println!("Square, published records from 101 to 400 buckets (target: 85%, and none short by over 1e-4)");
    let mut cases = published("SQUARE_RECORDS", 400.0);
    cases.retain(|case| case[2] > 100.0 && case[2] % 7.0 == 2.0);
    let shortfalls = shortfalls(&cases, "--seconds 20", 1e-7);
    100 * shortfalls.len() <= 15 * cases.len() && shortfalls.iter().all(|shortfall| *shortfall <= 1e-4)
}

/// Reported only: some of these records have never been checked.
pub fn rectangles() -> bool {
    println!("Rectangles, published records to 60 buckets");
    let cases = published("RECTANGLE_RECORDS", 60.0);
    misses(&cases, "--seconds 10", 1e-9);
    for [length, width, count, record] in cases {
        let diameter = diameter_of(&ask(&format!("diameter --pallet {length}x{width} --count {count}")).0);
        if diameter > record * (1.0 + 1e-7) {
            println!("    the default search beats {length}x{width} n={count}: {diameter} against {record}");
        }
    }
    true
}

fn misses(cases: &[Case], options: &str, tolerance: f64) -> usize {
    shortfalls(cases, options, tolerance).len()
}

/// One for each record that is missed. Each search ends as soon as it is within `tolerance` of its record.
fn shortfalls(cases: &[Case], options: &str, tolerance: f64) -> Vec<f64> {
    let (mut times, mut remarks, mut shortfalls) = (Vec::new(), Vec::new(), Vec::new());
    for [length, width, count, record] in cases {
        let goal = record * (1.0 - tolerance);
        let (answer, seconds) = ask(&format!(
            "diameter --pallet {length}x{width} --count {count} --stop-at {goal} --threads 2 {options}"
        ));
        let (diameter, case) = (diameter_of(&answer), format!("{length}x{width} n={count}"));
        if diameter < goal - 1e-9 {
            remarks.push(format!("missed {case} by {:.1e}", 1.0 - diameter / record));
            shortfalls.push(1.0 - diameter / record);
            continue;
        }
        if diameter > record * (1.0 + 1e-8) {
            remarks.push(format!("beat {case}: {diameter} against {record}"));
        }
        times.push(seconds);
    }
    times.sort_by(f64::total_cmp);
    if let Some(slowest) = times.last() {
        let (reached, median) = (times.len(), times[times.len() / 2]);
        println!(
            "  {options}: {reached} of {} within {tolerance:e}; median {median:.3} s, slowest {slowest:.2} s",
            cases.len()
        );
    }
    remarks.iter().for_each(|remark| println!("    {remark}"));
    shortfalls
}
