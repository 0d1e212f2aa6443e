//! Finds the proof of one step. Nothing here is trusted: Coq checks what it finds.

mod outcome;

pub use outcome::*;

use crate::ffl::Chain;

/// Relates `chain.programs[step]` and the program after it.
pub fn prove_step(_chain: &Chain, _step: usize) -> Outcome {
    Outcome::default()
}

pub const RULE_NAMES: [&str; 13] = [
    "map-introduce",
    "range-remove",
    "concat-intro",
    "group-intro",
    "group-by-key",
    "map-extract",
    "map-fuse",
    "split-read-write",
    "while-to-for",
    "map-range-remove",
    "map-write-back",
    "read-zip",
    "read-map",
];
