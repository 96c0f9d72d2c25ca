//! Which loose buckets have so much play that they need a wedge.

use super::Contacts;
use super::hull::ConvexHull;
use crate::model::vector::{cross, dot, length, minus, scaled};
use crate::model::{Layout, Point, for_each_near_pair};

/// In diameters. Less play than this takes no wedge.
const LEAST_PLAY: f64 = 0.02;
/// In pitches. Play is not followed further than this.
const MOST_PLAY: f64 = 0.5;
const DIRECTIONS: u32 = 72;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Wedge {
    pub bucket: usize,
    /// The direction in which the bucket slides furthest, and so where the wedge goes.
    pub way: Point,
}

fn ways() -> impl Iterator<Item = Point> {
    let angles = (0..DIRECTIONS).map(|step| std::f64::consts::TAU * f64::from(step) / f64::from(DIRECTIONS));
    angles.map(libm::sincos).map(|(sine, cosine)| [cosine, sine])
}

/// In the order of the buckets' numbers.
pub(crate) fn wedges(layout: &Layout) -> Vec<Wedge> {
    let (centres, deck) = (layout.centres(), layout.deck());
    let radius = |bucket: usize| deck.pitch(layout.diameter_of(bucket)) / 2.0;
    let is_loose = if layout.is_mixed() { vec![true; centres.len()] } else { Contacts::of(layout).is_loose };
    let mut neighbours = vec![Vec::new(); centres.len()];
    for_each_near_pair(centres, (1.0 + MOST_PLAY) * deck.pitch(layout.diameter()), |first, second, _| {
        neighbours[first].push(second);
        neighbours[second].push(first);
    });
    // Around mixed sizes the film follows no hull of the centres, so the outline of their rims stands in for it.
    let rims: Vec<Point> = match layout.is_mixed() {
        true => (0..centres.len())
            .flat_map(|it| ways().map(move |way| minus(centres[it], scaled(way, radius(it)))))
            .collect(),
        false => centres.to_vec(),
    };
    let hull = ConvexHull::around(&rims);
    let play = |bucket: usize, way: Point| {
        let to_buckets = neighbours[bucket].iter().filter_map(|&other| {
            let (apart, reach) = (minus(centres[other], centres[bucket]), radius(bucket) + radius(other));
            let (ahead, aside) = (dot(apart, way), cross(apart, way));
            (ahead > 0.0 && aside.abs() < reach).then(|| ahead - (reach * reach - aside * aside).sqrt())
        });
        let inset = if layout.is_mixed() { radius(bucket) } else { 0.0 };
        let to_film = hull.edges().filter_map(|(from, to)| {
            let edge = minus(rims[to], rims[from]);
            let (approach, room) = (cross(way, edge), cross(edge, minus(centres[bucket], rims[from])));
            (approach > 0.0).then(|| (room - inset * length(edge)) / approach)
        });
        to_buckets.chain(to_film).fold(2.0 * MOST_PLAY * radius(bucket), f64::min)
    };
    // One bucket, or two, have nothing to be wedged against.
    let loose = (0..centres.len()).filter(|&bucket| is_loose[bucket] && centres.len() > 2);
    let wedge = |bucket: usize| {
        let plays = ways().map(|way| (play(bucket, way), way));
        let (furthest, way) = plays.max_by(|first, second| first.0.total_cmp(&second.0))?;
        (furthest > LEAST_PLAY * layout.diameter_of(bucket)).then_some(Wedge { bucket, way })
    };
    loose.filter_map(wedge).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Deck;

    fn wedged(side: f64, centres: &[Point]) -> Vec<Wedge> {
        wedges(
            &Layout::checked(Deck { sides: [side; 2], gap: 0.0, margin: 0.0 }, 1.0, centres.to_vec())
                .unwrap(),
        )
    }

    #[test]
    fn the_free_bucket_of_seven_is_wedged_towards_the_middle() {
        let far = 1.5 + 0.75_f64.sqrt();
        let seven = [[0.5, 0.5], [1.5, 0.5], [0.5, 1.5], [1.5, 1.5], [far, 1.0], [1.0, far], [far, far]];
        let [wedge] = wedged(far + 0.5, &seven)[..] else { panic!("one wedge is needed") };
        assert_eq!(wedge.bucket, 6);
        assert!(wedge.way[0] < 0.0 && wedge.way[1] < 0.0, "{wedge:?}");
    }

    #[test]
    fn a_small_bucket_that_rattles_between_large_ones_is_wedged() {
        let centres = vec![[1.0, 1.0], [3.0, 1.0], [1.0, 3.0], [3.0, 3.0], [2.0, 2.0]];
        let wedged_with = |small: f64| {
            let deck = Deck { sides: [4.0; 2], gap: 0.0, margin: 0.0 };
            let layout =
                Layout::checked_mixed(deck, vec![2.0, 2.0, 2.0, 2.0, small], centres.clone()).unwrap();
            wedges(&layout).iter().map(|wedge| wedge.bucket).collect::<Vec<_>>()
        };
        assert_eq!([wedged_with(0.6), wedged_with(0.828)], [vec![4], vec![]]);
    }

    #[test]
    fn a_hair_of_play_needs_no_wedge() {
        let grid = |step: f64| -> Vec<Point> {
            (0..9).map(|index| [index % 3, index / 3].map(|place| 0.5 + step * f64::from(place))).collect()
        };
        assert!(wedged(3.5, &grid(1.005)).is_empty());
        assert_eq!(wedged(3.5, &grid(1.1)).len(), 9);
    }
}
