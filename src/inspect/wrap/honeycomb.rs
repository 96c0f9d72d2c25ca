//! Round patches of the honeycomb that fit a box. They are the likeliest layouts to hold under film.

use crate::inspect::hull::perimeter;
use crate::model::vector::{Point, dot, minus};

/// In degrees. The first two run along a side, and the rest mirror those that are left out.
const TILTS: [f64; 7] = [0.0, 30.0, 5.0, 10.0, 15.0, 20.0, 25.0];
const OFFSETS: u32 = 6;

/// Patches of `count` points, 1 apart, that fit between the origin and `room`. The shortest band comes first.
pub(super) fn patches(room: [f64; 2], count: usize) -> Vec<Vec<Point>> {
    // A round patch has no use for more.
    let width = room[1].min(2.0 * (count as f64).sqrt() + 1.0);
    let room = [room[0].min(width + 4.0 * count as f64 / (width + 1.0)), width];
    let from_middle = |point: &Point| {
        let way = minus(*point, room.map(|side| side / 2.0));
        dot(way, way)
    };
    let mut found: Vec<(f64, Vec<Point>)> = Vec::new();
    for tilt in TILTS {
        for offset in 0..OFFSETS * OFFSETS {
            let offset =
                [offset % OFFSETS, offset / OFFSETS].map(|step| f64::from(step) / f64::from(OFFSETS));
            let mut points = honeycomb(room, tilt.to_radians(), offset);
            if points.len() < count {
                continue;
            }
            points.sort_by(|first, second| from_middle(first).total_cmp(&from_middle(second)));
            points.truncate(count);
            let band = perimeter(&points);
            if found.iter().all(|(known, _)| (known - band).abs() > 1e-6) {
                found.push((band, points));
            }
        }
    }
    found.sort_by(|first, second| first.0.total_cmp(&second.0));
    found.into_iter().map(|(_, points)| points).collect()
}

fn honeycomb(room: [f64; 2], tilt: f64, offset: [f64; 2]) -> Vec<Point> {
    const HAIR: f64 = 1e-10;
    let (sine, cosine) = libm::sincos(tilt);
    let rise = 0.75_f64.sqrt();
    let mut points = Vec::new();
    for row in -((room[0] * sine / rise) as i32) - 2..=(room[1] / rise) as i32 + 1 {
        let (along, across) = (offset[0] + f64::from(row) / 2.0, (f64::from(row) + offset[1]) * rise);
        let start = [along * cosine - across * sine, along * sine + across * cosine];
        let (first, last) = (-start[0] / cosine - 1.0, (room[0] - start[0]) / cosine + 1.0);
        let places = (first as i32..=last as i32).map(f64::from);
        let is_inside = |point: &Point| (0..2).all(|axis| (-HAIR..=room[axis] + HAIR).contains(&point[axis]));
        points.extend(
            places.map(|place| [start[0] + place * cosine, start[1] + place * sine]).filter(is_inside),
        );
    }
    points
}
