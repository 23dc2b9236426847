//! How each row sits in the fit, and how good the fit is as a whole.

use super::anova::{Anova, Variation};
use crate::numeric::sum;

/// A fraction this close to 0 or 1 is there but for rounding.
const ROUNDING: f64 = 1e-12;

/// One row of the data as the model sees it. Values are on the model's scale.
///
/// The scaled residuals are `None` if the fit leaves no error or the row has a leverage of 1.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Observation {
    /// The response, transformed if the formula says so.
    pub measured: f64,
    /// The model's value.
    pub fitted: f64,
    /// e = measured − fitted.
    pub residual: f64,
    /// h, the weight of the row in its own fitted value.
    pub leverage: f64,
    /// The internally studentised residual, r = e/(s·√(1 − h)).
    pub standardised: Option<f64>,
    /// The externally studentised residual: the same with the s of a fit without this row. Also
    /// `None` if that fit leaves no error.
    pub studentised: Option<f64>,
    /// Cook's distance, r²·h/(p·(1 − h)) for p coefficients.
    pub cooks_distance: Option<f64>,
}

impl Observation {
    /// `basis` is the row of Q.
    pub(super) fn new(measured: f64, residual: f64, basis: &[f64], error: Variation) -> Self {
        let leverage: f64 = basis.iter().map(|q| q * q).sum();
        let leverage = if leverage > 1.0 - ROUNDING { 1.0 } else { leverage };
        let variance = error.mean_square.map(|square| square * (1.0 - leverage));
        let standardised = variance.filter(|&v| v > 0.0).map(|v| residual / v.sqrt());
        let df = error.df as f64;
        let studentised = standardised.and_then(|r| {
            let left = df - r * r;
            (error.df > 1 && left > ROUNDING * df).then(|| r * ((df - 1.0) / left).sqrt())
        });
        let influence = leverage / (basis.len() as f64 * (1.0 - leverage));
        let cooks_distance = standardised.map(|r| r * r * influence);
        let fitted = measured - residual;
        Self { measured, fitted, residual, leverage, standardised, studentised, cooks_distance }
    }
}

/// The goodness of a fit, on the model's scale.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Summary {
    /// The number of rows.
    pub observations: usize,
    /// Rows less estimated coefficients; 0 for a saturated model.
    pub residual_df: usize,
    /// s, the residual standard deviation: `None` if saturated, 0 if the fit is exact.
    pub residual_sd: Option<f64>,
    /// R² = 1 − SSE/SST.
    pub r_squared: f64,
    /// 1 − MSE/MST.
    pub adjusted_r_squared: Option<f64>,
    /// 1 − PRESS/SST, which may be negative.
    pub predicted_r_squared: Option<f64>,
    /// Σ(e/(1 − h))², the squared errors of predicting each row from the others. `None` if a row
    /// has a leverage of 1.
    pub press: Option<f64>,
    /// The F ratio of all terms together.
    pub f: Option<f64>,
    /// The probability of a larger ratio by chance alone.
    pub p: Option<f64>,
    /// Whether SST is taken about the mean. Without an intercept it is taken about zero, and R²
    /// cannot be compared with that of a model that has one.
    pub centred: bool,
}

impl Summary {
    pub(super) fn new(anova: &Anova, rows: &[Observation], centred: bool) -> Self {
        let Anova { model, residual, total, .. } = anova;
        let press = (rows.iter().all(|row| row.leverage < 1.0))
            .then(|| sum(rows.iter().map(|row| (row.residual / (1.0 - row.leverage)).powi(2))));
        let mean_squares = residual.mean_square.zip(total.mean_square);
        Self {
            observations: rows.len(),
            residual_df: residual.df,
            residual_sd: residual.mean_square.map(f64::sqrt),
            r_squared: model.sum_of_squares / total.sum_of_squares,
            adjusted_r_squared: mean_squares.map(|(error, total)| 1.0 - error / total),
            predicted_r_squared: press.map(|press| 1.0 - press / total.sum_of_squares),
            press,
            f: model.f,
            p: model.p,
            centred,
        }
    }
}
