//! Runs a search for each group of stocks, and then again for the emptiest pallets of all groups.

use super::problem::{MixProblem, Stock, area_share};
use super::search::MixSearch;
use super::stocks::{StockPallet, Stocks};
use super::tuning::*;
use crate::plan::order::draft::DraftPallet;
use crate::plan::order::goods::Goods;
use crate::solve::{Method, Settings};
use std::rc::Rc;

pub(in crate::plan::order) struct Mixer {
    stocks: Stocks,
    /// With no stocks.
    common: MixProblem,
    /// The pallets that are in no group of this round.
    settled: Vec<StockPallet>,
    groups: Vec<Group>,
    round: usize,
    /// Whether the first round had several groups. If so, results count only at the end of a round, so that they
    /// do not depend on which search comes back first.
    is_split: bool,
    has_news: bool,
    work: u64,
    /// A search depends on nothing but its problem, so a finished one serves any later mixer.
    finished: Rc<Vec<Rc<MixSearch>>>,
}

struct Group {
    /// Where each of its stocks is in the whole list.
    stocks: Vec<usize>,
    best: Vec<StockPallet>,
    /// `None` while it is away, and once it is finished.
    search: Option<Box<MixSearch>>,
    work: u64,
    is_finished: bool,
}

impl Mixer {
    pub fn new(goods: &Goods, settings: Settings, earlier: Option<&Self>) -> Self {
        let stocks = Stocks::new(goods);
        let common = MixProblem {
            deck: goods.deck,
            stocks: Vec::new(),
            weight_limit: goods.weight_limit,
            seed: settings.seed,
            work: (SEARCH_WORK * settings.effort) as u64,
            is_rows_only: settings.method == Method::Rows,
        };
        let own_pallets = |(index, stock): (usize, &Stock)| {
            let alone = MixProblem { stocks: vec![*stock], ..common.clone() };
            let runs = alone.own_pallets(0, stock.quantity);
            runs.map(|run| StockPallet {
                copies: run.copies,
                amounts: vec![(index, run.amounts[0])],
                layout: None,
            })
            .collect()
        };
        let bundles = stocks.list.iter().enumerate().map(own_pallets).collect();
        let mut mixer = Self {
            stocks,
            common,
            settled: Vec::new(),
            groups: Vec::new(),
            round: 0,
            is_split: false,
            has_news: true,
            work: 0,
            finished: earlier.map(|mixer| mixer.finished.clone()).unwrap_or_default(),
        };
        mixer.start_round(bundles);
        mixer.end_rounds();
        mixer
    }

    pub fn has_one_stock(&self) -> bool {
        self.stocks.list.len() == 1
    }

    pub fn column_of(&self, line: usize) -> (u64, u64) {
        self.stocks.column_of(line)
    }

    pub fn is_finished(&self) -> bool {
        self.groups.is_empty()
    }

    /// Of the searches, as far as their results count.
    pub fn work(&self) -> u64 {
        self.work + self.groups.first().filter(|_| !self.is_split).map_or(0, |group| group.work)
    }

    /// With several groups: about what one group and the later rounds take.
    pub fn work_to_repeat(&self) -> Option<u64> {
        self.is_split.then(|| self.work / self.finished.len().max(1) as u64 * (1 + self.round as u64))
    }

    pub fn progress(&self) -> f64 {
        let share = |it: &Group| {
            if it.is_finished { 1.0 } else { (it.work as f64 / self.common.work as f64).min(1.0) }
        };
        let done = self.groups.iter().map(share).sum::<f64>() / self.groups.len().max(1) as f64;
        // Each round takes about a quarter of the one before.
        if self.is_split { 1.0 - (1.0 - 0.75 * done) / f64::from(1 << (2 * self.round)) } else { done }
    }

    /// The best so far.
    pub fn pallets(&self) -> Vec<DraftPallet> {
        let pallets = self.settled.iter().chain(self.groups.iter().flat_map(|group| &group.best));
        self.stocks.share_out(pallets.cloned().collect())
    }

    /// The same, if it may have changed.
    pub fn take_news(&mut self) -> Option<Vec<DraftPallet>> {
        std::mem::take(&mut self.has_news).then(|| self.pallets())
    }

    pub fn next_search(&mut self) -> Option<(usize, Box<MixSearch>)> {
        self.groups.iter_mut().enumerate().find_map(|(index, group)| Some((index, group.search.take()?)))
    }

