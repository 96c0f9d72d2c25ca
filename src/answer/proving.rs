//! Turning "best found" into "proven maximum".

use super::Answer;
use crate::prove::{Proof, Refutation};
use crate::text::Message;

impl Answer {
    /// A job that goes on from this answer's layout and bound.
    pub(crate) fn proof(&self) -> Proof {
        Proof::new(self.best.clone(), self.bound)
    }

    /// Takes over what a proof that started from this answer has reached, finished or not.
    pub(crate) fn adopt(&mut self, proof: &Proof) {
        (self.best, self.bound) = (proof.best().clone(), proof.bound());
    }
}

/// What is being ruled out.
pub(crate) fn proof_step(refutation: &Refutation) -> Message {
    Message::new("proof.step").count("count", refutation.count()).length(
        "diameter",
        refutation.diameter(),
        crate::text::Rounding::Up,
    )
}

/// Why a proof has not succeeded, if it has not.
pub(crate) fn proof_shortfall(proof: &Proof) -> Option<Message> {
    Some(Message::new(match proof {
        _ if proof.is_proven() => return None,
        _ if proof.current().is_some() => "proof.stopped",
        _ if proof.is_out_of_reach() => "proof.outOfReach",
        _ => "proof.tooClose",
    }))
}
