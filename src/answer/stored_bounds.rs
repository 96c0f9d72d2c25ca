//! Making the stored bounds, and their certificates.

use super::AnswerJob;
use crate::model::{Goal, InputError, Pallet, Question};
use crate::prove::{Bound, DeckShape, Effort, NoCertificate, Statement, StoredBound};
use crate::solve::{LayoutCache, Settings};

/// A new bound lies this share over the best layout: first 0.0003 mm for a bucket of 300 mm, and more if
/// that cannot be proven, as when the search has missed the best layout.
const EXCESSES: [f64; 3] = [1e-6, 4e-5, 3e-3];
/// An attempt ends once it has taken this many times the work that it was allowed to be expected to take.
const OVERRUN: f64 = 2.0;

impl StoredBound {
    pub(crate) fn certificate(
        self,
        keep_going: impl FnMut(Effort) -> bool,
    ) -> Result<Vec<u8>, NoCertificate> {
        Statement::new(self.shape.reference_deck(), self.count, self.diameter()).certificate(keep_going)
    }

    /// Proves a bound just over the best layout with the checker's rules, if that seems to take no more than
    /// `seconds` of work. `None` if a closed form or `known` is as good.
    pub(crate) fn prove_new(
        shape: DeckShape,
        count: usize,
        known: Option<Self>,
        seconds: f64,
    ) -> Result<Option<Result<Self, NoCertificate>>, InputError> {
        let question =
            Question::of(Pallet::with_sides(shape.reference_deck().sides), Goal::WidestBucket { count });
        let best =
            AnswerJob::new(&question, Settings::default(), &LayoutCache::built_in())?.run(1, |_| true).best;
        let is_settled = Bound::in_closed_form(question.goal, &best).is_met_by(&best);
        let mut outcome = None;
        for diameter in EXCESSES.map(|excess| best.diameter() * (1.0 + excess)) {
            // The slack keeps the last digits of another search from asking for a whole proof.
            if is_settled || known.is_some_and(|known| known.diameter() < diameter * (1.0 + EXCESSES[0])) {
                return Ok(None);
            }
            let bound = Self { shape, count, micrometres: (diameter * 1000.0).ceil() as u32 };
            let certificate =
                bound.certificate(|effort| effort.expected <= seconds && effort.spent <= OVERRUN * seconds);
            outcome = Some(certificate.map(|_| bound));
            if outcome != Some(Err(NoCertificate::TooClose)) {
                break;
            }
        }
        Ok(outcome)
    }
}
