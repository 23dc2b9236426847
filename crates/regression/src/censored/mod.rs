//! Regression on lives of which some are known only by their bounds, by maximum likelihood.
//!
//! The model is ln T = x·β + σ·Z, or T = x·β + σ·Z for normal lives, as in Meeker and Escobar,
//! "Statistical methods for reliability data" (1998).
//!
//! ```
//! use cavaco_regression::Confidence;
//! use cavaco_regression::censored::{CensoredFit, Distribution, Lifetime::{Above, Exact}};
//!
//! // Synthetic data: the last tool was still cutting at 40 minutes.
//! let lives = [Exact(22.0), Exact(31.0), Exact(35.0), Above(40.0)];
//! let fit = CensoredFit::from_columns(Distribution::Normal, &lives, None, &[], Confidence::default())?;
//! assert!(fit.coefficients()[0].value > 32.0);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod distribution;
mod error;
mod fit;
mod life;
mod likelihood;
mod log_fit;
mod model;

pub use distribution::Distribution;
pub use error::CensoredError;
pub use fit::{CensoredFit, Stop};
pub use life::LifeDistribution;
pub use log_fit::{LogFit, Spread};
pub use model::CensoredModel;

/// What is known of one life.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Lifetime {
    /// It failed at this age.
    Exact(f64),
    /// It still worked at this age.
    Above(f64),
    /// It had failed by this age.
    Below(f64),
    /// It worked at the first age and had failed by the second.
    Between(f64, f64),
}

impl Lifetime {
    /// The lower and the upper bound; an open one is infinite.
    pub fn bounds(self) -> (f64, f64) {
        match self {
            Self::Exact(age) => (age, age),
            Self::Above(age) => (age, f64::INFINITY),
            Self::Below(age) => (f64::NEG_INFINITY, age),
            Self::Between(low, high) => (low, high),
        }
    }

    /// Whether the tool is known to have failed.
    pub fn has_failed(self) -> bool {
        !matches!(self, Self::Above(_))
    }

    /// The same knowledge on another scale, given by an increasing function.
    #[must_use]
    pub fn map(self, function: impl Fn(f64) -> f64) -> Self {
        match self {
            Self::Exact(age) => Self::Exact(function(age)),
            Self::Above(age) => Self::Above(function(age)),
            Self::Below(age) => Self::Below(function(age)),
            Self::Between(low, high) => Self::Between(function(low), function(high)),
        }
    }

    /// The age recorded, or the middle of the two.
    pub fn typical(self) -> f64 {
        match self {
            Self::Exact(age) | Self::Above(age) | Self::Below(age) => age,
            Self::Between(low, high) => low.midpoint(high),
        }
    }

    fn suits(self, distribution: Distribution) -> bool {
        let (low, high) = self.map(|age| distribution.linearise(age)).bounds();
        low <= high
            && distribution.linearise(self.typical()).is_finite()
            && (low.is_finite() || self == Self::Below(self.typical()))
    }
}
