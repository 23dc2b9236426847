//! A regression of logarithms with normal scatter, whether some of the values are bounds or none is.

use std::f64::consts::TAU;

use nalgebra::{DMatrix, DVector};

use super::fit::degrees_of_freedom;
use super::{CensoredError, CensoredFit, Distribution, Lifetime};
use crate::{Confidence, Estimate};

/// A column with less than this share of its length left by the earlier ones repeats them.
const ALIASED: f64 = 1e-9;
/// Below this variance all fits are exact, and rounding must not rank them.
const LEAST_VARIANCE: f64 = 1e-20;

/// ln y = b₀ + Σ bⱼ·columnⱼ with normal scatter: least squares if every y is exact, and otherwise maximum likelihood.
///
/// Maximum likelihood understates the scatter of a small sample. With p coefficients and ν = failures − p (at
/// least 1), variances are therefore multiplied by (ν + p)/ν, which gives those of least squares when no y is a bound.
///
/// ```
/// use cavaco_regression::censored::{Lifetime::Exact, LogFit};
///
/// // y = 3·2^x.
/// let fit = LogFit::new(&[Exact(3.0), Exact(6.0), Exact(12.0)], &[vec![0.0, 1.0, 2.0]])?;
/// assert!((fit.coefficients()[1].exp() - 2.0).abs() < 1e-12);
/// # Ok::<(), cavaco_regression::censored::CensoredError>(())
/// ```
#[derive(Debug, Clone)]
pub struct LogFit {
    coefficients: Vec<f64>,
    log_likelihood: f64,
    spread: Option<Spread>,
}

/// How the values scatter about a [`LogFit`], and so how well its coefficients are known.
#[derive(Debug, Clone)]
pub struct Spread {
    deviation: f64,
    df: usize,
    covariance: DMatrix<f64>,
}

/// The columns with the intercept's in front, as X = Q·R.
struct Design {
    matrix: DMatrix<f64>,
    q: DMatrix<f64>,
    r_inverse: DMatrix<f64>,
}

impl LogFit {
    /// Fits an intercept and one coefficient for each of `columns` to `values`, which are above zero.
    pub fn new(values: &[Lifetime], columns: &[Vec<f64>]) -> Result<Self, CensoredError> {
        let logs = DVector::from_iterator(values.len(), values.iter().map(|value| value.typical().ln()));
        if let Some(row) = logs.iter().position(|log| !log.is_finite()) {
            return Err(CensoredError::InvalidLife { row });
        }
        let design = Design::new(values.len(), columns)?;
        if values.iter().all(|value| matches!(value, Lifetime::Exact(_))) {
            Ok(Self::least_squares(logs, design))
        } else {
            Self::maximum_likelihood(values, columns)
        }
    }

    fn least_squares(logs: DVector<f64>, Design { matrix, q, r_inverse }: Design) -> Self {
        let count = logs.len() as f64;
        let df = matrix.nrows() - matrix.ncols();
        // Measured from the first value, equal values give slopes of exactly zero.
        let origin = logs[0];
        let logs = logs.add_scalar(-origin);
        let mut coefficients = &r_inverse * q.tr_mul(&logs);
        let squares = (logs - matrix * &coefficients).norm_squared();
        coefficients[0] += origin;
        let spread = (df > 0).then(|| {
            let variance = squares / df as f64;
            Spread { deviation: variance.sqrt(), df, covariance: &r_inverse * r_inverse.transpose() * variance }
        });
        Self {
            coefficients: coefficients.as_slice().to_vec(),
            log_likelihood: -count / 2.0 * ((TAU * (squares / count).max(LEAST_VARIANCE)).ln() + 1.0),
            spread,
        }
    }

