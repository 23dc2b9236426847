//! What stopped a study, and what to do about it.

use std::fmt;

use cavaco_io::ReadError;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// One or more faults in the input, each with its cause and remedy.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Error {
    problems: Vec<Problem>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
struct Problem {
    cause: String,
    details: Vec<String>,
    remedy: String,
}

impl Error {
    pub(crate) fn new(cause: impl ToString, remedy: impl Into<String>) -> Self {
        let remedy = crate::words::as_clause(&remedy.into());
        Self { problems: vec![Problem { cause: cause.to_string(), details: Vec::new(), remedy }] }
    }

    /// Lists the first twenty of `details` and counts the rest.
    pub(crate) fn with_details(mut self, details: impl ExactSizeIterator<Item = String>) -> Self {
        let more = details.len().saturating_sub(20);
        let listed: Vec<String> = details.take(20).chain((more > 0).then(|| format!("and {more} more"))).collect();
        self.problems.iter_mut().for_each(|problem| problem.details.clone_from(&listed));
        self
    }

    /// Says where it happened.
    pub(crate) fn within(mut self, place: &str) -> Self {
        self.problems.iter_mut().for_each(|problem| problem.cause = format!("{place}: {}", problem.cause));
        self
    }

    /// All the values, or else all the errors as one.
    pub(crate) fn collect<T>(results: impl IntoIterator<Item = Result<T>>) -> Result<Vec<T>> {
        let (mut values, mut problems) = (Vec::new(), Vec::new());
        for result in results {
            match result {
                Ok(value) => values.push(value),
                Err(error) => problems.extend(error.problems),
            }
        }
        if problems.is_empty() { Ok(values) } else { Err(Self { problems }) }
    }

    /// The causes and the remedies, each on one line, for a warning.
    pub(crate) fn cause_and_remedy(&self) -> (String, String) {
        let causes = self.problems.iter().flat_map(|problem| std::iter::once(&problem.cause).chain(&problem.details));
        let remedies: Vec<&str> = self.problems.iter().map(|problem| problem.remedy.as_str()).collect();
        (causes.map(String::as_str).collect::<Vec<_>>().join("; "), remedies.join("; "))
    }

    /// Each fault as a message of several lines.
    pub fn messages(&self) -> Vec<String> {
        let message = |Problem { cause, details, remedy }: &Problem| {
            let details: String = details.iter().map(|detail| format!("\n    {detail}")).collect();
            format!("{cause}{details}\n  remedy: {remedy}")
        };
        self.problems.iter().map(message).collect()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.messages().join("\n"))
    }
}

impl std::error::Error for Error {}

impl From<ReadError> for Error {
    fn from(error: ReadError) -> Self {
        Self { problems: vec![Problem { cause: error.cause, details: error.details, remedy: error.remedy }] }
    }
}

/// The model crates' errors all give a cause by `Display` and have a `remedy`.
macro_rules! from_model_errors {
    ($($error:ty),* $(,)?) => {$(
        impl From<$error> for $crate::error::Error {
            fn from(error: $error) -> Self {
                Self::new(&error, error.remedy())
            }
        }
    )*};
}

pub(crate) use from_model_errors;

from_model_errors!(
    cavaco_chatter::StructureError,
    cavaco_regression::FitError,
    cavaco_regression::FormulaError,
    cavaco_regression::PredictError,
    cavaco_regression::factorial::FactorialError,
);

/// Refuses a file that a later version wrote, rather than misread it.
pub(crate) fn check_format(found: Option<i64>) -> Result<()> {
    match found {
        Some(format) if (1..=i64::from(crate::FORMAT)).contains(&format) => Ok(()),
        Some(format) if format > 0 => Err(Error::new(
            format!("it is in format {format}, and cavaco {} reads up to format {}", crate::VERSION, crate::FORMAT),
            "install a newer cavaco",
        )),
        _ => Err(Error::new(
            "it has no format number",
            "check that it is the right file; a study file starts with `format = 1`",
        )),
    }
}
