//! The SHA-256 by which a report names what it read.

use sha2::{Digest, Sha256};

pub(crate) fn of(bytes: &[u8]) -> String {
    finish(Sha256::new_with_prefix(bytes))
}

/// The digest of all that `hasher` was given, in hexadecimal.
pub(crate) fn finish(hasher: Sha256) -> String {
    hasher.finalize().iter().map(|byte| format!("{byte:02x}")).collect()
}
