//! Milling coefficients from measured forces.
//!
//! A [`Trace`] gives a [`SteadyCut`]; the mean forces of cuts at several feeds give an [`Identification`].
//!
//! ```
//! use cavaco_forces::identify::Identification;
//! use cavaco_forces::milling::{Direction, Engagement};
//! use cavaco_regression::Confidence;
//! use cavaco_units::Length;
//!
//! // Synthetic. In a slot, Fy rises with feed by teeth·depth·Ktc/4.
//! let slot = Engagement::from_immersion(1.0, Direction::Up)?;
//! let cuts = [(0.1, [-60.0, 110.0, 20.0]), (0.2, [-90.0, 190.0, 30.0])].map(|(feed, force)| (Length::from_mm(feed), force));
//! let fit = Identification::fit(2, Length::from_mm(2.0), slot, &cuts, Confidence::default())?;
//! assert!((fit.estimates()[0].value - 800.0).abs() < 1e-9);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod axes;
mod error;
mod line;
mod means;
mod overlay;
mod speed;
mod stretches;
mod trace;

pub use axes::AxisMap;
pub use error::IdentifyError;
pub(crate) use error::positive;
pub(crate) use line::Line;
pub use means::{Identification, Implausible};
pub use overlay::{Overlay, OverlayPoint};
pub use trace::{SpeedSource, SteadyCut, Trace, Zeroing};
