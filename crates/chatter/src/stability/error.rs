//! Why a limit or its band cannot be computed.

use crate::milling::MillingError;

/// Why a limit or its band cannot be computed. `Display` gives the cause.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum StabilityError {
    /// The Floquet method was asked of a measured receptance.
    #[error("the Floquet method needs modes, and a measured receptance has none")]
    FloquetWithoutModes,
    /// An uncertainty of frequency, damping or stiffness was given for a measured receptance.
    #[error("the uncertainty of modes needs modes, and a measured receptance has none")]
    UncertaintyWithoutModes,
    /// A relative standard deviation is negative or not finite.
    #[error("{0} is not a relative standard deviation")]
    Deviation(f64),
    /// So few draws leave none outside the interval.
    #[error("{given} draws are too few for a band")]
    TooFewDraws {
        /// The number asked for.
        given: usize,
        /// The least that serves.
        fewest: usize,
    },
    /// The machine or the cut cannot be analysed at all.
    #[error(transparent)]
    Milling(#[from] MillingError),
}

impl StabilityError {
    /// What to do about it.
    pub fn remedy(&self) -> String {
        match self {
            Self::FloquetWithoutModes => "Use the zero-order method, or fit modes to the receptance.".to_owned(),
            Self::UncertaintyWithoutModes => {
                "Fit modes to the receptance, or give the uncertainty of the coefficients alone.".to_owned()
            }
            Self::Deviation(_) => "Give a fraction of zero or more: 0.05 is 5%.".to_owned(),
            Self::TooFewDraws { fewest, .. } => format!("Ask for {fewest} or more, or for none."),
            Self::Milling(error) => error.remedy(),
        }
    }
}
