//! The stored bounds. `pailfit bounds` checks the certificates of all; these tests prove the quick ones by the other method.

use super::feasibility;
use super::soundness::{draws, solved};
use crate::answer::AnswerJob;
use crate::model::Deck;
use crate::prove::refutation::Feasibility;
use crate::prove::{BUILT_IN_BOUNDS, Bound, StoredBound};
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
    assert_eq!(bounds, [StoredBound { shape: "2-3".parse().unwrap(), count: 7, micrometres: 43_030_783 }]);
    assert_eq!(bounds[0].shape.reference_deck().sides, [150_000.0, 100_000.0]);
    assert_eq!(StoredBound::write_all(&bounds), text);
    for (part, damaged) in [
        ("bounds 1", "bounds 2"),
        ("2-3", "3-2"),
        ("2-3", "2-41"),
        ("2-3", "0-3"),
        (" 7 ", " 0 "),
        (" 43030783", ""),
    ] {
        assert_eq!(StoredBound::read_all(&text.replace(part, damaged)), None, "{damaged}");
    }
}

#[test]
fn those_up_to_eighteen_buckets_are_proven_again() {
    let quick: Vec<_> = built_in().into_iter().filter(|bound| bound.count <= 18).collect();
    assert!(quick.len() > 70);
    for bound in quick {
        let found = feasibility(bound.shape.reference_deck(), bound.count, bound.diameter());
        assert_eq!(found, Feasibility::Impossible, "{bound:?}");
    }
}

#[test]
fn each_lies_above_the_best_layout_and_proves_it_on_a_standard_shape() {
    for bound in built_in() {
        let is_standard = ATLAS_RATIOS.iter().any(|ratio| ratio.name() == bound.shape.to_string());
        let [length, width] = bound.shape.reference_deck().sides.map(|side| side / 1000.0);
        let answer =
            ask(&[("pallet", &format!("{length}x{width}")), ("count", &bound.count.to_string())], true);
        assert!(
            matches!(answer.bound, Bound::Diameter(widest) if widest > answer.diameter_mm()),
            "{bound:?}"
        );
        assert!(answer.is_proven() || !is_standard || bound.count > 25, "{bound:?}");
    }
}

/// The table in docs/proofs.md.
#[test]
fn the_theorem_is_stored() {
    let docs = include_str!("../../../docs/proofs.md");
    let table = docs.split("## The theorem").nth(1).unwrap().split("\n## ").next().unwrap();
    let cells: Vec<f64> = table.split('|').filter_map(|cell| cell.trim().parse().ok()).collect();
    let mut counts: Vec<_> = cells.chunks(2).map(|row| row[0] as usize).collect();
    counts.sort();
    assert_eq!(counts, Vec::from_iter(1..=counts.len().max(36)));
    for row in cells.chunks(2) {
        let answer = ask(&[("count", &row[0].to_string())], true);
        assert!(answer.diameter_mm() + 1e-6 >= row[1], "{row:?}");
        assert!(matches!(answer.bound, Bound::Diameter(widest) if widest < row[1] + 0.01), "{row:?}");
    }
}

#[test]
fn they_hold_on_decks_of_other_shapes_with_gaps_and_margins() {
    for (length, count, gap, margin) in draws(60, (900.0..1600.0, 5..=24usize, 0.0..15.0, -15.0..15.0)) {
        let layout = solved(Deck { sides: [length, 900.0], gap, margin }, count);
        let widest = Bound::Diameter(f64::INFINITY).with_stored(&layout);
        assert!(matches!(widest, Bound::Diameter(widest) if widest > layout.diameter()), "{layout:?}");
        assert!(matches!(Bound::Count(99).with_stored(&layout), Bound::Count(most) if most >= count));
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
