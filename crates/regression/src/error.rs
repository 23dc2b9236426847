//! Why a linear model cannot be fitted.

use crate::{Domain, Formula};

/// Why a linear model cannot be fitted. `Display` gives the cause.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum FitError {
    /// The formula or the options name a variable that the data lack.
    #[error("there is no column `{variable}`")]
    UnknownVariable {
        /// The name asked for.
        variable: String,
        /// The names that exist.
        available: Vec<String>,
    },
    /// A column is not as long as the response.
    #[error("`{variable}` has {found} values but the response has {expected}")]
    UnequalLengths {
        /// The column.
        variable: String,
        /// Its length.
        found: usize,
        /// The length of the response.
        expected: usize,
    },
    /// A predictor never varies.
    #[error("`{variable}` has the same value in every row, so its effect cannot be estimated")]
    ConstantPredictor {
        /// The predictor.
        variable: String,
    },
    /// The response never varies.
    #[error("the response `{variable}` has the same value in every row")]
    ConstantResponse {
        /// The response.
        variable: String,
    },
    /// The response is on both sides of the formula.
    #[error("`{variable}` is both the response and a predictor")]
    ResponseAsPredictor {
        /// The response.
        variable: String,
    },
    /// There are fewer rows than coefficients.
    #[error("the model has {coefficients} coefficient(s) but the data have only {rows} row(s)")]
    TooFewRows {
        /// The rows in the data.
        rows: usize,
        /// The coefficients, the intercept included.
        coefficients: usize,
    },
    /// A function or power meets values at which it is undefined, or a value is not finite.
    #[error("{expression} needs {domain}, which `{variable}` lacks in {} row(s)", rows.len())]
    OutsideDomain {
        /// The column.
        variable: String,
        /// What was to be computed, such as `log(feed)`.
        expression: String,
        /// The values that it accepts.
        domain: Domain,
        /// Every offending row, counted from 0.
        rows: Vec<usize>,
    },
    /// A categorical column stands where numbers are needed.
    #[error("{expression} needs numbers, but `{variable}` is categorical")]
    NotNumeric {
        /// The column.
        variable: String,
        /// What was to be computed.
        expression: String,
    },
    /// A coding has no finite centre or no finite, non-zero half range.
    #[error("the coding of `{variable}` has no usable centre and half range")]
    InvalidCoding {
        /// The column.
        variable: String,
    },
    /// A term or the response is too large or too small for its squares to be computed safely.
    #[error("the values of {expression} are too large or too small to compute with")]
    Overflow {
        /// The term or the response.
        expression: String,
    },
    /// A categorical column has so many levels that the model cannot be fitted.
    #[error("`{variable}` has {levels} different labels, too many to give each a coefficient")]
    TooManyLevels {
        /// The column.
        variable: String,
        /// Its number of levels.
        levels: usize,
    },
    /// The design matrix would take unreasonable time or memory.
    #[error("a model of {coefficients} coefficients on {rows} rows is too large to fit")]
    TooLarge {
        /// The rows in the data.
        rows: usize,
        /// The coefficients, the intercept included.
        coefficients: usize,
    },
    /// Without an intercept, every term is zero in every row.
    #[error("every term of the model is zero in every row")]
    NothingToFit,
}

impl FitError {
    /// What to do about it.
    pub fn remedy(&self) -> String {
        match self {
            Self::UnknownVariable { available, .. } => {
                let names: Vec<String> = available.iter().map(|name| Formula::quote(name)).collect();
                format!("Use one of the columns: {}.", names.join(", "))
            }
            Self::UnequalLengths { .. } => "Give every column one value for each row.".into(),
            Self::ConstantPredictor { variable } => {
                format!("Take `{variable}` out of the model, or add rows in which it differs.")
            }
            Self::ConstantResponse { .. } => {
                "Check that this is the measured column and that its digits were kept.".into()
            }
            Self::ResponseAsPredictor { variable } => {
                format!("Take `{variable}` out of the right side of the formula.")
            }
            Self::TooFewRows { coefficients, .. } => {
                format!("Use fewer terms, or more rows: {coefficients} to fit the model and more to test it.")
            }
            Self::OutsideDomain { variable, .. } => {
                format!("Correct or leave out those rows, or use `{variable}` in another form.")
            }
            Self::NotNumeric { variable, .. } => {
                format!("Correct the cells of `{variable}` that are not numbers, or use it as a plain predictor.")
            }
            Self::InvalidCoding { .. } => "Give a finite centre and a non-zero half range.".into(),
            Self::Overflow { .. } => {
                "Use a lower power, or a unit that keeps the values between 1e-60 and 1e60.".into()
            }
            Self::TooManyLevels { variable, .. } => format!(
                "If `{variable}` is a measurement, use it as a number; if it identifies rows, take \
                 it out of the model; otherwise merge its labels into fewer groups."
            ),
            Self::TooLarge { .. } => "Use fewer interactions, levels or rows.".into(),
            Self::NothingToFit => "Keep the intercept, or use terms that vary.".into(),
        }
    }
}