    fn maximum_likelihood(values: &[Lifetime], columns: &[Vec<f64>]) -> Result<Self, CensoredError> {
        let fit = CensoredFit::from_columns(Distribution::Lognormal, values, None, columns, Confidence::default())?;
        let size = columns.len() + 1;
        let df = degrees_of_freedom(fit.failures(), size);
        let corrected = |variance: f64| variance * (df + size) as f64 / df as f64;
        // The density of ln y is y times that of y.
        let exact = values.iter().filter(|value| matches!(value, Lifetime::Exact(_)));
        let to_logs: f64 = exact.map(|value| value.typical().ln()).sum();
        Ok(Self {
            coefficients: fit.coefficients().iter().map(|estimate| estimate.value).collect(),
            log_likelihood: fit.log_likelihood() + to_logs,
            spread: Some(Spread {
                deviation: fit.scale().value * corrected(1.0).sqrt(),
                df,
                covariance: DMatrix::from_fn(size, size, |i, j| corrected(fit.covariance(i, j))),
            }),
        })
    }

    /// The same fit with no intervals, for one whose scatter is no guide to its errors.
    #[must_use]
    pub fn without_spread(self) -> Self {
        Self { spread: None, ..self }
    }

    /// The coefficients, the intercept first.
    pub fn coefficients(&self) -> &[f64] {
        &self.coefficients
    }

    /// The log-likelihood of the logarithms, which compares fits to the same values.
    pub fn log_likelihood(&self) -> f64 {
        self.log_likelihood
    }

    /// `None` if there are as many exact values as coefficients, and no bound.
    pub fn spread(&self) -> Option<&Spread> {
        self.spread.as_ref()
    }

    /// A weighted sum of the coefficients, with Student's interval.
    pub fn combination(&self, weights: &[f64], confidence: Confidence) -> Estimate {
        let value = weights.iter().zip(&self.coefficients).map(|(weight, coefficient)| weight * coefficient).sum();
        self.derived(value, weights, confidence)
    }

    /// A function of the coefficients, from its value and its gradient (the delta method).
    pub fn derived(&self, value: f64, gradient: &[f64], confidence: Confidence) -> Estimate {
        match &self.spread {
            Some(spread) => Estimate::student(value, spread.variance(gradient).sqrt(), spread.df as f64, confidence),
            None => Estimate::exact(value),
        }
    }
}

impl Spread {
    /// The standard deviation of ln y about the fit.
    pub fn deviation(&self) -> f64 {
        self.deviation
    }

    /// Its degrees of freedom.
    pub fn df(&self) -> usize {
        self.df
    }

    /// The covariance of two coefficients.
    ///
    /// # Panics
    /// If a position is beyond the last coefficient.
    pub fn covariance(&self, i: usize, j: usize) -> f64 {
        self.covariance[(i, j)]
    }

    /// The variance of a weighted sum of the coefficients. A coefficient without a weight takes no part.
    pub fn variance(&self, weights: &[f64]) -> f64 {
        let weights = DVector::from_fn(self.covariance.nrows(), |i, _| weights.get(i).copied().unwrap_or_default());
        weights.dot(&(&self.covariance * &weights)).max(0.0)
    }
}

impl Design {
    fn new(rows: usize, columns: &[Vec<f64>]) -> Result<Self, CensoredError> {
        if rows == 0 {
            return Err(CensoredError::NoFailure);
        }
        if columns.iter().any(|column| column.len() != rows) {
            return Err(CensoredError::InvalidColumns);
        }
        let size = columns.len() + 1;
        let matrix = DMatrix::from_fn(rows, size, |row, j| if j == 0 { 1.0 } else { columns[j - 1][row] });
        let (q, r) = matrix.clone().qr().unpack();
        // No more columns than there are rows can be independent.
        let is_independent = |j: usize| j < rows && r[(j, j)].abs() > ALIASED * matrix.column(j).norm();
        if let Some(j) = (0..size).find(|&j| !is_independent(j)) {
            return Err(CensoredError::Aliased { term: format!("predictor {j}") });
        }
        let r_inverse =
            r.solve_upper_triangular(&DMatrix::identity(size, size)).ok_or(CensoredError::InvalidColumns)?;
        Ok(Self { matrix, q, r_inverse })
    }
}
