//! Why a model cannot be used for a cut.

use cavaco_chatter::turning::TurningError;
use cavaco_regression::PredictError;
use cavaco_units::FeedBasis;

use crate::cut::Operation;
use crate::parameter::{Parameter, Range};

/// Why a model cannot be used for a cut, or a window cannot be set up.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ProcessError {
    /// The model describes the other operation.
    #[error("it is for {tested}, and this cut is {used}")]
    OtherOperation {
        /// That of the model.
        tested: Operation,
        /// That of the cut.
        used: Operation,
    },
    /// The model holds at one value of a parameter only, and the cut has another.
    #[error(
        "it is for {}, and this cut has {}",
        parameter.describe(*tested),
        parameter.describe(Range::single(*used))
    )]
    OtherValue {
        /// What differs.
        parameter: Parameter,
        /// Its value in the model.
        tested: Range,
        /// Its value in the cut.
        used: f64,
    },
    /// The model and the cut count the feed differently, and neither knows the number of teeth.
    #[error("its feed is in {}, and that of this cut becomes one only by the number of teeth", tested.unit())]
    TeethNotKnown {
        /// The basis of the model's feed.
        tested: FeedBasis,
    },
    /// The model has a term for a parameter that the cut lacks.
    #[error("it depends on the {}, which is not given", .0.name())]
    Missing(Parameter),
    /// A size, a speed or a limit that no cut has.
    #[error("{0} must be above zero, from a millionth to a million")]
    Implausible(String),
    /// A limit is set on something that no model of the window gives.
    #[error("no model of the window gives what is limited")]
    NoModel,
    /// The roughness model cannot be evaluated.
    #[error(transparent)]
    Roughness(#[from] PredictError),
    /// The roughness model has as many coefficients as runs.
    #[error("the roughness model has no scatter, and so no prediction bound")]
    NoScatter,
    /// A one-sided bound at a level of a half or less.
    #[error("a prediction bound needs a confidence above 50%")]
    LowConfidence,
    /// The lobes could not be found again for this cut.
    #[error(transparent)]
    Lobes(#[from] TurningError),
}

impl ProcessError {
    /// What to do about it.
    pub fn remedy(&self) -> String {
        match self {
            Self::OtherOperation { used, .. } => format!("use a model of {used}"),
            Self::OtherValue { parameter, .. } => format!("give both the same {}", parameter.name()),
            Self::TeethNotKnown { tested } => format!("give the number of teeth, or the feed in {}", tested.unit()),
            Self::Missing(parameter) => format!("give the {}", parameter.name()),
            Self::Implausible(_) => "check the value and its unit".to_owned(),
            Self::NoModel => "add the model before its limit".to_owned(),
            Self::Roughness(error) => error.remedy(),
            Self::NoScatter => "fit it to more runs, or limit the mean".to_owned(),
            Self::LowConfidence => "raise the confidence".to_owned(),
            Self::Lobes(error) => error.remedy(),
        }
    }
}

/// Refuses sizes that no cut has in the customary units, zero and below among them.
pub(crate) fn plausible(what: &str, values: impl IntoIterator<Item = f64>) -> Result<(), ProcessError> {
    if values.into_iter().all(|value| (1e-6..=1e6).contains(&value)) {
        return Ok(());
    }
    Err(ProcessError::Implausible(what.to_owned()))
}
