//! Finds the proof of one step. Nothing here is trusted: Coq checks what it finds.

mod outcome;

pub use outcome::*;

use crate::ffl::Chain;

/// Relates `chain.programs[step]` and the program after it.
pub fn prove_step(chain: &Chain, step: usize) -> Outcome {
    let shape = |program: usize| {
        let text = format!("{:#?}", chain.programs[program].entry().body);
        let is_shape = |line: &&str| !["name:", "file:", "start:", "end:"].iter().any(|field| line.contains(field));
        text.lines().filter(is_shape).collect::<String>()
    };
    let differ = || crate::diagnostic::Diagnostic::error("the programs are not the same");
    Outcome { open: (shape(step) != shape(step + 1)).then(differ), ..Outcome::default() }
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
