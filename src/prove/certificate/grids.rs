//! Chooses the grid of a certificate. Grids that look alike can differ tenfold in work, so they are sampled.

use crate::model::vector::length;
use pailfit_checker::{Claim, Grid, MOST_WORK, Node, Search, members};
use std::collections::BTreeMap;

/// Cells with a diagonal of about this many pitches do best: smaller ones give more patterns, and larger
/// ones rule each pattern out later.
const BEST_DIAGONAL: f64 = 0.89;
/// A diagonal that is a hundredth longer than the best costs as much as this many percent more cells.
const COST_OF_DIAGONAL: f64 = 2.5;
/// How much larger the outer columns and rows are, in percent, where the cell rule allows. Centres there are
/// pushed to the edge anyway, and it saves a fifth of the work.
const RIMS: [[u8; 2]; 3] = [[20, 12], [10, 6], [0, 0]];
const MOST_CANDIDATES: usize = 4;
/// What the steps for one pattern of cells cost, as work.
const WORK_PER_PATTERN: f64 = 4000.0;
/// Nodes kept of each stratum in the first round of sampling.
const FIRST_SAMPLE: usize = 16;
/// More would take hundreds of megabytes.
const LAST_SAMPLE: usize = 1024;
/// Sampling ends once it has cost this share of the work that the best grid needs.
const SAMPLING_SHARE: f64 = 0.08;
/// A grid that seems this many times worse than the best, over the root of the sample's size, is dropped.
const SAMPLING_ERROR: f64 = 30.0;

/// A grid as the certificate states it.
#[derive(Clone, Copy, Debug)]
pub(super) struct GridChoice {
    pub shape: [u8; 4],
    /// How many cells get a capacity of their own, and how many are decided before the tail rule applies.
    pub reach: [u8; 2],
}

impl GridChoice {
    /// With the tail rule in the last three tenths of the columns, where a long proof has nearly all its nodes.
    pub fn with_tails(self) -> Self {
        let [columns, rows, ..] = self.shape;
        Self { reach: [self.reach[0], (0.7 * f64::from(columns)).round() as u8 * rows], ..self }
    }
}

/// The likeliest first. `extent` is the rectangle of the centres, in pitches.
pub(super) fn candidates(claim: &Claim, extent: [f64; 2]) -> Vec<GridChoice> {
    let cost = |&GridChoice { shape: [columns, rows, ..], .. }: &GridChoice| {
        let diagonal = length([extent[0] / f64::from(columns), extent[1] / f64::from(rows)]);
        f64::from(columns * rows) * (1.0 + COST_OF_DIAGONAL * (diagonal - BEST_DIAGONAL).max(0.0))
    };
    let sizes = (1..=64_u8).flat_map(|rows| (1..=64 / rows).map(move |columns| [columns, rows]));
    let with_rims = |[columns, rows]: [u8; 2]| {
        let mut shapes = RIMS.into_iter().map(|[wider, taller]| [columns, rows, wider, taller]);
        let shape = shapes.find(|&shape| Grid::new(claim, shape).is_some())?;
        Some(GridChoice { shape, reach: [columns * rows / 2, columns * rows] })
    };
    let mut choices: Vec<_> = sizes.filter_map(with_rims).collect();
    choices.sort_by(|a, b| cost(a).total_cmp(&cost(b)));
    choices.truncate(MOST_CANDIDATES);
    choices
}

/// The choice that seems to take the least work, and that work. Each round samples more closely.
///
/// `keep_going` gets the least work that is likely to be needed.
pub(super) fn cheapest(
    claim: &Claim,
    choices: &[GridChoice],
    mut keep_going: impl FnMut(f64) -> bool,
) -> Option<(GridChoice, f64)> {
    let grids: Vec<Grid> =
        choices.iter().map(|choice| Grid::new(claim, choice.shape)).collect::<Option<_>>()?;
    let mut field = Vec::new();
    for (choice, grid) in choices.iter().zip(&grids) {
        keep_going(0.0).then_some(())?;
        field.push((*choice, Search::new(grid, choice.reach, MOST_WORK).ok()?, 0.0));
    }
    let (mut sample, mut spent, mut least) = (FIRST_SAMPLE, 0, 0.0);
    loop {
        for (_, search, work) in &mut field {
            keep_going(least).then_some(())?;
            let before = search.work;
            let estimate = sampled_work(claim, search, sample);
            *work = if sample == FIRST_SAMPLE { estimate } else { (*work + 3.0 * estimate) / 4.0 };
            spent += search.work - before;
        }
        field.sort_by(|a, b| a.2.total_cmp(&b.2));
        let &(best, _, work) = field.first()?;
        let error = 1.0 + SAMPLING_ERROR / (sample as f64).sqrt();
        field.retain(|other| other.2 <= error * work);
        let is_settled = field.len() == 1 && sample > FIRST_SAMPLE;
        if is_settled || sample >= LAST_SAMPLE || spent as f64 > SAMPLING_SHARE * work {
            return Some((best, work));
        }
        (sample, least) = (4 * sample, work / 2.0);
    }
}

/// Estimates the search's work by stratified sampling (Chen 1992). Nodes with as many open and as many taken
/// cells form a stratum, and `sample` of them stand for all.
fn sampled_work(claim: &Claim, search: &mut Search, sample: usize) -> f64 {
    let stratum_of = |node: &Node| (node.open.count_ones(), node.taken.count_ones());
    let root = search.all_layouts(claim);
    let mut strata = BTreeMap::from([(stratum_of(&root), vec![(1.0, root)])]);
    let (mut work, mut branches) = (0.0, Vec::new());
    while let Some((_, nodes)) = strata.pop_last() {
        for (weight, node) in thinned(nodes, sample) {
            let before = search.work;
            let needs_steps = search.examine(node, &mut branches, |_| Err(String::new())).is_err();
            work +=
                weight * ((search.work - before) as f64 + if needs_steps { WORK_PER_PATTERN } else { 0.0 });
            for branch in branches.drain(..) {
                strata.entry(stratum_of(&branch)).or_default().push((weight, branch));
            }
        }
    }
    work
}

/// At most `sample` of the weighted nodes, evenly spread over how much room their open cells have.
fn thinned(mut nodes: Vec<(f64, Node)>, sample: usize) -> Vec<(f64, Node)> {
    if nodes.len() > sample {
        nodes.sort_by_cached_key(|(_, node)| {
            members(node.open).map(|cell| node.regions[cell].area >> 8).sum::<i64>()
        });
        let stride = nodes.iter().map(|(weight, _)| weight).sum::<f64>() / sample as f64;
        let mut reached = 0.5;
        nodes.retain_mut(|(weight, _)| {
            reached += *weight / stride;
            *weight = reached.floor() * stride;
            reached = reached.fract();
            *weight > 0.0
        });
    }
    nodes
}
