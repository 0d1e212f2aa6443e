//! The search's allowance, counted in steps so that every machine gives the same answer.

use std::cell::Cell;

thread_local! {
    static LEFT: Cell<u64> = const { Cell::new(0) };
    static RAN_OUT: Cell<bool> = const { Cell::new(false) };
}

/// What one inference costs beyond its looks at terms and scopes.
const STEP: u64 = 16;

/// Charges one look at a term or a scope. Counting these keeps the allowance close to the time taken.
pub fn tick() {
    LEFT.set(LEFT.get().saturating_sub(1));
}

/// Charges some inferences, and says whether anything was left.
pub fn spend(steps: u64) -> bool {
    let left = LEFT.get();
    LEFT.set(left.saturating_sub(steps * STEP));
    RAN_OUT.set(RAN_OUT.get() || left == 0);
    left > 0
}

pub fn exhausted() -> bool {
    LEFT.get() == 0
}

/// Whether some part of the search has been cut short since the last grant.
pub fn ran_out() -> bool {
    RAN_OUT.get()
}

pub fn grant(steps: u64) {
    RAN_OUT.set(false);
    LEFT.set(steps);
}

/// Runs a plan on at most `percent` of what is left, so that its alternatives still get a turn.
pub fn share<T>(percent: u64, work: impl FnOnce() -> T) -> T {
    keeping(LEFT.get() / 100 * (100 - percent), work)
}

/// What a guess may cost: when it is first made, when it is about a loop's round, and when nothing else has helped.
pub const GLANCE: u64 = 1_500_000;
pub const ROUND: u64 = 12_000_000;
pub const EFFORT: u64 = 20_000_000;

/// Runs one of the many small guesses, which must not starve the others.
pub fn guess<T>(most: u64, work: impl FnOnce() -> T) -> T {
    keeping((LEFT.get() / 4).max(LEFT.get().saturating_sub(most)), work)
}

fn keeping<T>(reserve: u64, work: impl FnOnce() -> T) -> T {
    LEFT.set(LEFT.get() - reserve);
    let result = work();
    LEFT.set(LEFT.get() + reserve);
    result
}
