//! Pallets, time and memory for whole orders: `cargo bench --bench orders -- [ORDERS.csv [FIRST_FIT.csv]]`.
//!
//! The first file has the columns `order`, `name`, `diameter_mm`, `height_mm`, `weight_kg`, `max_layers` and
//! `quantity`, in that order. The second has `order` and `first_fit`.

use pailfit::{Options, Order, OrderPlan, plan_order};
use peak_alloc::PeakAlloc;
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use std::process::{Command, ExitCode};
use std::time::Instant;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

const SAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/orders.csv");
const MOST_SAMPLE_PALLETS: u64 = 205;
const VALUES: [&str; 6] = ["name", "diameter", "height", "weight", "max-layers", "quantity"];

/// One for each of `VALUES`.
type Line = Vec<String>;

fn main() -> ExitCode {
    let paths: Vec<String> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    let table = rows(paths.first().map_or(SAMPLE, String::as_str));
    let orders: Vec<(&str, Vec<Line>)> = (table[1..].chunk_by(|one, other| one[0] == other[0]))
        .map(|rows| (rows[0][0].as_str(), rows.iter().map(|row| row[1..].to_vec()).collect()))
        .collect();
    let most = if table == rows(SAMPLE) { MOST_SAMPLE_PALLETS } else { u64::MAX };
    let are_met =
        [pallets(&orders, paths.get(1).map(|path| rows(path)), most), quantities(&orders), products()];
    if are_met.contains(&false) { ExitCode::FAILURE } else { ExitCode::SUCCESS }
}

fn rows(path: &str) -> Vec<Vec<String>> {
    let text = std::fs::read_to_string(path).unwrap_or_else(|error| panic!("{path}: {error}"));
    text.lines().map(|line| line.split(',').map(str::to_owned).collect()).collect()
}

/// The final plan with its offers, and the seconds that it took.
fn plan(lines: &[Line]) -> (OrderPlan, f64) {
    let mut options = Options::default();
    (options.threads, options.atlas) = (2, false);
    let lines = lines.iter().map(|line| VALUES.into_iter().zip(line.iter().map(String::as_str)));
    let start = Instant::now();
    let order = Order::parse([("max-height", "1800"), ("vehicle", "trailer")], lines).expect("an order");
    (plan_order(&order, &options).expect("a plan"), start.elapsed().as_secs_f64())
}

/// Of the whole program, when it is told to stop at once.
fn seconds_to_first_plan(lines: &[Line]) -> f64 {
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/order.csv");
    let rows = Vec::from_iter(lines.iter().map(|line| line.join(","))).join("\n");
    std::fs::write(path, format!("name,diameter_mm,height_mm,weight_kg,max_layers,quantity\n{rows}"))
        .expect(path);
    let flags = "--max-height 1800 --vehicle trailer --no-atlas --threads 1 --seconds 0.000001 --json";
    let start = Instant::now();
    let output =
        Command::new(env!("CARGO_BIN_EXE_pailfit")).args(["order", path]).args(flags.split(' ')).output();
    assert!(output.expect("pailfit runs").status.success());
    start.elapsed().as_secs_f64()
}

fn pallets(orders: &[(&str, Vec<Line>)], first_fits: Option<Vec<Vec<String>>>, most: u64) -> bool {
    println!("Orders on EUR up to 1800 mm (targets: no more than first fit; 50 ms and 2 s up to 8 products)");
    let first_fit = |order: &str| -> Option<u64> {
        let table = first_fits.as_ref()?;
        let column = table[0].iter().position(|name| name == "first_fit").expect("a column first_fit");
        table.iter().find(|row| row[0] == order)?[column].parse().ok()
    };
    let (mut sums, mut is_met) = ([0; 4], true);
    for (order, lines) in orders {
        let (first, (plan, seconds)) = (seconds_to_first_plan(lines), plan(lines));
        let (count, bound, to_beat) = (plan.pallet_count(), plan.pallet_lower_bound(), first_fit(order));
        println!(
            "  {order}: {} products on {count} pallets (bound {bound}, first fit {}), {:.0} ms, {seconds:.2} s",
            lines.len(),
            to_beat.map_or("not given".to_owned(), |count| count.to_string()),
            first * 1e3,
        );
        let figures = [count, plan.pallets_unmixed(), bound, u64::from(plan.is_proven())];
        sums = std::array::from_fn(|index| sums[index] + figures[index]);
        is_met &= to_beat.is_none_or(|it| count <= it) && (lines.len() > 8 || first < 0.05 && seconds < 2.0);
    }
    let [count, unmixed, bound, proven] = sums;
    println!("  in all {count} pallets, {unmixed} unmixed, bound {bound}; {proven} proven fewest");
    is_met && count <= most
}

fn quantities(orders: &[(&str, Vec<Line>)]) -> bool {
    println!(
        "The first 8 orders, scaled (target: a million buckets take at most twice as long as a thousand)"
    );
    let [thousand, million] = [1e3, 1e6].map(|buckets: f64| {
        let scaled = |lines: &[Line]| -> Vec<Line> {
            let quantity = |line: &Line| line[5].parse::<f64>().expect("a quantity");
            let factor = buckets / lines.iter().map(quantity).sum::<f64>();
            lines
                .iter()
                .map(|line| [&line[..5], &[(quantity(line) * factor).ceil().to_string()]].concat())
                .collect()
        };
        HEAP.reset_peak_usage();
        let seconds: f64 = orders.iter().take(8).map(|(_, lines)| plan(&scaled(lines)).1).sum();
        println!("  {buckets} buckets: {seconds:.2} s, peak heap {:.1} MB", HEAP.peak_usage_as_mb());
        seconds
    });
    million < 2.0 * thousand
}

fn products() -> bool {
    println!("Products that all differ in size (target: 200 within 30 s and 256 MB)");
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let [(seconds, heap), _] = [200, 500].map(|count| {
        let line = |index: usize| {
            let diameter: f64 = random.random_range(100.0..420.0);
            let height = diameter * random.random_range(0.8..1.4);
            let weight = diameter * diameter * height * 0.7e-6;
            let (layers, quantity) = (random.random_range(2..7), random.random_range(1..150));
            let line = format!("Product {index},{diameter:.1},{height:.0},{weight:.1},{layers},{quantity}");
            line.split(',').map(str::to_owned).collect()
        };
        let lines: Vec<Line> = (0..count).map(line).collect();
        HEAP.reset_peak_usage();
        let ((plan, seconds), heap) = (plan(&lines), HEAP.peak_usage_as_mb());
        let (pallets, unmixed, bound) = (plan.pallet_count(), plan.pallets_unmixed(), plan.pallet_lower_bound());
        println!("  {count}: {pallets} pallets, {unmixed} unmixed, bound {bound}; {seconds:.1} s, peak heap {heap:.0} MB");
        (seconds, heap)
    });
    seconds < 30.0 && heap < 256.0
}
