//! From tap tests to modes.

pub(super) mod fitted;
pub(super) mod hammer;
pub(super) mod measurement;
pub(super) mod taps;

use cavaco_analysis::flags::Span;
use cavaco_analysis::{Context, Error, Result};
use cavaco_chatter::Receptance;
use cavaco_chatter::modal::{FitOptions, ModalFit, Triad, useful_band};
use cavaco_units::{Angle, Time};

use super::options::Modal;
use crate::chatter::response::compute::within;
use fitted::{FittedMode, Quality, Sample};
use measurement::Measurement;

pub(crate) struct TapTest {
    /// One, or one for each of three directions.
    pub(crate) measurements: Vec<Measurement>,
    /// Of three directions, to their total.
    pub(crate) fit: ModalFit,
    /// By rising frequency.
    pub(crate) modes: Vec<FittedMode>,
    pub(crate) quality: Quality,
    /// The fitted receptance over the band.
    pub(crate) curve: Vec<Sample>,
    /// The exponential window whose damping was removed.
    pub(crate) window: Option<Time>,
}

impl TapTest {
    /// Whether the receptance is the sum over directions.
    pub(crate) fn is_total(&self) -> bool {
        self.measurements.len() > 1
    }

    /// Each mode's angle from the surface normal, if three direct receptances in a plane gave them.
    pub(crate) fn angles_in_plane(&self) -> Option<Vec<Angle>> {
        self.modes.iter().map(FittedMode::angle_in_plane).collect()
    }
}

pub(super) fn tap_test(options: &Modal, context: &mut Context) -> Result<TapTest> {
    let mut measurements = measurement::read_all(options, context)?;
    let window = common_window(&measurements)?;
    for measurement in &mut measurements {
        let in_band = in_band(options, &measurement.receptance)?;
        measurement.correct_sign(&in_band)?;
    }
    let triad = triad(&options.angles, &measurements)?;
    let whole = match &triad {
        Some(triad) => &triad.total()?,
        None => &measurements[0].receptance,
    };

    let mut fit_options = FitOptions::default();
    fit_options.modes = options.modes;
    fit_options.window = window;
    let fit = ModalFit::new(&in_band(options, whole)?, fit_options)?;
    let quality = Quality::new(&fit, whole);
    let directions = triad.and_then(|triad| triad.directions(&fit, context.confidence()));
    for taps in measurements.iter_mut().filter_map(|measurement| measurement.taps.as_mut()) {
        taps.rate_coherence(&fit.modes());
    }
    Ok(TapTest {
        measurements,
        modes: fitted::modes(&fit, directions, context.confidence()),
        quality,
        curve: fitted::curve(&fit),
        fit,
        window,
    })
}

/// One fit can remove the damping of one window only.
fn common_window(measurements: &[Measurement]) -> Result<Option<Time>> {
    let window = measurements.first().and_then(|first| first.window);
    if measurements.iter().any(|measurement| measurement.window != window) {
        let remedy = "give one for all with --exponential-window";
        return Err(Error::new("the three directions need different windows", remedy));
    }
    Ok(window)
}

fn in_band(options: &Modal, whole: &Receptance) -> Result<Receptance> {
    match options.band {
        Some(Span { low, high }) => within(whole, low..=high),
        None => within(whole, useful_band(whole)),
    }
}

fn triad(angles: &[Angle], measurements: &[Measurement]) -> Result<Option<Triad>> {
    let [first, second, third] = measurements else { return Ok(None) };
    let receptances = [first, second, third].map(|measurement| &measurement.receptance);
    let triad = match angles.first_chunk() {
        Some(&angles) => Triad::in_plane(receptances, angles)?,
        None => Triad::orthogonal(receptances),
    };
    Ok(Some(triad))
}
