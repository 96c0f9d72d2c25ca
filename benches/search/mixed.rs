//! How near `pailfit mix --widest` comes to published records for circles of mixed sizes.

use super::program::{ask, number, quantile, text_table};

/// The most buckets in a class of sets, and the median scale to reach there. A scale of 1 meets a record.
const TARGETS: [(f64, f64); 3] = [(25.0, 0.9995), (50.0, 0.997), (100.0, 0.995)];
/// The records are given to about this share.
const RECORD_PRECISION: f64 = 1e-6;

pub fn run() -> bool {
    println!("Mixed sizes, published records, 10 s each");
    let mut classes = TARGETS.map(|_| Vec::new());
    for [name, length, width, count, buckets] in
        text_table("MIXED_RECORDS", ["name", "length_mm", "width_mm", "count", "buckets"])
    {
        let Some(class) = TARGETS.iter().position(|(most, _)| number(&count) <= *most) else { continue };
        let buckets = buckets.replace(' ', ";");
        let arguments =
            format!("mix --pallet {length}x{width} --buckets {buckets} --widest --seconds 10 --threads 2");
        let scale = ask(&arguments).0["scale"].as_f64().expect("a mix has a scale");
        if scale > 1.0 - RECORD_PRECISION {
            println!("    {name}: {scale:.6}");
        }
        classes[class].push(scale);
    }
    let mut is_met = true;
    for ((most, target), scales) in TARGETS.into_iter().zip(classes).filter(|(_, scales)| !scales.is_empty())
    {
        let [least, median] = [0.0, 0.5].map(|share| quantile(&scales, share));
        println!(
            "  {} sets up to {most}: median {median:.5} (target {target}), least {least:.5}",
            scales.len()
        );
        is_met &= median >= target;
    }
    is_met
}
