//! The prover must never rule out what fits, and must rule out what plainly does not.

#[cfg(feature = "documents")]
mod certificates;
mod known;
mod soundness;
mod stored;

use super::refutation::{Feasibility, Refutation};
use super::{Bound, Proof};
use crate::job::{self, Job, Task};
use crate::model::{Deck, Layout};

const EUR: Deck = bare(1200.0, 800.0);

const fn bare(length: f64, width: f64) -> Deck {
    Deck { sides: [length, width], gap: 0.0, margin: 0.0 }
}

fn feasibility(deck: Deck, count: usize, diameter: f64) -> Feasibility {
    let mut refutation = Refutation::new(deck, count, diameter);
    job::run(&mut refutation, 1, |_| true);
    refutation.feasibility().expect("the job ran to its end").clone()
}

/// Any layout of these buckets, for the prover to start from.
fn some_layout(deck: Deck, count: usize, diameter: f64) -> Layout {
    match feasibility(deck, count, diameter) {
        Feasibility::Fits(layout) => layout,
        other => panic!("{count} of {diameter} mm on {deck:?}: {other:?}"),
    }
}

fn finished(best: Layout, bound: Bound, threads: usize) -> Proof {
    let mut proof = Proof::new(best, bound);
    job::run(&mut proof, threads, |_| true);
    proof
}

#[test]
fn a_better_count_becomes_the_answer() {
    let proof = finished(some_layout(EUR, 4, 300.0), Bound::Count(12), 2);
    assert_eq!((proof.best().count(), proof.bound(), proof.is_proven()), (9, Bound::Count(9), true));
}

#[test]
fn a_wider_layout_becomes_the_answer() {
    let proof = finished(some_layout(EUR, 7, 310.0), Bound::Diameter(800.0), 2);
    assert!(proof.is_proven());
    assert!((proof.best().diameter() - 344.246_190_4).abs() < 0.01);
    assert!(matches!(proof.bound(), Bound::Diameter(widest) if widest > 344.246_190_4));
}

#[test]
fn threads_share_the_work_without_changing_it() {
    let work = |threads| {
        let mut refutation = Refutation::new(EUR, 21, 210.9);
        job::run(&mut refutation, threads, |_| true);
        assert_eq!(refutation.feasibility(), Some(&Feasibility::Impossible));
        assert!((refutation.share_done() - 1.0).abs() < 1e-9);
        refutation.work()
    };
    assert_eq!(work(1), work(3));
}

#[test]
fn a_lost_task_never_ends_in_a_proof() {
    let mut refutation = Refutation::new(EUR, 21, 210.9);
    let first = refutation.next_task().unwrap().perform();
    refutation.accept(first);
    drop(refutation.next_task().unwrap());
    job::run(&mut refutation, 1, |_| true);
    assert_eq!(refutation.feasibility(), None);
}

#[test]
fn a_stopped_proof_is_undecided() {
    let mut proof = Proof::new(some_layout(EUR, 20, 210.9), Bound::Count(21));
    job::run(&mut proof, 1, |_| false);
    assert_eq!((proof.is_proven(), proof.bound()), (false, Bound::Count(21)));
}

#[test]
fn many_buckets_are_out_of_reach_at_once() {
    assert_eq!(feasibility(EUR, 500, 45.0), Feasibility::OutOfReach);
    let proof = Proof::new(Layout::checked(EUR, 45.0, vec![[50.0, 50.0]]).unwrap(), Bound::Count(530));
    assert!(proof.is_finished() && !proof.is_proven());
}

#[test]
fn diameters_around_the_tolerance_end_and_are_never_ruled_out_early() {
    for (count, exact) in [(1, 800.0), (6, 400.0), (10, 296.433_146), (20, 6800.0 / 31.0)] {
        for tenths in [0, 3, 6, 9, 12, 15, 20, 30, 100] {
            let found = feasibility(EUR, count, exact + f64::from(tenths) * 1e-7);
            assert!(tenths > 9 || found != Feasibility::Impossible, "{count} at {tenths}");
            assert!(tenths < 100 || found == Feasibility::Impossible, "{count} at {tenths}: {found:?}");
        }
    }
}

#[test]
fn a_late_outcome_of_an_earlier_attempt_does_not_count() {
    // Eleven are ruled out in one task. Taken for the task of the later attempt, that would rule out nine.
    let mut earlier = Proof::new(some_layout(EUR, 4, 300.0), Bound::Count(11));
    let late = earlier.next_task().unwrap().perform();
    let mut later = Proof::new(earlier.best().clone(), Bound::Count(9));
    let own = later.next_task().unwrap();
    later.accept(late);
    assert_eq!((later.bound(), later.work()), (Bound::Count(9), 0));
    later.accept(own.perform());
    job::run(&mut later, 1, |_| true);
    assert_eq!((later.best().count(), later.is_proven()), (9, true));
}
