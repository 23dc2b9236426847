//! The limit width of cut in turning.
//!
//! ```
//! use cavaco_chatter::Mode;
//! use cavaco_chatter::turning::{Cutting, Lobes, Structure};
//! use cavaco_units::Angle;
//!
//! let mode = Mode::new("150Hz".parse()?, 0.03, "2e7N/m".parse()?)?;
//! let structure = Structure::from_modes([(mode, Angle::default())], Angle::default());
//! let lobes = Lobes::new(structure, Cutting::new("2000MPa".parse()?)?)?;
//! assert!((lobes.absolute().width.mm() - 0.618).abs() < 1e-9);
//! // Near 60·150/4 rpm, between two lobes, a wider cut is stable.
//! assert!(lobes.at("2300rpm".parse()?).is_some_and(|limit| limit.width.mm() > 1.0));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod boundary;
mod cutting;
mod lobes;
mod orientation;
mod other_limits;
mod reconcile;
mod structure;

use cavaco_units::{Frequency, Length};

pub use cutting::Cutting;
pub use lobes::Lobes;
pub use orientation::Orientations;
pub use other_limits::{arnold_slope, mode_coupling};
pub use reconcile::{Reconciled, reconcile};
pub use structure::Structure;

/// The width at which a cut starts to chatter, and how fast it then vibrates.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Limit {
    /// The width of cut.
    pub width: Length,
    /// The chatter frequency; zero if the tool digs in without vibrating.
    pub frequency: Frequency,
}

impl Limit {
    /// From 1/b in 1/m.
    fn from_inverse(inverse_width: f64, hz: f64) -> Option<Self> {
        let width = 1000.0 / inverse_width;
        (width > 0.0 && width.is_finite())
            .then(|| Self { width: Length::from_mm(width), frequency: Frequency::from_hz(hz) })
    }
}

/// Why there is no limit to give. `Display` gives the cause.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum TurningError {
    /// A value that must be above zero is not.
    #[error("the {0} must be above zero")]
    NotPositive(&'static str),
    /// The force phase is a right angle or more.
    #[error("the force phase must lie between -90° and 90°")]
    Phase,
    /// Regeneration needs a negative real part.
    #[error("the real part of the oriented receptance is never negative, so it gives no limit width")]
    NeverNegative,
    /// The receptances do not overlap.
    #[error("the direct and cross receptances have no band of frequencies in common")]
    NoCommonBand,
    /// No test gives a limit.
    #[error("none of the cutting tests chattered, so they give no cutting coefficient")]
    NoChatter,
    /// The model cannot be brought to the tests.
    #[error("no cutting coefficient gives a limit at the speed of every test and matches their widths")]
    Irreconcilable,
}

impl TurningError {
    /// What to do about it.
    pub fn remedy(&self) -> String {
        match self {
            Self::NotPositive(_) | Self::Phase => "Check the value and its unit.",
            Self::NeverNegative => {
                "Check that the band reaches past a resonance, and that a mode lies square to neither the surface \
                 normal nor the force."
            }
            Self::NoCommonBand => "Measure all three over the same frequencies.",
            Self::NoChatter => "Give the cutting coefficient, or test wider cuts.",
            Self::Irreconcilable => "Lower the process damping, widen the band, or leave out the slowest tests.",
        }
        .to_owned()
    }
}
