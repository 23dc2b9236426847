//! The modes fitted to one receptance.

use std::f64::consts::TAU;
use std::ops::RangeInclusive;

use cavaco_regression::{Confidence, Estimate, Random};
use cavaco_units::{Frequency, Stiffness, Time};
use nalgebra::{DMatrix, DVector};

use super::model::{Model, Stop, Target, Term, energy};
use super::{ModalError, around, roughness, samples_of, search, uncertainty};
use crate::{Complex, Mode, Receptance};

/// How to fit. By default the data decide the number of modes.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[non_exhaustive]
pub struct FitOptions {
    /// The number of modes in the band.
    pub modes: Option<usize>,
    /// The time constant of the exponential window that the measurement went through.
    pub window: Option<Time>,
}

/// A mode's values with their uncertainty.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct ModeEstimate {
    /// The undamped natural frequency, in Hz.
    pub frequency: Estimate,
    /// The damping ratio, as a fraction.
    pub damping: Estimate,
    /// The modal stiffness, in N/m.
    pub stiffness: Estimate,
}

/// The most negative real part of a receptance, G_min.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Trough {
    /// Where it lies.
    pub frequency: Frequency,
    /// In m/N, below zero.
    pub real: f64,
    /// The standard deviation that noise leaves in it, in m/N.
    pub noise: f64,
}

/// φ(f) = Σ 1/(kᵢ·(1 − r² + 2jζᵢr)) + residual terms, fitted by complex least squares.
#[derive(Debug, Clone)]
pub struct ModalFit {
    /// As measured, window and all, in units of `scale`.
    pub(super) model: Model,
    pub(super) scale: f64,
    unwindowed: Model,
    modes: Vec<Mode>,
    measured: Receptance,
    /// A root of the covariance of the modes' parameters.
    root: DMatrix<f64>,
    df: f64,
    stop: Stop,
}

impl ModalFit {
    /// Fits a direct receptance over its whole band.
    pub fn new(measured: &Receptance, options: FitOptions) -> Result<Self, ModalError> {
        if let Some(count) = options.modes.filter(|count| !(1..=search::MOST_MODES).contains(count)) {
            return Err(ModalError::Count(count));
        }
        let decay = decay_rate(options.window)? / TAU;
        let samples = samples_of(measured);
        if samples.len() < 12 {
            return Err(ModalError::FewFrequencies(samples.len()));
        }
        let band = (samples[0].0, samples[samples.len() - 1].0);
        let no_mode = || ModalError::NoMode(band.0, band.1);
        let scale = samples.iter().map(|(_, value)| value.norm()).fold(0.0, f64::max);
        if !scale.is_normal() {
            return Err(no_mode());
        }
        let targets: Vec<_> =
            samples.iter().map(|&(hz, value)| Target { hz, value: value / scale, weight: 1.0 }).collect();
        let empty = Model { terms: Vec::new(), upper: 0.0, lower: 0.0, band, decay };
        let (mut model, stop) = search::choose(&targets, empty, options.modes);
        let (mut modes, others): (Vec<Term>, _) = model.terms.iter().partition(|term| model.is_mode(**term));
        modes.sort_by(|a, b| a.hz.total_cmp(&b.hz));
        let found = modes.len();
        model.terms = [modes, others].concat();
        if found == 0 {
            return Err(no_mode());
        }
        if let Some(asked) = options.modes.filter(|asked| *asked != found) {
            return Err(ModalError::FewerModes { asked, found });
        }
        let misses = model.misses(&targets);
        let (covariance, df) = uncertainty::covariance(model.jacobian(&targets), &misses).ok_or_else(no_mode)?;
        let root = uncertainty::root(covariance.view((0, 0), (3 * found, 3 * found)).into_owned());
        let unwindowed = Model { decay: 0.0, ..model.clone() };
        let restored = samples
            .iter()
            .map(|&(hz, value)| (Frequency::from_hz(hz), value + (unwindowed.at(hz) - model.at(hz)) * scale));
        let measured = Receptance::new(restored)?;
        let modes = model.modes().map(|(_, term)| mode(term, scale)).collect::<Result<_, _>>()?;
        Ok(Self { model, scale, unwindowed, modes, measured, root, df, stop })
    }

    /// The modes in the band, by rising frequency.
    pub fn modes(&self) -> Vec<Mode> {
        self.modes.clone()
    }

    /// The same modes, with intervals that allow for uneven and correlated residuals.
    pub fn estimates(&self, confidence: Confidence) -> Vec<ModeEstimate> {
        let of_mode = |(index, (_, term)): (usize, (usize, Term))| {
            let back = |which: usize, value: &dyn Fn(Term) -> f64, slope: f64| {
                let error = self.root.row(3 * index + which).norm();
                let estimate = Estimate::student(term.parameters()[which], error, self.df, confidence)
                    .map_monotone(|parameter| value(Term::from_parameters(&[parameter; 3])));
                Estimate { standard_error: Some(error * slope * estimate.value), ..estimate }
            };
            ModeEstimate {
                frequency: back(0, &|term| term.hz, 1.0),
                damping: back(1, &|term| term.damping, 1.0 - term.damping),
                stiffness: back(2, &|term| (term.compliance * self.scale).recip(), 1.0),
            }
        };
        self.model.modes().enumerate().map(of_mode).collect()
    }

