//! Points and vectors in the plane. The layout check keeps its own arithmetic, so a bug here cannot blind it.

/// A place or a direction: x, then y.
pub(crate) type Point = [f64; 2];

/// The vector that leads from `second` to `first`.
#[inline]
pub(crate) fn minus(first: Point, second: Point) -> Point {
    [first[0] - second[0], first[1] - second[1]]
}

#[inline]
pub(crate) fn scaled(vector: Point, factor: f64) -> Point {
    [vector[0] * factor, vector[1] * factor]
}

#[inline]
pub(crate) fn dot(first: Point, second: Point) -> f64 {
    first[0] * second[0] + first[1] * second[1]
}

/// Positive if `second` points to the left of `first`.
#[inline]
pub(crate) fn cross(first: Point, second: Point) -> f64 {
    first[0] * second[1] - first[1] * second[0]
}

/// Unlike `hypot`, this gives the same digits on every platform.
#[inline]
pub(crate) fn length(vector: Point) -> f64 {
    dot(vector, vector).sqrt()
}

#[inline]
pub(crate) fn distance(first: Point, second: Point) -> f64 {
    length(minus(first, second))
}

/// By a quarter turn.
#[inline]
pub(crate) fn turned_left(vector: Point) -> Point {
    [-vector[1], vector[0]]
}

/// The lowest and the highest coordinates.
pub(crate) fn bounding_box(points: &[Point]) -> (Point, Point) {
    points.iter().fold(([f64::INFINITY; 2], [f64::NEG_INFINITY; 2]), |(low, high), point| {
        ([low[0].min(point[0]), low[1].min(point[1])], [high[0].max(point[0]), high[1].max(point[1])])
    })
}
