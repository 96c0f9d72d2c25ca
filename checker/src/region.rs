//! Where one centre may still lie.
//!
//! A region is a closed chain of integer corners that **winds at least once anticlockwise round its centre**.
//! So the centre is in the convex hull of the corners. Nothing relies on the chain being convex.

/// Coordinates are integers, with this many to the least distance between centres.
///
/// Points that are compared are less than 3 units apart, and 9 · UNIT² is below 2⁶³.
pub const UNIT: i64 = 1_000_000_000;
const MOST_CORNERS: usize = 12;
/// A share of an edge is an integer with this many binary places.
const PLACES: u32 = 30;
const WHOLE: i64 = 1 << PLACES;

pub type Point = [i64; 2];

fn minus(a: Point, b: Point) -> Point {
    [a[0] - b[0], a[1] - b[1]]
}

pub(crate) fn dot(a: Point, b: Point) -> i64 {
    a[0] * b[0] + a[1] * b[1]
}

/// Positive if the way from `a` over `b` to `c` turns left. It is twice the area of their triangle.
fn turn(a: Point, b: Point, c: Point) -> i64 {
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

fn distance_squared(a: Point, b: Point) -> i64 {
    dot(minus(a, b), minus(a, b))
}

#[derive(Clone, Copy)]
pub struct Region {
    corners: [Point; MOST_CORNERS],
    length: usize,
    /// Twice the area. It steers the search, and proves nothing.
    pub area: i64,
}

impl Region {
    pub(crate) fn new(corners: &[Point]) -> Self {
        let area = corners.windows(2).map(|edge| turn(corners[0], edge[0], edge[1])).sum();
        let mut region = Self { corners: Default::default(), length: corners.len(), area };
        region.corners[..corners.len()].copy_from_slice(corners);
        region
    }

    pub fn corners(&self) -> &[Point] {
        &self.corners[..self.length]
    }

    /// Two corners wind round nothing.
    pub(crate) fn is_empty(&self) -> bool {
        self.length < 3
    }

    /// The least and the greatest value that `direction · centre` can have.
    pub fn range(&self, direction: Point) -> [i64; 2] {
        let values = self.corners().iter().map(|&corner| dot(corner, direction));
        values.fold([i64::MAX, i64::MIN], |[least, most], value| [least.min(value), most.max(value)])
    }

    /// **Neighbour rule.** A point within one unit of every corner of `other` is within one unit of its centre.
    pub(crate) fn keep_clear_of(&mut self, other: &Self) {
        let is_within =
            |at, reach: i64| other.corners().iter().all(|&q| distance_squared(at, q) <= reach * reach);
        let guess = |inside: Point, outside: Point| {
            let (edge, mut share) = (minus(outside, inside), WHOLE);
            for &corner in other.corners() {
                // Where the edge leaves a slightly smaller circle round this corner: a t² + 2 b t = c.
                let (offset, radius_squared) = (minus(inside, corner), (UNIT - 3) * (UNIT - 3));
                if distance_squared(offset, edge.map(|part| (-part * share) >> PLACES)) > radius_squared {
                    let terms =
                        [dot(edge, edge), dot(offset, edge), (radius_squared - dot(offset, offset)).max(0)];
                    let [a, b, c] = shortened(terms);
                    share = share.min((((b * b + a * c).isqrt() - b) << PLACES) / a.max(1));
                }
            }
            share
        };
        // A trim that is shallow for the region's size is not worth its time.
        let shallow = (1 << (self.area.max(1).ilog2() / 2)) / 32;
        if self.corners().iter().any(|&corner| is_within(corner, UNIT - shallow)) {
            self.trim(|point| is_within(point, UNIT), guess);
        }
    }

    /// Cuts off what has `direction · point < least`. The caller knows that the centre is not there.
    pub(crate) fn keep_beyond(&mut self, direction: Point, least: i64) {
        let guess = |inside, outside| {
            let room = least - dot(direction, inside) - 2 * (direction[0].abs() + direction[1].abs());
            let [part, whole] = shortened([room.max(0), dot(direction, minus(outside, inside))]);
            (part << PLACES) / whole.max(1)
        };
        self.trim(|point| dot(direction, point) < least, guess);
    }

    /// Cuts off a part of a convex set that is forbidden to the centre.
    ///
    /// Each run of forbidden corners gives way to two forbidden points, on or outside the edges that lead
    /// into and out of the run. That adds two slivers, and takes away a loop within the forbidden set, so
    /// the winding number of the centre cannot fall. `guess` only suggests the two points: they are tested.
    /// They stay within the cell, being rounded to no further than the ends of their edge.
    fn trim(&mut self, is_forbidden: impl Fn(Point) -> bool, guess: impl Fn(Point, Point) -> i64) {
        let corners = self.corners();
        let forbidden = corners.iter().rev().fold(0_u32, |set, &at| set << 1 | u32::from(is_forbidden(at)));
        // `side` is 1 if the chain runs from `inside` to `outside`, and -1 if it runs the other way.
        let crossing = |inside: Point, outside: Point, side: i64| {
            let (edge, share) = (minus(outside, inside), guess(inside, outside).clamp(0, WHOLE));
            let rounding = [side * edge[1] > 0, side * edge[0] < 0].map(|up| i64::from(up) * (WHOLE - 1));
            let point = [0, 1].map(|axis| inside[axis] + ((edge[axis] * share + rounding[axis]) >> PLACES));
            if side * turn(inside, outside, point) <= 0 && is_forbidden(point) { point } else { inside }
        };
        let (mut kept, mut length) = ([[0; 2]; 2 * MOST_CORNERS], 0);
        let mut keep = |corner: Point| {
            // Leaving out a corner that does not turn left adds a triangle.
            while length >= 2 && turn(kept[length - 2], kept[length - 1], corner) <= 0 {
                length -= 1;
            }
            kept[length] = corner;
            length += 1;
        };
        let mut from = corners.len() - 1;
        for to in 0..corners.len() {
            match (forbidden >> from & 1 == 1, forbidden >> to & 1 == 1) {
                (false, false) => keep(corners[to]),
                (false, true) => keep(crossing(corners[to], corners[from], -1)),
                (true, false) => {
                    keep(crossing(corners[from], corners[to], 1));
                    keep(corners[to]);
                }
                (true, true) => {}
            }
            from = to;
        }
        let trimmed = (length <= MOST_CORNERS).then(|| Self::new(&kept[..length]));
        *self = trimmed.filter(|trimmed| trimmed.is_empty() || trimmed.area < self.area).unwrap_or(*self);
    }
}

/// About the same ratios, in numbers of 31 bits at most.
fn shortened<const N: usize>(numbers: [i64; N]) -> [i64; N] {
    let bits = numbers.iter().fold(1, |all, number| all | number.abs()).ilog2();
    numbers.map(|number| number >> bits.saturating_sub(30))
}
