//! What must hold on any pallet. `ask_with` measures every layout as well.

use super::*;
use crate::answer::Bound;
use crate::text::{Rounding, Unit};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn side() -> impl Strategy<Value = u32> {
    500..1400u32
}

fn answer_to(sides: String, name: &str, value: impl ToString) -> Answer {
    ask(&[("pallet", &sides), (name, &value.to_string())])
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, rng_seed: RngSeed::Fixed(2014), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_shown_diameter_typed_back_gives_at_least_the_count(
        length in side(), width in side(), count in 1..20usize, gap in 0..12u32, margin in -10..20i32,
    ) {
        let (sides, gap, margin) = (format!("{length}x{width}"), gap.to_string(), margin.to_string());
        let on_deck = |goal| ask(&[("pallet", &sides), ("gap", &gap), ("margin", &margin), goal]);
        let count_text = count.to_string();
        let widest = on_deck(("count", &count_text));
        prop_assert_eq!(widest.count(), count);
        prop_assert!(widest.diameter_mm() >= widest.rows.layout.diameter());
        prop_assert!(matches!(widest.bound, Bound::Diameter(bound) if bound >= widest.diameter_mm()));
        let shown = [Unit::Millimetre, Unit::Inch].map(|unit| crate::text::Wording::english(unit).length(widest.diameter_mm(), Rounding::Down));
        for shown in &shown {
            let most = on_deck(("diameter", shown));
            prop_assert!(most.count() >= count);
            prop_assert!(matches!(most.bound, Bound::Count(bound) if bound >= most.count()));
        }
        let too_wide = (widest.diameter_mm() + 0.001).to_string();
        prop_assert!(on_deck(("diameter", &too_wide)).count() < count);
    }

    #[test]
    fn swapped_sides_and_other_units_change_nothing(length in side(), width in side(), diameter in 230..600u32) {
        let plain = answer_to(format!("{length}x{width}"), "diameter", diameter);
        let [length, width, diameter] = [length, width, diameter].map(|size| f64::from(size) / 10.0);
        let other = answer_to(format!("{width} × {length} cm"), "diameter", format!("{diameter}cm"));
        prop_assert_eq!(plain.best, other.best);
    }

    #[test]
    fn scale_changes_nothing(length in side(), width in side(), count in 1..16u32, scale in 2..40u32) {
        let small = answer_to(format!("{length}x{width}"), "count", count);
        let large = answer_to(format!("{}x{}", length * scale, width * scale), "count", count);
        prop_assert!((large.diameter_mm() / small.diameter_mm() / f64::from(scale) - 1.0).abs() < 1e-9);
    }

    #[test]
    fn a_smaller_bucket_never_gives_fewer(length in side(), width in side(), diameter in 250..500u32, less in 1..20u32) {
        let count = |diameter| answer_to(format!("{length}x{width}"), "diameter", diameter).count();
        prop_assert!(count(diameter - less) >= count(diameter));
    }

    #[test]
    fn spare_room_is_shared_evenly(length in side(), width in side(), diameter in 230..490u32) {
        let best = answer_to(format!("{length}x{width}"), "diameter", diameter).best;
        let (low, high) = crate::model::bounding_box(best.centres());
        for axis in [0, 1] {
            prop_assert!((low[axis] + high[axis] - best.deck().sides[axis]).abs() < 1e-6);
        }
    }

    #[test]
    fn a_seed_gives_the_same_answer_on_any_number_of_threads(length in side(), count in 30..70u32, seed: u64) {
        let (sides, count) = (format!("{length}x811"), count.to_string());
        // So little work that the best is not reached, which any seed would agree on.
        let settings = Settings { seed, effort: 0.06, ..Settings::default() };
        let on = |threads| ask_with(&[("pallet", &sides), ("count", &count)], settings, &LayoutCache::default(), threads).best;
        prop_assert_eq!(on(1), on(5));
    }

    #[test]
    fn extreme_sizes_give_an_answer_or_a_refusal(
        length in -3.0..6.0f64, width in -3.0..6.0f64, diameter in -3.0..6.0f64, count in 1..9u32,
    ) {
        let [length, width, diameter] = [length, width, diameter].map(|power| format!("{:.4}", 10f64.powf(power)));
        for goal in [("diameter", diameter), ("count", count.to_string())] {
            let question = Question::parse([("pallet", format!("{length}x{width}").as_str()), (goal.0, &goal.1)]).unwrap();
            match AnswerJob::new(&question, Settings { effort: 0.02, ..Settings::default() }, &LayoutCache::default()) {
                Ok(job) => prop_assert!(job.run(1, |_| true).is_final),
                Err(error) => prop_assert!(["input.tooManyFit", "input.noRoom"].contains(&error.message.key)),
            }
        }
    }
}
