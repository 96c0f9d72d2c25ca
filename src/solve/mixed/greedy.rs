//! Places disks one by one, each as far towards one edge as it goes.

use crate::model::Point;

pub(super) fn place_all(area: [f64; 2], radii: &[f64], axis: usize) -> Option<Vec<Point>> {
    let mut placed: Vec<Point> = Vec::new();
    for &radius in radii {
        let mut best: Option<Point> = None;
        let mut offer = |spot: Point| {
            let is_clear = |(other, size): (&Point, &f64)| {
                (spot[0] - other[0]).powi(2) + (spot[1] - other[1]).powi(2) >= (radius + size - 1e-9).powi(2)
            };
            if best.is_none_or(|best| spot[axis] < best[axis] - 1e-9)
                && (0..2).all(|axis| spot[axis] >= radius - 1e-9 && spot[axis] <= area[axis] - radius + 1e-9)
                && placed.iter().zip(radii).all(is_clear)
            {
                best = Some(spot);
            }
        };
        offer([radius; 2]);
        for (index, (&one, size)) in placed.iter().zip(radii).enumerate() {
            let reach = radius + size;
            for sign in [-1.0, 1.0] {
                for x in [radius, area[0] - radius] {
                    offer([x, one[1] + sign * (reach * reach - (x - one[0]).powi(2)).sqrt()]);
                }
                for y in [radius, area[1] - radius] {
                    offer([one[0] + sign * (reach * reach - (y - one[1]).powi(2)).sqrt(), y]);
                }
                for (other, size) in placed[..index].iter().zip(radii) {
                    let (x, y) = (other[0] - one[0], other[1] - one[1]);
                    let square = x * x + y * y;
                    let along = 0.5 + (reach * reach - (radius + size).powi(2)) / (2.0 * square);
                    let aside = sign * (reach * reach / square - along * along).sqrt();
                    offer([one[0] + along * x - aside * y, one[1] + along * y + aside * x]);
                }
            }
        }
        placed.push(best?);
    }
    Some(placed)
}
