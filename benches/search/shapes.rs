//! How soon, and how well, the ladder answers pallets of any shape.

use super::program::{ask_with_atlas, diameter_of, quantile};
use rand::{Rng, SeedableRng};

const TIMED: usize = 300;
/// Each of these costs a long search.
const COMPARED: usize = 100;

/// Seeded pallets with a gap and a margin, and 12 to 60 buckets.
fn cases() -> impl Iterator<Item = (String, usize)> {
    let mut random = rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(1);
    std::iter::repeat_with(move || {
        let width = random.random_range(600..=1200);
        let length = random.random_range(width..=3 * width);
        let (gap, margin) = (random.random_range(0..=10), random.random_range(0..=20));
        (
            format!("--pallet {length}x{width} --gap {gap} --margin {margin} --threads 2"),
            random.random_range(12..=60),
        )
    })
}

pub fn speed() -> bool {
    println!(
        "Any pallet, with the atlas: the whole program (target: a median of 25 ms, and no disagreement)"
    );
    let (mut times, mut disagreements) = ([Vec::new(), Vec::new()], 0);
    for (pallet, count) in cases().take(TIMED) {
        let (widest, seconds) = ask_with_atlas(&format!("diameter {pallet} --count {count}"));
        times[0].push(seconds * 1e3);
        let (most, seconds) = ask_with_atlas(&format!("count {pallet} --diameter {}", diameter_of(&widest)));
        times[1].push(seconds * 1e3);
        disagreements += usize::from(most["count"].as_u64() < Some(count as u64));
    }
    for (question, times) in ["diameter", "count"].into_iter().zip(&times) {
        let [median, most, slowest] = [0.5, 0.95, 1.0].map(|share| quantile(times, share));
        println!("  {question}: median {median:.1} ms, 95% within {most:.1} ms, slowest {slowest:.1} ms");
    }
    println!("  the two disagree on {disagreements} of {TIMED}");
    disagreements == 0 && times.iter().all(|times| quantile(times, 0.5) <= 25.0)
}

pub fn quality() -> bool {
    println!("Any pallet, beside a search of 10 s with the atlas off (target: 99% within 1e-7)");
    let is_as_good = |(pallet, count): &(String, usize)| {
        let ask = |flags: &str| {
            diameter_of(&ask_with_atlas(&format!("diameter {pallet} --count {count}{flags}")).0)
        };
        let at_once = ask("");
        let enough = at_once * (1.0 + 1e-7);
        let searched = ask(&format!(" --no-atlas --seconds 10 --stop-at {enough}"));
        if searched >= enough {
            println!("    {pallet} --count {count}: {at_once} against {searched}");
        }
        searched < enough
    };
    let equal = cases().take(COMPARED).filter(is_as_good).count();
    println!("  {equal} of {COMPARED}");
    100 * equal >= 99 * COMPARED
}
