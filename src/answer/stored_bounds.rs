//! Making the stored bounds, and proving them again.

use super::AnswerJob;
use crate::job;
use crate::model::{Goal, InputError, Pallet, Question};
use crate::prove::{Bound, Feasibility, Proof, Refutation, StoredBound, WORK_PER_SECOND, reference_deck};
use crate::solve::{ATLAS_RATIOS, AspectRatio, LayoutCache, Settings};

/// `report` gets the share done.
pub(crate) fn is_proven_again(bound: StoredBound, threads: usize, mut report: impl FnMut(f64)) -> bool {
    let mut refutation = Refutation::new(reference_deck(bound.shape), bound.count, bound.diameter());
    job::run(&mut refutation, threads, |refutation| {
        report(refutation.share_done());
        true
    });
    refutation.feasibility() == Some(&Feasibility::Impossible)
}

/// Tries each shape and count up to `most` for `seconds` of work. After each gain, `save` gets all the
/// bounds, the new one, and the proof behind it.
pub(crate) fn tighten_bounds<Error: From<InputError>>(
    mut bounds: Vec<StoredBound>,
    most: usize,
    seconds: f64,
    threads: usize,
    mut save: impl FnMut(&[StoredBound], StoredBound, &Proof) -> Result<(), Error>,
) -> Result<(), Error> {
    let cache = LayoutCache::built_in();
    for (count, shape) in (1..=most).flat_map(|count| ATLAS_RATIOS.map(|shape| (count, shape))) {
        let is_this = |bound: &StoredBound| (bound.shape, bound.count) == (shape, count);
        let known = bounds.iter().copied().find(is_this);
        let mut proof = start_proof(shape, count, known, &cache, threads)?;
        let before = proof.bound();
        job::run(&mut proof, threads, |proof| (proof.work() as f64) < seconds * WORK_PER_SECOND as f64);
        let (Bound::Diameter(widest), true) = (proof.bound(), proof.bound() != before) else { continue };
        let better = StoredBound { shape, count, micrometres: (widest * 1000.0).next_up().ceil() as u32 };
        if Some(better) != known {
            bounds.retain(|bound| !is_this(bound));
            bounds.push(better);
            bounds.sort_by_key(|bound| (bound.shape.name(), bound.count));
            save(&bounds, better, &proof)?;
        }
    }
    Ok(())
}

fn start_proof(
    shape: AspectRatio,
    count: usize,
    known: Option<StoredBound>,
    cache: &LayoutCache,
    threads: usize,
) -> Result<Proof, InputError> {
    let pallet = Pallet::with_sides(reference_deck(shape).sides);
    let question = Question::of(pallet, Goal::WidestBucket { count });
    let best = AnswerJob::new(&question, Settings::default(), cache)?.run(threads, |_| true).best;
    let closed_form = Bound::in_closed_form(question.goal, &best);
    Ok(Proof::new(best, known.map_or(closed_form, |known| Bound::Diameter(known.diameter()))))
}
