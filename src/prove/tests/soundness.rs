//! Layouts that exist must survive the search, and must not once a rule is slightly too greedy.

use super::known::{squares, zigzags};
use super::{EUR, bare, feasibility};
use crate::job;
use crate::model::vector::{dot, length, minus, turned_left};
use crate::model::{Deck, Layout, Point};
use crate::prove::bounds::diameter_bound;
use crate::prove::grid::{Grid, members};
use crate::prove::mutation::{MUTATION, Rule};
use crate::prove::node::{Node, NodeExaminer, NodeResult};
use crate::prove::refutation::Feasibility;
use crate::prove::region::Region;
use crate::solve::{Aim, LayoutCache, RowLayout, Settings, Solver, row_diameter};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use std::sync::LazyLock;

fn contains(region: &Region, point: Point) -> bool {
    let corners = region.corners();
    let edges = corners.iter().zip(corners.iter().cycle().skip(1)).map(|(&from, &to)| minus(to, from));
    let directions = edges.map(turned_left).chain([[1.0, 0.0], [0.0, 1.0]]);
    directions.into_iter().all(|direction| {
        let ([least, most], allowance) = (region.range(direction), 1e-10 * length(direction));
        (least - allowance..=most + allowance).contains(&dot(point, direction))
    })
}

fn holds(node: &Node, points: &[Point]) -> bool {
    let is_in = |cell: usize, &point: &Point| contains(&node.regions[cell], point);
    points.iter().all(|point| members(node.taken | node.open).any(|cell| is_in(cell, point)))
        && members(node.taken).all(|cell| points.iter().any(|point| is_in(cell, point)))
}

/// Goes only into the nodes that hold the layout, so that no other layout can hide its loss.
fn is_kept_to_the_end(layout: &Layout) -> bool {
    let Some(grid) = Grid::new(layout.deck(), layout.diameter()) else {
        panic!("{layout:?} is out of reach")
    };
    let [length, width] = layout.deck().sides;
    let mut examiner = NodeExaminer::new(grid, layout.count() as u32);
    (0..4).any(|mirror| {
        let image = |&[x, y]: &Point| {
            grid.to_units([
                if mirror & 1 == 0 { x } else { length - x },
                if mirror & 2 == 0 { y } else { width - y },
            ])
        };
        let points: Vec<Point> = layout.centres().iter().map(image).collect();
        let mut nodes = vec![Node::whole(&grid)];
        while let Some(node) = nodes.pop() {
            match examiner.examine(node) {
                NodeResult::Pruned => {}
                NodeResult::Branched(parts) => {
                    nodes.extend(parts.into_iter().filter(|part| holds(part, &points)))
                }
                NodeResult::Fits(_) | NodeResult::TooClose => return true,
            }
        }
        false
    })
}

fn survives(layout: &Layout) -> bool {
    is_kept_to_the_end(layout)
        && feasibility(layout.deck(), layout.count(), layout.diameter()) != Feasibility::Impossible
}

/// The same draws on every run.
pub(super) fn draws<S: Strategy>(count: usize, strategy: S) -> impl Iterator<Item = S::Value> {
    let mut runner =
        TestRunner::new_with_rng(Config::default(), TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    (0..count).map(move |_| strategy.new_tree(&mut runner).unwrap().current())
}

fn decks() -> impl Strategy<Value = Deck> {
    let space = |range| prop_oneof![Just(0.0), range];
    let aspect = prop_oneof![1 => Just(1.0), 6 => 1.0..2.0, 2 => 2.0..5.0];
    (300.0..2500.0, aspect, space(0.0..20.0), space(-20.0..20.0)).prop_map(
        |(width, aspect, gap, margin): (f64, f64, _, _)| Deck { sides: [width * aspect, width], gap, margin },
    )
}

/// The solver's widest buckets on random decks: jammed, so that any mutation shows.
pub(super) static SOLVED: LazyLock<Vec<Layout>> =
    LazyLock::new(|| draws(120, (decks(), 2..=16usize)).map(|(deck, count)| solved(deck, count)).collect());

pub(super) fn solved(deck: Deck, count: usize) -> Layout {
    let rows = RowLayout::new(deck, row_diameter(deck, count), count).unwrap().layout;
    let aim = Aim::Wider { at_most: diameter_bound(deck, count, rows.diameter()) };
    let mut solver =
        Solver::new(rows, aim, Settings { effort: 0.02, ..Settings::default() }, LayoutCache::default());
    job::run(&mut solver, 1, |_| true);
    solver.best().clone()
}

/// Square grids that fill their deck, and again with nearly all of the check's tolerance used up.
fn exact_fits() -> impl Iterator<Item = Layout> {
    let sizes = draws(40, (1..=6usize, 1..=3usize, 20.0..900.0, prop_oneof![Just(0.0), 0.0..20.0]));
    sizes.flat_map(|(more, rows, diameter, gap): (_, _, f64, f64)| {
        [0.0, 0.89e-6].map(|used| {
            let counts = [rows + more - 1, rows];
            let place = |index: usize| diameter / 2.0 - used + index as f64 * (diameter + gap - used);
            let sides = counts.map(|count| place(count - 1) + diameter / 2.0 - used);
            let centres = (0..counts[0] * rows).map(|index| [place(index / rows), place(index % rows)]);
            Layout::checked(Deck { sides, gap, margin: 0.0 }, diameter, centres.collect()).unwrap()
        })
    })
}

fn first_loss() -> Option<String> {
    let lost_layout = SOLVED.iter().cloned().chain(exact_fits()).find(|layout| !survives(layout));
    let is_lost =
        |&(deck, count, diameter): &_| feasibility(deck, count, diameter) == Feasibility::Impossible;
    let lost_optimum =
        || squares().chain(zigzags()).chain([(EUR, 6, 400.0), (bare(900.0, 900.0), 9, 300.0)]).find(is_lost);
    lost_layout
        .map(|layout| format!("{layout:?}"))
        .or_else(|| lost_optimum().map(|optimum| format!("{optimum:?}")))
}

#[test]
fn no_layout_is_ruled_out_at_its_own_diameter() {
    assert_eq!(first_loss(), None);
}

#[test]
fn any_rule_made_slightly_too_greedy_loses_a_layout() {
    // A ten-millionth of a diameter is 0.00003 mm on a bucket of 300 mm.
    for rule in [Rule::Cell, Rule::Mirror, Rule::Neighbour, Rule::Cut, Rule::Chord, Rule::WeightedSum] {
        MUTATION.set(Some((rule, 1e-7)));
        let loss = first_loss();
        MUTATION.set(None);
        assert!(loss.is_some(), "{rule:?} went unnoticed");
    }
}
