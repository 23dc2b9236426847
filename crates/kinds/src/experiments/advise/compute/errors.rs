//! The adviser's errors, with the options that mend them.

use cavaco_analysis::{Error, Result};
use cavaco_io::{find_name, suggest};
use cavaco_regression::advice::AdviceError;

pub(super) fn explained(error: AdviceError) -> Error {
    match &error {
        AdviceError::NotNumeric(_) => Error::new(error, "set it with --fix"),
        AdviceError::LowConfidence => Error::new(error, "raise --confidence"),
        AdviceError::NoScatter(_) => Error::new(error, "drop a term, add runs, or use --bound mean"),
        AdviceError::TooManyFree => Error::new(error, "hold some factors with --fix"),
        _ => Error::new(&error, error.remedy()),
    }
}

/// The position of the one of `names` that a typed name means. `what` says what they are names of.
pub(super) fn find(name: &str, names: &[impl AsRef<str>], what: &str) -> Result<usize> {
    find_name(name, names).ok_or_else(|| Error::new(format!("there is no {what} `{name}`"), suggest(name, names)))
}
