//! How the cut answers a vibration.

use cavaco_units::{Angle, Length, SpindleSpeed, Stiffness, Stress};
use nalgebra::Complex;

use super::TurningError;

/// The cutting coefficient, with its phase and the process damping.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Cutting {
    coefficient: Stress,
    phase: Angle,
    process_damping: Option<(Stiffness, Length)>,
}

fn positive(value: f64, name: &'static str) -> Result<(), TurningError> {
    if value > 0.0 && value.is_finite() { Ok(()) } else { Err(TurningError::NotPositive(name)) }
}

impl Cutting {
    /// A force of Ks·b·h for a chip of width b and thickness h.
    pub fn new(coefficient: Stress) -> Result<Self, TurningError> {
        Self { coefficient, phase: Angle::default(), process_damping: None }.with_coefficient(coefficient)
    }

    /// The same with another Ks.
    pub fn with_coefficient(self, coefficient: Stress) -> Result<Self, TurningError> {
        positive(coefficient.n_per_mm2(), "cutting coefficient").map(|()| Self { coefficient, ..self })
    }

    /// The force leads the chip thickness by ρ, which turns G into G·cos ρ − H·sin ρ.
    pub fn with_phase(self, phase: Angle) -> Result<Self, TurningError> {
        if phase.degrees().abs() < 90.0 { Ok(Self { phase, ..self }) } else { Err(TurningError::Phase) }
    }

    /// A force of −C·(b/v)·ẏ along the normal, with v the cutting speed at `diameter`
    /// (Tyler and Schmitz, *Analytical process damping stability prediction*).
    pub fn with_process_damping(self, coefficient: Stiffness, diameter: Length) -> Result<Self, TurningError> {
        positive(coefficient.n_per_m(), "process damping coefficient")?;
        positive(diameter.mm(), "diameter")?;
        Ok(Self { process_damping: Some((coefficient, diameter)), ..self })
    }

    /// The same on a workpiece of another diameter. Only process damping depends on it.
    pub(super) fn with_diameter(self, diameter: Length) -> Result<Self, TurningError> {
        positive(diameter.mm(), "diameter")?;
        let process_damping = self.process_damping.map(|(coefficient, _)| (coefficient, diameter));
        Ok(Self { process_damping, ..self })
    }

    /// The diameter of the workpiece, if there is process damping. Without it the lobes hold for any.
    pub fn diameter(self) -> Option<Length> {
        self.process_damping.map(|(_, diameter)| diameter)
    }

    /// Ks.
    pub fn coefficient(self) -> Stress {
        self.coefficient
    }

    /// Ks·e^(jρ) in N/m².
    pub(super) fn gain(self) -> Complex<f64> {
        Complex::from_polar(1e6 * self.coefficient.n_per_mm2(), self.phase.radians())
    }

    /// C/v in N·s/m².
    pub(super) fn viscosity(self, speed: SpindleSpeed) -> Option<f64> {
        let (coefficient, diameter) = self.process_damping?;
        Some(60.0 * coefficient.n_per_m() / speed.cutting_speed(diameter).m_per_min())
    }
}
