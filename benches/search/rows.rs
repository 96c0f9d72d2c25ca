//! Row patterns beside other tools' patterns, and their speed.

use super::program::{ask, table};
use pailfit::{Options, Question, answer};
use std::time::{Duration, Instant};

pub fn counts() -> bool {
    println!("ROW_COUNTS: buckets beside the fixed patterns");
    let names = ["length_mm", "width_mm", "diameter_mm", "grid", "stackbuilder_model", "rows"];
    let mut lines = Vec::new();
    for [length, width, diameter, grid, fixed, family] in table("ROW_COUNTS", names) {
        let (sides, diameter) = (format!("{length}x{width}"), diameter.to_string());
        let rows =
            ask(&format!("count --pallet {sides} --diameter {diameter} --method rows")).0["count"].as_f64();
        // The answer that users get, with the atlas.
        let question =
            Question::parse([("pallet", sides.as_str()), ("diameter", &diameter)]).expect("a question");
        let best = answer(&question, &Options::default()).expect("an answer").count() as f64;
        lines.push([grid, fixed, family, rows.expect("a count"), best]);
    }
    for (ours, name) in [(3, "--method rows"), (4, "the default")].into_iter().filter(|_| !lines.is_empty()) {
        for (theirs, rival) in ["the grid", "the fixed patterns", "the table's rows"].into_iter().enumerate()
        {
            let more = lines.iter().filter(|line| line[ours] > line[theirs]).count();
            let fewer = lines.iter().filter(|line| line[ours] < line[theirs]).count();
            let gain =
                lines.iter().map(|line| line[ours] / line[theirs] - 1.0).sum::<f64>() / lines.len() as f64;
            println!(
                "  {name} against {rival}: more in {more}, fewer in {fewer} of {}; mean gain {:.1}%",
                lines.len(),
                100.0 * gain
            );
        }
    }
    lines.iter().all(|line| line[3] >= line[2])
}

pub fn speed() -> bool {
    println!("Row patterns: the whole answer with its check, best of 5 (target: under 10 ms)");
    let (mut options, mut slowest) = (Options::default(), Duration::ZERO);
    options.atlas = false;
    for goal in
        [("count", "2001"), ("diameter", "10"), ("count", "10000"), ("diameter", "3.33"), ("count", "100000")]
    {
        let question = Question::parse([goal]).expect("a question");
        let timed = |_| {
            let start = Instant::now();
            let count = answer(&question, &options).expect("an answer").count();
            (start.elapsed(), count)
        };
        let (time, count) = (0..5).map(timed).min().expect("five runs");
        println!("  {} {}: {count} buckets in {:.2} ms", goal.0, goal.1, time.as_secs_f64() * 1e3);
        slowest = slowest.max(time);
    }
    slowest < Duration::from_millis(10)
}
