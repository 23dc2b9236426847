//! From stability limits to a choice of cut: the best speeds, and how far a limit can be trusted.
//!
//! - [`TurningBand`] and [`MillingBand`] give the interval of a limit under an [`Uncertainty`] of machine and cut.
//! - [`MillingSolver`] gives the limit in milling by either [`Method`].
//! - [`best_speeds`] and [`productive_speeds`] pick speeds from a chart.
//!
//! ```
//! use cavaco_chatter::Mode;
//! use cavaco_chatter::stability::{TurningBand, Uncertainty, best_speeds};
//! use cavaco_chatter::turning::{Cutting, Lobes, Structure};
//! use cavaco_regression::Confidence;
//! use cavaco_units::{Angle, SpindleSpeed};
//!
//! let mode = Mode::new("150Hz".parse()?, 0.03, "2e7N/m".parse()?)?;
//! let structure = Structure::from_modes([(mode, Angle::default())], Angle::default());
//! let lobes = Lobes::new(structure, Cutting::new("2000MPa".parse()?)?)?;
//!
//! // The best speed lies just above 60·150/3 rpm, where three whole waves fit in a revolution.
//! let width_at = |speed| lobes.at(speed).map(|limit| limit.width);
//! let speeds = (200..=350).map(|step| SpindleSpeed::from_rpm(10.0 * f64::from(step)));
//! let chart: Vec<_> = speeds.map(|speed| (speed, width_at(speed))).collect();
//! let best = best_speeds(&chart, Some(&width_at), 1)[0];
//! assert!((3000.0..3100.0).contains(&best.speed.rpm()));
//!
//! // The peak is sharp, so a frequency that is known to 1% leaves much less of it to rely on.
//! let mut uncertainty = Uncertainty::default();
//! uncertainty.frequency = 0.01;
//! let band = TurningBand::new(&lobes, uncertainty, 200, Confidence::default())?;
//! assert!(band.at(best.speed).is_some_and(|width| width.lower < 0.8 * best.limit.mm()));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod best;
mod draws;
mod error;
mod milling_band;
mod milling_model;
mod milling_solver;
mod peaks;
mod turning_band;
mod uncertainty;

pub use best::{Among, BestSpeed, best_speeds, productive_speeds};
pub use error::StabilityError;
pub use milling_band::MillingBand;
pub use milling_model::Method;
pub use milling_solver::{Dynamics, MillingSolver};
pub use turning_band::TurningBand;
pub use uncertainty::Uncertainty;
