//! Why censored lives cannot be fitted.

use crate::FitError;

/// Why censored lives cannot be fitted. `Display` gives the cause.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum CensoredError {
    /// The formula does not suit the data.
    #[error(transparent)]
    Design(#[from] FitError),
    /// The formula has no constant term.
    #[error("a life model needs its intercept")]
    NoIntercept,
    /// A predictor or the weights do not have one finite value for each life, or a weight is negative.
    #[error("each life needs a finite value of every predictor, and a weight that is not negative")]
    InvalidColumns,
    /// A life is not finite, not positive, or has its bounds in the wrong order.
    #[error("life number {} is not above zero, or ends before it starts", row + 1)]
    InvalidLife {
        /// Its position, from 0.
        row: usize,
    },
    /// Every life is only a lower bound.
    #[error("no tool failed, so the data give only a lower bound on life")]
    NoFailure,
    /// Every life is only an upper bound.
    #[error("every tool had failed when first inspected, so the data give only an upper bound on life")]
    NoSurvivor,
    /// The likelihood grows as the scale goes to zero.
    #[error("the lives are all equal, or the model can match them exactly, so their scatter cannot be estimated")]
    NoScatter,
    /// A predictor is constant or a combination of the earlier ones.
    #[error("the effect of {term} cannot be told from those of the other terms")]
    Aliased {
        /// Its name or position.
        term: String,
    },
    /// The likelihood keeps growing as a coefficient goes to infinity.
    #[error("the data put no limit on the effect of {term}: a level or one end of the range has no observed life")]
    Unbounded {
        /// The name or position of the predictor that is most involved.
        term: String,
    },
    /// No maximum was reached.
    #[error("the likelihood reaches no maximum, as when the share of failed tools does not grow with age")]
    NotConverged,
}

impl CensoredError {
    /// What to do about it.
    pub fn remedy(&self) -> String {
        match self {
            Self::Design(error) => return error.remedy(),
            Self::NoIntercept => "Take `0 +` or `- 1` out of the terms.",
            Self::InvalidColumns | Self::InvalidLife { .. } => "Correct those values, or leave their rows out.",
            Self::NoFailure => "Run some tools until they fail, or check which value marks a failure.",
            Self::NoSurvivor => "Inspect the tools earlier.",
            Self::NoScatter => "Run more tools to failure, record lives more finely, or use fewer terms.",
            Self::Aliased { .. } => "Drop that term, or add trials that vary it by itself.",
            Self::Unbounded { .. } => "Run tools to failure there, leave those rows out, or drop the term.",
            Self::NotConverged => "Check the lives, add failures at other ages, or use fewer terms.",
        }
        .into()
    }
}
