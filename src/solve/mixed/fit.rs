//! A quick test of fit, for a planner that asks many.

use super::mix::{Mix, centres_by_size};
use super::pulsation::{MixedPulsation, Scales};
use super::tuning;
use crate::model::{Deck, Layout};
use crate::solve::arrangement::aspect_of;
use crate::solve::rows::row_arrangement;

/// A layout of all these buckets, if one is found within about `work`. `None` proves nothing.
///
/// Work is counted in relaxation steps times buckets: a million take about 20 ms. With none, only rows and one start
/// are tried. The buckets are numbered in an order in which they can be laid, not in the order given.
pub(crate) fn fit_mixed(deck: Deck, diameters: &[f64], seed: u64, work: usize) -> Option<Layout> {
    fit(&Mix::new(deck, diameters), seed, work)
}

pub(super) fn fit(mix: &Mix, seed: u64, work: usize) -> Option<Layout> {
    let goal = mix.fitting_scale();
    if let Some(rows) = mix.in_rows(1.0) {
        return Some(rows);
    } else if mix.count() < 2 || mix.scale_at_density(tuning::HOPELESS_DENSITY) < goal {
        return None;
    }
    // Buckets of nearly one size do best near a row pattern, so theirs starts from one.
    let rows = (mix.likeness() > tuning::NEARLY_EQUAL)
        .then(|| row_arrangement(aspect_of(mix.deck.packing_area()), mix.count()));
    let first_centres = rows.flatten().map_or(Vec::new(), |rows| mix.stretched(&rows, 1.0));
    let mut run = MixedPulsation::new(mix, Scales { reference: 1.0, record: goal, goal }, seed);
    let mut disks = run.start(&first_centres);
    run.assess(&disks);

    // Rounds of growing length, so that an easy fit is found at once.
    let mut round = (tuning::FIT_FIRST_STEPS * mix.count()) as f32;
    loop {
        let found = run.take_best().filter(|found| found.scale >= goal);
        if let Some(layout) = found.and_then(|found| mix.lay_out(&found.centres, 1.0)) {
            return Some(layout);
        }
        let left = work.checked_sub(run.work() + 1)?;
        // What further search gains falls with the root of the work done.
        let rounds_done = run.work() as f32 / (tuning::FIT_FIRST_STEPS * mix.count()) as f32;
        if run.shortfall() * (1.0 + rounds_done).sqrt() > tuning::FIT_REACH {
            return None;
        }
        let length = round.min(left as f32);
        if rounds_done > 1.0 {
            run.anneal(&mut disks, tuning::FIT_LOOSENESS, (tuning::FIT_ANNEAL_SHARE * length) as usize);
        }
        run.pulsate(
            &mut disks,
            tuning::FIT_AMPLITUDE,
            tuning::FIT_ALLOWANCE,
            ((1.0 - tuning::FIT_ANNEAL_SHARE) * length) as usize,
        );
        round *= tuning::FIT_GROWTH;
    }
}

/// Draws the buckets together, so that the room to spare is at the edges. It takes a millisecond or so.
///
/// They are numbered anew, unless that gains no room.
pub(crate) fn settle_mixed(layout: Layout) -> Layout {
    let diameters: Vec<f64> = layout.buckets().map(|bucket| bucket.diameter).collect();
    let settled = Mix::new(layout.deck(), &diameters).settle(&centres_by_size(&layout));
    settled.filter(|settled| settled.clearance() > layout.clearance()).unwrap_or(layout)
}
