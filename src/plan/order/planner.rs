//! The job that starts with each product on its own pallets, mixes them, and then tidies the mixed pallets.

use super::bound::{fewest_pallets, fewest_vehicles};
use super::draft::{DraftPallet, apart};
use super::goods::{Goods, Layer};
use super::leeway::{Leeway, leeways};
use super::loading::{Levelling, load_fleet, load_pallet};
use super::mixing::Mixer;
use super::plan::{OrderPlan, PlanFacts};
use super::shipping::{DraftPlan, Score, ship};
use super::task::{PlanOutcome, PlanTask};
use crate::job::{Attempt, Job};
use crate::model::{InputError, Order, OrderError};
use crate::solve::Settings;
use crate::text::Message;
use std::sync::Arc;

pub(crate) struct Planner {
    attempt: Attempt,
    order: Arc<Order>,
    goods: Goods,
    settings: Settings,
    unmixed: Score,
    best: DraftPlan,
    /// `None` if products are kept apart.
    mixer: Option<Mixer>,
    stage: Stage,
    revision: u32,
    /// The work of the searches when the count of pallets or vehicles last fell.
    work_to_best: u64,
}

enum Stage {
    Mixing,
    Levelling { waiting: Vec<PlanTask>, under_way: usize, pallets: Vec<DraftPallet> },
    Finished,
}

impl Planner {
    /// `layers` has one for each diameter of the order.
    pub fn new(order: Arc<Order>, layers: &[Layer], settings: Settings) -> Result<Self, OrderError> {
        let goods = Goods::new(&order, layers)?;
        Self::start(order, goods, settings, None)
    }

    fn start(
        order: Arc<Order>,
        goods: Goods,
        settings: Settings,
        like: Option<&Mixer>,
    ) -> Result<Self, OrderError> {
        let best = ship(&goods, apart(&goods))?;
        let mixer = (!order.keeps_apart).then(|| Mixer::new(&goods, settings, like));
        let (attempt, unmixed, stage) = (Attempt::fresh(), best.score(), Stage::Mixing);
        let mut planner = Self {
            attempt,
            order,
            goods,
            settings,
            unmixed,
            best,
            mixer,
            stage,
            revision: 0,
            work_to_best: 0,
        };
        planner.take_mixed();
        Ok(planner)
    }

    /// Starts on the same order with another quantity. It goes just as a fresh start would, but reuses searches.
    pub fn with_quantity(&self, line: usize, quantity: u64) -> Option<Self> {
        let mut goods = self.goods.clone();
        goods.quantities[line] = quantity;
        Self::start(self.order.clone(), goods, self.settings, self.mixer.as_ref()).ok()
    }

    pub fn score(&self) -> Score {
        self.best.score()
    }

    /// Changes whenever the plan does.
    pub fn revision(&self) -> u32 {
        self.revision
    }

    pub fn is_mixing(&self) -> bool {
        matches!(self.stage, Stage::Mixing)
    }

    /// Whether the plan follows from arithmetic alone, whatever the quantities.
    pub fn needs_no_search(&self) -> bool {
        self.mixer.as_ref().is_none_or(Mixer::has_one_stock)
    }

    /// Of the searches, up to the last result taken from them.
    pub fn work(&self) -> u64 {
        self.mixer.as_ref().map_or(0, Mixer::work)
    }

    /// What it would take to get as far again, after one quantity has changed.
    pub fn work_to_repeat(&self) -> u64 {
        self.mixer.as_ref().and_then(Mixer::work_to_repeat).unwrap_or(self.work_to_best)
    }

    pub fn progress(&self) -> f64 {
        self.mixer.as_ref().filter(|_| self.is_mixing()).map_or(1.0, Mixer::progress)
    }

    /// Ends at once, with the best so far.
    pub fn conclude(&mut self) {
        if let Some(pallets) = self.mixer.as_ref().filter(|_| self.is_mixing()).map(Mixer::pallets) {
            self.consider(pallets);
        }
        self.stage = Stage::Finished;
    }

