//! What a salesperson can offer: more that travel free, or fewer that save a pallet or a vehicle.
//!
//! The planner is a heuristic, so room that exists is no promise that it will be found again. An offer is therefore
//! made only once the planner itself, started on the changed order, has got there. It is deterministic and never
//! gives up a gain, so the same happens when the offer is taken.

use crate::job::Job;
use crate::model::MOST_ORDERED;
use crate::plan::{Leeway, Offer, OfferKind, PlanOutcome, PlanTask, Planner, Score};

/// The work for all trials that need a search, as the planner counts it: about a second.
const OFFERS_WORK: u64 = 90_000_000;
/// A trial gets the work that the plan itself took, and this much more.
const EXTRA_TRIAL_WORK: u64 = 2_500_000;
/// More full trials than this would move an offer by a column or two.
const MOST_TRIALS: u64 = 5;
/// The likeliest saving is worth more than any other offer, and gets at least this many.
const FIRST_SAVING_TRIALS: u64 = 3;
/// Savings are sought for this many products: those of which the fewest would have to go.
const SAVING_LINES: usize = 3;
/// The room on the pallets is only a guess, so the search for it starts from this much more.
const OPTIMISM: f64 = 1.3;

/// Halves the range between a change that works and one that does not, for one line.
pub(super) struct OfferSearch {
    kind: OfferKind,
    line: usize,
    leeway: Leeway,
    /// In buckets. For a saving, `working` is `None` until some change has worked.
    working: Option<u64>,
    failing: u64,
    /// Changes to try before the halving, the last first.
    first_tries: Vec<u64>,
    /// A trial that succeeds early leaves work for more.
    work_left: u64,
    trial_work: u64,
    trial: Option<(u64, Box<Planner>)>,
    state: State,
}

#[derive(PartialEq)]
enum State {
    Ready,
    Paused,
    Finished,
}

/// One for each offer worth seeking, for a planner that has finished.
pub(super) fn offer_searches(planner: &Planner) -> Vec<OfferSearch> {
    let (leeways, score, is_exact) = (planner.leeways(), planner.score(), planner.needs_no_search());
    let mut wanted = Vec::new();
    for (kind, count, guess) in
        [(OfferKind::SavesPallet, score.pallets, 0), (OfferKind::SavesVehicle, score.vehicles, 1)]
    {
        let mut lines: Vec<usize> =
            (0..leeways.len()).filter(|line| count > 1 && leeways[*line].quantity > 1).collect();
        let need = |line: usize| {
            let Leeway { to_save, quantity, per_pallet, .. } = leeways[line];
            let buckets = if is_exact && guess == 0 {
                ((quantity - 1) % per_pallet + 1) as f64
            } else {
                to_save[guess]
            };
            (buckets >= quantity as f64, buckets)
        };
        lines.sort_by(|&a, &b| need(a).0.cmp(&need(b).0).then(need(a).1.total_cmp(&need(b).1)));
        wanted
            .extend(lines.into_iter().take(SAVING_LINES).enumerate().map(|(rank, line)| (rank, kind, line)));
    }
    wanted.extend((0..leeways.len()).map(|line| (1, OfferKind::TravelsFree, line)));
    wanted.sort_by_key(|(rank, ..)| *rank);

    let trial_work = planner.work_to_repeat() + EXTRA_TRIAL_WORK;
    let (trials, count) = ((OFFERS_WORK / trial_work).max(2), wanted.len() as u64);
    let search = |(place, (rank, kind, line)): (u64, (usize, OfferKind, usize))| {
        let least = if (place, rank) == (0, 0) { FIRST_SAVING_TRIALS } else { 0 };
        let share = ((trials + count - 1 - place) / count).clamp(least, MOST_TRIALS);
        OfferSearch::new(kind, line, leeways[line], is_exact, share * trial_work, trial_work)
    };
    (0..).zip(wanted).map(search).collect()
}

impl OfferSearch {
    fn new(
        kind: OfferKind,
        line: usize,
        mut leeway: Leeway,
        is_exact: bool,
        work_left: u64,
        trial_work: u64,
    ) -> Self {
        let most_fewer = leeway.quantity - 1;
        if is_exact {
            // Single buckets count, so whole columns are no guide.
            (leeway.step, leeway.in_last_column) = (1, 0);
        }
        let (working, failing, first_tries) = match kind {
            OfferKind::TravelsFree => {
                let sure = leeway.in_last_column.max(leeway.on_last_pallet);
                let guess =
                    if is_exact { leeway.per_pallet } else { (leeway.room * OPTIMISM) as u64 + leeway.step };
                let most =
                    (sure.max(guess + leeway.in_last_column)).min(MOST_ORDERED as u64 - leeway.quantity);
                (Some(0), most + 1, vec![sure.min(most)])
            }
            _ if is_exact => (None, 0, vec![most_fewer]),
            _ => {
                let guess = leeway.to_save[usize::from(kind == OfferKind::SavesVehicle)].ceil() as u64;
                let tries = [guess.saturating_add(leeway.per_pallet), guess].map(|change| {
                    let beyond_columns = change.saturating_add(leeway.in_last_column).min(leeway.quantity);
                    (beyond_columns.next_multiple_of(leeway.step) - leeway.in_last_column).min(most_fewer)
                });
                (None, 0, tries.to_vec())
            }
        };
        let state = State::Ready;
        Self { kind, line, leeway, working, failing, first_tries, work_left, trial_work, trial: None, state }
    }

