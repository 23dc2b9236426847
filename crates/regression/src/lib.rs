//! Formulas, least squares, ANOVA and two-level designs.
//!
//! ```
//! use cavaco_regression::{Confidence, Dataset, Formula, LinearFit, Setting};
//!
//! // Synthetic data: roughness that grows about with the square of the feed.
//! let data = Dataset::new()
//!     .with_numbers("feed", vec![0.10, 0.15, 0.20, 0.25, 0.30])
//!     .with_numbers("Ra", vec![0.41, 0.88, 1.63, 2.46, 3.65]);
//! let formula: Formula = "log(Ra) ~ log(feed)".parse()?;
//! let fit = LinearFit::new(&formula, &data)?;
//!
//! let exponent = fit.coefficients()[1].estimate;
//! assert!(exponent.interval.is_some_and(|interval| interval.contains(2.0)));
//!
//! let prediction = fit.model().predict(&[Setting::Number(0.22)], Confidence::default())?;
//! assert!((1.9..2.0).contains(&prediction.mean.value));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub mod advice;
pub mod censored;
mod dataset;
mod error;
mod estimate;
pub mod factorial;
mod formula;
mod linear;
mod model;
mod numeric;
pub mod optimise;
pub mod plan;
pub mod quantile;
pub mod reduce;
mod resample;
pub mod search;
pub mod spacing;
pub mod surface;
pub mod taguchi;
mod validation;

pub use dataset::{Coding, Dataset};
pub use error::FitError;
pub use estimate::{Confidence, ConfidenceError, Estimate, Interval};
pub use formula::{Domain, Formula, FormulaError, Transform};
pub use linear::{
    Aliased, Anova, AnovaTerm, BoxCox, Coefficient, FitOptions, LackOfFit, LinearFit, Observation, Summary, Variation,
};
pub use model::{EquationFactor, EquationTerm, LinearModel, PredictError, Prediction, Setting, Variable, VariableKind};
pub use model::{Recipe, RecipeColumn};
pub use numeric::distribution::{half_normal_scores, normal_scores};
pub use resample::{Random, percentile_interval, resample};
pub use validation::{Validation, ratio_excess};
