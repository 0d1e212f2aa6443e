//! FFL, the functional language that certificates speak of.

mod lower;
mod term;

pub use lower::lower;
pub use term::*;
