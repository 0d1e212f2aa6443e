//! Turns terms, derivations and counterexamples into the files of a Coq project.

pub mod proof;
