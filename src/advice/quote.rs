//! The job that both skins run for an order: the plan, and then its offers.

use super::offers::{OfferSearch, offer_searches};
use crate::answer::{Options, OrderJob, OrderOutcome, OrderTask};
use crate::job::{self, Job};
use crate::model::{Order, OrderError};
use crate::plan::{OfferKind, OrderPlan};
use crate::solve::{LayoutCache, Settings};

/// About the plan's share of the time.
const PLAN_SHARE: f64 = 0.5;

pub(crate) struct QuoteJob {
    plan: OrderJob,
    /// `None` until the plan is final.
    offers: Option<Vec<OfferSearch>>,
    is_concluded: bool,
}

/// Plans an order with the default amount of work: the fewest vehicles, then pallets, then mixed pallets.
///
/// ```
/// let pails = [("name", "Pail"), ("diameter", "326"), ("height", "322"), ("weight", "22.6"), ("quantity", "20")];
/// let tins = [("name", "Tin"), ("diameter", "163"), ("height", "160"), ("weight", "3.2"), ("quantity", "40")];
/// let order = pailfit::Order::parse([("max-height", "1.8 m"), ("vehicle", "trailer")], [pails, tins])?;
/// let plan = pailfit::plan_order(&order, &pailfit::Options::default())?;
/// assert_eq!((plan.pallet_count(), plan.pallets_unmixed()), (1, 2));
/// # Ok::<(), pailfit::OrderError>(())
/// ```
///
/// # Errors
/// When a product cannot be loaded, or a limit needs a figure that is missing.
pub fn plan_order(order: &Order, options: &Options) -> Result<OrderPlan, OrderError> {
    let job = QuoteJob::new(order.clone(), options.settings(), &options.cache())?;
    Ok(job.run(options.threads.max(1), |_| true))
}

impl QuoteJob {
    /// It has a valid plan from the start.
    pub fn new(order: Order, settings: Settings, cache: &LayoutCache) -> Result<Self, OrderError> {
        let mut job =
            Self { plan: OrderJob::new(order, settings, cache)?, offers: None, is_concluded: false };
        job.start_offers();
        Ok(job)
    }

    /// The best so far. The offers come with the final one.
    pub fn plan(&self) -> OrderPlan {
        let mut plan = self.plan.plan();
        plan.is_final = self.is_finished();
        let searches = self.offers.iter().flatten().filter(|_| plan.is_final);
        plan.offers = searches.filter_map(OfferSearch::offer).collect();
        plan.offers.sort_by_key(|offer| {
            (offer.kind, (offer.kind != OfferKind::TravelsFree).then_some(-offer.change), offer.line)
        });
        plan
    }

    /// Changes whenever the plan does, which is cheaper to see than to make the plan.
    pub fn revision(&self) -> u32 {
        self.plan.revision() + u32::from(self.is_finished())
    }

    /// Whether only the offers are still to come.
    pub fn is_planned(&self) -> bool {
        self.offers.is_some()
    }

    pub fn progress(&self) -> f64 {
        let Some(offers) = &self.offers else { return PLAN_SHARE * self.plan.progress() };
        let left = offers.iter().filter(|search| !search.is_finished()).count();
        1.0 - (1.0 - PLAN_SHARE) * left as f64 / offers.len().max(1) as f64
    }

    /// Ends at once, with the best plan and the offers found so far.
    pub fn conclude(&mut self) {
        self.plan.conclude();
        self.is_concluded = true;
    }

    /// Works on this machine's threads until done, or until `keep_going` says no.
    pub fn run(mut self, threads: usize, keep_going: impl FnMut(&Self) -> bool) -> OrderPlan {
        job::run(&mut self, threads, keep_going);
        self.conclude();
        self.plan()
    }

    fn start_offers(&mut self) {
        if self.offers.is_none() && self.plan.is_finished() {
            self.offers = Some(offer_searches(self.plan.planner()));
        }
    }
}

impl Job for QuoteJob {
    type Task = OrderTask;

    fn next_task(&mut self) -> Option<OrderTask> {
        match &mut self.offers {
            _ if self.is_concluded => None,
            Some(offers) => (offers.iter_mut().enumerate())
                .find_map(|(index, search)| Some(OrderTask::Offer(index, search.next_task()?))),
            None => self.plan.next_task(),
        }
    }

    fn accept(&mut self, outcome: OrderOutcome) {
        match (outcome, &mut self.offers) {
            _ if self.is_concluded => {}
            (OrderOutcome::Offer(index, outcome), Some(offers)) if index < offers.len() => {
                offers[index].accept(self.plan.planner(), outcome);
            }
            (outcome, _) => {
                self.plan.accept(outcome);
                self.start_offers();
            }
        }
    }

    fn is_finished(&self) -> bool {
        self.is_concluded || self.offers.as_ref().is_some_and(|it| it.iter().all(OfferSearch::is_finished))
    }
}
