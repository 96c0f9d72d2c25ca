//! Cases whose outcome follows from geometry.

use super::*;
use crate::inspect::hull::perimeter;
use crate::job::{Job, Task, run};
use crate::model::{Deck, Layout, Point};
use crate::solve::lay_out;
use crate::{Options, Question, answer};

const RISE: f64 = 0.866_025_403_784_438_6;
const HEXAGON: [Point; 7] =
    [[0.0, 0.0], [1.0, 0.0], [-1.0, 0.0], [0.5, RISE], [-0.5, RISE], [0.5, -RISE], [-0.5, -RISE]];

fn layout(sides: [f64; 2], diameter: f64, points: &[Point]) -> Layout {
    lay_out(Deck { sides, gap: 0.0, margin: 0.0 }, diameter, points.to_vec()).unwrap()
}

fn grid(columns: u32, rows: u32) -> Vec<Point> {
    (0..columns * rows).map(|index| [f64::from(index % columns), f64::from(index / columns)]).collect()
}

fn worst_on(threads: usize, layout: &Layout) -> WrapResult {
    let mut check = WrapCheck::new(layout).unwrap();
    run(&mut check, threads, |_| true);
    check.worst().unwrap().clone()
}

fn worst(layout: &Layout) -> WrapResult {
    worst_on(1, layout)
}

fn steady_on(threads: usize, layout: &Layout) -> Option<Layout> {
    let mut search = SteadySearch::new(&WrapCheck::new(layout).unwrap());
    run(&mut search, threads, |_| true);
    search.found().cloned()
}

#[test]
fn one_a_pair_a_triangle_and_a_hexagon_hold_even_with_nothing_to_spare() {
    assert_eq!(worst(&layout([300.0, 300.0], 300.0, &grid(1, 1))).verdict, WrapVerdict::Holds);
    assert_eq!(worst(&layout([600.0, 300.0], 300.0, &grid(2, 1))).verdict, WrapVerdict::Holds);
    let triangle = [[0.0, 0.0], [1.0, 0.0], [0.5, RISE]];
    assert_eq!(worst(&layout([600.0, 560.0], 300.0, &triangle)).verdict, WrapVerdict::Holds);
    assert_eq!(worst(&layout([900.0, 820.0], 300.0, &HEXAGON)).verdict, WrapVerdict::Holds);
}

#[test]
fn a_square_of_four_gives_the_band_nothing_to_gain() {
    assert_eq!(worst(&layout([600.0, 600.0], 300.0, &grid(2, 2))).verdict, WrapVerdict::Holds);
}

#[test]
fn a_grid_of_two_by_three_buckles_into_a_hexagon_less_one() {
    let shift = worst(&layout([1200.0, 800.0], 400.0, &grid(3, 2)));
    assert_eq!(shift.verdict, WrapVerdict::Spills);
    assert!((perimeter(&shift.centres) / 400.0 - 4.0 - 3.0_f64.sqrt()).abs() < 1e-3);
    // The middle pair moves half a diameter against the other four, and the centre of mass stays.
    assert!((shift.past_edge - 400.0 / 3.0).abs() < 2.0, "{}", shift.past_edge);
    let roomy = Deck { sides: [2000.0; 2], gap: 0.0, margin: -1000.0 };
    assert!(Layout::checked(roomy, 400.0, shift.centres).is_ok(), "the shifted buckets overlap");
}

#[test]
fn a_row_of_three_folds_into_a_triangle_which_a_wide_pallet_still_carries() {
    let shift = worst(&layout([1200.0, 800.0], 300.0, &grid(3, 1)));
    assert_eq!((shift.verdict, shift.past_edge), (WrapVerdict::Settles, 0.0));
    assert!((perimeter(&shift.centres) - 900.0).abs() < 0.1);
    let narrow = worst(&layout([1200.0, 300.0], 300.0, &grid(3, 1)));
    assert!((narrow.past_edge - 300.0 * RISE * 2.0 / 3.0).abs() < 3.0, "{}", narrow.past_edge);
}

#[test]
fn closing_a_gap_or_keeping_an_allowed_overhang_is_no_change_of_shape() {
    for (gap, margin) in [(30.0, 0.0), (3000.0, 0.0), (0.0, -20.0)] {
        let side = 900.0 + 2.0 * gap + 2.0 * margin;
        let spaced = lay_out(Deck { sides: [side; 2], gap, margin }, 300.0, HEXAGON.to_vec()).unwrap();
        assert_eq!(worst(&spaced).verdict, WrapVerdict::Holds, "gap {gap}, margin {margin}");
    }
}

#[test]
fn a_layout_that_holds_is_offered_where_there_is_room_for_it() {
    let offered = steady_on(1, &layout([1200.0, 1100.0], 400.0, &grid(3, 2))).unwrap();
    assert_eq!((offered.count(), offered.diameter()), (6, 400.0));
    assert_eq!(worst(&offered).verdict, WrapVerdict::Holds);
    // Here the grid is the only way to fit six.
    assert_eq!(steady_on(1, &layout([1200.0, 800.0], 400.0, &grid(3, 2))), None);
}

#[test]
fn a_hexagon_that_fits_exactly_is_found() {
    let seven = &grid(3, 3)[..7];
    let offered = steady_on(1, &layout([900.0, 900.0], 300.0, seven)).unwrap();
    assert!((perimeter(offered.centres()) - 1800.0).abs() < 1e-6);
}

#[test]
fn the_number_of_threads_changes_nothing() {
    let question = Question::parse([("pallet", "1200x1000"), ("diameter", "290")]).unwrap();
    let best = answer(&question, &Options::default()).unwrap().best;
    assert_eq!(worst_on(1, &best), worst_on(3, &best));
    assert_eq!(steady_on(1, &best), steady_on(3, &best));
}

#[test]
fn no_buckets_and_too_many_are_not_checked() {
    let deck = Deck { sides: [1200.0, 800.0], gap: 0.0, margin: 0.0 };
    assert!(WrapCheck::new(&Layout::checked(deck, 900.0, Vec::new()).unwrap()).is_none());
    assert!(WrapCheck::new(&layout(deck.sides, 10.0, &grid(30, 17))).is_none());
}

#[test]
fn a_late_run_of_another_check_does_not_count() {
    let mut earlier = WrapCheck::new(&layout([1200.0, 800.0], 400.0, &grid(3, 2))).unwrap();
    let hexagon = layout([900.0, 820.0], 300.0, &HEXAGON);
    let mut later = WrapCheck::new(&hexagon).unwrap();
    while let Some(task) = earlier.next_task() {
        later.accept(task.perform());
    }
    assert!(later.worst().is_none() && !later.is_finished());
    run(&mut later, 1, |_| true);
    assert_eq!(later.worst(), Some(&worst(&hexagon)));
}
