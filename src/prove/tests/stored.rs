//! The stored bounds. `pailfit bounds` proves all of them again; these tests prove the quick ones.

use super::feasibility;
use super::soundness::{draws, solved};
use crate::answer::AnswerJob;
use crate::model::Deck;
use crate::prove::{BUILT_IN_BOUNDS, Bound, Feasibility, StoredBound, reference_deck};
use crate::solve::{ATLAS_RATIOS, LayoutCache, Settings};
use crate::{Answer, Question};

fn ask(values: &[(&str, &str)], atlas: bool) -> Answer {
    let question = Question::parse(values.iter().copied()).unwrap();
    let cache = if atlas { LayoutCache::built_in() } else { LayoutCache::default() };
    let settings = Settings { effort: 0.02, ..Settings::default() };
    AnswerJob::new(&question, settings, &cache).unwrap().run(1, |_| true)
}

fn built_in() -> Vec<StoredBound> {
    StoredBound::read_all(BUILT_IN_BOUNDS).unwrap()
}

#[test]
fn the_first_version_of_the_file_is_read_and_others_are_refused() {
    let text = "pailfit bounds 1\n2-3 7 43030783\n";
    let bounds = StoredBound::read_all(text).unwrap();
    assert_eq!(bounds, [StoredBound { shape: ATLAS_RATIOS[0], count: 7, micrometres: 43_030_783 }]);
    assert_eq!(reference_deck(bounds[0].shape).sides, [150_000.0, 100_000.0]);
    assert_eq!(StoredBound::write_all(&bounds), text);
    for (part, damaged) in [("bounds 1", "bounds 2"), ("2-3", "2-9"), (" 7 ", " 0 "), (" 43030783", "")] {
        assert_eq!(StoredBound::read_all(&text.replace(part, damaged)), None, "{damaged}");
    }
}

#[test]
fn those_up_to_twenty_buckets_are_proven_again() {
    let quick: Vec<_> = built_in().into_iter().filter(|bound| bound.count <= 20).collect();
    assert!(quick.len() > 70);
    for bound in quick {
        let found = feasibility(reference_deck(bound.shape), bound.count, bound.diameter());
        assert_eq!(found, Feasibility::Impossible, "{bound:?}");
    }
}

#[test]
fn each_lies_above_the_atlas_layout_at_any_scale() {
    for bound in built_in() {
        for scale in [7.0, 400.0] {
            let [length, width] = bound.shape.sides().map(|side| side * scale);
            let answer =
                ask(&[("pallet", &format!("{length}x{width}")), ("count", &bound.count.to_string())], true);
            assert!(
                matches!(answer.bound, Bound::Diameter(widest) if widest > answer.diameter_mm()),
                "{bound:?}"
            );
            assert!(answer.is_proven() || bound.count > 20, "{bound:?} at {scale}");
        }
    }
}

#[test]
fn they_hold_on_decks_of_other_shapes_with_gaps_and_margins() {
    let near_misses = (0..ATLAS_RATIOS.len(), 5..=14usize, 0.97..1.03_f64, 0.0..15.0, -15.0..15.0);
    for (shape, count, stretch, gap, margin) in draws(60, near_misses) {
        let [length, width] = ATLAS_RATIOS[shape].sides();
        let layout = solved(
            Deck { sides: [(900.0 * length / width * stretch).max(900.0), 900.0], gap, margin },
            count,
        );
        for shape in ATLAS_RATIOS {
            let widest = Bound::Diameter(f64::INFINITY).with_stored(shape, &layout);
            assert!(matches!(widest, Bound::Diameter(widest) if widest > layout.diameter()), "{layout:?}");
            assert!(
                matches!(Bound::Count(99).with_stored(shape, &layout), Bound::Count(most) if most >= count)
            );
        }
    }
}

#[test]
fn answers_use_them_only_with_the_atlas() {
    assert!(ask(&[("diameter", "300")], true).is_proven());
    assert!(ask(&[("diameter", "295"), ("gap", "3"), ("margin", "5")], true).is_proven());
    assert!(!ask(&[("diameter", "300")], false).is_proven());
}

#[test]
fn an_exact_fit_is_not_lost_to_scaling() {
    let answer = ask(&[("diameter", "200")], true);
    assert_eq!((answer.count(), answer.bound), (24, Bound::Count(24)));
}
