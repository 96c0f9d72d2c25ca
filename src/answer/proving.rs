//! Turning "best found" into "proven maximum".

use super::{Answer, AnswerJob};
use crate::job;
use crate::model::{InputError, Question};
#[cfg(feature = "documents")]
use crate::prove::{Effort, NoCertificate, Statement};
use crate::prove::{Proof, Refutation, WORK_PER_SECOND};
use crate::solve::{LayoutCache, Settings};
use crate::text::{Message, Rounding};
use std::time::{Duration, Instant};

/// What a proof gets when no time is given.
const DEFAULT_WORK: u64 = 60 * WORK_PER_SECOND;

impl Answer {
    /// A bug that must show: see [`crate::prove::Bound::is_beaten_by`].
    pub(crate) fn beats_its_bound(&self) -> bool {
        self.bound.is_beaten_by(&self.best)
    }

    /// A job that goes on from this answer's layout and bound.
    pub(crate) fn proof(&self) -> Proof {
        Proof::new(self.best.clone(), self.bound)
    }

    /// The file that proves this answer to the checker, unless `keep_going` says no.
    #[cfg(feature = "documents")]
    pub(crate) fn certificate(
        &self,
        keep_going: impl FnMut(Effort) -> bool,
    ) -> Result<Vec<u8>, NoCertificate> {
        Statement::that_is_best(&self.best, self.bound).ok_or(NoCertificate::Stopped)?.certificate(keep_going)
    }

    /// Takes over what a proof that started from this answer has reached, finished or not.
    pub(crate) fn adopt(&mut self, proof: &Proof) {
        (self.best, self.bound) = (proof.best().clone(), proof.bound());
    }
}

/// Searches for the answer and then tries to prove it, on this machine's threads.
///
/// `report` gets the share done of the step under way, and what that step is.
pub(crate) fn search_and_prove(
    question: &Question,
    settings: Settings,
    cache: &LayoutCache,
    threads: usize,
    time: Option<Duration>,
    mut report: impl FnMut(f64, Message),
) -> Result<(Answer, Proof), InputError> {
    let start = Instant::now();
    // The time is for the proof, so the search gets its default work and half the time at most.
    let search = AnswerJob::new(question, Settings { effort: 1.0, ..settings }, cache)?;
    let mut answer = search.run(threads, |search| {
        report(search.progress(), Message::new("proof.searching"));
        time.is_none_or(|time| start.elapsed() < time / 2)
    });
    let mut proof = answer.proof();
    job::run(&mut proof, threads, |proof| {
        if let Some(step) = proof.current() {
            report(step.share_done(), proof_step(step));
        }
        time.map_or(proof.work() < DEFAULT_WORK, |time| start.elapsed() < time)
    });
    answer.adopt(&proof);
    Ok((answer, proof))
}

/// What is being ruled out.
pub(crate) fn proof_step(refutation: &Refutation) -> Message {
    Message::new("proof.step").count("count", refutation.count()).length(
        "diameter",
        refutation.diameter(),
        Rounding::Up,
    )
}

/// Why a proof has not succeeded, if it has not.
pub(crate) fn proof_shortfall(proof: &Proof) -> Option<Message> {
    Some(Message::new(match proof {
        _ if proof.is_proven() => return None,
        _ if proof.bound().is_beaten_by(proof.best()) => "answer.boundBeaten",
        _ if proof.current().is_some() => "proof.stopped",
        _ if proof.is_out_of_reach() => "proof.outOfReach",
        _ => "proof.tooClose",
    }))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::answer::answer_to;
    use crate::job::Job;
    use crate::prove::Bound;
    use crate::text::Unit;

    #[test]
    fn a_layout_that_beats_its_bound_shows_as_a_fault_and_never_as_proven() {
        for (question, wrong) in [("diameter=400", Bound::Count(5)), ("count=6", Bound::Diameter(399.999))] {
            let mut answer = answer_to(question);
            assert!(
                answer.is_proven() && serde_json::to_value(&answer).unwrap().get("bound_beaten").is_none()
            );
            answer.bound = wrong;
            let record = serde_json::to_value(&answer).unwrap();
            assert_eq!((&record["proven"], &record["bound_beaten"]), (&false.into(), &true.into()));
            let proof = answer.proof();
            assert!(proof.is_finished() && !proof.is_proven() && proof.best().count() == 6);
            for sentence in [answer.limit(), proof_shortfall(&proof)] {
                assert!(sentence.unwrap().english(Unit::Millimetre).contains("fault in Pailfit"));
            }
        }
    }
}
