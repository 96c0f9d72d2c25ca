//! A shake that mirrors a rectangle of disks where it stands, which moves its faults and keeps its honeycomb.

use super::faults::{Faults, squared_distance};
use super::tuning;
use crate::solve::kernel::{Container, Position};
use crate::solve::random::Random;

/// Of some regions that change the layout, mirrors the one whose rim then overlaps least.
pub(super) fn mirror_region(
    centres: &[Position],
    container: &Container,
    faults: &Faults,
    random: &mut Random,
) -> Option<Vec<Position>> {
    let regions = (0..tuning::MIRROR_DRAWS).map(|_| Region::drawn(centres, container, random));
    let rated = regions.filter_map(|region| Some((region.overlap(centres, faults)?, region)));
    let (_, region) = rated.min_by(|one, other| one.0.total_cmp(&other.0))?;
    Some(
        centres
            .iter()
            .map(|&centre| if region.depth(centre) > 0.0 { region.image(centre) } else { centre })
            .collect(),
    )
}

struct Region {
    middle: Position,
    half_sides: Position,
    /// -1 for an axis that is mirrored, or else 1.
    signs: Position,
}

impl Region {
    /// Each side runs along a wall, or just past a disk.
    fn drawn(centres: &[Position], container: &Container, random: &mut Random) -> Self {
        let [one, other] = [0; 2].map(|_| centres[random.below(centres.len())]);
        let [x, y] = [0, 1].map(|axis| {
            let (limit, low, high) =
                (container.limits()[axis], one[axis].min(other[axis]), one[axis].max(other[axis]));
            [(low, -limit), (high, limit)]
                .map(|(disk, wall)| if random.happens(tuning::AT_WALL_SHARE) { wall } else { disk })
        });
        Self {
            middle: [x, y].map(|[low, high]| (low + high) / 2.0),
            half_sides: [x, y].map(|[low, high]| (high - low) / 2.0 + tuning::REGION_RIM),
            signs: [[-1.0, 1.0], [1.0, -1.0], [-1.0, -1.0]][random.below(3)],
        }
    }

    /// How far inside it a spot is.
    fn depth(&self, spot: Position) -> f32 {
        let [x, y] = [0, 1].map(|axis| self.half_sides[axis] - (spot[axis] - self.middle[axis]).abs());
        x.min(y)
    }

    fn image(&self, spot: Position) -> Position {
        [0, 1].map(|axis| self.middle[axis] + self.signs[axis] * (spot[axis] - self.middle[axis]))
    }

    /// The mean for a pair across its rim. `None` if mirroring it changes nothing, or only turns the whole over.
    fn overlap(&self, centres: &[Position], faults: &Faults) -> Option<f32> {
        let inside =
            || centres.iter().filter(|centre| self.depth(**centre) > 0.0).map(|centre| self.image(*centre));
        let (mut overlap, mut pairs) = (0.0, 0);
        for image in inside().filter(|image| self.depth(*image) < 1.0) {
            faults.visit_around(image, 1.0, |other, _| {
                if self.depth(other) <= 0.0 {
                    overlap += (1.0 - squared_distance(image, other)).max(0.0).powi(2);
                    pairs += 1;
                }
            });
        }
        (pairs > 0 && inside().any(|image| faults.is_new(image))).then(|| overlap / pairs as f32)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Nine rows of ten, of which every second one is shifted, less the disk at `vacancy`.
    fn honeycomb(vacancy: u8) -> Vec<Position> {
        let spot = |index: u8| {
            let (row, column) = (f32::from(index / 10), f32::from(index % 10));
            [column + (row % 2.0) / 2.0 - 4.75, (row - 4.0) * 0.867]
        };
        (0..90).filter(|index| *index != vacancy).map(spot).collect()
    }

    #[test]
    fn a_mirror_moves_a_vacancy_and_keeps_the_honeycomb() {
        let (container, random) = (Container::new(89, 10.5 / 7.936, 1.0 / 7.936), &mut Random::new(1));
        let centres = honeycomb(23);
        let faults = Faults::new(&centres, &container, random);
        let moves_only_the_vacancy = |mirrored: &Vec<Position>| {
            let is_clear =
                |one: usize| (0..one).all(|other| squared_distance(mirrored[one], mirrored[other]) > 0.99);
            (0..89).all(is_clear) && mirrored.iter().filter(|centre| faults.is_new(**centre)).count() == 1
        };
        let mirrored = (0..40).filter_map(|_| mirror_region(&centres, &container, &faults, random));
        assert!(mirrored.filter(moves_only_the_vacancy).count() >= 10);
    }
}
