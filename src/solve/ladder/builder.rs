//! Improving the ladder: short searches on many rungs, whose finds spread to the rungs around them.

use super::band::Band;
use super::coarse::CoarseLayout;
use super::column::Column;
use super::rungs::{BandIndex, LADDER_COUNTS, RUNGS, aspect_at};
use crate::job::Task;
use crate::solve::arrangement::Packing;
use crate::solve::polish::polish_from;
use crate::solve::random::{Random, task_seed};
use crate::solve::search::{Search, SearchStart};
use crate::solve::settings::Settings;
use crate::solve::task::SolveOutcome;
use crate::solve::tuning::ladder as tuning;
use crate::solve::tuning::polish::STRETCHED_LOOSENESS;
use rayon::prelude::*;

pub(crate) struct LadderBuilder {
    columns: Vec<Column>,
    rounds: u16,
}

impl LadderBuilder {
    /// Missing bands start as row patterns.
    pub fn new(bands: &[Band]) -> Self {
        let mut columns: Vec<Column> = (1..=LADDER_COUNTS).map(Column::new).collect();
        for band in bands {
            columns
                .iter_mut()
                .zip(&band.entries)
                .for_each(|(column, stored)| column.load(band.index, stored));
        }
        Self { columns, rounds: bands.iter().map(|band| band.rounds).max().unwrap_or(0) }
    }

    pub fn bands(&self) -> impl Iterator<Item = Band> {
        BandIndex::all().map(|index| Band {
            index,
            rounds: self.rounds,
            entries: self.columns.iter().map(|column| column.entries(index)).collect(),
        })
    }

    /// Searches some rungs for every count, on the current thread pool. Gives the searches and the finds.
    pub fn search_round(&mut self, keep_going: impl Fn() -> bool + Sync) -> [usize; 2] {
        self.rounds = self.rounds.wrapping_add(1);
        let (before, round) = (self.columns.clone(), u32::from(self.rounds));
        let search = |column: &mut Column| {
            let random = &mut Random::new(task_seed(tuning::SEED, column.count, round));
            let searches = (0..tuning::searches_in_round(column.count)).take_while(|_| keep_going());
            searches.map(|_| [1, search_one_rung(column, &before, round, random)]).fold([0; 2], add)
        };
        self.columns[1..].par_iter_mut().rev().with_max_len(1).map(search).reduce(|| [0; 2], add)
    }
}

fn add(first: [usize; 2], second: [usize; 2]) -> [usize; 2] {
    [first[0] + second[0], first[1] + second[1]]
}

/// Gives the number of layouts that were stored.
fn search_one_rung(column: &mut Column, others: &[Column], round: u32, random: &mut Random) -> usize {
    let rung = choose_rung(column, random);
    let Some(baseline) = column.rows(rung) else { return 0 };
    let mut around = |column: &Column, reach: usize| -> Option<CoarseLayout> {
        let rung = (rung + random.below(2 * reach + 1)).saturating_sub(reach).min(RUNGS - 1);
        column.holders[rung].as_deref().cloned()
    };
    let mut stored = Vec::new();
    for layout in tuning::OWN_REACHES.into_iter().filter_map(|reach| around(column, reach)) {
        if !stored.contains(&layout) {
            stored.push(layout);
        }
    }
    let neighbours = others.iter().filter(|other| other.count.abs_diff(column.count) == 1);
    let hints = neighbours.filter_map(|other| around(other, tuning::NEIGHBOUR_REACH));
    let hints = hints.map(|layout| layout.arrangement()).collect();
    let start =
        SearchStart { aspect: aspect_at(rung), baseline, stored: Some(stored), hints, target: f64::INFINITY };
    let settings = Settings { seed: random.below(u32::MAX as usize) as u64, ..Settings::default() };
    let mut search = Search::of_length(start, &settings, tuning::building_tasks(round));
    while let Some(SolveOutcome::Found(id, candidate)) = search.next_task().map(Task::perform) {
        search.receive(id, candidate);
        search.take_up();
    }
    let is_better = column.offer(&search.best, rung);
    let close = search.runners_up(tuning::CLOSE_BEHIND).take(tuning::MOST_FOLLOWED);
    usize::from(is_better) + close.filter(|packing| follow(column, packing, rung).is_some()).count()
}

/// Where two ranges meet, the best known is at its poorest, and a third layout is likeliest to beat it.
fn choose_rung(column: &Column, random: &mut Random) -> usize {
    let borders = column.borders();
    if borders.is_empty() || !random.happens(tuning::BORDER_SHARE) {
        return random.below(RUNGS);
    }
    borders[random.below(borders.len())] - random.below(2)
}

/// A layout that is close behind may be ahead on a shape nearby. Tries the rung where it would catch up.
fn follow(column: &mut Column, packing: &Packing, rung: usize) -> Option<()> {
    let mut lag_at = |rung: usize| {
        let aspect = aspect_at(rung);
        let moved = polish_from(packing.arrangement.clone().packed(aspect), aspect, STRETCHED_LOOSENESS);
        (!column.offer(&moved, rung)).then(|| 1.0 - moved.pitch / column.pitch(rung))
    };
    let moved_by = |way: f64| (rung as f64 + way).clamp(0.0, (RUNGS - 1) as f64) as usize;
    let (Some(lower), Some(upper)) =
        (lag_at(moved_by(-tuning::TRIAL_RUNGS)), lag_at(moved_by(tuning::TRIAL_RUNGS)))
    else {
        return Some(());
    };
    let level = tuning::TRIAL_RUNGS * (lower + upper) / (lower - upper);
    let is_near = (tuning::TRIAL_RUNGS..tuning::MOST_FOLLOWED_RUNGS).contains(&level.abs());
    (is_near && lag_at(moved_by(level * tuning::OVERSHOOT)).is_none()).then_some(())
}