    pub fn is_finished(&self) -> bool {
        self.state == State::Finished
    }

    pub fn offer(&self) -> Option<Offer> {
        let change = self.working.filter(|change| *change > 0)?;
        let quantity = self.quantity_with(change);
        Some(Offer {
            kind: self.kind,
            line: self.line,
            change: quantity as i64 - self.leeway.quantity as i64,
            quantity,
        })
    }

    fn quantity_with(&self, change: u64) -> u64 {
        if self.kind == OfferKind::TravelsFree {
            self.leeway.quantity + change
        } else {
            self.leeway.quantity - change
        }
    }

    fn is_met(&self, new: Score, old: Score) -> bool {
        match self.kind {
            OfferKind::TravelsFree => new.vehicles <= old.vehicles && new.pallets <= old.pallets,
            OfferKind::SavesPallet => new.vehicles <= old.vehicles && new.pallets < old.pallets,
            OfferKind::SavesVehicle => new.vehicles < old.vehicles,
        }
    }

    /// Between the two that are known, and making whole columns if there is such a change.
    fn next_change(&mut self) -> Option<u64> {
        let is_free = self.kind == OfferKind::TravelsFree;
        let working = self.working.unwrap_or(u64::MAX);
        let (low, high) = (working.min(self.failing), working.max(self.failing));
        let is_open = |change: &u64| low < *change && *change < high;
        if let Some(change) = std::iter::from_fn(|| self.first_tries.pop()).find(is_open) {
            return Some(change);
        }
        let (middle, Leeway { step, in_last_column, .. }) =
            (self.working?.midpoint(self.failing), self.leeway);
        let offset = if is_free { in_last_column } else { step - in_last_column };
        let above = offset + (middle + 1).saturating_sub(offset).next_multiple_of(step);
        let whole_columns = [above.saturating_sub(step), above].into_iter().find(is_open);
        // Within the last column only a payload can stand in the way, and trials there need no search.
        whole_columns.or(Some(middle).filter(|it| is_open(it) && is_free && *it < offset))
    }

    fn settle(&mut self, change: u64, is_met: bool) {
        self.trial = None;
        if is_met {
            self.working = Some(change);
        } else {
            self.failing = change;
        }
    }

    /// `Some(None)` is a pause between two trials, and `None` says that there is nothing to hand out now.
    pub fn next_task(&mut self) -> Option<Option<PlanTask>> {
        if let Some((_, trial)) = &mut self.trial {
            return trial.next_task().map(Some);
        }
        (self.state == State::Ready).then(|| {
            self.state = State::Paused;
            None
        })
    }

    pub fn accept(&mut self, planner: &Planner, outcome: Option<PlanOutcome>) {
        match (outcome, self.trial.take()) {
            (Some(outcome), Some((change, mut trial))) => {
                trial.accept(outcome);
                let is_met = self.is_met(trial.score(), planner.score());
                if is_met || !trial.is_mixing() || trial.work() > self.trial_work {
                    self.work_left = self.work_left.saturating_sub(trial.work());
                    self.settle(change, is_met);
                } else {
                    self.trial = Some((change, trial));
                }
            }
            (None, None) if self.state == State::Paused => self.start_trial(planner),
            (_, trial) => self.trial = trial,
        }
    }

    fn start_trial(&mut self, planner: &Planner) {
        let Some(change) = self.next_change() else {
            self.state = State::Finished;
            return;
        };
        self.state = State::Ready;
        match planner.with_quantity(self.line, self.quantity_with(change)) {
            Some(trial) if self.is_met(trial.score(), planner.score()) => self.settle(change, true),
            Some(trial) if trial.is_mixing() && self.work_left > self.trial_work / 2 => {
                self.trial = Some((change, Box::new(trial)));
            }
            Some(trial) if trial.is_mixing() && self.working != Some(0) => self.state = State::Finished,
            _ => self.settle(change, false),
        }
    }
}
