//! Keeps the compiled library between runs.
//!
//! An entry is named after all that went into it, begins with the digest of its contents, and
//! appears by a rename. So damage is a miss, and runs need not agree on anything. The cache only
//! saves time: where it cannot be read or written, the work is done again.

use std::env;
use std::fs::{self, File};
use std::path::PathBuf;

use super::disk;
use super::error::Result;
use crate::digest;

pub struct Cache {
    folder: PathBuf,
}

impl Cache {
    pub fn for_user() -> Option<Self> {
        let chosen = env::var_os("IL2COQ_CACHE").filter(|path| !path.is_empty()).map(PathBuf::from);
        chosen.or_else(|| Some(dirs::cache_dir()?.join("il2coq"))).map(Self::at)
    }

    pub fn at(folder: PathBuf) -> Self {
        Self { folder }
    }

    pub fn get(&self, key: &str) -> Option<Vec<u8>> {
        let entry = fs::read(self.folder.join(key)).ok()?;
        let (expected, contents) = entry.split_at_checked(digest::LENGTH)?;
        (digest::of(contents).as_bytes() == expected).then(|| contents.to_vec())
    }

    pub fn put(&self, key: &str, contents: &[u8]) {
        let _ = disk::write(&self.folder.join(key), &[digest::of(contents).as_bytes(), contents].concat());
    }

    /// While the result lives, other runs wait for this entry instead of making it too.
    pub fn reserve(&self, key: &str) -> Result<Option<File>> {
        let path = self.folder.join(format!("{key}.lock"));
        let Ok(file) = fs::create_dir_all(&self.folder).and_then(|()| File::create(path)) else { return Ok(None) };
        disk::lock(&file, || {})?;
        Ok(Some(file))
    }
}
