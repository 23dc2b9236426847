//! Why coefficients could not be identified.

use cavaco_regression::FitError;
use cavaco_units::significant;

/// Why measurements give no coefficients.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum IdentifyError {
    /// The named input is zero, negative or not finite.
    #[error("the {0} must be above zero")]
    NotPositive(&'static str),
    /// All cuts have the same feed.
    #[error("there is a single feed, and a line of force against feed needs at least two")]
    SingleFeed,
    /// The mean forces do not depend on the coefficients.
    #[error("the engagement is too narrow for the mean forces to determine the coefficients")]
    SingularEngagement,
    /// The angle between the edge and the feed is impossible.
    #[error("the edge angle must lie between 0° and 180°")]
    EdgeAngle,
    /// The channels differ in length, or hold a value that is not finite.
    #[error("the three forces must have the same number of samples, all finite")]
    BadSamples,
    /// No speed is given and the signal shows none.
    #[error("the trace shows no tooth-passing frequency")]
    NoToothPassing,
    /// The record or its window is too short to average.
    #[error("the trace, or its window, holds less than one revolution")]
    TooShort,
    /// The sampling cannot resolve a tooth's passage.
    #[error("the trace has fewer than two samples for each tooth's passage")]
    TooCoarse,
    /// The window reaches beyond the record.
    #[error("the window is not inside the record, which runs from {} to {} s", significant(*.0, 6), significant(*.1, 6))]
    WindowOutside(f64, f64),
    /// The force never settles.
    #[error("the trace holds no steady cut")]
    NoSteadyCut,
    /// The regression failed.
    #[error(transparent)]
    Fit(#[from] FitError),
}

impl IdentifyError {
    /// What to do about it.
    pub fn remedy(&self) -> String {
        match self {
            Self::NotPositive(_) => "Check its value and its unit.",
            Self::SingleFeed => "Measure at more feeds; four or five give useful intervals.",
            Self::SingularEngagement => "Check the entry and exit angles, or measure in a wider cut.",
            Self::EdgeAngle => "Give the angle between the cutting edge and the feed; a square shoulder has 90°.",
            Self::BadSamples => "Check the export.",
            Self::NoToothPassing => "Give the spindle speed.",
            Self::TooShort => "Check the spindle speed and the unit of time, or use a longer stretch.",
            Self::TooCoarse => "Check the spindle speed and the unit of time, or sample faster.",
            Self::WindowOutside(..) => "Give a window on the record's own clock.",
            Self::NoSteadyCut => "State the window to average.",
            Self::Fit(error) => return error.remedy(),
        }
        .into()
    }
}

pub(crate) fn positive(value: f64, name: &'static str) -> Result<f64, IdentifyError> {
    if value > 0.0 && value.is_finite() { Ok(value) } else { Err(IdentifyError::NotPositive(name)) }
}
