//! Turns Ctrl-C into an error, so that Coq's processes end and temporary folders go.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock};
use std::thread;
use std::time::Duration;

use signal_hook::consts::{SIGINT, SIGTERM};

use super::error::{Error, Result};

static REQUESTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// Until this is called, a signal ends the process at once, which is right while it only computes.
pub fn catch_signals() {
    for signal in [SIGINT, SIGTERM] {
        // Without a handler the signal still ends the run, only less tidily.
        let _ = signal_hook::flag::register(signal, Arc::clone(&REQUESTED));
    }
}

pub fn heed() -> Result<()> {
    if REQUESTED.load(Ordering::Relaxed) { Err(Error::Interrupted) } else { Ok(()) }
}

/// One round of a loop that waits for something else.
pub fn pause() -> Result<()> {
    thread::sleep(Duration::from_millis(4));
    heed()
}
