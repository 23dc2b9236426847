//! Textbook statistics by other routes than the product's: normal equations, and quantiles by integration.

use std::f64::consts::{FRAC_PI_2, TAU};

use cavaco_report::figure::Point;

use super::close::{assert_close, assert_within};

pub(super) fn mean(values: impl IntoIterator<Item = f64>) -> f64 {
    let values: Vec<f64> = values.into_iter().collect();
    values.iter().sum::<f64>() / values.len() as f64
}

/// The sample standard deviation.
pub(super) fn deviation(values: &[f64]) -> f64 {
    let centre = mean(values.iter().copied());
    (values.iter().map(|value| (value - centre).powi(2)).sum::<f64>() / (values.len() - 1) as f64).sqrt()
}

/// Simpson's rule, from zero.
pub(super) fn integral(to: f64, function: impl Fn(f64) -> f64) -> f64 {
    let step = to / 400.0;
    let strip = |from: f64| function(from) + 4.0 * function(from + step / 2.0) + function(from + step);
    (0..400).map(|strips| strip(step * f64::from(strips))).sum::<f64>() * step / 6.0
}

/// Where a function changes its sign between two values, by bisection.
pub(super) fn root(mut low: f64, mut high: f64, function: impl Fn(f64) -> f64) -> f64 {
    let starts_negative = function(low) < 0.0;
    for _ in 0..50 {
        let middle = low.midpoint(high);
        if (function(middle) < 0.0) == starts_negative {
            low = middle;
        } else {
            high = middle;
        }
    }
    low
}

pub(super) fn normal_quantile(probability: f64) -> f64 {
    root(-6.0, 6.0, |score| 0.5 + integral(score, |z| (-z * z / 2.0).exp()) / TAU.sqrt() - probability)
}

/// With t = √ν·tan θ, Student's density is proportional to cos^(ν − 1) θ.
pub(super) fn t_quantile(probability: f64, degrees_of_freedom: usize) -> f64 {
    let freedom = degrees_of_freedom as f64;
    let mass = |angle: f64| integral(angle, |theta| theta.cos().abs().powf(freedom - 1.0));
    let wanted = (2.0 * probability - 1.0) * mass(FRAC_PI_2);
    freedom.sqrt() * root(0.0, FRAC_PI_2, |angle| mass(angle) - wanted).tan()
}

pub(super) fn around(centre: f64, margin: f64) -> [f64; 2] {
    [centre - margin, centre + margin]
}

fn dot(left: &[f64], right: &[f64]) -> f64 {
    left.iter().zip(right).map(|(a, b)| a * b).sum()
}

/// Solves a symmetric, positive definite system by Gauss–Jordan elimination.
fn solve(matrix: &[Vec<f64>], right_side: &[f64]) -> Vec<f64> {
    let mut rows: Vec<Vec<f64>> = matrix.iter().zip(right_side).map(|(row, &end)| [row, &[end][..]].concat()).collect();
    for pivot in 0..rows.len() {
        let leading: Vec<f64> = rows[pivot].iter().map(|cell| cell / rows[pivot][pivot]).collect();
        for row in &mut rows {
            *row = row.iter().zip(&leading).map(|(cell, lead)| cell - row[pivot] * lead).collect();
        }
        rows[pivot] = leading;
    }
    rows.iter().map(|row| row[right_side.len()]).collect()
}

/// xᵀ·A⁻¹·x, the variance of a sum of estimates whose information is A.
pub(super) fn inverse_form(information: &[Vec<f64>], weights: &[f64]) -> f64 {
    dot(weights, &solve(information, weights))
}

/// Least squares with an intercept, which the terms of a run leave out.
pub(super) struct LeastSquares {
    information: Vec<Vec<f64>>,
    coefficients: Vec<f64>,
    pub(super) degrees_of_freedom: usize,
    pub(super) scatter: f64,
    /// Student's t for 95%, on both sides.
    multiplier: f64,
}

fn with_intercept(terms: &[f64]) -> Vec<f64> {
    [&[1.0], terms].concat()
}

impl LeastSquares {
    /// From the terms and the response of each run.
    pub(super) fn new(runs: impl IntoIterator<Item = (Vec<f64>, f64)>) -> Self {
        let (rows, responses): (Vec<_>, Vec<_>) =
            runs.into_iter().map(|(terms, y)| (with_intercept(&terms), y)).unzip();
        let columns: Vec<Vec<f64>> =
            (0..rows[0].len()).map(|term| rows.iter().map(|row| row[term]).collect()).collect();
        let project = |values: &[f64]| -> Vec<f64> { columns.iter().map(|column| dot(column, values)).collect() };
        let information: Vec<Vec<f64>> = columns.iter().map(|column| project(column)).collect();
        let coefficients = solve(&information, &project(&responses));

        let squares: f64 = rows.iter().zip(&responses).map(|(row, y)| (y - dot(row, &coefficients)).powi(2)).sum();
        let degrees_of_freedom = rows.len() - columns.len();
        let scatter = (squares / degrees_of_freedom as f64).sqrt();
        let multiplier = t_quantile(0.975, degrees_of_freedom);
        Self { information, coefficients, degrees_of_freedom, scatter, multiplier }
    }

    pub(super) fn line(points: &[Point]) -> Self {
        Self::new(points.iter().map(|&(x, y)| (vec![x], y)))
    }

    pub(super) fn at(&self, terms: &[f64]) -> f64 {
        dot(&with_intercept(terms), &self.coefficients)
    }

    pub(super) fn leverage(&self, terms: &[f64]) -> f64 {
        inverse_form(&self.information, &with_intercept(terms))
    }

    /// The 95% interval of the mean.
    pub(super) fn confidence(&self, terms: &[f64]) -> [f64; 2] {
        around(self.at(terms), self.multiplier * self.scatter * self.leverage(terms).sqrt())
    }

    /// The 95% interval of one more run.
    pub(super) fn prediction(&self, terms: &[f64]) -> [f64; 2] {
        around(self.at(terms), self.multiplier * self.scatter * (1.0 + self.leverage(terms)).sqrt())
    }
}

#[test]
fn the_quantiles_are_those_of_the_tables() {
    assert_close(normal_quantile(0.975), 1.959964);
    assert_close(t_quantile(0.975, 2), 4.302653);
    assert_within(t_quantile(0.975, 19), 2.093, 5e-4);
}
