//! Inputs that describe no real shop.

/// Why an operation cannot be costed.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum EconomicsError {
    /// The named input must be above zero.
    #[error("the {0} is {1}, and must be above zero")]
    NotPositive(&'static str, f64),
    /// The named input must not be negative.
    #[error("the {0} is {1}, and must be zero or more")]
    Negative(&'static str, f64),
    /// The named input is so large or so small that results would overflow.
    #[error("the {0} is {1:e}, which is outside 1e-15 to 1e15")]
    OutOfScale(&'static str, f64),
    /// The lowest speed allowed, in m/min, is above the highest.
    #[error("the limits allow no speed: at least {0:.1} m/min and at most {1:.1}")]
    NoSpeedAllowed(f64, f64),
    /// A life curve was asked for without any law.
    #[error("there is no tool life law")]
    NoLaw,
}

impl EconomicsError {
    /// What to do about it.
    pub fn remedy(&self) -> String {
        match self {
            Self::NotPositive(..) | Self::Negative(..) | Self::OutOfScale(..) => "Check the value and its unit.",
            Self::NoSpeedAllowed(..) => "Widen the limits, or check the diameter.",
            Self::NoLaw => "Give Taylor's constants, or tool lives to fit them to.",
        }
        .into()
    }
}

pub(super) fn positive(name: &'static str, value: f64) -> Result<f64, EconomicsError> {
    match value {
        1e-15..=1e15 => Ok(value),
        _ if value > 0.0 => Err(EconomicsError::OutOfScale(name, value)),
        _ => Err(EconomicsError::NotPositive(name, value)),
    }
}

pub(super) fn not_negative(name: &'static str, value: f64) -> Result<f64, EconomicsError> {
    match value {
        0.0 => Ok(0.0),
        _ if value > 0.0 => positive(name, value),
        _ => Err(EconomicsError::Negative(name, value)),
    }
}
