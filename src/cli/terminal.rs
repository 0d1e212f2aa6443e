//! Results go to standard output; messages and progress go to standard error.

use std::io::{self, ErrorKind, Write};
use std::path::Path;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::failure::Result;
use crate::check::build::Progress;
use crate::check::error::Context;
use crate::diagnostic::Diagnostic;
use crate::source::Source;

/// A reader that has seen enough, such as `head`, is no error.
pub fn print(text: &str) -> Result<()> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        result => Ok(result.to("write", Path::new("standard output"))?),
    }
}

pub fn tell(line: &str) {
    // There is nowhere left to report that this failed.
    let _ = writeln!(io::stderr(), "{line}");
}

pub fn show<'a>(diagnostics: impl IntoIterator<Item = &'a Diagnostic>, sources: &[Source]) {
    for diagnostic in diagnostics {
        tell(&format!("{}\n", diagnostic.render(sources, console::colors_enabled_stderr()).trim_end()));
    }
}

/// A bar on a terminal. A log gets one line.
pub struct Meter(ProgressBar);

impl Meter {
    pub fn start() -> Self {
        let style = ProgressStyle::with_template("{spinner} Coq [{bar:20}] {pos}/{len} {wide_msg}");
        let bar = ProgressBar::new(0).with_style(style.expect("the template is valid").progress_chars("=> "));
        if bar.is_hidden() {
            tell("checking with Coq");
        } else {
            bar.enable_steady_tick(Duration::from_millis(100));
        }
        Self(bar.with_finish(ProgressFinish::AndClear))
    }

    pub fn update(&self, progress: Progress) {
        self.0.set_length(progress.total as u64);
        self.0.set_position(progress.done as u64);
        self.0.set_message(progress.running.join(", "));
    }
}
