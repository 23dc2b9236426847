//! A measurement that drifts as a tool wears, and the life at which it reaches a limit.
//!
//! The measurement may be wear, roughness or a size, and its position a time or a count of pieces,
//! so both are plain numbers in the caller's units.
//!
//! ```
//! use cavaco_regression::Confidence;
//! use cavaco_tool_life::wear::{Crossing, Curve, Direction, Readings, WearFit};
//!
//! // Synthetic flank wear in mm, against minutes.
//! let readings = Readings::new([(2.0, 0.11), (4.0, 0.19), (6.0, 0.31), (8.0, 0.39)])?;
//! let fit = WearFit::new(readings, Curve::Linear, Confidence::default())?;
//! let Crossing::At(life) = fit.crossing(0.25, Direction::Rising) else { panic!("the limit is reached") };
//! assert!((life.value - 5.0).abs() < 1e-9);
//! # Ok::<(), cavaco_tool_life::wear::WearError>(())
//! ```

mod fit;
mod jump;
mod life;
mod limits;
mod offsets;
mod readings;
mod shape;
mod smooth;

pub use fit::{Curve, WearFit};
pub use jump::Jump;
pub use life::{Bounds, Crossing, Life, Service};
pub use limits::{Operation, ToolMaterial, WearMeasure, recommended_limits};
pub use offsets::{OffsetPlan, Reset, diameter_growth};
pub use readings::{Direction, Readings};
pub use shape::Law;

/// Why a wear curve or a plan of offsets cannot be made.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum WearError {
    /// A position is negative, or a number is too large to square.
    #[error("the reading {value:e} at {position:e} is out of range")]
    BadReading {
        /// The time or piece.
        position: f64,
        /// The measurement.
        value: f64,
    },
    /// Too few different times or pieces.
    #[error("the curve needs readings at {needed} different times or pieces, and has {found}")]
    TooFewReadings {
        /// The least that will do.
        needed: usize,
        /// How many there are.
        found: usize,
    },
    /// The band is not a positive width.
    #[error("the band must be wider than zero")]
    BadBand,
    /// The band cannot be held by resetting the offset.
    #[error("the size drifts through the band within one piece, or more than {} times", offsets::MOST_RESETS)]
    BandTooNarrow,
    /// No tool has this clearance angle.
    #[error("the clearance angle must be above 0° and below 45°")]
    BadClearance,
}

impl WearError {
    /// What to do about it.
    pub fn remedy(&self) -> String {
        match self {
            Self::BadReading { .. } => "Count time or pieces from zero, at the new tool, and check the reading.",
            Self::TooFewReadings { .. } => "Measure the tool more often.",
            Self::BadBand | Self::BandTooNarrow => "Give a wider band, with its unit, as in 20um.",
            Self::BadClearance => "Give the angle between the flank and the cut surface, as in 6deg.",
        }
        .into()
    }
}
