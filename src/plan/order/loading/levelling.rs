//! Spreads a pallet's buckets over more columns, so that its top is as low and as level as its deck allows.

use crate::model::{Deck, Layout};
use crate::plan::order::draft::{DraftPallet, columns_for};
use crate::plan::order::goods::{Goods, without_overhang};
use crate::plan::order::mixing::{LEVELLING_TEST, USUAL_FILL, area_share, fit_freely, in_bands};
use crate::plan::terms::overhang;
use crate::plan::within::times_within;
use crate::solve::{Method, Settings};
use serde::{Deserialize, Serialize};

/// Enough to tell the heights of any two columns apart.
const HALVINGS: usize = 30;

/// The buckets of one size, as far as their columns go.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct SizeRuns {
    diameter: f64,
    height: f64,
    weight: f64,
    /// As `columns_for` takes them.
    runs: Vec<(u64, u64)>,
}

impl SizeRuns {
    /// In the order of the pallet's `sizes`.
    pub fn of(goods: &Goods, pallet: &DraftPallet) -> Vec<Self> {
        let products = &goods.products;
        (pallet.sizes(goods).iter())
            .map(|size| Self {
                diameter: size.bucket.diameter,
                height: size.bucket.height,
                weight: size
                    .amounts
                    .iter()
                    .map(|&(line, amount)| products[line].weight * amount as f64)
                    .sum(),
                runs: size
                    .amounts
                    .iter()
                    .map(|&(line, amount)| (products[line].per_column, amount))
                    .collect(),
            })
            .collect()
    }

    fn columns_under(&self, top: f64) -> usize {
        let layers = times_within(top, self.height).max(1);
        columns_for(self.runs.iter().map(|&(per_column, amount)| (per_column.min(layers), amount))) as usize
    }

    fn highest_top(&self) -> f64 {
        let buckets: u64 = self.runs.iter().map(|(_, amount)| amount).sum();
        self.height
            * self.runs.iter().map(|(per_column, _)| buckets.min(*per_column)).max().unwrap_or(1) as f64
    }
}

/// What `fit` gives for the lowest top that it accepts. It gets a diameter and a count of columns for each size.
pub(super) fn lowest<T>(sizes: &[SizeRuns], mut fit: impl FnMut(&[(f64, usize)]) -> Option<T>) -> Option<T> {
    let under = |top: f64| Vec::from_iter(sizes.iter().map(|size| (size.diameter, size.columns_under(top))));
    // Nothing is gained below the highest single bucket.
    let mut low = sizes.iter().map(|size| size.height).fold(0.0, f64::max) * (1.0 - 1e-6);
    let mut high = sizes.iter().map(SizeRuns::highest_top).fold(0.0, f64::max);
    let (mut fitting, mut failing) = (under(high), Vec::new());
    let mut best = fit(&fitting)?;
    for _ in 0..HALVINGS {
        let top = (low + high) / 2.0;
        let columns = under(top);
        if columns == fitting {
            high = top;
        } else if let Some(found) = (columns != failing).then(|| fit(&columns)).flatten() {
            (best, fitting, high) = (found, columns, top);
        } else {
            (failing, low) = (columns, top);
        }
    }
    Some(best)
}

/// A pallet of several diameters, to be laid out again for just what it holds.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Levelling {
    deck: Deck,
    /// The same, or one that allows no overhang.
    within: Deck,
    sizes: Vec<SizeRuns>,
    /// `None` allows only rows.
    seed: Option<u64>,
}

impl Levelling {
    pub(in crate::plan::order) fn of(
        goods: &Goods,
        pallet: &DraftPallet,
        settings: Settings,
    ) -> Option<Self> {
        let sizes = Some(pallet).filter(|pallet| pallet.is_mixed()).map(|it| SizeRuns::of(goods, it))?;
        let seed = (settings.method != Method::Rows).then_some(settings.seed);
        (sizes[0].diameter > sizes[sizes.len() - 1].diameter).then_some(Self {
            deck: goods.deck,
            within: without_overhang(goods.deck),
            sizes,
            seed,
        })
    }

    /// In bands of rows if they hold it, with the heaviest in the middle. `None` if it finds nothing.
    pub(in crate::plan::order) fn perform(mut self) -> Option<Layout> {
        self.sizes.sort_by(|one, other| one.weight.total_cmp(&other.weight));
        let (even, odd) = (self.sizes.iter().step_by(2), self.sizes.iter().skip(1).step_by(2).rev());
        let sizes: Vec<SizeRuns> = even.chain(odd).cloned().collect();
        let in_rows = lowest(&sizes, |columns| in_bands(self.within, columns));
        let layout = in_rows.or_else(|| {
            lowest(&sizes, |columns| {
                let area: f64 = columns.iter().map(|it| it.1 as f64 * area_share(self.within, it.0)).sum();
                (area < USUAL_FILL).then(|| fit_freely(self.within, columns, self.seed?, LEVELLING_TEST))?
            })
        });
        let layout = layout.filter(|layout| overhang(layout).is_none())?;
        let diameters = layout.buckets().map(|bucket| bucket.diameter).collect();
        Layout::checked_mixed(self.deck, diameters, layout.centres().to_vec()).ok()
    }
}
