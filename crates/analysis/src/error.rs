//! What stopped a study, and what to do about it.

use std::fmt;

use cavaco_io::ReadError;

pub type Result<T> = std::result::Result<T, Error>;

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

// The hidden methods are for cavaco's own crates, and are no part of the public promise.
impl Error {
    #[doc(hidden)]
    pub fn new(cause: impl ToString, remedy: impl Into<String>) -> Self {
        let remedy = crate::words::as_clause(&remedy.into());
        Self { problems: vec![Problem { cause: cause.to_string(), details: Vec::new(), remedy }] }
    }

    /// Lists the first twenty of `details` and counts the rest.
    #[doc(hidden)]
    pub fn with_details(mut self, details: impl ExactSizeIterator<Item = String>) -> Self {
        let more = details.len().saturating_sub(20);
        let listed: Vec<String> = details.take(20).chain((more > 0).then(|| format!("and {more} more"))).collect();
        self.problems.iter_mut().for_each(|problem| problem.details.clone_from(&listed));
        self
    }

    /// Says where it happened, if `place` names anywhere.
    #[doc(hidden)]
    pub fn within(mut self, place: &str) -> Self {
        if place.is_empty() {
            return self;
        }
        self.problems.iter_mut().for_each(|problem| problem.cause = format!("{place}: {}", problem.cause));
        self
    }

    /// All the values, or else all the errors as one.
    #[doc(hidden)]
    pub fn collect<T>(results: impl IntoIterator<Item = Result<T>>) -> Result<Vec<T>> {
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
    #[doc(hidden)]
    pub fn cause_and_remedy(&self) -> (String, String) {
        let causes = self.problems.iter().flat_map(|problem| std::iter::once(&problem.cause).chain(&problem.details));
        let remedies: Vec<&str> = self.problems.iter().map(|problem| problem.remedy.as_str()).collect();
        (causes.map(String::as_str).collect::<Vec<_>>().join("; "), remedies.join("; "))
    }

    pub(crate) fn reworded(mut self, reword: impl Fn(&str) -> String) -> Self {
        for problem in &mut self.problems {
            problem.cause = reword(&problem.cause);
            problem.remedy = reword(&problem.remedy);
            for detail in &mut problem.details {
                // A detail is a row of the user's file, or quotes a cell and then says what is wrong with it.
                if let Some((quoted, fault)) = detail.rsplit_once('`') {
                    *detail = format!("{quoted}`{}", reword(fault));
                }
            }
        }
        self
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
        impl From<$error> for Error {
            fn from(error: $error) -> Self {
                Self::new(&error, error.remedy())
            }
        }
    )*};
}

from_model_errors!(
    cavaco_chatter::StructureError,
    cavaco_chatter::cutting_test::CuttingTestError,
    cavaco_chatter::detection::DetectionError,
    cavaco_chatter::milling::MillingError,
    cavaco_chatter::modal::ModalError,
    cavaco_chatter::turning::TurningError,
    cavaco_forces::identify::IdentifyError,
    cavaco_forces::milling::MillingError,
    cavaco_process::ProcessError,
    cavaco_regression::FitError,
    cavaco_regression::FormulaError,
    cavaco_regression::PredictError,
    cavaco_regression::censored::CensoredError,
    cavaco_regression::factorial::FactorialError,
    cavaco_regression::optimise::ExpressionError,
    cavaco_regression::plan::PlanError,
    cavaco_regression::surface::SurfaceError,
    cavaco_regression::taguchi::TaguchiError,
    cavaco_tool_life::economics::EconomicsError,
    cavaco_tool_life::laws::LawError,
    cavaco_tool_life::reliability::CostError,
    cavaco_tool_life::sample_size::SampleSizeError,
    cavaco_tool_life::wear::WearError,
);
