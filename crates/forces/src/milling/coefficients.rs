//! The six force coefficients, and their prediction from the shear plane.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use cavaco_units::{Angle, Stress};

use super::MillingError;

/// The coefficients of dF = (Kc·h + Ke)·da in the tangential, radial and axial directions.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Coefficients([f64; 6]);

impl Coefficients {
    /// From Ktc, Krc and Kac in N/mm², then Kte, Kre and Kae in N/mm.
    pub const fn new(values: [f64; 6]) -> Self {
        Self(values)
    }

    /// In the order of [`new`](Self::new).
    pub const fn to_array(self) -> [f64; 6] {
        self.0
    }

    /// The same cutting coefficients with another Kte, Kre and Kae, in N/mm.
    #[must_use]
    pub const fn with_edge(self, [tangential, radial, axial]: [f64; 3]) -> Self {
        Self([self.0[0], self.0[1], self.0[2], tangential, radial, axial])
    }
}

/// The chip's formation in orthogonal cutting: shear stress τ, rake α, friction angle β and shear angle φ.
///
/// It predicts the cutting coefficients only; the edge coefficients are zero.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ShearPlane {
    stress: f64,
    rake: f64,
    friction: f64,
    shear: f64,
}

impl ShearPlane {
    /// Without a shear angle it takes Merchant's, φ = 45° − (β − α)/2.
    pub fn new(stress: Stress, rake: Angle, friction: Angle, shear: Option<Angle>) -> Result<Self, MillingError> {
        let (stress, rake, friction) = (stress.n_per_mm2(), rake.radians(), friction.radians());
        let shear = shear.map_or(FRAC_PI_4 - (friction - rake) / 2.0, Angle::radians);
        // Rounding must not let a sum of exactly 90° through, where the forces are infinite.
        let right = FRAC_PI_2 - 1e-9;
        let needs = [
            (stress > 0.0 && stress.is_finite(), "a positive shear stress"),
            (rake.abs() < right, "a rake angle between −90° and 90°"),
            ((0.0..right).contains(&friction), "a friction angle from 0° to below 90°"),
            (shear > 0.0 && shear < right, "a shear angle between 0° and 90°"),
            (shear + friction - rake < right, "shear angle + friction angle − rake angle to be below 90°"),
        ];
        match needs.into_iter().find(|(met, _)| !met) {
            Some((_, need)) => Err(MillingError::ShearPlane(need)),
            None => Ok(Self { stress, rake, friction, shear }),
        }
    }

    /// The shear angle in use.
    pub fn shear_angle(&self) -> Angle {
        Angle::from_degrees(self.shear.to_degrees())
    }

    /// Ktc = τ·cos(β − α)/D, Krc = τ·sin(β − α)/D and Kac = 0, with D = sin φ·cos(φ + β − α).
    pub fn orthogonal(&self) -> Coefficients {
        let lean = self.friction - self.rake;
        let scale = self.stress / (self.shear.sin() * (self.shear + lean).cos());
        Coefficients([scale * lean.cos(), scale * lean.sin(), 0.0, 0.0, 0.0, 0.0])
    }

    /// For an edge inclined by the helix angle λ (Budak, Altintas and Armarego, 1996):
    ///
    /// - Ktc = τ·(cos(βn − α) + tan λ·tan η·sin βn)/D
    /// - Krc = τ·sin(βn − α)/(D·cos λ)
    /// - Kac = τ·(cos(βn − α)·tan λ − tan η·sin βn)/D
    ///
    /// with D = sin φ·√(cos²(φ + βn − α) + tan²η·sin²βn), tan βn = tan β·cos η, and Stabler's rule for the
    /// chip's flow, η = λ. Table 4.5.1 of Kanenobu and Rossi swaps the last two.
    pub fn oblique(&self, helix: Angle) -> Coefficients {
        let (cos, tan) = (helix.radians().cos(), helix.radians().tan());
        let normal_friction = (self.friction.tan() * cos).atan();
        let (lean, sideways) = (normal_friction - self.rake, tan * normal_friction.sin());
        let scale = self.stress / (self.shear.sin() * (self.shear + lean).cos().hypot(sideways));
        let factors = [lean.cos() + tan * sideways, lean.sin() / cos, lean.cos() * tan - sideways, 0.0, 0.0, 0.0];
        Coefficients(factors.map(|factor| scale * factor))
    }
}
