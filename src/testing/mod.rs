//! Support for the unit tests of all modules.

mod expressions;
pub mod mutants;
pub mod programs;

use crate::il::{self, typed::Chain};
use crate::source::Source;

/// The files `1.il`, `2.il` and so on.
pub fn sources(texts: &[&str]) -> Vec<Source> {
    let source = |(index, text): (usize, &&str)| Source::decode(format!("{}.il", index + 1), text.as_bytes()).unwrap();
    texts.iter().enumerate().map(source).collect()
}

/// The error is the messages as a user would see them. One text with one program will do.
pub fn try_chain(texts: &[&str]) -> Result<Chain, String> {
    let sources = sources(texts);
    let single = matches!(texts, [only] if !only.contains("\n---"));
    let loaded = if single { il::load_programs(&sources) } else { il::load_chain(&sources) };
    loaded.map_err(|errors| errors.iter().map(|error| error.render(&sources, false)).collect())
}

pub fn chain(texts: &[&str]) -> Chain {
    try_chain(texts).unwrap_or_else(|errors| panic!("{errors}"))
}

/// How many cases a seeded test takes: `usual`, unless the environment variable `name` says otherwise.
pub fn cases(name: &str, usual: usize) -> usize {
    std::env::var(name).map_or(usual, |count| count.parse().unwrap_or_else(|_| panic!("{name} should be a number")))
}
