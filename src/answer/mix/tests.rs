use super::*;
use crate::answer::Options;
use crate::job::{Job, Task};
use crate::solve::{LayoutCache, Settings};

fn question(values: &str) -> MixQuestion {
    MixQuestion::parse(values.split('&').filter_map(|pair| pair.split_once('='))).unwrap()
}

fn job(values: &str) -> MixJob {
    let settings = Settings { effort: 0.05, ..Settings::default() };
    MixJob::new(&question(values), settings, None, &LayoutCache::default()).unwrap()
}

fn solved(values: &str) -> MixAnswer {
    job(values).run(1, |_| true)
}

#[test]
fn small_buckets_go_into_the_holes_between_wide_ones() {
    // The hole between four buckets of 400 mm takes one of 400 (√2 - 1) = 165.69 mm.
    let answer = solved("buckets=6x400 2x165.6");
    assert!(answer.fits() && answer.is_proven());
    assert_eq!(answer.layout.sizes(), [(400.0, 6), (165.6, 2)]);
}

#[test]
fn a_miss_is_proven_only_by_a_bound() {
    let narrow_miss = solved("buckets=6x400 2x170");
    assert_eq!((narrow_miss.fits(), narrow_miss.is_proven()), (false, false));
    assert_eq!(narrow_miss.left_over_mm(), [400.0]);
    let too_wide = solved("buckets=1x801 3x200");
    assert_eq!((too_wide.fits(), too_wide.is_proven()), (false, true));
    assert_eq!((too_wide.left_over_mm(), too_wide.layout.count()), ([801.0].as_slice(), 3));
    assert_eq!(solved("buckets=2x900 1x850").layout.count(), 0);
}

#[test]
fn the_widest_scale_reaches_closed_forms() {
    let corners = solved("buckets=600 500&widest=");
    assert!(
        (corners.scale() - (2000.0 - 1_920_000.0_f64.sqrt()) / 550.0).abs() < 1e-8,
        "{}",
        corners.scale()
    );
    let halved = solved("buckets=6x800 2x100&widest=");
    assert_eq!((halved.scale(), halved.fits(), halved.is_proven()), (0.5, false, true));
    assert_eq!(solved("buckets=6x400 2x100&widest=").scale(), 1.0);
}

#[test]
fn gap_and_margin_do_not_grow_with_the_buckets() {
    let answer = solved("buckets=600 500&widest=&gap=30&margin=20");
    let expected = (1980.0 - (2.0 * 1190.0 * 790.0_f64).sqrt() - 30.0) / 550.0;
    assert!((answer.scale() - expected).abs() < 1e-7, "{} against {expected}", answer.scale());
    let no_room = question("buckets=5x20 5x30&widest=&gap=900");
    assert_eq!(answer_mix(&no_room, &Options::default()).unwrap_err().field(), "buckets");
}

#[test]
fn one_size_gives_what_the_other_questions_do() {
    assert_eq!(solved("buckets=12x300").layout.count(), 9);
    assert!((solved("buckets=7x100&widest=").scale() - 3.442_461_9).abs() < 1e-6);
}

#[test]
fn three_hundred_buckets_are_placed() {
    let answer = solved("buckets=50x90 100x55 150x32&gap=1&margin=2");
    assert!(answer.fits());
    assert_eq!(answer.layout.sizes(), [(90.0, 50), (55.0, 100), (32.0, 150)]);
}

#[test]
fn the_order_in_which_tasks_finish_changes_nothing() {
    for values in ["buckets=5x326 4x286 5x178&widest=", "buckets=5x326 4x286 9x178&gap=3"] {
        let mut backwards = job(values);
        while !backwards.is_finished() {
            // As on their way to a worker and back.
            let sent: Vec<String> = std::iter::from_fn(|| backwards.next_task())
                .map(|task| serde_json::to_string(&task).unwrap())
                .collect();
            for task in sent.iter().rev() {
                backwards.accept(serde_json::from_str::<crate::solve::MixTask>(task).unwrap().perform());
            }
        }
        assert_eq!(backwards.answer(1).layout, solved(values).layout);
        assert_eq!(job(values).run(3, |_| true).layout, backwards.answer(1).layout);
    }
}

#[test]
fn a_slipped_unit_is_doubted_with_the_whole_value() {
    let doubts = question("buckets=6x32,6 4x286").terms.doubts;
    let suggestions: Vec<_> = doubts.iter().map(|doubt| (doubt.field, doubt.suggestion.as_deref())).collect();
    assert_eq!(suggestions, [("buckets", Some("6x32,6 cm, 4x286"))]);
    assert_eq!(question("buckets=6x32,6 cm, 4x286").terms.doubts, []);
}
