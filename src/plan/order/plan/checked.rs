//! The type that only the check can make.

use super::check::check;
use super::parts::{Fleet, Offer, PalletLoad};
use crate::model::Order;
use crate::plan::terms::{Places, Terms, overhang};
use std::sync::Arc;

/// A column of more diameters than this is unsteady where no equal ones stand round it.
pub(super) const STEADY_DIAMETERS: f64 = 6.0;

/// Pallets and vehicles for an [`Order`]. It serialises to the JSON of `pailfit order --json`.
///
/// A check that is separate from the planner has found that it holds exactly the order, and breaks no limit.
#[derive(Clone, Debug)]
pub struct OrderPlan {
    order: Arc<Order>,
    pallets: Vec<PalletLoad>,
    fleet: Option<Fleet>,
    pub(super) facts: PlanFacts,
    pub(crate) is_final: bool,
    /// The most useful first.
    pub(crate) offers: Vec<Offer>,
}

/// What the planner knows beside the plan itself.
#[derive(Clone, Debug)]
pub(in crate::plan) struct PlanFacts {
    pub terms: Terms,
    pub pallet_lower_bound: u64,
    pub vehicle_lower_bound: Option<u64>,
    pub pallets_unmixed: u64,
    pub vehicles_unmixed: u64,
    pub places: Option<Places>,
    pub missing: Vec<&'static str>,
}

impl OrderPlan {
    /// The error says which rule is broken.
    pub(in crate::plan) fn checked(
        order: Arc<Order>,
        pallets: Vec<PalletLoad>,
        fleet: Option<Fleet>,
        facts: PlanFacts,
    ) -> Result<Self, &'static str> {
        check(&order, &pallets, fleet.as_ref())?;
        Ok(Self { order, pallets, fleet, facts, is_final: false, offers: Vec::new() })
    }

    /// The pallets that the order takes.
    pub fn pallet_count(&self) -> u64 {
        self.pallets.iter().map(|pallet| pallet.copies).sum()
    }

    /// The vehicles that it takes, if the order names one.
    pub fn vehicle_count(&self) -> Option<u64> {
        Some(self.fleet.as_ref()?.vehicles.iter().map(|vehicle| vehicle.copies).sum())
    }

    /// No plan has fewer pallets than this.
    pub fn pallet_lower_bound(&self) -> u64 {
        self.facts.pallet_lower_bound
    }

    /// The pallets that it would take with each product on its own.
    pub fn pallets_unmixed(&self) -> u64 {
        self.facts.pallets_unmixed
    }

    /// Whether it is proven that no plan has fewer pallets.
    pub fn is_proven(&self) -> bool {
        self.pallet_count() == self.pallet_lower_bound()
    }

    pub(crate) fn order(&self) -> &Order {
        &self.order
    }

    /// Unmixed ones first.
    pub(crate) fn pallets(&self) -> &[PalletLoad] {
        &self.pallets
    }

    pub(crate) fn fleet(&self) -> Option<&Fleet> {
        self.fleet.as_ref()
    }

    /// Of the empty pallet, if it is known.
    pub(crate) fn pallet_height(&self) -> Option<f64> {
        self.facts.terms.pallet_height
    }

    pub(crate) fn mixed_count(&self) -> u64 {
        self.pallets.iter().filter(|pallet| pallet.is_mixed()).map(|pallet| pallet.copies).sum()
    }

    /// With the pallets, if their own weight is known.
    pub(crate) fn gross_weight(&self) -> f64 {
        self.pallets.iter().map(|pallet| pallet.gross_weight * pallet.copies as f64).sum()
    }

    /// The most by which a bucket passes a pallet's edge, if one does.
    pub(crate) fn overhang(&self) -> Option<f64> {
        self.pallets.iter().filter_map(|pallet| overhang(&pallet.layout)).reduce(f64::max)
    }

    /// The lines that stand in an unsteady column on this kind of pallet.
    pub(super) fn tall_lines(&self, pallet: &PalletLoad) -> Vec<usize> {
        let is_tall = |column: &&Vec<usize>| {
            let line = &self.order.lines[column[0]];
            column.len() as f64 * line.height > STEADY_DIAMETERS * line.diameter * (1.0 + 1e-12)
        };
        let columns = if pallet.is_mixed() { &pallet.columns[..] } else { &[] };
        let mut lines: Vec<usize> = columns.iter().filter(is_tall).flatten().copied().collect();
        lines.sort_unstable();
        lines.dedup();
        lines
    }
}
