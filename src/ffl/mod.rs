//! FFL, the functional language that certificates speak of.

mod lower;
mod term;
mod walk;

pub use lower::lower;
pub use term::*;
