//! A mode of vibration.

use cavaco_units::{Frequency, Stiffness};
use nalgebra::Complex;

/// Why numbers do not describe a structure. `Display` gives the cause.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum StructureError {
    /// The damping ratio is not between 0 and 1.
    #[error("the damping ratio {0} is not between 0 and 1")]
    Damping(f64),
    /// A frequency or a stiffness is not above zero.
    #[error("the {0} of a mode must be above zero")]
    NotPositive(&'static str),
    /// A receptance's frequencies do not rise, or it has too few or undefined values.
    #[error("a receptance needs at least three finite values at rising frequencies")]
    Samples,
}

impl StructureError {
    /// What to do about it.
    pub fn remedy(&self) -> String {
        match self {
            Self::Damping(_) => "Give it as a fraction: 0.03 is 3%.",
            Self::NotPositive(_) => "Check the value and its unit.",
            Self::Samples => "Sort the rows by frequency, and check the band.",
        }
        .to_owned()
    }
}

/// One viscously damped mode, as seen at the tool.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Mode {
    frequency: Frequency,
    damping: f64,
    stiffness: Stiffness,
}

impl Mode {
    /// From the undamped natural frequency, the damping ratio as a fraction, and the modal stiffness.
    pub fn new(frequency: Frequency, damping: f64, stiffness: Stiffness) -> Result<Self, StructureError> {
        for (value, name) in [(frequency.hz(), "frequency"), (stiffness.n_per_m(), "stiffness")] {
            if !(value > 0.0 && value.is_finite()) {
                return Err(StructureError::NotPositive(name));
            }
        }
        if damping > 0.0 && damping < 1.0 {
            Ok(Self { frequency, damping, stiffness })
        } else {
            Err(StructureError::Damping(damping))
        }
    }

    /// The undamped natural frequency.
    pub fn frequency(self) -> Frequency {
        self.frequency
    }

    /// The damping ratio ζ.
    pub fn damping(self) -> f64 {
        self.damping
    }

    /// The modal stiffness.
    pub fn stiffness(self) -> Stiffness {
        self.stiffness
    }

    /// Displacement over force in m/N: 1/(k·(1 − r² + 2jζr)), with r the frequency over the natural one.
    pub fn receptance(self, frequency: Frequency) -> Complex<f64> {
        let ratio = frequency.hz() / self.frequency.hz();
        (Complex::new(1.0 - ratio * ratio, 2.0 * self.damping * ratio) * self.stiffness.n_per_m()).inv()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn at_resonance_the_receptance_is_imaginary() {
        let (frequency, stiffness) = (Frequency::from_hz(150.0), Stiffness::from_n_per_m(2e7));
        let found = Mode::new(frequency, 0.025, stiffness).unwrap().receptance(frequency);
        assert!(found.re == 0.0 && (found.im + 1e-6).abs() < 1e-20, "{found}");
        assert_eq!(Mode::new(frequency, 3.0, stiffness), Err(StructureError::Damping(3.0)));
    }
}
