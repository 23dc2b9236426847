//! Why a file could not be read or used.

use std::fmt;

/// How many bad cells a message lists in full.
const LISTED: usize = 20;

/// A fault in a user's file or in what was asked of it, with what to do about it.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReadError {
    /// What is wrong.
    pub cause: String,
    /// The cells at fault, a line each.
    pub details: Vec<String>,
    /// What to do.
    pub remedy: String,
}

impl ReadError {
    pub(crate) fn new(cause: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self { cause: cause.into(), details: Vec::new(), remedy: remedy.into() }
    }

    /// Lists the first of `details` and counts the rest.
    pub(crate) fn with_details(mut self, details: impl ExactSizeIterator<Item = String>) -> Self {
        let more = details.len().saturating_sub(LISTED);
        self.details = details.take(LISTED).collect();
        if more > 0 {
            self.details.push(format!("and {more} more"));
        }
        self
    }

    pub(crate) fn in_file(mut self, name: &str) -> Self {
        self.cause = format!("{name}: {}", self.cause);
        self
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(formatter, "{}", self.cause)?;
        self.details.iter().try_for_each(|detail| writeln!(formatter, "  {detail}"))?;
        write!(formatter, "remedy: {}", self.remedy)
    }
}

impl std::error::Error for ReadError {}

#[cfg(feature = "polars")]
impl From<polars::error::PolarsError> for ReadError {
    fn from(error: polars::error::PolarsError) -> Self {
        Self::new(format!("the table could not be built: {error}"), "report this as a bug, with the file if you can")
    }
}

/// `text` cut to a length that fits in a message.
pub(crate) fn excerpt(text: &str) -> String {
    let mut short: String = text.chars().take(60).map(|c| if c.is_control() { ' ' } else { c }).collect();
    if text.chars().nth(60).is_some() {
        short.push('…');
    }
    short
}

#[cfg(all(test, feature = "polars"))]
mod tests {
    /// The conversion is a released item, and only this crate can name polars to pin it.
    #[test]
    fn an_error_of_polars_keeps_its_cause() {
        let error = super::ReadError::from(polars::error::PolarsError::NoData("no rows".into()));
        assert!(error.cause.contains("no rows"), "{error}");
    }
}
