//! File operations that a kill or a second run cannot leave half done.

use std::fs::{self, File, TryLockError};
use std::io::{ErrorKind, Write};
use std::path::Path;

use super::error::{Context, Result};
use super::interrupt;

/// Begins the name of a file that is still being written.
pub const UNFINISHED: &str = ".il2coq-unfinished-";

/// Readers see the old contents or the new, never a part.
pub fn write(path: &Path, contents: &[u8]) -> Result<()> {
    let folder = path.parent().expect("a file lies in a folder");
    fs::create_dir_all(folder).to("create", folder)?;
    let mut file =
        tempfile::Builder::new().prefix(UNFINISHED).make_in(folder, |path| File::create_new(path)).to("write", path)?;
    file.as_file_mut().write_all(contents).to("write", path)?;
    file.persist(path).map(drop).map_err(|failure| failure.error).to("write", path)
}

pub fn read_if_present(path: &Path) -> Result<Option<Vec<u8>>> {
    match fs::read(path) {
        Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => Ok(None),
        result => result.map(Some).to("read", path),
    }
}

pub fn remove_if_present(path: &Path) -> Result<()> {
    match fs::remove_file(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(()),
        result => result.to("remove", path),
    }
}

/// Removes all that Coq makes of the `.v` file at `source`.
pub fn remove_compiled(source: &Path) -> Result<()> {
    let stem = source.file_stem().unwrap_or_default().to_string_lossy();
    remove_if_present(&source.with_file_name(format!(".{stem}.aux")))?;
    ["vo", "vos", "vok", "glob"].iter().try_for_each(|extension| remove_if_present(&source.with_extension(extension)))
}

/// Holds until `file` is closed, also by a kill. Calls `on_wait` if another run has the lock.
pub fn lock(file: &File, on_wait: impl FnOnce()) -> Result<()> {
    let mut on_wait = Some(on_wait);
    // A file system without locks is no reason to refuse work.
    while let Err(TryLockError::WouldBlock) = file.try_lock() {
        if let Some(announce) = on_wait.take() {
            announce();
        }
        interrupt::pause()?;
    }
    Ok(())
}
