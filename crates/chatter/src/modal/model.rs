//! A sum of modes with residual terms, and its least-squares fit.

use std::fmt;

use levenberg_marquardt::{LeastSquaresProblem, LevenbergMarquardt, TerminationReason};
use nalgebra::{DMatrix, DVector, Dyn, Owned};

use super::uncertainty::{dot, factored_gram};
use crate::Complex;

/// Above this damping ratio a term is a background, with hardly a peak.
const MOST_DAMPING: f64 = 0.4;

/// Why the least-squares iteration ended.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stop {
    /// Further steps no longer lower the error.
    Converged,
    /// The allowed number of steps ran out.
    StepLimit,
    /// A step could not be computed.
    Stalled,
}

impl fmt::Display for Stop {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Converged => "converged",
            Self::StepLimit => "reached the limit of steps",
            Self::Stalled => "stalled",
        })
    }
}

/// A receptance to be met, standing for `weight`² samples.
#[derive(Debug, Clone, Copy)]
pub(super) struct Target {
    pub(super) hz: f64,
    pub(super) value: Complex<f64>,
    pub(super) weight: f64,
}

/// One resonance: compliance/(1 − r² + 2jζr).
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Term {
    pub(super) hz: f64,
    pub(super) damping: f64,
    pub(super) compliance: f64,
}

impl Term {
    /// Logarithms and a logit keep the stiffness positive and the damping between 0 and 1.
    pub(super) fn parameters(self) -> [f64; 3] {
        [self.hz.ln(), (self.damping / (1.0 - self.damping)).ln(), self.compliance.ln()]
    }

    pub(super) fn from_parameters(parameters: &[f64]) -> Self {
        let grown = |at: usize| parameters[at].clamp(-30.0, 30.0).exp();
        Self { hz: grown(0), damping: grown(1) / (1.0 + grown(1)), compliance: grown(2) }
    }

    /// Half the half-power bandwidth, in Hz.
    pub(super) fn half_width(self) -> f64 {
        self.damping * self.hz
    }

    /// The response for a compliance of one, at the Laplace variable `s` over 2π.
    pub(super) fn shape(self, s: Complex<f64>) -> Complex<f64> {
        let ratio = s / self.hz;
        (ratio * (ratio + 2.0 * self.damping) + 1.0).inv()
    }
}

/// Σ terms + upper − lower·(f₀/f)², with f₀ the foot of the band.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Model {
    /// Those outside the band, or too damped to show a peak, count as residual terms.
    pub(super) terms: Vec<Term>,
    pub(super) upper: f64,
    pub(super) lower: f64,
    pub(super) band: (f64, f64),
    /// What an exponential window adds to every half width, in Hz.
    pub(super) decay: f64,
}

impl Model {
    /// An exponential window moves the Laplace variable off the imaginary axis, and does nothing else.
    pub(super) fn laplace(&self, hz: f64) -> Complex<f64> {
        Complex::new(self.decay, hz)
    }

    pub(super) fn mass_line(&self, s: Complex<f64>) -> Complex<f64> {
        (s * s).inv() * self.band.0.powi(2)
    }

    pub(super) fn at(&self, hz: f64) -> Complex<f64> {
        let s = self.laplace(hz);
        let residual = self.mass_line(s) * self.lower + self.upper;
        self.terms.iter().fold(residual, |sum, term| sum + term.shape(s) * term.compliance)
    }

    pub(super) fn is_mode(&self, term: Term) -> bool {
        (self.band.0..=self.band.1).contains(&term.hz) && term.damping < MOST_DAMPING
    }

    /// The terms that are modes, with their positions.
    pub(super) fn modes(&self) -> impl Iterator<Item = (usize, Term)> {
        self.terms.iter().copied().enumerate().filter(|(_, term)| self.is_mode(*term))
    }

    pub(super) fn misses(&self, targets: &[Target]) -> Vec<Complex<f64>> {
        targets.iter().map(|target| target.value - self.at(target.hz)).collect()
    }

