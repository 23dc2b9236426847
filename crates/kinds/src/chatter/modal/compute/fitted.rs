//! What a fit says: its modes, its curve, and how far it can be trusted.

use cavaco_chatter::modal::{Direction, ModalFit, ModeEstimate, Trough};
use cavaco_chatter::{Complex, Mode, Receptance};
use cavaco_process::Scope;
use cavaco_regression::{Confidence, Estimate};
use cavaco_units::{Angle, Frequency};

use crate::chatter::response::left_out::LeftOut;
use crate::vague;

/// A relative error above this is a poor fit.
const POOR_FIT: f64 = 0.2;
/// A mode whose linearity is further than this from 1 does not move along one line.
const CROOKED: f64 = 0.2;

/// A frequency and the receptance there, in m/N.
pub(crate) type Sample = (Frequency, Complex<f64>);

pub(crate) struct FittedMode {
    pub(crate) mode: Mode,
    pub(crate) estimate: ModeEstimate,
    /// Only three directions give it, and only if the data can tell.
    pub(crate) direction: Option<Direction>,
    /// The magnitude of its own receptance at resonance, in m/N.
    pub(crate) peak: f64,
    /// The whole fit's receptance at its natural frequency, in m/N.
    pub(crate) fit_at_resonance: Complex<f64>,
}

impl FittedMode {
    /// Whether its damping or its stiffness is not known to within a factor of two.
    pub(crate) fn is_vague(&self) -> bool {
        let is_vague = |estimate: Estimate| estimate.interval.is_none_or(vague::is_vague);
        is_vague(self.estimate.stiffness) || is_vague(self.estimate.damping)
    }

    pub(crate) fn is_crooked(&self) -> bool {
        matches!(self.direction, Some(Direction::InPlane { linearity, .. }) if (linearity - 1.0).abs() > CROOKED)
    }

    pub(super) fn angle_in_plane(&self) -> Option<Angle> {
        match self.direction? {
            Direction::InPlane { angle, .. } => Some(Angle::from_degrees(angle.value)),
            Direction::ToAxes(_) => None,
        }
    }
}

pub(super) fn modes(fit: &ModalFit, directions: Option<Vec<Direction>>, confidence: Confidence) -> Vec<FittedMode> {
    let mut directions = directions.into_iter().flatten();
    let describe = |(mode, estimate): (Mode, ModeEstimate)| FittedMode {
        mode,
        estimate,
        direction: directions.next(),
        peak: mode.receptance(mode.frequency()).norm(),
        fit_at_resonance: fit.receptance(mode.frequency()),
    };
    fit.modes().into_iter().zip(fit.estimates(confidence)).map(describe).collect()
}

/// The fit at every measured frequency, and at further ones across each resonance.
pub(super) fn curve(fit: &ModalFit) -> Vec<Sample> {
    let mut frequencies: Vec<Frequency> = fit.measured().samples().iter().map(|&(frequency, _)| frequency).collect();
    for mode in fit.modes() {
        // Even steps of phase keep the mode's Nyquist circle round.
        for step in -60..=60 {
            let offset = mode.damping() * (f64::from(step) / 42.0).tan();
            frequencies.push(Frequency::from_hz(mode.frequency().hz() * (1.0 + offset)));
        }
    }
    frequencies.retain(|frequency| fit.band().contains(frequency));
    frequencies.sort_by(|a, b| a.hz().total_cmp(&b.hz()));
    frequencies.into_iter().map(|frequency| (frequency, fit.receptance(frequency))).collect()
}

pub(crate) struct Quality {
    pub(crate) relative_error: f64,
    /// The measured sample of greatest magnitude.
    pub(crate) peak: Option<Sample>,
    /// The lowest real part, if it is clearly negative.
    pub(crate) fitted_trough: Option<Trough>,
    pub(crate) measured_trough: Option<Trough>,
    /// By what share a limit width from the fit would exceed that from the measurement, if clearly so.
    pub(crate) overstatement: Option<f64>,
    pub(crate) left_out: Option<LeftOut>,
}

impl Quality {
    pub(super) fn new(fit: &ModalFit, whole: &Receptance) -> Self {
        let samples = fit.measured().samples().iter().copied();
        Self {
            relative_error: fit.relative_error(),
            peak: samples.max_by(|(_, a), (_, b)| a.norm().total_cmp(&b.norm())),
            fitted_trough: fit.trough(),
            measured_trough: fit.measured_trough(),
            overstatement: fit.overstatement(),
            left_out: fit.trough().and_then(|trough| LeftOut::find(whole, fit.band(), trough.real)),
        }
    }

    /// What is known against limits from the fit.
    pub(crate) fn scope(&self) -> Scope {
        let misfit = self.overstatement.map(|share| 1.0 + share).filter(|factor| factor.is_finite());
        Scope::new().missing_by(misfit).flawed_by(self.left_out.map(LeftOut::flaw))
    }

    pub(crate) fn is_poor(&self) -> bool {
        self.relative_error > POOR_FIT
    }
}
