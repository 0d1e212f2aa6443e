//! The search's allowance, counted in steps so that every machine gives the same answer.

use std::cell::Cell;

thread_local! {
    static LEFT: Cell<u64> = const { Cell::new(0) };
    static RAN_OUT: Cell<bool> = const { Cell::new(false) };
}

/// Takes `steps` from the allowance, and says whether any was left.
pub fn spend(steps: u64) -> bool {
    let left = LEFT.get();
    LEFT.set(left.saturating_sub(steps));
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

/// Runs a guess on at most `percent` of what is left, so that its alternatives still get a turn.
pub fn share<T>(percent: u64, work: impl FnOnce() -> T) -> T {
    let reserve = LEFT.get() / 100 * (100 - percent);
    LEFT.set(LEFT.get() - reserve);
    let result = work();
    LEFT.set(LEFT.get() + reserve);
    result
}
