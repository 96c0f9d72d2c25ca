//! The working state of the search: soft disks in a fixed box, scaled so that their diameter is near 1.

use super::lanes::{Block, ZERO};
use crate::model::Point;
use bytemuck::{cast_slice, cast_slice_mut};

pub(in crate::solve) type Position = [f32; 2];

/// The box, which has its middle at the origin.
#[derive(Clone, Copy)]
pub(in crate::solve) struct Container {
    pub count: usize,
    pub half_sides: Position,
    /// The box's width: a diameter here, over this, is a pitch in a packing area of width 1.
    pub width: f64,
    /// The diameter pushes on every contact, so its variable is scaled to be as stiff as a coordinate.
    pub swell_scale: f32,
}

impl Container {
    /// `pitch` is roughly what will be reached.
    pub fn new(count: usize, aspect: f64, pitch: f64) -> Self {
        let half_sides = [aspect, 1.0].map(|side| (side / pitch / 2.0) as f32);
        Self { count, half_sides, width: 1.0 / pitch, swell_scale: 1.0 / (count as f32).sqrt() }
    }

    /// What makes the disks overlap by about `amplitude`, since each has some four contacts.
    pub fn pressure(&self, amplitude: f32) -> f32 {
        4.0 * self.count as f32 * amplitude
    }

    /// How far from the middle a centre can be.
    pub fn limits(&self) -> Position {
        self.half_sides.map(|half| half - 0.5)
    }

    /// The centres, the swell, and a point far away that pads the list of pairs.
    pub fn blocks(&self) -> usize {
        (self.count + 2).div_ceil(4)
    }

    /// Its index among the centres.
    pub fn far_point(&self) -> u16 {
        4 * self.blocks() as u16 - 1
    }
}

/// All variables as one vector: x and y of each centre, then zeros, and last the swell and the far point.
#[derive(Clone)]
pub(in crate::solve) struct Disks {
    pub blocks: Vec<Block>,
    count: usize,
}

impl Disks {
    pub fn new(container: &Container, centres: &[Position]) -> Self {
        let mut disks = Self { blocks: vec![ZERO; container.blocks()], count: container.count };
        disks.centres_mut().copy_from_slice(centres);
        disks.set_swell(0.0, container);
        disks
    }

    pub fn centres(&self) -> &[Position] {
        &cast_slice(&self.blocks)[..self.count]
    }

    pub fn centres_mut(&mut self) -> &mut [Position] {
        &mut cast_slice_mut(&mut self.blocks)[..self.count]
    }

    /// The diameter less 1.
    pub fn swell(&self, container: &Container) -> f32 {
        self.blocks[self.blocks.len() - 1][1].to_array()[0] * container.swell_scale
    }

    pub fn set_swell(&mut self, swell: f32, container: &Container) {
        self.blocks[container.blocks() - 1][1] = [swell / container.swell_scale, 0.0, 1e4, 1e4].into();
    }

    pub fn copy_from(&mut self, other: &Self) {
        self.blocks.copy_from_slice(&other.blocks);
    }

    pub fn points(&self) -> Vec<Point> {
        self.centres().iter().map(|centre| centre.map(f64::from)).collect()
    }
}