    pub fn accept(&mut self, group: usize, search: Box<MixSearch>) {
        let Some(group) = self.groups.get_mut(group) else { return };
        group.take(&search);
        if group.is_finished {
            Rc::make_mut(&mut self.finished).push(search.into());
        } else {
            group.search = Some(search);
        }
        self.has_news |= !self.is_split;
        self.end_rounds();
    }

    /// The share of a pallet's deck that is used, or of its load if that is nearer to full.
    fn fill(&self, pallet: &StockPallet) -> f64 {
        let stocks = || pallet.amounts.iter().map(|&(stock, amount)| (self.stocks.list[stock], amount));
        let share = |stock: Stock| area_share(self.common.deck, stock.diameter);
        let area: f64 = stocks().map(|(it, amount)| amount.div_ceil(it.per_column) as f64 * share(it)).sum();
        let weight: f64 = stocks().map(|(stock, amount)| stock.weight * amount as f64).sum();
        area.max(USUAL_FILL * weight / self.common.weight_limit)
    }

    /// Deals the bundles out in turn, so that each group gets wide and narrow stocks.
    fn start_round(&mut self, bundles: Vec<Vec<StockPallet>>) {
        let last_pallets = || bundles.iter().filter_map(|bundle| bundle.last());
        let stocks: usize = last_pallets().map(|pallet| pallet.amounts.len()).sum();
        let pallets = last_pallets().map(|pallet| self.fill(pallet)).sum::<f64>() / USUAL_FILL;
        let most =
            if stocks <= MOST_PRICED_STOCKS { 1 } else { (pallets / LEAST_GROUP_PALLETS).ceil() as usize };
        let count = stocks.div_ceil(GROUP_STOCKS).min(most).clamp(1, bundles.len());
        if self.round == 0 {
            self.is_split = count > 1;
            self.common.work = (self.common.work as f64 * (FULL_GROUPS / count as f64).min(1.0)) as u64;
        }
        let dealt = |first: usize| bundles.iter().skip(first).step_by(count).flatten().cloned().collect();
        self.groups = (0..count).map(|first| self.group(dealt(first))).collect();
    }

    fn group(&self, pallets: Vec<StockPallet>) -> Group {
        let mut quantities = std::collections::BTreeMap::new();
        for pallet in &pallets {
            for &(stock, amount) in &pallet.amounts {
                *quantities.entry(stock).or_insert(0) += amount * pallet.copies;
            }
        }
        let stocks =
            quantities.iter().map(|(&stock, &quantity)| Stock { quantity, ..self.stocks.list[stock] });
        let problem = MixProblem { stocks: stocks.collect(), ..self.common.clone() };
        let stocks = quantities.into_keys().collect();
        let mut group = Group { stocks, best: pallets, search: None, work: 0, is_finished: false };
        match self.finished.iter().find(|search| search.problem == problem) {
            Some(search) => {
                group.take(search);
                group.work = 0;
            }
            None if problem.stocks.len() == 1 => group.take(&MixSearch::new(problem)),
            None => group.search = Some(Box::new(MixSearch::new(problem))),
        }
        group
    }

    fn end_rounds(&mut self) {
        while !self.groups.is_empty() && self.groups.iter().all(|group| group.is_finished) {
            let has_more = self.groups.len() > 1 && self.round + 1 < MOST_ROUNDS;
            for group in std::mem::take(&mut self.groups) {
                self.work += group.work;
                self.settled.extend(group.best);
            }
            self.has_news = true;
            let is_loose =
                |pallet: &StockPallet| has_more && pallet.copies == 1 && self.fill(pallet) < LOOSE_FILL;
            let (mut loose, settled): (Vec<_>, _) = self.settled.iter().cloned().partition(is_loose);
            if loose.len() > 1 {
                loose.sort_by(|one, other| self.fill(one).total_cmp(&self.fill(other)));
                (self.settled, self.round) = (settled, self.round + 1);
                self.start_round(loose.into_iter().map(|pallet| vec![pallet]).collect());
            }
        }
    }
}

impl Group {
    /// Keeps what it had if that takes fewer pallets, as it may in a later round.
    fn take(&mut self, search: &MixSearch) {
        let found: Vec<StockPallet> = (search.pallets())
            .map(|(run, layout)| {
                let amounts = self.stocks.iter().copied().zip(run.amounts.iter().copied());
                StockPallet { copies: run.copies, amounts: amounts.filter(|it| it.1 > 0).collect(), layout }
            })
            .collect();
        let count = |pallets: &[StockPallet]| pallets.iter().map(|pallet| pallet.copies).sum::<u64>();
        if count(&found) <= count(&self.best) {
            self.best = found;
        }
        (self.work, self.is_finished) = (search.work(), search.is_finished());
    }
}
