//! How uncertain a machine and a cut are.

use super::error::StabilityError;

/// Relative standard deviations, as fractions. By default everything is known exactly.
///
/// Each value x is drawn as x·e^(σ·z), with z standard normal, so that it stays positive. Every mode is drawn by
/// itself. Fitted modes have the uncertainty of their fit as well.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[non_exhaustive]
pub struct Uncertainty {
    /// Of each mode's natural frequency.
    pub frequency: f64,
    /// Of each mode's damping ratio.
    pub damping: f64,
    /// Of each mode's stiffness.
    pub stiffness: f64,
    /// Of the cutting coefficient. In milling, the tangential and the radial one move together.
    pub coefficient: f64,
}

impl Uncertainty {
    /// Whether any of it concerns the modes.
    pub fn is_modal(&self) -> bool {
        self.frequency + self.damping + self.stiffness > 0.0
    }

    pub(super) fn check(&self) -> Result<(), StabilityError> {
        for deviation in [self.frequency, self.damping, self.stiffness, self.coefficient] {
            if !(0.0..f64::INFINITY).contains(&deviation) {
                return Err(StabilityError::Deviation(deviation));
            }
        }
        Ok(())
    }
}
