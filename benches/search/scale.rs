//! Time for each relaxation step, and memory, as the count grows.

use pailfit::{Options, Question, answer};
use peak_alloc::PeakAlloc;
use std::time::Instant;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

pub fn run() -> bool {
    println!("Scale on EUR, 2 threads (target: linear, under 64 MB, and 500 buckets within 2 s)");
    let [(small_step, ..), (_, _, seconds), (large_step, large_heap, _)] = [50, 500, 2000].map(|count| {
        let start = Instant::now();
        let steps = pailfit::relax_for_benchmark(count, 50_000_000 / count);
        let step = start.elapsed().as_secs_f64() / steps as f64;

        let mut options = Options::default();
        (options.threads, options.atlas) = (2, false);
        let question = Question::parse([("count", count.to_string().as_str())]).expect("a question");
        HEAP.reset_peak_usage();
        let start = Instant::now();
        let diameter = answer(&question, &options).expect("an answer").diameter_mm();
        let seconds = start.elapsed().as_secs_f64();
        println!(
            "  n={count}: {:.2} µs a step, {:.1} ns a bucket; default search {seconds:.1} s, peak heap {:.2} MB, {diameter:.4} mm",
            step * 1e6,
            step * 1e9 / count as f64,
            HEAP.peak_usage_as_mb(),
        );
        (step, HEAP.peak_usage_as_mb(), seconds)
    });
    println!("  forty times the buckets take {:.1} times as long a step", large_step / small_step);
    large_step < 60.0 * small_step && large_heap < 64.0 && seconds < 2.0
}
