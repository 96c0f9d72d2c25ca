//! Layouts that fit with nothing to spare must survive every rule, whatever the steps.

use crate::{Random, claim_line};
use pailfit_checker::{Claim, Grid, MOST_WORK, Node, Region, Search, Step, Term, UNIT, members};

type Point = [i64; 2];

/// A layout has survived once each of its regions is this small: two millionths of a diameter.
const SMALL: i64 = 2000;

/// Centres in whole millimetres that are `pitch` apart or more, and start at 0 on both axes.
#[derive(Debug)]
struct Witness {
    pitch: i64,
    centres: Vec<Point>,
}

impl Witness {
    /// Rows that are `rise` apart, of which every other is shifted.
    fn rows(pitch: i64, [step, shift, rise]: [i64; 3], [columns, rows]: [i64; 2]) -> Self {
        let centre = |at: i64| [at / rows * step + at % rows % 2 * shift, at % rows * rise];
        Self { pitch, centres: (0..columns * rows).map(centre).collect() }
    }

    /// As many as land clear of the others. These have no symmetry, and take all kinds of patterns.
    fn scattered(random: &mut Random) -> Self {
        let (sides, mut centres) = ([100 + random.below(330), 50 + random.below(170)], vec![[0, 0]]);
        for _ in 0..1 << (3 + random.below(7)) {
            let [x, y] = sides.map(|side| random.below(side) as i64);
            if centres.iter().all(|[u, v]| (x - u) * (x - u) + (y - v) * (y - v) >= 100 * 100) {
                centres.push([x, y]);
            }
        }
        Self { pitch: 100, centres }
    }

    fn extent(&self) -> Point {
        [0, 1].map(|axis| self.centres.iter().map(|centre| centre[axis]).max().unwrap())
    }

    /// The false claim that these do not fit on the smallest pallet that holds them.
    fn denial(&self, gap: i64, margin: i64) -> Claim {
        let (diameter, count) = (self.pitch - gap, self.centres.len());
        let [length, width] = self.extent().map(|side| side + diameter + 2 * margin);
        Claim::read(&claim_line(&format!("{length} {width} {gap} {margin} {count} {diameter}"))).unwrap()
    }

    /// In the checker's units.
    fn mirror_images(&self) -> [Vec<Point>; 4] {
        let extent = self.extent();
        [0, 1, 2, 3].map(|mirror| {
            let place = |centre: &Point, axis: usize| {
                let place = if mirror >> axis & 1 == 1 { extent[axis] - centre[axis] } else { centre[axis] };
                place * UNIT / self.pitch
            };
            self.centres.iter().map(|centre| [place(centre, 0), place(centre, 1)]).collect()
        })
    }
}

/// Square grids, zigzags and staggered rows. Triangles of 3, 4, 5 and of 20, 21, 29 make them touch exactly.
fn tight_layouts() -> Vec<Witness> {
    let lattices = [(70, [70, 0, 70]), (50, [60, 30, 40]), (50, [80, 40, 30]), (29, [40, 20, 21])];
    let sizes = [[2, 1], [5, 1], [1, 2], [2, 2], [4, 2], [3, 3], [4, 3], [3, 4]];
    lattices
        .iter()
        .flat_map(|&(pitch, lattice)| sizes.map(|size| Witness::rows(pitch, lattice, size)))
        .collect()
}

/// Allows a few units for the rounding of the point.
fn contains(region: &Region, point: Point) -> bool {
    let corners = region.corners();
    let edges = corners.iter().zip(corners.iter().cycle().skip(1));
    edges.map(|(from, to)| [from[1] - to[1], to[0] - from[0]]).chain([[1, 0], [0, 1]]).all(|[x, y]| {
        let ([least, most], allowance) = (region.range([x, y]), 3 * (x.abs() + y.abs()));
        (least - allowance..=most + allowance).contains(&(x * point[0] + y * point[1]))
    })
}

fn holds(node: &Node, points: &[Point]) -> bool {
    let is_in = |cell: usize, &point: &Point| contains(&node.regions[cell], point);
    points.iter().all(|point| members(node.taken | node.open).any(|cell| is_in(cell, point)))
        && members(node.taken).all(|cell| points.iter().any(|point| is_in(cell, point)))
}

