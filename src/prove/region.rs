//! Where one centre may still lie: a polygon that only ever loses parts where the centre cannot be.
//!
//! Lengths are in the grid's unit, in which centres are more than 1 apart. Every change goes through
//! [`Region::trim`], whose argument holds for any closed chain of corners: nothing relies on the
//! polygon staying convex under rounding. See docs/proofs.md.

use super::mutation::{Rule, mutation};
use crate::model::vector::{Point, cross, dot, minus};
use serde::{Deserialize, Serialize};

/// More than the rounding error of any sum of products here, whose coordinates are at most 64.
pub(super) const ROUNDING: f64 = 1e-11;
/// A trim moves the outline by under 1e-13, and the grid's safety margin pays for this many.
const MOST_TRIMS: u16 = 2000;
/// A trim that adds a corner slows every later step, so it must take this share of the area.
const WORTH_A_CORNER: f64 = 0.005;
/// A region that loses this share of its area is worth showing to its neighbours again.
pub(super) const NOTABLE_LOSS: f64 = 0.01;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(super) struct Region {
    /// Anticlockwise. None are left once the centre has nowhere to go.
    corners: Vec<Point>,
    trims: u16,
}

fn between(from: Point, to: Point, share: f64) -> Point {
    let share = share.clamp(0.0, 1.0);
    [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]
}

fn area(corners: &[Point]) -> f64 {
    let spoke = |corner: Point| minus(corner, corners[0]);
    corners.windows(2).map(|edge| cross(spoke(edge[0]), spoke(edge[1]))).sum::<f64>() / 2.0
}

impl Region {
    pub fn rectangle(low: Point, high: Point) -> Self {
        Self { corners: vec![low, [high[0], low[1]], high, [low[0], high[1]]], trims: 0 }
    }

    pub fn corners(&self) -> &[Point] {
        &self.corners
    }

    pub fn is_empty(&self) -> bool {
        self.corners.is_empty()
    }

    /// How often it has shrunk. After [`MOST_TRIMS`] it never shrinks again.
    pub fn trims(&self) -> u16 {
        self.trims
    }

    /// The least and the greatest product of a point of the region with `direction`.
    pub fn range(&self, direction: Point) -> [f64; 2] {
        self.corners.iter().fold([f64::INFINITY, f64::NEG_INFINITY], |[least, most], &corner| {
            let place = dot(corner, direction);
            [if place < least { place } else { least }, if place > most { place } else { most }]
        })
    }

    /// Drops what is too near to `other` wherever its centre lies. Returns the share of area lost.
    pub fn keep_clear_of(&mut self, other: &Self, spare: &mut Vec<Point>) -> f64 {
        let reach = 1.0 + mutation(Rule::Neighbour);
        // Near to every corner is near to all that lies between them.
        let is_too_near = |point: Point| {
            other.corners.iter().all(|&corner| dot(minus(point, corner), minus(point, corner)) < reach)
        };
        let way_out = |inside: Point, outside: Point| {
            let step = minus(outside, inside);
            let (step_squared, mut share) = (dot(step, step), 1.0);
            for &corner in &other.corners {
                let offset = minus(inside, corner);
                let (ahead, room) = (dot(offset, step), reach - ROUNDING - dot(offset, offset));
                if share * (share * step_squared + 2.0 * ahead) > room {
                    share = ((ahead * ahead + step_squared * room).sqrt() - ahead) / step_squared;
                }
            }
            // The root is only a guess, so its rounding does not matter: this test decides.
            Some(between(inside, outside, share)).filter(|&exit| is_too_near(exit)).unwrap_or(inside)
        };
        self.trim(is_too_near, way_out, spare)
    }

    /// Keeps the points whose product with `direction`, no longer than 2, is `least` or more.
    /// Returns the share of area lost.
    pub fn keep_beyond(&mut self, direction: Point, least: f64, spare: &mut Vec<Point>) -> f64 {
        let shortfall = |point: Point| least - ROUNDING + mutation(Rule::Cut) - dot(point, direction);
        let way_out = |inside: Point, outside: Point| {
            between(inside, outside, shortfall(inside) / (shortfall(inside) - shortfall(outside)))
        };
        self.trim(|point| shortfall(point) > 0.0, way_out, spare)
    }

    /// Replaces each run of corners inside a convex forbidden set by two points of that set, one on
    /// the edge before the run and one on the edge after. What is lost lies between forbidden points,
    /// so it is forbidden too.
    fn trim(
        &mut self,
        is_forbidden: impl Fn(Point) -> bool,
        way_out: impl Fn(Point, Point) -> Point,
        kept: &mut Vec<Point>,
    ) -> f64 {
        if self.trims >= MOST_TRIMS || !self.corners.iter().any(|&corner| is_forbidden(corner)) {
            return 0.0;
        }
        kept.clear();
        let mut previous = self.corners[self.corners.len() - 1];
        let mut was_forbidden = is_forbidden(previous);
        for &corner in &self.corners {
            let forbidden = is_forbidden(corner);
            match (was_forbidden, forbidden) {
                (false, false) => kept.push(corner),
                (false, true) => kept.push(way_out(corner, previous)),
                (true, false) => kept.extend([way_out(previous, corner), corner]),
                (true, true) => {}
            }
            (previous, was_forbidden) = (corner, forbidden);
        }
        let lost = if kept.is_empty() { 1.0 } else { 1.0 - area(kept) / area(&self.corners) };
        if kept.len() > self.corners.len() && lost < WORTH_A_CORNER {
            return 0.0;
        }
        std::mem::swap(&mut self.corners, kept);
        self.trims += 1;
        lost
    }
}