    /// Rows alternate between real and imaginary parts; columns follow the terms, then upper and lower.
    pub(super) fn jacobian(&self, targets: &[Target]) -> DMatrix<f64> {
        let (rows, columns) = (2 * targets.len(), 3 * self.terms.len() + 2);
        let mut cells = vec![0.0; rows * columns];
        for (row, target) in targets.iter().enumerate() {
            let s = self.laplace(target.hz);
            let mut set = |column: usize, slope: Complex<f64>| {
                cells[column * rows + 2 * row] = slope.re * target.weight;
                cells[column * rows + 2 * row + 1] = slope.im * target.weight;
            };
            for (index, term) in self.terms.iter().enumerate() {
                let (ratio, shape) = (s / term.hz, term.shape(s));
                let common = shape * shape * ratio * (2.0 * term.compliance);
                set(3 * index, common * (ratio + term.damping));
                set(3 * index + 1, common * (term.damping * (term.damping - 1.0)));
                set(3 * index + 2, shape * term.compliance);
            }
            set(columns - 2, Complex::new(1.0, 0.0));
            set(columns - 1, self.mass_line(s));
        }
        DMatrix::from_vec(rows, columns, cells)
    }

    /// A Jacobian and residuals of a few rows, with the JᵀJ, Jᵀr and rᵀr of the thousands: the solver takes
    /// the same steps, at a fraction of the cost.
    fn reduced(&self, targets: &[Target]) -> Option<(DMatrix<f64>, DVector<f64>)> {
        let misses = targets.iter().map(|target| (self.at(target.hz) - target.value) * target.weight);
        let residuals: Vec<f64> = misses.flat_map(|miss| [miss.re, miss.im]).collect();
        let jacobian = self.jacobian(targets);
        let lower = factored_gram(&jacobian)?.unpack();
        let slopes = jacobian.as_slice().chunks(residuals.len()).map(|column| dot(column, &residuals));
        let reachable = lower.solve_lower_triangular(&DVector::from_vec(slopes.collect()))?;
        let rest = (dot(&residuals, &residuals) - reachable.norm_squared()).max(0.0).sqrt();
        Some((lower.transpose().insert_row(lower.nrows(), 0.0), reachable.push(rest)))
    }

    /// The nearest least-squares optimum, to a relative `tolerance` on the sum of squares.
    pub(super) fn refined(self, targets: &[Target], tolerance: f64) -> (Self, Stop) {
        let patience = 200_usize.div_ceil(3 * self.terms.len() + 3);
        let solver = LevenbergMarquardt::new().with_ftol(tolerance).with_xtol(1e-10).with_patience(patience);
        let problem = Problem { reduced: self.reduced(targets), model: self, targets };
        // The first step is bounded in proportion to the parameters, whose logarithms are large.
        let (problem, report) = solver.with_stepbound(0.1).minimize(problem);
        let stop = match report.termination {
            TerminationReason::LostPatience => Stop::StepLimit,
            TerminationReason::NoImprovementPossible(_) => Stop::Converged,
            reason if reason.was_successful() => Stop::Converged,
            _ => Stop::Stalled,
        };
        (problem.model, stop)
    }
}

struct Problem<'a> {
    model: Model,
    targets: &'a [Target],
    reduced: Option<(DMatrix<f64>, DVector<f64>)>,
}

impl LeastSquaresProblem<f64, Dyn, Dyn> for Problem<'_> {
    type ResidualStorage = Owned<f64, Dyn>;
    type JacobianStorage = Owned<f64, Dyn, Dyn>;
    type ParameterStorage = Owned<f64, Dyn>;

    fn set_params(&mut self, parameters: &DVector<f64>) {
        let (terms, residual) = parameters.as_slice().split_at(parameters.len() - 2);
        self.model.terms = terms.chunks(3).map(Term::from_parameters).collect();
        (self.model.upper, self.model.lower) = (residual[0], residual[1]);
        self.reduced = self.model.reduced(self.targets);
    }

    fn params(&self) -> DVector<f64> {
        let terms = self.model.terms.iter().flat_map(|term| term.parameters());
        DVector::from_vec(terms.chain([self.model.upper, self.model.lower]).collect())
    }

    fn residuals(&self) -> Option<DVector<f64>> {
        self.reduced.as_ref().map(|(_, residuals)| residuals.clone())
    }

    fn jacobian(&self) -> Option<DMatrix<f64>> {
        self.reduced.as_ref().map(|(jacobian, _)| jacobian.clone())
    }
}

pub(super) fn energy(values: &[Complex<f64>]) -> f64 {
    values.iter().map(Complex::norm_sqr).sum()
}
