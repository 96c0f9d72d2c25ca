//! Seeded random orders, with every kind of limit.

use super::{EFFORT, planned, read, start};
use crate::Question;
use crate::answer::AnswerJob;
use crate::plan::order::check;
use crate::plan::{OfferKind, OrderPlan};
use crate::solve::{LayoutCache, Settings};
use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

/// One is drawn from each list. Every bucket below can be loaded under any of them.
const TERMS: [&[&str]; 7] = [
    &["", "", "pallet=gma", "pallet=eur2", "pallet=half"],
    &["", "", "gap=7", "margin=12", "margin=-25", "gap=3&margin=-10"],
    &["", "max-height=1000", "max-height=1800", "max-height=2400"],
    &["", "", "max-weight=400"],
    &[
        "",
        "vehicle=trailer",
        "vehicle=20ft",
        "vehicle=40ft&vehicle-payload=5000",
        "vehicle-length=4300&vehicle-width=2100&vehicle-height=2000&vehicle-payload=1200",
        "vehicle-places=5&vehicle-height=2600",
    ],
    &["", "stack-pallets=yes"],
    &["", "", "", "keep-apart=yes"],
];

/// A diameter, a height and a usual weight. Two have one diameter, and must still not share a column.
const BUCKETS: [(u32, u32, f64); 7] = [
    (163, 160, 3.2),
    (225, 195, 6.0),
    (286, 226, 11.0),
    (286, 300, 15.0),
    (326, 322, 23.0),
    (400, 620, 68.0),
    (560, 800, 190.0),
];

fn random_order(seed: u64, most_lines: usize) -> (String, Vec<String>) {
    let random = &mut Xoshiro256PlusPlus::seed_from_u64(seed);
    let terms = TERMS.map(|choices| *choices.choose(random).unwrap()).join("&");
    let sizes = [(); 3].map(|()| *BUCKETS.choose(random).unwrap());
    let lines = (0..random.random_range(1..=most_lines)).map(|_| {
        let (diameter, height, usual) = *sizes.choose(random).unwrap();
        let weight = (usual * random.random_range(5.0..15.0)).round() / 10.0;
        let most = *[8, 60, 400, 1_000_000].choose(random).unwrap();
        let bearing = match random.random_range(0..3) {
            0 => format!(" max-layers={}", random.random_range(1..9)),
            1 => format!(" top-load={}", (usual * random.random_range(0.0..9.0)).round()),
            _ => String::new(),
        };
        format!("{diameter} {height} {weight} {}{bearing}", random.random_range(1..=most))
    });
    (terms, lines.collect())
}

fn counts(plan: &OrderPlan) -> (Option<u64>, u64) {
    (plan.vehicle_count(), plan.pallet_count())
}

#[test]
fn every_plan_on_the_way_passes_the_check() {
    for seed in 0..80 {
        let (terms, lines) = random_order(seed, 7);
        let order = read(&terms, &lines).unwrap();
        let job = start(order.clone()).unwrap();
        let (first, mut revision) = (job.plan(), job.revision());
        let mut plans = Vec::new();
        let last = job.run(1, |job| {
            plans.extend((std::mem::replace(&mut revision, job.revision()) != revision).then(|| job.plan()));
            !job.is_planned()
        });
        for plan in plans.iter().chain([&first, &last]) {
            assert_eq!(check(&order, plan.pallets(), plan.fleet()), Ok(()), "{terms} {lines:?}");
            assert!(last.pallet_lower_bound() <= plan.pallet_count(), "{terms} {lines:?}");
        }
        assert!(counts(&last) <= counts(&first), "{terms} {lines:?}");
    }
}

#[test]
fn one_product_never_needs_more_than_its_load_plan() {
    for seed in 1000..1100 {
        let (terms, lines) = random_order(seed, 1);
        let order = read(&terms, &lines).unwrap();
        let line = &order.lines[0];
        let mut question: Question = order.layer_question(line.diameter);
        let load = &mut question.load;
        (load.height, load.weight, load.quantity) =
            (Some(line.height), Some(line.weight), Some(line.quantity as usize));
        (load.max_layers, load.top_load) = (line.max_layers.map(|layers| layers as usize), line.top_load);
        let settings = Settings { effort: EFFORT, ..Settings::default() };
        let answer = AnswerJob::new(&question, settings, &LayoutCache::default()).unwrap().run(1, |_| true);
        let alone = answer.load_plan().unwrap().record().unwrap();
        let plan = planned(order).unwrap();
        assert!(counts(&plan) <= (alone.vehicles, alone.pallets.unwrap()), "{terms} {lines:?}");
    }
}

#[test]
fn an_offer_that_is_taken_does_what_it_said() {
    let mut taken = 0;
    for seed in 2000..2030 {
        let (terms, lines) = random_order(seed, 3);
        let order = read(&terms, &lines).unwrap();
        let quote = start(order.clone()).unwrap().run(1, |_| true);
        for offer in &quote.offers {
            let mut changed = order.clone();
            changed.lines[offer.line].quantity = offer.quantity;
            let ((vehicles, pallets), (new_vehicles, new_pallets)) =
                (counts(&quote), counts(&planned(changed).unwrap()));
            let holds = match offer.kind {
                OfferKind::TravelsFree => new_vehicles <= vehicles && new_pallets <= pallets,
                OfferKind::SavesPallet => new_vehicles <= vehicles && new_pallets < pallets,
                OfferKind::SavesVehicle => new_vehicles < vehicles,
            };
            assert!(holds, "{offer:?} for {terms} {lines:?}");
            taken += 1;
        }
    }
    assert!(taken > 50, "{taken}");
}