    /// The best so far. It fails only if the check finds a fault of the planner's.
    pub fn plan(&self) -> Result<OrderPlan, OrderError> {
        let (goods, draft) = (&self.goods, &self.best);
        let pallet_lower_bound = fewest_pallets(goods, self.order.keeps_apart);
        let tiers = if goods.terms.stacks_pallets { 2 } else { 1 };
        let most_places =
            goods.terms.places(goods.deck.sides).map(|places| places.count.saturating_mul(tiers));
        let facts = PlanFacts {
            terms: goods.terms,
            pallet_lower_bound,
            vehicle_lower_bound: most_places.map(|places| fewest_vehicles(goods, pallet_lower_bound, places)),
            pallets_unmixed: self.unmixed.pallets,
            vehicles_unmixed: self.unmixed.vehicles,
            places: goods.terms.places(draft.footprint),
            missing: goods.missing(),
        };
        let pallets: Option<Vec<_>> = draft.pallets.iter().map(|pallet| load_pallet(goods, pallet)).collect();
        let checked = pallets.ok_or("a layout does not hold its columns").and_then(|pallets| {
            let fleet = load_fleet(goods, draft, &pallets);
            OrderPlan::checked(self.order.clone(), pallets, fleet, facts)
        });
        debug_assert!(checked.is_ok(), "{checked:?} for {:?}", self.order);
        checked.map_err(|fault| {
            InputError::new("lines", Message::new("order.fault").text("fault", fault)).into()
        })
    }

    /// For each line.
    pub fn leeways(&self) -> Vec<Leeway> {
        leeways(&self.goods, &self.best, self.mixer.as_ref(), self.score() == self.unmixed)
    }

    /// Takes what the mixer has, and moves on once it is done.
    fn take_mixed(&mut self) {
        if let Some(pallets) = self.mixer.as_mut().and_then(Mixer::take_news) {
            self.consider(pallets);
        }
        if self.mixer.as_ref().is_none_or(Mixer::is_finished) {
            let levelling = |(index, pallet)| {
                Some(PlanTask::Level(self.attempt, index, Levelling::of(&self.goods, pallet, self.settings)?))
            };
            let waiting: Vec<_> = self.best.pallets.iter().enumerate().filter_map(levelling).collect();
            self.stage = if waiting.is_empty() {
                Stage::Finished
            } else {
                Stage::Levelling { waiting, under_way: 0, pallets: self.best.pallets.clone() }
            };
        }
    }

    /// A tie goes to the later, which is the tidier, unless nothing is mixed as it is.
    fn consider(&mut self, pallets: Vec<DraftPallet>) {
        let Ok(draft) = ship(&self.goods, pallets) else { return };
        let (new, old) = (draft.score(), self.score());
        if (new.vehicles, new.pallets) < (old.vehicles, old.pallets) {
            self.work_to_best = self.work();
        }
        if new < old || new == old && old.mixed > 0 {
            (self.best, self.revision) = (draft, self.revision + 1);
        }
    }
}

impl Job for Planner {
    type Task = PlanTask;

    fn next_task(&mut self) -> Option<PlanTask> {
        match &mut self.stage {
            Stage::Mixing => {
                self.mixer.as_mut()?.next_search().map(|(group, it)| PlanTask::Mix(self.attempt, group, it))
            }
            Stage::Levelling { waiting, under_way, .. } => waiting.pop().inspect(|_| *under_way += 1),
            Stage::Finished => None,
        }
    }

    fn accept(&mut self, outcome: PlanOutcome) {
        match (outcome, &mut self.stage, &mut self.mixer) {
            (PlanOutcome::Mixed(attempt, group, search), Stage::Mixing, Some(mixer))
                if attempt == self.attempt =>
            {
                mixer.accept(group, search);
                self.take_mixed();
            }
            (
                PlanOutcome::Levelled(attempt, index, layout),
                Stage::Levelling { waiting, under_way, pallets },
                _,
            ) if attempt == self.attempt => {
                if layout.is_some() {
                    pallets[index].layout = layout;
                }
                *under_way -= 1;
                if *under_way == 0 && waiting.is_empty() {
                    let pallets = std::mem::take(pallets);
                    self.consider(pallets);
                    self.stage = Stage::Finished;
                }
            }
            _ => {}
        }
    }

    fn is_finished(&self) -> bool {
        matches!(self.stage, Stage::Finished)
    }
}
