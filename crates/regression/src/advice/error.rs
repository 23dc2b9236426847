//! Why models cannot be joined, or a question to them cannot be answered.

use crate::PredictError;

/// Each response in a criterion doubles the work of finding its worst case.
pub(super) const MOST_RESPONSES: usize = 6;
pub(super) const MOST_FREE_NUMBERS: usize = 12;
pub(super) const MOST_COMBINATIONS: usize = 500;

/// A fault in the models, or in what is asked of them.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum AdviceError {
    /// Two models have a factor in different units. Nothing is converted.
    #[error("one model has `{factor}` in {} and another in {}", unit_name(.first), unit_name(.second))]
    DifferentUnits {
        /// Its name.
        factor: String,
        /// Its unit in the earlier model; empty if it has none.
        first: String,
        /// Its unit in the later model, likewise.
        second: String,
    },
    /// A factor holds numbers in one model, and labels in another.
    #[error("one model has `{0}` as numbers and another as labels")]
    DifferentKinds(String),
    /// The tested ranges or the levels of a factor have nothing in common.
    #[error("no value of `{0}` was tested for all the models")]
    NoOverlap(String),
    /// A response is also a factor, or the response of a second model.
    #[error("`{0}` is the response of one model, and appears in another too")]
    RepeatedResponse(String),
    /// No factor has this name.
    #[error("there is no factor `{0}`")]
    UnknownFactor(String),
    /// No response has this name.
    #[error("there is no response `{0}`")]
    UnknownResponse(String),
    /// A name in an expression is neither a factor nor a response.
    #[error("there is no factor or response `{0}`")]
    UnknownName(String),
    /// A factor of labels is used as a number.
    #[error("`{0}` holds labels, not numbers")]
    NotNumeric(String),
    /// The factor to solve for is not among the variables of the target's model.
    #[error("the model of {response} has no predictor `{factor}`")]
    NotInModel {
        /// The target's response.
        response: String,
        /// The factor to solve for.
        factor: String,
    },
    /// A factor's new range is not finite, or does not rise.
    #[error("the range given for `{0}` does not rise from one finite value to another")]
    EmptyRange(String),
    /// A criterion has no name in it, or too many responses.
    #[error("an expression must hold a factor or a response, and at most {most_responses} responses")]
    CriterionSize {
        /// How many responses one may hold.
        most_responses: usize,
    },
    /// The level of a one-sided bound is too low.
    #[error("a bound needs a confidence above 50%")]
    LowConfidence,
    /// A bound is asked of a response whose model leaves no scatter.
    #[error("the model of {0} has as many coefficients as runs, so no bounds")]
    NoScatter(String),
    /// Too many factors are left free.
    #[error("a search takes up to {MOST_FREE_NUMBERS} numbers and {MOST_COMBINATIONS} combinations of labels")]
    TooManyFree,
    /// The goal or a limit is defined nowhere.
    #[error("an expression or a model has no finite value at the settings searched")]
    Undefined,
    /// A model cannot predict.
    #[error(transparent)]
    Predict(#[from] PredictError),
}

fn unit_name(unit: &str) -> &str {
    if unit.is_empty() { "no unit" } else { unit }
}

impl AdviceError {
    /// What to do about it.
    pub fn remedy(&self) -> String {
        let remedy = match self {
            Self::DifferentUnits { .. } | Self::DifferentKinds(_) => {
                "Fit them to columns in one unit, all as numbers or all as labels."
            }
            Self::NoOverlap(_) => "Combine models whose trials overlap.",
            Self::RepeatedResponse(_) => "Give one model for each response, in the factors that you set.",
            Self::UnknownFactor(_) | Self::UnknownResponse(_) | Self::UnknownName(_) => {
                "Spell it as the models' formulas do."
            }
            Self::NotNumeric(_) => "Fix it at one of its levels, or leave it to the search.",
            Self::NotInModel { .. } => "Solve for one of that model's own variables.",
            Self::EmptyRange(_) => "Give the low end first, and fix a factor that has only one value.",
            Self::CriterionSize { .. } => "Write it as in vf*ap, and split a long one into several limits.",
            Self::LowConfidence => "Raise the confidence.",
            Self::NoScatter(_) => "Drop a term, add runs, or limit the fitted value alone.",
            Self::TooManyFree => "Fix some factors.",
            Self::Undefined => "Look for a division by zero, or a root or logarithm of a negative number.",
            Self::Predict(error) => return error.remedy(),
        };
        remedy.to_owned()
    }
}
