//! IL, the language that users write: from text to typed syntax.

pub mod typed;

use crate::diagnostic::Diagnostic;
use crate::source::Source;

/// Reads a chain of two or more programs from its files, in order.
pub fn load_chain(_sources: &[Source]) -> Result<typed::Chain, Vec<Diagnostic>> {
    Err(vec![Diagnostic::error("IL cannot be parsed yet")])
}

/// Reads every program on its own terms, to be run: `by`, `couple` and `requires` are skipped, and one program will do.
pub fn load_programs(_sources: &[Source]) -> Result<typed::Chain, Vec<Diagnostic>> {
    Err(vec![Diagnostic::error("IL cannot be parsed yet")])
}
