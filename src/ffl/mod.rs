//! FFL, the functional language that certificates speak of.

mod term;

pub use term::*;
