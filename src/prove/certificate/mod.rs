//! Makes certificates. It runs the checker's own search and supplies the steps, so nothing here is trusted.
//!
//! `statement` writes the claim and the layout, `grids` chooses the cells, and `steps` the sums and splits.

mod grids;
mod statement;
mod steps;

use crate::text::Message;
use grids::GridChoice;
use pailfit_checker::{Claim, Grid, MOST_BYTES, MOST_WORK, Search, Step, checksum};
pub(crate) use statement::Statement;
use steps::StepFinder;

/// The checker's work in a second, roughly, on one core of a desktop.
const CHECKER_WORK_PER_SECOND: f64 = 12e6;
/// A proof that the likeliest grid ends within this work is not worth sampling for.
const QUICK_WORK: u64 = 1_500_000;
/// Past this the tail rule pays. It costs shorter proofs more than it saves.
const LONG_WORK: f64 = 2e9;
/// With this many cells a proof is long, whatever the samples say.
const LONG_CELLS: u8 = 60;
/// About how many times less a long proof grows with it.
const TAILS_GAIN: f64 = 10.0;
/// What finding the steps costs, as work for each of their bytes.
const WORK_PER_STEP_BYTE: u64 = 15;
/// Nodes from one report to the next: some milliseconds.
const NODES_PER_REPORT: usize = 500;

/// Why there is no certificate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum NoCertificate {
    Stopped,
    OutOfReach,
    /// The buckets fit, or too nearly for the checker's integers.
    TooClose,
}

impl NoCertificate {
    pub fn message(self) -> Message {
        Message::new(match self {
            Self::Stopped => "proof.certificateStopped",
            Self::OutOfReach => "proof.certificateOutOfReach",
            Self::TooClose => "proof.certificateTooClose",
        })
    }
}

/// How far a certificate is, in seconds of one core of a desktop. It is the same on every machine.
#[derive(Clone, Copy)]
pub(crate) struct Effort {
    pub spent: f64,
    pub expected: f64,
}

impl Effort {
    fn of(work: u64, expected: f64) -> Self {
        Self { spent: work as f64 / CHECKER_WORK_PER_SECOND, expected: expected / CHECKER_WORK_PER_SECOND }
    }

    /// From 0 to 1. The expected work is only an estimate, so the last part slows down.
    pub fn share_done(self) -> f64 {
        let share = self.spent / self.expected.max(f64::MIN_POSITIVE);
        if share < 0.7 { share } else { 1.0 - 0.21 / share }
    }
}

impl Statement {
    /// The file that proves this, unless `keep_going` says no.
    pub fn certificate(&self, mut keep_going: impl FnMut(Effort) -> bool) -> Result<Vec<u8>, NoCertificate> {
        let claim = Claim::read(&self.claim_line()).map_err(|_| NoCertificate::OutOfReach)?;
        let mut file = format!("{}\n{}\n", self.claim_line(), self.layout).into_bytes();
        if !claim.holds_in_closed_form() {
            let choices = grids::candidates(&claim, self.extent());
            let likeliest = *choices.first().ok_or(NoCertificate::OutOfReach)?;
            file.extend(match proof(&claim, likeliest, |work| work < QUICK_WORK) {
                Err(NoCertificate::Stopped) => {
                    let sample = |least| keep_going(Effort::of(0, with_tails_if_long(least)));
                    let (cheapest, work) =
                        grids::cheapest(&claim, &choices, sample).ok_or(NoCertificate::Stopped)?;
                    // Samples say little about a long proof, whose work lies in a few rare nodes.
                    let is_long = work > LONG_WORK || likeliest.shape[0] * likeliest.shape[1] >= LONG_CELLS;
                    let choice = if is_long { likeliest.with_tails() } else { cheapest };
                    let expected = with_tails_if_long(work);
                    proof(&claim, choice, |work| keep_going(Effort::of(work, expected)))
                }
                quick => quick,
            }?);
        }
        file.extend(checksum(&file));
        if file.len() <= MOST_BYTES { Ok(file) } else { Err(NoCertificate::OutOfReach) }
    }
}

fn with_tails_if_long(work: f64) -> f64 {
    work.min(LONG_WORK + (work - LONG_WORK).max(0.0) / TAILS_GAIN)
}

/// The grid, the work and the steps, as the file has them. `keep_going` gets the work so far.
fn proof(
    claim: &Claim,
    GridChoice { shape, reach }: GridChoice,
    mut keep_going: impl FnMut(u64) -> bool,
) -> Result<Vec<u8>, NoCertificate> {
    let grid = Grid::new(claim, shape).ok_or(NoCertificate::OutOfReach)?;
    let mut search = Search::new(&grid, reach, MOST_WORK).map_err(|_| NoCertificate::OutOfReach)?;
    let (mut finder, mut steps) = (StepFinder::default(), Vec::new());
    let (mut cases, mut examined) = (vec![search.all_layouts(claim)], 0);
    while let Some(node) = cases.pop() {
        // The steps take time that the checker's work does not count.
        if examined == 0 && !keep_going(search.work + WORK_PER_STEP_BYTE * steps.len() as u64) {
            return Err(NoCertificate::Stopped);
        }
        examined = (examined + 1) % NODES_PER_REPORT;
        let outcome = search.examine(node, &mut cases, |node| {
            finder.next(&grid, node).inspect(|step| write_step(step, &mut steps)).ok_or_else(String::new)
        });
        if search.work > MOST_WORK || steps.len() > MOST_BYTES {
            return Err(NoCertificate::OutOfReach);
        }
        outcome.map_err(|_| NoCertificate::TooClose)?;
    }
    Ok([&shape[..], &reach, &search.work.to_le_bytes(), &steps].concat())
}

fn write_step(step: &Step, bytes: &mut Vec<u8>) {
    let vector = |parts: [i16; 2]| parts.into_iter().flat_map(i16::to_le_bytes);
    match step {
        Step::Split(cell, across) => bytes.extend([0, *cell].into_iter().chain(vector(*across))),
        Step::Sum(terms) => {
            bytes.push(terms.len() as u8);
            for term in terms {
                bytes.extend([term.first, term.second].into_iter().chain(vector(term.force)));
            }
        }
    }
}
