//! From models to decisions: solving for a target, and the best setting under limits.
//!
//! ```
//! use cavaco_regression::optimise::{Problem, Trial};
//!
//! // The largest x + y inside the unit circle.
//! let trial = |p: &[f64]| Some(Trial::new(p[0] + p[1], vec![p[0].hypot(p[1]) - 1.0]));
//! let best = Problem::new(&[(0.0, 2.0), (0.0, 2.0)], 1, &|_, point| trial(point)).maximise();
//! assert!(best.is_some_and(|best| (best.objective - 2f64.sqrt()).abs() < 1e-7 && best.binding == [0]));
//! ```

mod band;
mod climb;
mod conflict;
mod crossings;
mod expression;
mod filter;
mod problem;

pub use band::{Band, Bound, Inversion, Solution};
pub use conflict::Conflict;
pub use expression::{Expression, ExpressionError};
pub use filter::{DropFirst, deletion_filter};
pub use problem::{Optimum, Problem, Trial};
