//! The regression of ln T under every law.

use std::f64::consts::TAU;

use cavaco_regression::censored::{CensoredFit, Distribution, Lifetime};
use cavaco_regression::{Confidence, Estimate};
use nalgebra::{DMatrix, DVector};

use super::Edge;
use super::error::{LawError, positive};

/// A column with less than this share of its length left by the earlier ones repeats them.
const ALIASED: f64 = 1e-9;

/// ln T = b₀ + Σ bⱼ·columnⱼ, with normal scatter.
#[derive(Debug, Clone)]
pub(super) struct LogFit {
    /// The intercept first.
    pub(super) coefficients: Vec<f64>,
    /// Comparable between fits to the same edges.
    pub(super) log_likelihood: f64,
    /// `None` unless more edges wore out than there are coefficients.
    pub(super) spread: Option<Spread>,
}

#[derive(Debug, Clone)]
pub(super) struct Spread {
    pub(super) scatter: f64,
    pub(super) df: f64,
    pub(super) covariance: DMatrix<f64>,
}

impl Spread {
    /// The variance of a weighted sum of the coefficients.
    pub(super) fn variance(&self, weights: &[f64]) -> f64 {
        let weights = DVector::from_column_slice(weights);
        weights.dot(&(&self.covariance * &weights)).max(0.0)
    }
}

impl LogFit {
    pub(super) fn new(edges: &[Edge], columns: &[Vec<f64>]) -> Result<Self, LawError> {
        let lives = edges.iter().map(|edge| Ok(positive(edge.life.minutes(), "a tool life")?.ln()));
        let lives = DVector::from_vec(lives.collect::<Result<_, LawError>>()?);
        let (worn, size) = (edges.iter().filter(|edge| !edge.censored).count(), columns.len() + 1);
        if worn < size {
            return Err(LawError::TooFewEdges(size));
        }
        let design = DMatrix::from_fn(edges.len(), size, |row, j| if j == 0 { 1.0 } else { columns[j - 1][row] });
        let (q, r) = design.clone().qr().unpack();
        let is_independent = (0..size).all(|j| r[(j, j)].abs() > ALIASED * design.column(j).norm());
        let inverse = r.solve_upper_triangular(&DMatrix::identity(size, size)).filter(|_| is_independent);
        let inverse = inverse.ok_or(LawError::Confounded)?;
        let df = (worn - size) as f64;
        if worn < edges.len() {
            return Self::censored(edges, columns, worn as f64, df);
        }
        // Measured from the first life, equal lives give slopes of exactly zero.
        let (origin, lives) = (lives[0], lives.add_scalar(-lives[0]));
        let mut coefficients = &inverse * q.tr_mul(&lives);
        let (squares, count) = ((lives - design * &coefficients).norm_squared(), worn as f64);
        coefficients[0] += origin;
        Ok(Self {
            coefficients: coefficients.as_slice().to_vec(),
            // Below a scatter of 10⁻¹⁰ all fits are exact, and rounding must not rank them.
            log_likelihood: -count / 2.0 * ((TAU * (squares / count).max(1e-20)).ln() + 1.0),
            spread: (df > 0.0).then(|| Spread {
                scatter: (squares / df).sqrt(),
                df,
                covariance: &inverse * inverse.transpose() * (squares / df),
            }),
        })
    }

    /// Maximum likelihood understates the scatter of a small sample. The correction here counts the
    /// worn-out edges only, and becomes that of least squares when none is censored.
    fn censored(edges: &[Edge], columns: &[Vec<f64>], worn: f64, df: f64) -> Result<Self, LawError> {
        let lifetime = |edge: &Edge| {
            let life = edge.life.minutes();
            if edge.censored { Lifetime::Above(life) } else { Lifetime::Exact(life) }
        };
        let lives: Vec<Lifetime> = edges.iter().map(lifetime).collect();
        let fit = CensoredFit::from_columns(Distribution::Lognormal, &lives, None, columns, Confidence::default())
            .map_err(|error| LawError::Censored(error.to_string()))?;
        let size = columns.len() + 1;
        // The density of ln T is T times that of T.
        let to_logs: f64 = edges.iter().filter(|edge| !edge.censored).map(|edge| edge.life.minutes().ln()).sum();
        Ok(Self {
            coefficients: fit.coefficients().iter().map(|estimate| estimate.value).collect(),
            log_likelihood: fit.log_likelihood() + to_logs,
            spread: (df > 0.0).then(|| Spread {
                scatter: fit.scale().value * (worn / df).sqrt(),
                df,
                covariance: DMatrix::from_fn(size, size, |i, j| fit.covariance(i, j) * worn / df),
            }),
        })
    }

    /// A weighted sum of the coefficients.
    pub(super) fn combination(&self, weights: &[f64], confidence: Confidence) -> Estimate {
        self.estimate(weights.iter().zip(&self.coefficients).map(|(w, b)| w * b).sum(), weights, confidence)
    }

    /// A function of the coefficients, from its value and gradient (the delta method).
    pub(super) fn estimate(&self, value: f64, gradient: &[f64], confidence: Confidence) -> Estimate {
        self.spread.as_ref().map_or(Estimate::exact(value), |spread| {
            Estimate::student(value, spread.variance(gradient).sqrt(), spread.df, confidence)
        })
    }
}
