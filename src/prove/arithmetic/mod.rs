//! The prover's own check of arithmetic leaves. It accepts no more than the Coq tactics that repeat it.

mod elimination;
mod formula;
mod polynomial;
mod solver;

pub use formula::is_formula;
pub use polynomial::{Polynomial, is_polynomial_operator, ring};
pub use solver::{comparison_leaf, nonnegative, solve};
