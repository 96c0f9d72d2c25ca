//! Near misses, the staircase and the ranking of pallets.

use crate::advice::Step;
use crate::advice::near::Setting;
use crate::advice::{Adviser, Contender, Staircase, rank, staircase_counts};
use crate::answer::answer_to as answer;
use crate::draw::Chart;
use crate::text::Unit;

fn parameter(name: &str, value: Setting) -> String {
    match value {
        Setting::Figure(figure) => format!("&{name}={figure}"),
        Setting::Preset(id) => format!("&{name}={id}"),
    }
}

/// The sentences for a diameter, each with the count that applying it gives, and whether there is a warning.
fn near(deck: &str, diameter: f64, unit: Unit) -> (Vec<(String, usize)>, bool) {
    let question = format!("{deck}&diameter={diameter}");
    let asked = answer(&question);
    let mut adviser = Adviser::new(asked.question.goal, asked.best, false, unit);
    while let Some(values) = adviser.next_question() {
        let changes: String = values.into_iter().map(|(name, value)| parameter(name, value)).collect();
        adviser.accept((changes != "&count=0").then(|| answer(&format!("{deck}{changes}")).best), None);
    }
    let advice = adviser.advice();
    let applied = advice.suggestions.into_iter().map(|miss| {
        (miss.message.english(unit), answer(&(question.clone() + &parameter(miss.name, miss.value))).count())
    });
    (applied.collect(), advice.tightness.is_some())
}

#[test]
fn a_much_better_pallet_comes_first_but_never_for_a_tray() {
    assert_eq!(near("pallet=gma", 609.6, Unit::Inch).0[0], ("4 fit on a 48 × 48 in pallet.".into(), 4));
    for (deck, diameter) in [("pallet=eur", 300.0), ("pallet=400x300", 210.0)] {
        assert!(near(deck, diameter, Unit::Millimetre).0.iter().all(|(text, _)| !text.contains("pallet")));
    }
}

#[test]
fn an_answer_with_overhang_says_so() {
    for (question, ending) in
        [("diameter=585", "pallet with 15 mm overhang."), ("count=4", "15 mm overhang.")]
    {
        let asked = answer(&format!("pallet=cp3&margin=-15&{question}"));
        let sentences = asked.sentences(&asked.best);
        assert!(sentences.summary.english(Unit::Millimetre).ends_with(ending));
        assert!(sentences.headline.english(Unit::Millimetre).ends_with("with 15 mm overhang"));
    }
    let inside = answer("pallet=cp3&margin=-15&diameter=500");
    assert_eq!(inside.sentences(&inside.best).headline.english(Unit::Millimetre), "per layer");
}

#[test]
fn says_what_would_fit_and_what_still_does() {
    let (misses, is_tight) = near("pallet=eur", 295.0, Unit::Millimetre);
    assert_eq!(misses[0], ("At 294.4 mm or less, 11 would fit.".into(), 11));
    assert_eq!(misses[1], ("These 10 still fit up to 296.4 mm.".into(), 10));
    assert!(is_tight);
    assert!(!near("pallet=eur", 300.0, Unit::Millimetre).1);
    assert_eq!(
        near("pallet=eur", 295.0, Unit::Inch).0[0],
        ("At 11.591 in or less, 11 would fit.".into(), 11)
    );
}

#[test]
fn offers_the_overhang_that_drums_need() {
    let (misses, _) = near("pallet=cp3", 585.0, Unit::Millimetre);
    assert_eq!(misses[3], ("3 would need 5.1 mm of overhang on each side.".into(), 3));
    assert_eq!(misses[4], ("4 would need 15 mm of overhang on each side.".into(), 4));
    assert_eq!(
        near("pallet=eur", 810.0, Unit::Millimetre).0[2],
        ("1 would need 5 mm of overhang on each side.".into(), 1)
    );
    assert!(near("pallet=eur", 700.0, Unit::Millimetre).0.iter().all(|(text, _)| !text.contains("overhang")));
}

#[test]
fn gives_up_a_margin_before_the_edge() {
    let (misses, _) = near("pallet=eur&margin=10", 400.0, Unit::Millimetre);
    assert!(misses.contains(&("6 would fit with a margin of 0 mm.".into(), 6)), "{misses:?}");
}

#[test]
fn room_that_gap_and_margin_keep_counts_as_spare() {
    assert!(near("pallet=eur", 400.0, Unit::Millimetre).1);
    assert!(!near("pallet=820x820&gap=10&margin=5", 400.0, Unit::Millimetre).1);
}

#[test]
fn each_step_gives_its_count() {
    let asked = answer("diameter=300");
    let widest = |count| Step { count, diameter: answer(&format!("count={count}")).diameter_mm() };
    let found: Vec<Step> = staircase_counts(9).into_iter().map(widest).collect();
    let Staircase { steps, grid, range, gain } = Staircase::new(&asked.best, &found, Unit::Millimetre);
    assert_eq!(steps.len(), 11);
    for step in &steps {
        assert_eq!(answer(&format!("diameter={}", step.diameter)).count(), step.count);
    }
    assert!(
        grid.contains(&Step { count: 8, diameter: 300.0 })
            && grid.contains(&Step { count: 6, diameter: 400.0 })
    );
    assert_eq!(
        gain.unwrap().english(Unit::Millimetre),
        "9 in a layer, against 8 in the plain grid: 12.5% more."
    );

    let current = Step { count: 9, diameter: 300.0 };
    let chart = Chart { size: [1000.0, 200.0], steps, grid, range, current, labels: Vec::new() };
    let tapped = chart.step_at(1000.0 * (300.0 - range[0]) / (range[1] - range[0])).unwrap();
    assert_eq!(chart.steps[tapped].count, 9);
}

#[test]
fn a_staircase_stands_even_where_nothing_fits() {
    for values in ["diameter=900", "diameter=300&margin=500", "diameter=3.4", "diameter=20&gap=700"] {
        let Staircase { steps, range, .. } = Staircase::new(&answer(values).best, &[], Unit::Millimetre);
        assert!(range[0] > 0.0 && range[0] < range[1], "{values}");
        assert!(
            steps.windows(2).all(|pair| pair[0].count > pair[1].count && pair[0].diameter < pair[1].diameter)
        );
    }
}

#[test]
fn ranks_pallets_by_buckets_per_square_metre() {
    let pallets = [([1140.0, 1140.0], 6), ([1200.0, 800.0], 6), ([800.0, 600.0], 3), ([1000.0, 1000.0], 7)];
    let placings = rank(&pallets.map(|(sides, count)| Contender { sides, count }));
    let order: Vec<_> = placings.iter().map(|placing| (placing.index, placing.rank)).collect();
    assert_eq!(order, [(3, 1), (1, 2), (2, 2), (0, 4)]);
    assert_eq!(placings[1].per_square_metre, 6.25);
}
