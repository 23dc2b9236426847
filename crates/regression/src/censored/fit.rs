//! The estimates of a censored regression.

use nalgebra::{DMatrix, DVector};

use super::likelihood::Likelihood;
use super::{CensoredError, Distribution, Lifetime};
use crate::{Confidence, Estimate, Interval};

/// Why the search for the maximum ended. One that finds none is a [`CensoredError`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stop {
    /// A further step would gain nothing.
    Converged {
        /// The Newton steps taken.
        iterations: usize,
    },
}

/// A maximum-likelihood fit to censored lives.
///
/// Standard errors come from the observed information. Intervals allow for a small sample: with p
/// coefficients and ν = failures − p (at least 1), they reach t(ν)·√((ν + p)/ν) standard errors to
/// each side, which for uncensored normal or lognormal lives is the exact interval of least squares.
#[derive(Debug, Clone, PartialEq)]
pub struct CensoredFit {
    coefficients: Vec<Estimate>,
    scale: Estimate,
    pub(super) covariance: DMatrix<f64>,
    log_likelihood: f64,
    observations: f64,
    failures: f64,
    stop: Stop,
}

impl CensoredFit {
    /// Fits an intercept and one coefficient for each of `columns`. A weight counts identical tools.
    pub fn from_columns(
        distribution: Distribution,
        lives: &[Lifetime],
        weights: Option<&[f64]>,
        columns: &[Vec<f64>],
        confidence: Confidence,
    ) -> Result<Self, CensoredError> {
        let names: Vec<String> = (1..=columns.len()).map(|number| format!("predictor {number}")).collect();
        Self::named(distribution, lives, weights, (columns, &names), confidence)
    }

    pub(super) fn named(
        distribution: Distribution,
        lives: &[Lifetime],
        weights: Option<&[f64]>,
        (columns, names): (&[Vec<f64>], &[String]),
        confidence: Confidence,
    ) -> Result<Self, CensoredError> {
        let is_whole = |values: &[f64]| values.len() == lives.len() && values.iter().all(|value| value.is_finite());
        let are_counts = |weights: &[f64]| is_whole(weights) && weights.iter().all(|it| (0.0..1e100).contains(it));
        if !(columns.iter().all(|column| is_whole(column)) && weights.is_none_or(are_counts)) {
            return Err(CensoredError::InvalidColumns);
        }
        if let Some(row) = lives.iter().position(|life| !life.suits(distribution)) {
            return Err(CensoredError::InvalidLife { row });
        }
        let weight = |row: usize| weights.map_or(1.0, |weights| weights[row]);
        let rows: Vec<usize> = (0..lives.len()).filter(|&row| weight(row) > 0.0).collect();
        let observations: f64 = rows.iter().map(|&row| weight(row)).sum();
        let failures: f64 = rows.iter().filter(|&&row| lives[row].has_failed()).map(|&row| weight(row)).sum();
        let lives: Vec<Lifetime> = rows.iter().map(|&row| lives[row]).collect();
        if failures == 0.0 {
            return Err(CensoredError::NoFailure);
        }
        if lives.iter().all(|life| matches!(life, Lifetime::Below(_))) {
            return Err(CensoredError::NoSurvivor);
        }
        let size = columns.len() + 1;
        let design = DMatrix::from_fn(rows.len(), size, |i, j| if j == 0 { 1.0 } else { columns[j - 1][rows[i]] });
        let shares = DVector::from_fn(rows.len(), |i, _| weight(rows[i]) / observations);
        let maximum = Likelihood::new(distribution, &lives, shares, design, names)?.maximise(names)?;

        let covariance = maximum.covariance / observations;
        let df = degrees_of_freedom(failures, size);
        let (reach, error) = (multiplier(df, size, confidence), |i: usize| covariance[(i, i)].sqrt());
        let coefficient = |i| Estimate::symmetric(maximum.coefficients[i], error(i), reach, confidence);
        // Maximum likelihood underestimates σ, so its interval is centred on the corrected value.
        let (centre, factor) = (maximum.scale * inflation(df, size), (reach * error(size)).exp());
        let interval = Interval::between((centre / factor).min(maximum.scale), centre * factor, confidence.level());
        Ok(Self {
            coefficients: (0..size).map(coefficient).collect(),
            scale: Estimate { value: maximum.scale, standard_error: Some(maximum.scale * error(size)), interval },
            covariance,
            log_likelihood: maximum.log_likelihood * observations,
            observations,
            failures,
            stop: Stop::Converged { iterations: maximum.iterations },
        })
    }

    /// The coefficients β, the intercept first.
    pub fn coefficients(&self) -> &[Estimate] {
        &self.coefficients
    }

    /// The covariance of two coefficients. The position after the last coefficient is that of ln σ.
    ///
    /// # Panics
    /// If a position is beyond that.
    pub fn covariance(&self, i: usize, j: usize) -> f64 {
        self.covariance[(i, j)]
    }

    /// The scale σ.
    pub fn scale(&self) -> Estimate {
        self.scale
    }

    /// 1/σ: the shape of a Weibull distribution, with its standard error by the delta method.
    pub fn shape(&self) -> Estimate {
        let standard_error = self.scale.standard_error.map(|error| error / self.scale.value.powi(2));
        Estimate { standard_error, ..self.scale.map_monotone(f64::recip) }
    }

    /// The log-likelihood of the lives in their own unit, so that distributions can be compared.
    pub fn log_likelihood(&self) -> f64 {
        self.log_likelihood
    }

    /// −2ℓ + 2k·n/(n − k − 1) for k parameters, σ included, and n tools. `None` unless n > k + 1.
    pub fn aicc(&self) -> Option<f64> {
        let parameters = self.coefficients.len() as f64 + 1.0;
        let spare = self.observations - parameters - 1.0;
        (spare > 0.0).then(|| 2.0 * (parameters * self.observations / spare - self.log_likelihood))
    }

    /// The total weight of the lives.
    pub fn observations(&self) -> f64 {
        self.observations
    }

    /// The total weight of the lives that ended in failure.
    pub fn failures(&self) -> f64 {
        self.failures
    }

    /// How many standard errors an interval reaches to each side of a combination of the coefficients.
    pub fn multiplier(&self, confidence: Confidence) -> f64 {
        let size = self.coefficients.len();
        multiplier(degrees_of_freedom(self.failures, size), size, confidence)
    }

    /// Why the search ended.
    pub fn stop(&self) -> Stop {
        self.stop
    }
}

pub(super) fn degrees_of_freedom(failures: f64, coefficients: usize) -> usize {
    (failures.round().min(1e9) as usize).saturating_sub(coefficients).max(1)
}

pub(super) fn inflation(df: usize, coefficients: usize) -> f64 {
    (1.0 + coefficients as f64 / df as f64).sqrt()
}

pub(super) fn multiplier(df: usize, coefficients: usize, confidence: Confidence) -> f64 {
    confidence.t_multiplier(df as f64) * inflation(df, coefficients)
}
