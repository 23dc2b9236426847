//! How large a file may be.

use crate::ReadError;

/// The limit for a file that is held in memory as cells, which takes about ten times its size.
pub(crate) const MAX_BYTES: u64 = 256 << 20;
/// The limit for a table that polars reads, which takes little more than its size.
pub(crate) const MAX_REGULAR_BYTES: u64 = 4 << 30;

/// The limits of this build, as a clause.
pub(crate) fn in_words() -> String {
    let any = MAX_BYTES >> 20;
    if !cfg!(feature = "polars") {
        return format!("the limit is {any} MiB, since cavaco was built without its `polars` feature");
    }
    let regular = MAX_REGULAR_BYTES >> 30;
    format!(
        "the limit is {any} MiB, or {regular} GiB for a table of regular rows separated by commas, semicolons or tabs"
    )
}

pub(crate) fn too_large() -> ReadError {
    ReadError::new(format!("the file is too large: {}", in_words()), "split it, or export a shorter record")
}
