//! Why a record cannot be judged.

use cavaco_units::{Frequency, significant};

/// Why a record cannot be judged.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum DetectionError {
    /// The speed, the teeth or the tolerance is impossible.
    #[error("the speed must be above zero, the teeth 1 to 1000 and the speed tolerance 0 to 10%")]
    Spindle,
    /// The record spans too few revolutions to separate the harmonics.
    #[error("the record is too short: {} revolutions, where {needed} are needed", significant(*.found, 3))]
    TooShort {
        /// The revolutions in the record.
        found: f64,
        /// The least that will do.
        needed: f64,
    },
    /// The spectrum would end before the second tooth-passing harmonic or the fourth of the spindle.
    #[error("the sample rate of {found} is too low: this speed and these teeth need at least {needed}")]
    SampleRate {
        /// The record's rate.
        found: Frequency,
        /// The least that will do.
        needed: Frequency,
    },
    /// The signal does not vibrate.
    #[error("the signal is constant, or a straight line")]
    Constant,
    /// A sample is not finite, or too large to square.
    #[error("a sample is not a finite number of ordinary size")]
    Samples,
}

impl DetectionError {
    /// What to do about it.
    pub fn remedy(&self) -> &'static str {
        match self {
            Self::Spindle => "give them as in 3000rpm, 3 and 3%; a turning tool has one tooth",
            Self::TooShort { .. } => "record for longer or widen the window, and check the speed and the unit of time",
            Self::SampleRate { .. } => "sample at over twice the highest natural frequency, and check the unit of time",
            Self::Constant => "check the sensor and its cable, or choose another channel",
            Self::Samples => "check the export",
        }
    }
}
