//! Which release this is, and which files it can open.

use crate::error::{Error, Result};

/// The format number of study files, results and saved models.
pub const FORMAT: u32 = 1;
pub const VERSION: &str = env!("CARGO_PKG_VERSION");

/// Refuses a file that a later version wrote, rather than misread it.
pub fn check_format(found: Option<i64>) -> Result<()> {
    match found {
        Some(format) if (1..=i64::from(FORMAT)).contains(&format) => Ok(()),
        Some(format) if format > 0 => Err(Error::new(
            format!("it is in format {format}, and cavaco {VERSION} reads up to format {FORMAT}"),
            "install a newer cavaco",
        )),
        _ => Err(Error::new("it has no format number", "check that it is the right file")),
    }
}
