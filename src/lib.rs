//! Proves that two IL programs are equivalent, or shows an input on which they differ.

mod check;
mod coq;
mod diagnostic;
mod digest;
mod ffl;
mod il;
mod prove;
mod refute;
mod render;
mod source;
#[cfg(test)]
mod testing;
mod types;
