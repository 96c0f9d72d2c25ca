//! The shipped atlas, and what a page remembers between questions.

use super::eur::EUR_BEST_KNOWN;
use super::*;
use crate::job::Job;
use crate::solve::ATLAS_RATIOS;

/// The answer, and how many tasks it took.
fn counted(values: &[(&str, &str)], cache: &LayoutCache) -> (Answer, usize) {
    let question = Question::parse(values.iter().copied()).unwrap();
    let mut tasks = 0;
    let answer = AnswerJob::new(&question, Settings::default(), cache).unwrap().run(1, |_| {
        tasks += 1;
        true
    });
    (answer, tasks)
}

#[test]
fn every_standard_shape_answers_both_questions_alike_without_a_search() {
    let cache = LayoutCache::built_in();
    assert!(ATLAS_RATIOS.into_iter().all(|shape| cache.has(shape)));
    for pallet in ["eur", "gma", "cp3", "half", "cp4"] {
        for count in 1..=90 {
            let (widest, tasks) = counted(&[("pallet", pallet), ("count", &count.to_string())], &cache);
            assert!(tasks <= 1, "{pallet}, {count}");
            // All nine decimals, which is more than the atlas stores.
            let diameter = widest.diameter_mm().to_string();
            let (most, tasks) =
                counted(&[("pallet", pallet), ("diameter", &diameter)], &LayoutCache::built_in());
            assert!(most.count() >= count && tasks <= 4, "{pallet}, {count}");
        }
    }
}

#[test]
fn any_pallet_answers_both_questions_alike_in_a_few_tasks() {
    use rand::{Rng, SeedableRng};
    let mut random = rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(1);
    for _ in 0..40 {
        let [pallet, gap, margin] = [
            format!("{}x800", random.random_range(801..=2400)),
            random.random_range(0..=12).to_string(),
            random.random_range(-10..=25).to_string(),
        ];
        // A new cache each time, or the first answer would settle the others.
        let ask = |name, value: String| {
            let values = [("pallet", &pallet), ("gap", &gap), ("margin", &margin), (name, &value)];
            counted(&values.map(|(name, text)| (name, text.as_str())), &LayoutCache::built_in())
        };
        let count = random.random_range(2..=60);
        let (widest, tasks) = ask("count", count.to_string());
        let case = format!("{count} on {pallet}, gap {gap}, margin {margin}");
        assert!(tasks <= 18, "{case}");
        assert!(ask("diameter", widest.diameter_mm().to_string()).0.count() >= count, "{case}");
        assert!(ask("diameter", (widest.diameter_mm() + 0.001).to_string()).0.count() < count, "{case}");
    }
}

#[test]
fn the_ladder_holds_the_best_known_next_to_eur() {
    let cache = LayoutCache::built_in();
    for (count, best_known) in (1..).zip(EUR_BEST_KNOWN) {
        let values = [("pallet", "1200.001x800"), ("count", &count.to_string())];
        let diameter = counted(&values, &cache).0.diameter_mm();
        assert!(diameter >= best_known * (1.0 - 1e-9), "{count}: {diameter}");
    }
}

#[test]
fn it_holds_the_best_known_on_eur() {
    let cache = LayoutCache::built_in();
    for (count, best_known) in (1..).zip(EUR_BEST_KNOWN) {
        let diameter = counted(&[("count", &count.to_string())], &cache).0.diameter_mm();
        assert!(diameter >= best_known * (1.0 - 1e-9), "{count}: {diameter}");
    }
}

#[test]
fn what_one_question_found_settles_the_next() {
    let cache = LayoutCache::default();
    let pallet = ("pallet", "977x613");
    let (widest, tasks) = counted(&[pallet, ("count", "14")], &cache);
    assert!(tasks > 1 && !widest.is_in_rows());
    let again = AnswerJob::new(&widest.question, Settings::default(), &cache).unwrap();
    assert!(again.is_finished());
    assert_eq!(again.answer(1).best, widest.best);
}
