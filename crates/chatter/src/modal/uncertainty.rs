//! The covariance of a least-squares fit whose residuals are uneven and correlated along frequency.

use nalgebra::{Cholesky, DMatrix, DVector, Dyn};

use super::around;
use super::model::energy;
use crate::Complex;

/// In eight running sums, which the processor adds at once.
pub(super) fn dot(first: &[f64], second: &[f64]) -> f64 {
    let ((first, first_rest), (second, second_rest)) = (first.as_chunks::<8>(), second.as_chunks::<8>());
    let mut sums = [0.0; 8];
    for (a, b) in first.iter().zip(second) {
        sums = std::array::from_fn(|lane| sums[lane] + a[lane] * b[lane]);
    }
    sums.into_iter().chain(first_rest.iter().zip(second_rest).map(|(a, b)| a * b)).sum()
}

/// AᵀA, by columns.
fn gram(matrix: &DMatrix<f64>) -> DMatrix<f64> {
    let columns: Vec<&[f64]> = matrix.as_slice().chunks(matrix.nrows()).collect();
    let mut gram = DMatrix::zeros(columns.len(), columns.len());
    for (row, first) in columns.iter().enumerate() {
        for (column, second) in columns.iter().enumerate().skip(row) {
            let product = dot(first, second);
            (gram[(row, column)], gram[(column, row)]) = (product, product);
        }
    }
    gram
}

/// JᵀJ, factored. The slight ridge leaves a needless residual term with a huge variance in place of none.
pub(super) fn factored_gram(jacobian: &DMatrix<f64>) -> Option<Cholesky<f64, Dyn>> {
    let mut gram = gram(jacobian);
    gram.set_diagonal(&gram.diagonal().map(|square| square * (1.0 + 1e-12) + 1e-100));
    gram.cholesky()
}

/// How many neighbouring residuals are worth one independent one: 1 + 2·Σρ, up to the first
/// autocorrelation ρ that is not positive.
fn correlation_length(misses: &[Complex<f64>]) -> f64 {
    let whole = energy(misses);
    let at_lag = |lag: usize| misses.iter().zip(&misses[lag..]).map(|(a, b)| (a * b.conj()).re).sum::<f64>() / whole;
    1.0 + 2.0 * (1..(misses.len() / 4).min(2000)).map(at_lag).take_while(|rho| *rho > 0.0).sum::<f64>()
}

/// The sandwich (JᵀJ)⁻¹·JᵀΣJ·(JᵀJ)⁻¹ and its degrees of freedom. Σ has the local variance of the
/// residuals, and the first-order autoregressive correlation that gives their correlation length.
pub(super) fn covariance(mut jacobian: DMatrix<f64>, misses: &[Complex<f64>]) -> Option<(DMatrix<f64>, f64)> {
    let (bread, length) = (factored_gram(&jacobian)?.inverse(), correlation_length(misses));
    let (rho, rows) = ((length - 1.0) / (length + 1.0), jacobian.nrows());
    let independent = rows as f64 / length;
    let df = (independent - jacobian.ncols() as f64).max(independent / 2.0);
    let local = |at| around(misses, at, 4);
    let spread: Vec<f64> =
        (0..misses.len()).map(|at| (energy(local(at)) / (2 * local(at).len()) as f64).sqrt()).collect();
    for column in jacobian.as_mut_slice().chunks_mut(rows) {
        let mut carried = [0.0; 2];
        for (row, cell) in column.iter_mut().enumerate().rev() {
            carried[row % 2] = *cell * spread[row / 2] + rho * carried[row % 2];
            *cell = carried[row % 2] * if row < 2 { 1.0 } else { (1.0 - rho * rho).sqrt() };
        }
    }
    let covariance = &bread * gram(&jacobian) * &bread * (independent / df);
    covariance.iter().all(|cell| cell.is_finite()).then_some((covariance, df))
}

/// R with R·Rᵀ the covariance.
pub(super) fn root(covariance: DMatrix<f64>) -> DMatrix<f64> {
    let eigen = covariance.symmetric_eigen();
    let spreads: DVector<f64> = eigen.eigenvalues.map(|variance| variance.max(0.0).sqrt());
    eigen.eigenvectors * DMatrix::from_diagonal(&spreads)
}
