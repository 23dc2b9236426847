//! From several fitted models to the settings to use.
//!
//! A [`Space`] joins models over the factors that they share. On it, a [`Target`] finds the value of one factor that
//! gives a response, and [`search`] finds the best setting under [`Limit`]s, or the limits that conflict.
//!
//! A *point* is a [`Setting`](crate::Setting) for each of the space's factors, in their order.
//!
//! ```
//! use cavaco_regression::advice::{Criterion, Goal, Limit, Space, search};
//! use cavaco_regression::{Dataset, LinearFit};
//!
//! // Synthetic trials: Ra = 10·f and F = 1000·f + 200·ap.
//! let trials = Dataset::new()
//!     .with_numbers("f", vec![0.1, 0.3, 0.1, 0.3])
//!     .with_numbers("ap", vec![1.0, 1.0, 3.0, 3.0])
//!     .with_numbers("Ra", vec![1.0, 3.0, 1.0, 3.0])
//!     .with_numbers("F", vec![300.0, 500.0, 700.0, 900.0]);
//! let roughness = LinearFit::new(&"Ra ~ f".parse()?, &trials)?;
//! let force = LinearFit::new(&"F ~ f + ap".parse()?, &trials)?;
//! let space = Space::new([roughness.model(), force.model()])?;
//!
//! // The largest chip section with Ra ≤ 2 and F ≤ 600, with neither factor fixed.
//! let goal = Goal::maximise(Criterion::new(&space, "f*ap".parse()?)?);
//! let limits = [
//!     Limit::at_most(Criterion::new(&space, "Ra".parse()?)?, 2.0),
//!     Limit::at_most(Criterion::new(&space, "F".parse()?)?, 600.0),
//! ];
//! let best = search(&space, &[None, None], Some(&goal), &limits)?.expect("the limits can be met");
//!
//! // Both limits bind, at f = 0.2 and ap = 2.
//! assert_eq!(best.binding, [0, 1]);
//! assert!(best.objective.is_some_and(|section| (section - 0.4).abs() < 1e-6));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod best;
mod criterion;
mod error;
mod factor;
mod limit;
mod space;
mod target;

pub use best::{Best, search};
pub use criterion::Criterion;
pub use error::AdviceError;
pub use factor::Factor;
pub use limit::{Goal, Limit};
pub use space::{Response, Space};
pub use target::Target;
