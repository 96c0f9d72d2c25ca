//! Questions whose answers are known.

use super::eur::EUR_BEST_KNOWN;
use super::*;
use crate::answer::{Bound, TableRow};
use crate::solve::Method;
use crate::text::Unit;

#[test]
fn the_default_effort_reaches_the_best_known_and_beats_the_paper() {
    let mut beaten = Vec::new();
    for (count, best_known) in (1..=30).zip(EUR_BEST_KNOWN) {
        let settings = Settings { stop_at: Some(best_known * (1.0 - 1e-7)), ..Settings::default() };
        let answer = ask_with(&[("count", &count.to_string())], settings, &LayoutCache::default(), 2);
        assert!((answer.diameter_mm() / best_known - 1.0).abs() <= 1e-7, "{count}: {}", answer.diameter_mm());
        beaten.extend(TableRow::new(&answer.best, 0.0, false).beats_paper.then_some(count));
    }
    assert_eq!(beaten, [7, 10, 13, 25, 26, 27]);
}

#[test]
fn sizes_that_trip_up_other_calculators() {
    for (pallet, diameter, count) in [
        ("1200x800", "300mm", 9),
        ("1200x1000", "280mm", 14),
        ("48x40in", "12.5in", 11),
        ("1140x1140", "585mm", 2),
        ("330x530", "51mm", 68),
        ("42x66cm", "14cm", 13),
        ("1000x1000", "100mm", 106),
        ("632x632cm", "8cm", 7144),
    ] {
        let settings = Settings { effort: 0.2, ..Settings::default() };
        let answer =
            ask_with(&[("pallet", pallet), ("diameter", diameter)], settings, &LayoutCache::default(), 2);
        assert!(answer.count() >= count, "{pallet}, {diameter}: {}", answer.count());
    }
}

#[test]
fn exact_fits_count_in_any_unit_and_a_hair_more_does_not() {
    for (pallet, diameter, count) in [
        ("eur", "400", 6),
        ("eur", "200", 24),
        ("eur", "400.001", 5),
        ("eur", "0.8m", 1),
        ("48x40in", "12in", 12),
        ("gma", "1ft", 12),
        ("1219.2x1016", "304.8", 12),
        ("40in x 4ft", "30,48 cm", 12),
        ("48x48in", "12in", 16),
    ] {
        assert_eq!(ask(&[("pallet", pallet), ("diameter", diameter)]).count(), count, "{pallet}, {diameter}");
    }
    assert_eq!(ask(&[("count", "6")]).diameter_mm(), 400.0);
}

#[test]
fn a_free_layout_is_offered_beside_the_rows_and_drawn_in_from_every_edge() {
    let answer = ask(&[("diameter", "296")]);
    assert_eq!(
        answer.rows_remark().unwrap().english(Unit::Millimetre),
        "10 with a template, 9 in simple rows."
    );
    // With that margin ten just fit, so no layout of ten has more room.
    let margin = answer.best.clearance().to_string();
    assert!((ask(&[("count", "10"), ("margin", &margin)]).diameter_mm() - 296.0).abs() < 1e-5, "{margin}");
    let [ends, sides] = answer.best.clearances();
    assert!((ends - sides).abs() < 1e-6);
}

#[test]
fn gap_and_margin_are_kept_and_overhang_is_said() {
    assert_eq!(ask(&[("diameter", "380"), ("gap", "20"), ("margin", "10")]).count(), 6);
    assert_eq!(ask(&[("diameter", "380"), ("gap", "20.01"), ("margin", "10")]).count(), 5);
    let drums = ask(&[("pallet", "cp3"), ("diameter", "585"), ("margin", "-15")]);
    assert_eq!(drums.count(), 4);
    let room = drums.sentences(&drums.best).room.unwrap().english(Unit::Millimetre);
    assert_eq!(room, "Overhang: buckets pass the edge by up to 15 mm.");
}

#[test]
fn only_a_bound_that_is_met_is_called_proven_and_it_ends_the_search() {
    let endless = Settings { effort: f64::INFINITY, ..Settings::default() };
    for values in [("count", "1"), ("count", "4"), ("diameter", "500"), ("diameter", "801")] {
        let job =
            AnswerJob::new(&Question::parse([values]).unwrap(), endless, &LayoutCache::default()).unwrap();
        assert!(job.answer(1).is_final && job.answer(1).is_proven(), "{values:?}");
    }
    let open = ask(&[("diameter", "300")]);
    assert_eq!((open.count(), open.bound, open.is_proven()), (9, Bound::Count(11), false));
}

#[test]
fn questions_without_an_answer_are_refused() {
    let refusal = |values: &[(&str, &str)]| {
        let question = Question::parse(values.iter().copied()).unwrap();
        AnswerJob::new(&question, Settings::default(), &LayoutCache::default())
            .err()
            .map(|error| error.to_string())
    };
    assert!(refusal(&[("diameter", "3.2")]).unwrap().contains("At 3.2 mm, more than 100000"));
    assert!(refusal(&[("diameter", "0.001"), ("pallet", "1000x1000m")]).is_some());
    assert!(refusal(&[("count", "50"), ("gap", "300")]).unwrap().contains("no room for 50"));
    assert!(refusal(&[("count", "1"), ("margin", "400")]).unwrap().contains("margin of 400 mm"));
    assert_eq!(ask(&[("diameter", "1"), ("margin", "900")]).count(), 0);
}

#[test]
fn the_classic_method_beats_the_rows_without_a_polish() {
    let classic = Settings { method: Method::Classic, effort: 3.0, ..Settings::default() };
    let diameter = ask_with(&[("count", "5")], classic, &LayoutCache::default(), 2).diameter_mm();
    assert!(diameter > 407.0 && diameter < EUR_BEST_KNOWN[4], "{diameter}");
}

#[test]
fn the_search_improves_on_rows_at_five_hundred_and_stops_past_two_thousand() {
    let brief = Settings { effort: 0.05, ..Settings::default() };
    let answer = ask_with(&[("count", "500")], brief, &LayoutCache::default(), 2);
    assert!(answer.diameter_mm() > answer.rows.layout.diameter());
    assert_eq!(ask(&[("count", "2001")]).rows_remark().unwrap().key, "answer.rowsOnly");
}
