//! The prover's logic: total terms in the vocabulary of the Coq library, and equations with their proofs.
//!
//! Terms and theorems are handles into tables of the current thread. Each step is proved on a thread
//! of its own, so the tables start empty, and numbering, hence output, is the same on every run.

pub mod budget;
mod build;
mod substitute;
mod term;
mod theorem;
mod ty;

pub use build::*;
pub use term::*;
pub use theorem::*;
pub use ty::*;

pub type Map<K, V> = rustc_hash::FxHashMap<K, V>;
pub type Set<K> = rustc_hash::FxHashSet<K>;
