//! Proves that two IL programs are equivalent, or shows an input on which they differ.

mod coq;
mod diagnostic;
mod ffl;
mod prove;
mod types;
