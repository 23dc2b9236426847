//! Why runs cannot be analysed by their main effects.

use super::Goal;
use crate::{FitError, PredictError};

/// Why runs cannot be analysed by their main effects. `Display` gives the cause.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum TaguchiError {
    /// A column has two roles.
    #[error("`{0}` is named twice")]
    Repeated(String),
    /// What is to be pooled is no factor.
    #[error("`{0}` cannot be pooled, since it is not one of the factors")]
    UnknownPooled(String),
    /// There are no factors, or all are pooled.
    #[error("no factor is left in the model")]
    NoFactors,
    /// A trial has no signal-to-noise ratio.
    #[error("the S/N ratio of this goal needs {} at each setting", goal.needs())]
    NoRatio {
        /// The goal.
        goal: Goal,
        /// The trial's first row, counted from 0.
        row: usize,
    },
    /// A factor is aliased.
    #[error("these runs cannot tell the effect of `{0}` from those of the other factors")]
    Inseparable(String),
    /// A least-squares fit failed.
    #[error(transparent)]
    Fit(#[from] FitError),
    /// The best setting has no prediction.
    #[error(transparent)]
    Predict(#[from] PredictError),
}

impl TaguchiError {
    /// What to do about it.
    pub fn remedy(&self) -> String {
        match self {
            Self::Repeated(_) => "Name each column once, as the response or a factor.".into(),
            Self::UnknownPooled(_) | Self::NoFactors => "Pool some of the factors, and keep at least one.".into(),
            Self::NoRatio { .. } => "Check the readings and the goal. Give repeats as numbered columns or as rows.".into(),
            Self::Inseparable(_) => "Leave it out, or add runs that vary it by itself.".into(),
            Self::Fit(FitError::TooFewRows { .. }) => {
                "Each level takes a coefficient: add settings, or treat the factors as numbers with `surface` or `regress`.".into()
            }
            Self::Fit(error) => error.remedy(),
            Self::Predict(error) => error.remedy(),
        }
    }
}