    /// The modes, drawn from their joint uncertainty, in the same order.
    pub fn sample(&self, random: &mut Random) -> Vec<Mode> {
        let shift = &self.root * DVector::from_fn(self.root.ncols(), |_, _| random.normal());
        let drawn = |(((_, term), shift), fitted): (((usize, Term), &[f64]), &Mode)| {
            let moved: Vec<f64> = term.parameters().iter().zip(shift).map(|(value, shift)| value + shift).collect();
            mode(Term::from_parameters(&moved), self.scale).unwrap_or(*fitted)
        };
        self.model.modes().zip(shift.as_slice().chunks(3)).zip(&self.modes).map(drawn).collect()
    }

    /// The fitted receptance in m/N, residual terms included. It holds inside the band only.
    pub fn receptance(&self, frequency: Frequency) -> Complex<f64> {
        self.unwindowed.at(frequency.hz()) * self.scale
    }

    /// The frequencies that were fitted.
    pub fn band(&self) -> RangeInclusive<Frequency> {
        self.measured.band()
    }

    /// What was fitted, with the effect of any window taken out.
    pub fn measured(&self) -> &Receptance {
        &self.measured
    }

    /// Why the last iteration ended.
    pub fn stop(&self) -> Stop {
        self.stop
    }

    /// ‖measured − fitted‖/‖measured‖ over the band.
    pub fn relative_error(&self) -> f64 {
        let values: Vec<_> = self.measured.samples().iter().map(|(_, value)| value / self.scale).collect();
        (energy(&self.misses()) / energy(&values)).sqrt()
    }

    /// G_min of the fit at the measured frequencies; `None` if its real part is never negative.
    pub fn trough(&self) -> Option<Trough> {
        let fitted =
            |&(frequency, _): &(Frequency, _)| Trough { frequency, real: self.receptance(frequency).re, noise: 0.0 };
        deepest(self.measured.samples().iter().map(fitted))
    }

    /// G_min of the measurement. The lowest of many noisy values is too low, so the departure from the
    /// fit is averaged over a fifth of the nearest mode's half width to each side.
    pub fn measured_trough(&self) -> Option<Trough> {
        let (samples, misses) = (self.measured.samples(), self.misses());
        let noise = roughness(&misses);
        deepest(samples.iter().enumerate().filter_map(|(at, &(frequency, _))| {
            let distance = |term: &Term| (term.hz - frequency.hz()).abs();
            let nearest =
                self.model.modes().map(|(_, term)| term).min_by(|a, b| distance(a).total_cmp(&distance(b)))?;
            let beside = around(samples, at, 1);
            let step = (beside[beside.len() - 1].0.hz() - beside[0].0.hz()) / (beside.len() - 1) as f64;
            let reach = (0.2 * nearest.half_width() / step).min(200.0) as usize;
            let (near, noise) = (around(&misses, at, reach), around(&noise, at, reach.max(8)));
            let departure = near.iter().map(|miss| miss.re).sum::<f64>() / near.len() as f64;
            let variance = noise.iter().sum::<f64>() / (2 * noise.len() * near.len()) as f64;
            let real = self.receptance(frequency).re + departure * self.scale;
            Some(Trough { frequency, real, noise: variance.sqrt() * self.scale }).filter(|it| it.real < -3.0 * it.noise)
        }))
    }

    /// By how much the fit would overstate the limit width of cut, as a fraction, if that is over 5% and
    /// beyond noise. Infinite if only the measurement has a negative real part.
    pub fn overstatement(&self) -> Option<f64> {
        let (measured, fitted) = (self.measured_trough()?, self.trough().map_or(0.0, |trough| trough.real));
        (measured.real < 1.05 * fitted && fitted - measured.real > 3.5 * measured.noise)
            .then(|| (measured.real / fitted).abs() - 1.0)
    }

    fn misses(&self) -> Vec<Complex<f64>> {
        self.measured
            .samples()
            .iter()
            .map(|&(frequency, value)| (value - self.receptance(frequency)) / self.scale)
            .collect()
    }
}

/// One over a window's time constant, in 1/s; zero without a window.
pub(super) fn decay_rate(window: Option<Time>) -> Result<f64, ModalError> {
    let rate = |time: Time| Some(time.seconds().recip()).filter(|rate| rate.is_finite() && *rate > 0.0);
    window.map_or(Some(0.0), rate).ok_or(ModalError::Window)
}

fn deepest(troughs: impl Iterator<Item = Trough>) -> Option<Trough> {
    troughs.filter(|trough| trough.real < 0.0).min_by(|a, b| a.real.total_cmp(&b.real))
}

fn mode(term: Term, scale: f64) -> Result<Mode, crate::StructureError> {
    Mode::new(Frequency::from_hz(term.hz), term.damping, Stiffness::from_n_per_m((term.compliance * scale).recip()))
}
