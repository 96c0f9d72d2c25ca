//! The proof by cases. Only its steps come from the certificate, and any steps are sound.

use crate::certificate::NO_PROOF;
use crate::grid::{Cells, before};
use crate::{Claim, Grid, Node, Refusal, Term};
use std::collections::BTreeMap;

/// These two keep the memory to about 200 MB.
const MOST_SPLITS: u32 = 1000;
const MOST_TAILS: usize = 1 << 22;

/// What to do with a node whose cells are all decided.
pub enum Step {
    Sum(Vec<Term>),
    /// A cell, and the direction in which to halve its region.
    Split(u8, [i16; 2]),
}

pub struct Search<'a> {
    grid: &'a Grid,
    /// For each cell and for the end: the most centres that the cells from there on can hold.
    capacity: Vec<u32>,
    /// The tail rule applies once this many cells are decided.
    tails_from: usize,
    /// Whether a tail may fit, by its first open cell, its taken cells and its count.
    tails: BTreeMap<(u8, Cells, u32), bool>,
    /// Nodes and trims so far. It is the same on every machine.
    pub work: u64,
    most_work: u64,
}

impl<'a> Search<'a> {
    /// Works out the capacities of the last `counted` cells, from the end backwards. One cell more holds
    /// one centre more only if that cell is taken.
    pub fn new(grid: &'a Grid, [counted, tails_from]: [u8; 2], most_work: u64) -> Result<Self, Refusal> {
        let (cells, tails_from) = (grid.regions.len(), tails_from.into());
        let capacity = (0..=cells as u32).rev().collect();
        let mut search = Self { grid, capacity, tails_from, tails: BTreeMap::new(), work: 0, most_work };
        for first in (0..cells).rev() {
            let count = search.capacity[first + 1] + 1;
            search.capacity[first] = count;
            if cells - first <= counted.into() && !search.may_fit(1 << first, first + 1, count)? {
                search.capacity[first] -= 1;
            }
        }
        Ok(search)
    }

    /// False only if `count` centres cannot take the `taken` cells and otherwise cells from `first_open` on.
    fn may_fit(&mut self, taken: Cells, first_open: usize, count: u32) -> Result<bool, Refusal> {
        let mut cases = vec![Node::new(self.grid, !before(first_open), count)];
        cases[0].take(taken);
        while let Some(node) = cases.pop() {
            match self.narrowed(node)? {
                Some(node) if node.open == 0 => return Ok(true),
                Some(node) => cases.extend(node.branches(self.grid)),
                None => {}
            }
        }
        Ok(false)
    }

    /// **Tail rule.** What is left of a layout without its first columns must fit too. Many nodes have the
    /// same tail, so each is looked at once. It keeps three decided columns, and then four.
    fn may_tails_fit(&mut self, node: &Node) -> Result<bool, Refusal> {
        let decided = node.open.trailing_zeros() as usize / self.grid.rows * self.grid.rows;
        let is_late = node.open != 0 && decided >= self.tails_from;
        for start in (0..decided).step_by(self.grid.rows).rev().skip(2).take(2).filter(|_| is_late) {
            let dropped = (node.taken & before(start)).count_ones();
            let (taken, count) =
                (node.taken & before(decided) & !before(start), node.count.saturating_sub(dropped));
            let tail = (decided as u8, taken, count);
            if dropped > 0 && self.tails.len() < MOST_TAILS && !self.tails.contains_key(&tail) {
                let may_fit = self.may_fit(taken, decided, count)?;
                self.tails.insert(tail, may_fit);
            }
            if self.tails.get(&tail) == Some(&false) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn narrowed(&mut self, mut node: Node) -> Result<Option<Node>, Refusal> {
        self.work += 1;
        (self.work <= self.most_work).then_some(()).ok_or("it takes more work than it states")?;
        let is_open = node.narrow(self.grid, &self.capacity, &mut self.work).is_some();
        Ok((is_open && self.may_tails_fit(&node)?).then_some(node))
    }

    /// The case to start from. The claim is true if examining it and all that follow leaves no case.
    pub fn all_layouts(&self, claim: &Claim) -> Node {
        Node::new(self.grid, !0, claim.count)
    }

    /// Adds cases that between them hold every layout of `node`, but for mirror images.
    pub fn examine(
        &mut self,
        node: Node,
        cases: &mut Vec<Node>,
        next_step: impl FnOnce(&Node) -> Result<Step, Refusal>,
    ) -> Result<(), Refusal> {
        let node = if self.grid.is_mirrored(&node, &self.capacity) { None } else { self.narrowed(node)? };
        let Some(mut node) = node.filter(|node| !self.grid.is_mirrored(node, &self.capacity)) else {
            return Ok(());
        };
        let taken = node.taken;
        let is_taken = |cell: u8| cell < 64 && taken >> cell & 1 == 1;
        let is_pair =
            |term: &Term| term.first != term.second && is_taken(term.first) && is_taken(term.second);
        match (node.open == 0).then(|| next_step(&node)).transpose()? {
            None => cases.extend(node.branches(self.grid)),
            Some(Step::Sum(terms)) if terms.len() < 256 && terms.iter().all(is_pair) => {
                cases.extend(node.apply_sum(&terms).map(|()| node));
            }
            Some(Step::Split(cell, across)) if is_taken(cell) && node.splits < MOST_SPLITS => {
                cases.extend(node.halves(cell.into(), across.map(i64::from)));
            }
            _ => return Err(NO_PROOF.into()),
        }
        Ok(())
    }
}
