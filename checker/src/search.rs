//! The proof by cases. Only its steps come from the certificate, and any steps are sound.

use crate::certificate::NO_PROOF;
use crate::grid::before;
use crate::{Claim, Grid, Node, Refusal, Term};

/// It keeps the list of open cases small.
const MOST_SPLITS: u32 = 1000;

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
    /// Nodes and trims so far. It is the same on every machine.
    pub work: u64,
    most_work: u64,
}

impl<'a> Search<'a> {
    /// Works out the capacities of the last `counted` cells, from the end backwards. One cell more holds
    /// one centre more only if that cell is taken.
    pub fn new(grid: &'a Grid, counted: u8, most_work: u64) -> Result<Self, Refusal> {
        let cells = grid.regions.len();
        let mut search = Self { grid, capacity: (0..=cells as u32).rev().collect(), work: 0, most_work };
        for first in (0..cells).rev() {
            search.capacity[first] = search.capacity[first + 1] + 1;
            if cells - first <= counted.into() && !search.may_fill(first)? {
                search.capacity[first] -= 1;
            }
        }
        Ok(search)
    }

    fn may_fill(&mut self, first: usize) -> Result<bool, Refusal> {
        let mut cases = vec![Node::new(self.grid, !before(first), self.capacity[first])];
        cases[0].take(1 << first);
        while let Some(node) = cases.pop() {
            match self.narrowed(node)? {
                Some(node) if node.open == 0 => return Ok(true),
                Some(node) => cases.extend(node.branches(self.grid)),
                None => {}
            }
        }
        Ok(false)
    }

    fn narrowed(&mut self, mut node: Node) -> Result<Option<Node>, Refusal> {
        self.work += 1;
        (self.work <= self.most_work).then_some(()).ok_or("it takes more work than it states")?;
        Ok(node.narrow(self.grid, &self.capacity, &mut self.work).map(|()| node))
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