/// The taken cell with the widest region, that width and its axis.
fn widest(node: &Node) -> (i64, u8, [i16; 2]) {
    let width = |cell: usize, axis: [i16; 2]| {
        let [least, most] = node.regions[cell].range(axis.map(i64::from));
        (most - least, cell as u8, axis)
    };
    members(node.taken).flat_map(|cell| [width(cell, [1, 0]), width(cell, [0, 1])]).max().unwrap()
}

/// A split, or a sum that pushes near centres apart or, now and then, in any direction at all.
fn any_step(grid: &Grid, node: &Node, random: &mut Random) -> Step {
    let cells: Vec<usize> = members(node.taken).collect();
    let mut terms = Vec::new();
    for _ in 0..random.below(3) * random.below(12) {
        let [first, second] = [(); 2].map(|()| cells[random.below(cells.len())]);
        if grid.neighbours[first] >> second & 1 == 1 {
            let [own, other] = [first, second].map(|cell| node.regions[cell].corners()[0]);
            let apart = [0, 1].map(|axis| ((own[axis] - other[axis]) / 100_000) as i16);
            let force = if random.below(8) > 0 { apart } else { apart.map(|_| random.below(65_536) as i16) };
            terms.push(Term { first: first as u8, second: second as u8, force });
        }
    }
    let (_, cell, axis) = widest(node);
    let slanted = axis.map(|part| 8 * part + random.below(3) as i16 - 1);
    if terms.is_empty() { Step::Split(cell, slanted) } else { Step::Sum(terms) }
}

/// Goes only into the cases that hold the layout, so that no other layout can hide its loss.
fn survives(witness: &Witness, claim: &Claim, grid: &Grid, random: &mut Random) -> bool {
    let mut search = Search::new(grid, [(); 2].map(|()| random.below(16) as u8), MOST_WORK).unwrap();
    witness.mirror_images().iter().any(|points| {
        let mut cases = vec![search.all_layouts(claim)];
        for _ in 0..5000 {
            let Some(node) = cases.pop() else { break };
            if node.open == 0 && node.splits > 0 && widest(&node).0 < SMALL {
                return true;
            }
            let mut parts = Vec::new();
            search.examine(node, &mut parts, |node| Ok(any_step(grid, node, random))).unwrap();
            cases.extend(parts.into_iter().filter(|part| holds(part, points)));
        }
        false
    })
}

/// One of the coarsest that the cell rule lets through.
fn any_grid(claim: &Claim, random: &mut Random) -> Grid {
    let shapes = (0..10_000).map(|_| [9, 7, 40, 40].map(|limit| random.below(limit) as u8));
    let mut allowed: Vec<_> = shapes.filter(|&shape| Grid::new(claim, shape).is_some()).take(5).collect();
    allowed.sort_by_key(|shape| shape[0] * shape[1]);
    Grid::new(claim, allowed[0]).unwrap()
}

#[test]
fn no_layout_is_ruled_out_by_any_steps() {
    let mut random = Random(1);
    let scattered: Vec<_> = (0..150).map(|_| Witness::scattered(&mut random)).collect();
    for witness in tight_layouts().iter().chain(&scattered) {
        let claim = witness.denial(random.below(3) as i64, random.below(5) as i64 - 2);
        let grid = any_grid(&claim, &mut random);
        assert!(survives(witness, &claim, &grid, &mut random), "{witness:?}");
    }
}

#[test]
fn no_layout_is_ruled_out_in_closed_form() {
    let honeycomb = Witness::rows(30, [30, 15, 26], [300, 300]);
    for witness in tight_layouts().iter().chain([&honeycomb]) {
        for (gap, margin) in [(0, 0), (3, 7), (2, -5)] {
            assert!(!witness.denial(gap, margin).holds_in_closed_form(), "{:?}", witness.extent());
        }
    }
}

#[test]
fn a_cell_that_could_hold_two_centres_is_refused() {
    // The centres have 300 × 400 mm, with a diagonal of 500.
    let one_cell = |numbers| Grid::new(&Claim::read(&claim_line(numbers)).unwrap(), [1, 1, 0, 0]).is_some();
    assert!(!one_cell("800 900 0 0 2 500") && one_cell("800 900 0 0 2 500.001"));
}
