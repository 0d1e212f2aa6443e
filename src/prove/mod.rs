//! Finds the proof of one step. Nothing here is trusted: Coq checks what it finds. See `docs/prover.md`.

mod arithmetic;
mod decide;
pub mod derivation;
mod display;
mod embed;
mod export;
mod logic;
mod messages;
mod outcome;
mod relate;
mod rules;
mod scope;
mod search;
mod simplify;
#[cfg(test)]
mod tests;

pub use derivation::Derivation;
pub use logic::Tactic;
pub use outcome::*;
pub use rules::RULES;

use crate::diagnostic::Diagnostic;
use crate::ffl::Chain;

/// Only the pages that a deep search touches are ever backed by memory.
const STACK_BYTES: usize = 1 << 30;

/// Relates `chain.programs[step]` and the program after it.
pub fn prove_step(chain: &Chain, step: usize) -> Outcome {
    // The prover's tables belong to its thread, so they start empty and are freed with it.
    let outcome = std::thread::scope(|threads| {
        let prover =
            std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(threads, || search::run(chain, step));
        prover.ok()?.join().ok()
    });
    outcome.unwrap_or_else(|| {
        let place = chain.programs[step + 1].entry().span;
        let failure = Diagnostic::warning("the prover broke down on this step, which is a bug in il2coq");
        Outcome { open: Some(failure.label(place, "in the step to this program")), ..Outcome::default() }
    })
}
