use super::fit::{fit_mixed, settle_mixed};
use super::mix::Mix;
use crate::model::{Deck, Layout};
use crate::solve::random::Random;

const EUR: Deck = Deck { sides: [1200.0, 800.0], gap: 0.0, margin: 0.0 };

/// Seeded decks, and buckets that cover three quarters of them.
fn random_mix(seed: u64) -> (Deck, Vec<f64>) {
    let mut random = Random::new(seed);
    let mut draw = |range| f64::from(random.between(range));
    let deck =
        Deck { sides: [draw([1000.0, 2000.0]), 1000.0], gap: draw([0.0, 10.0]), margin: draw([-10.0, 10.0]) };
    let sizes: Vec<f64> = (0..20 + seed).map(|_| draw([100.0, 300.0])).collect();
    let scale = Mix::new(deck, &sizes).scale_at_density(0.75);
    (deck, sizes.into_iter().map(|size| size * scale).collect())
}

fn sorted(mut diameters: Vec<f64>) -> Vec<f64> {
    diameters.sort_by(f64::total_cmp);
    diameters
}

fn diameters_in(layout: &Layout) -> Vec<f64> {
    sorted(layout.buckets().map(|bucket| bucket.diameter).collect())
}

#[test]
fn a_little_work_places_exactly_the_buckets_given() {
    for (deck, diameters) in (0..12).map(random_mix) {
        let layout = fit_mixed(deck, &diameters, 1, 4000 * diameters.len()).unwrap();
        assert_eq!(diameters_in(&layout), sorted(diameters));
    }
}

#[test]
fn each_bucket_can_slide_in_past_those_before_it() {
    let (deck, diameters) = random_mix(3);
    let buckets: Vec<_> = fit_mixed(deck, &diameters, 1, 100_000).unwrap().buckets().collect();
    for (index, bucket) in buckets.iter().enumerate() {
        for step in 1..100 {
            let way = [1.0, crate::solve::tuning::laying::SLANT].map(|part| part * 10.0 * f64::from(step));
            let centre = [bucket.centre[0] + way[0], bucket.centre[1] + way[1]];
            let is_clear = |other: &crate::model::PlacedBucket| {
                crate::model::vector::distance(centre, other.centre)
                    >= (bucket.diameter + other.diameter) / 2.0
            };
            assert!(buckets[..index].iter().all(is_clear));
        }
    }
}

#[test]
fn settling_leaves_the_room_to_spare_at_the_edges() {
    let corners = Layout::checked_mixed(EUR, vec![600.0, 400.0], vec![[300.0; 2], [1000.0, 600.0]]).unwrap();
    let settled = settle_mixed(corners);
    assert_eq!(diameters_in(&settled), [400.0, 600.0]);
    assert!((settled.clearance() - 100.0).abs() < 1e-3, "{}", settled.clearance());
}

#[test]
fn what_cannot_fit_gives_nothing() {
    for diameters in [vec![801.0], vec![801.0, 100.0], vec![700.0, 650.0], vec![1e6, 0.001, 0.001]] {
        assert_eq!(fit_mixed(EUR, &diameters, 1, 50_000), None, "{diameters:?}");
    }
    assert_eq!(fit_mixed(EUR, &[], 1, 0).map(|layout| layout.count()), Some(0));
}
