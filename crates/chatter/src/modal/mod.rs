//! Modes from tap tests.
//!
//! ```
//! use cavaco_chatter::{Mode, Receptance, modal::{FitOptions, ModalFit}};
//! use cavaco_units::Frequency;
//!
//! let mode = Mode::new("150Hz".parse()?, 0.03, "20N/um".parse()?)?;
//! let frequencies = (50..300).map(|hz| Frequency::from_hz(f64::from(hz)));
//! let measured = Receptance::new(frequencies.map(|frequency| (frequency, mode.receptance(frequency))))?;
//! let fit = ModalFit::new(&measured, FitOptions::default())?;
//! assert!((fit.modes()[0].damping() - 0.03).abs() < 1e-6);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod band;
mod directions;
mod error;
mod fit;
mod hammer;
mod hits;
mod model;
mod search;
mod uncertainty;

pub use band::{useful_band, without_drift};
pub use directions::{Direction, Triad};
pub use error::ModalError;
pub use fit::{FitOptions, ModalFit, ModeEstimate, Trough};
pub use hammer::{Averaged, HammerRecord, Motion, Record};
pub use hits::{Hit, Rejection};
pub use model::Stop;

use cavaco_regression::quantile::{Rule, quantile};

use crate::Complex;

/// A frequency in Hz and the receptance there.
type Sample = (f64, Complex<f64>);

/// The samples above 0 Hz, where the residual mass term is finite.
fn samples_of(receptance: &crate::Receptance) -> Vec<Sample> {
    receptance.samples().iter().map(|(frequency, value)| (frequency.hz(), *value)).filter(|(hz, _)| *hz > 0.0).collect()
}

/// Each value's squared noise, from second differences, which a smooth curve hardly moves.
fn roughness(values: &[Complex<f64>]) -> Vec<f64> {
    let inner: Vec<f64> = values.windows(3).map(|near| (near[0] - near[1] * 2.0 + near[2]).norm_sqr() / 6.0).collect();
    let nearest = |at: usize| inner.get(at.saturating_sub(1)).or(inner.last()).copied().unwrap_or(0.0);
    (0..values.len()).map(nearest).collect()
}

/// The middle value; zero if there is none.
fn median(mut values: Vec<f64>) -> f64 {
    quantile(&mut values, 0.5, Rule::ByCount).unwrap_or(0.0)
}

/// The values within `reach` of position `at`.
fn around<T>(values: &[T], at: usize, reach: usize) -> &[T] {
    &values[at.saturating_sub(reach)..(at + reach + 1).min(values.len())]
}
