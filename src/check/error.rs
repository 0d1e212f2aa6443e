//! What stops a run before it has a verdict.

use std::io;
use std::path::{Path, PathBuf};

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("Coq is not installed: neither `coqc` nor `rocq` is on the path")]
    CoqMissing,
    #[error("`{}` is not a program that can be run", .0.display())]
    NoSuchCompiler(PathBuf),
    #[error("`{}` does not work: {reason}", .program.display())]
    CoqBroken { program: PathBuf, reason: String, output: String },
    #[error("cannot {action} `{}`: {source}", .path.display())]
    Io { action: &'static str, path: PathBuf, source: io::Error },
    /// Going on would harm a file that is not il2coq's.
    #[error("will not write into `{}`: {reason}", .folder.display())]
    Refused { folder: PathBuf, reason: String },
    #[error("interrupted")]
    Interrupted,
}

pub type Result<T> = std::result::Result<T, Error>;

pub trait Context<T> {
    /// Says what was being done, as in "cannot write `path`".
    fn to(self, action: &'static str, path: &Path) -> Result<T>;
}

impl<T> Context<T> for io::Result<T> {
    fn to(self, action: &'static str, path: &Path) -> Result<T> {
        self.map_err(|source| Error::Io { action, path: path.to_owned(), source })
    }
}
