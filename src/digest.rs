//! SHA-256, as `sha256sum` prints it.

use sha2::{Digest, Sha256};

pub const LENGTH: usize = 64;

pub fn of(bytes: impl AsRef<[u8]>) -> String {
    format!("{:x}", Sha256::digest(bytes))
}

/// Different lists give different digests, wherever their parts are cut.
pub fn of_all<'a>(parts: impl IntoIterator<Item = &'a str>) -> String {
    let mut hasher = Sha256::new();
    for part in parts {
        hasher.update((part.len() as u64).to_le_bytes());
        hasher.update(part);
    }
    format!("{:x}", hasher.finalize())
}
