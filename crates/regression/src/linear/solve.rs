//! Least squares by Householder QR, refined in extended precision.
//!
//! The solution satisfies the augmented system r + Xb = y, Xᵀr = 0. Each refinement evaluates both
//! equations in double-double arithmetic, from columns computed in it too, and solves RᵀR·δ = Xᵀr
//! for the correction, so a large residual costs no accuracy. See Björck, "Numerical Methods for
//! Least Squares Problems" (1996), sections 2.9 and 6.6.

use nalgebra::DMatrix;
use rayon::prelude::*;

use super::design::Design;
use super::rank::{Rank, reveal};
use crate::FitError;
use crate::model::layout::Contrasts;
use crate::numeric::double::Double;
use crate::numeric::triangle::{Triangle, tall_qr};
use crate::numeric::{BLOCK_ROWS, add_elements, reduce_blocks, sum};

/// Up to this condition number, plain arithmetic leaves 13 digits in R and in the leverages.
const WELL_CONDITIONED: f64 = 1e3;
/// Each pass gains those 13 digits, so three reach the limit of double-double arithmetic.
const PASSES: usize = 3;
/// A term this small beside the response is the rounding of double-double arithmetic.
const NOTHING: f64 = 1e-28;
/// Residuals this small beside the terms are the rounding of the data.
const DATA_ROUNDING: f64 = 2e-15;
/// Terms that cancel beyond this ratio to the response cannot excuse larger residuals.
const MAX_CANCELLATION: f64 = 1e3;

pub(super) struct Solution<'a> {
    pub(super) design: &'a Design,
    contrasts: Contrasts,
    pub(super) rank: Rank,
    pub(super) triangle: Triangle,
    /// R⁻ᵀ.
    pub(super) inverse: DMatrix<f64>,
    pub(super) coefficients: Vec<Double>,
    response_norm: f64,
}

impl<'a> Solution<'a> {
    pub(super) fn new(design: &'a Design, contrasts: Contrasts) -> Result<Self, FitError> {
        let all: Vec<usize> = (0..design.layout.columns.len()).collect();
        let whole = tall_qr(design.rows(), all.len(), |row, x| design.fill(row, &all, contrasts, x));
        let (rank, first) = reveal(whole);
        let size = rank.kept.len();
        if size == 0 {
            return Err(FitError::NothingToFit);
        }
        let mut triangle = Triangle::from_fn(size, |i, j| first[(i, j)].into());
        if rank.condition > WELL_CONDITIONED {
            // X·R⁻¹ is nearly orthonormal, so its own factor is accurate and corrects R.
            let second = tall_qr(design.rows(), size, |row, x| {
                design.fill(row, &rank.kept, contrasts, x);
                triangle.solve_transposed(x);
            });
            triangle =
                Triangle::from_fn(size, |i, j| (i..=j).map(|k| Double::from(second[(i, k)]) * triangle.at(k, j)).sum());
        }
        let mut solution = Self {
            design,
            contrasts,
            rank,
            inverse: triangle.inverse_transposed(),
            triangle,
            coefficients: vec![Double::ZERO; size],
            response_norm: sum(design.response.iter().map(|y| y * y)).sqrt(),
        };
        for _ in 0..PASSES {
            solution.refine();
        }
        for (coefficient, &column) in solution.coefficients.iter_mut().zip(&solution.rank.kept) {
            let size = coefficient.value().abs() * solution.rank.norms[column];
            if size <= NOTHING * solution.response_norm {
                *coefficient = Double::ZERO;
            }
        }
        Ok(solution)
    }

    fn blank_row(&self) -> Vec<Double> {
        vec![Double::ZERO; self.coefficients.len()]
    }

    /// The residual of a row, whose kept columns are left in `x`.
    fn residual(&self, row: usize, x: &mut [Double]) -> Double {
        self.design.fill(row, &self.rank.kept, self.contrasts, x);
        Double::from(self.design.response[row]) - Double::dot(x, &self.coefficients)
    }

    fn refine(&mut self) {
        let gradient = |rows: std::ops::Range<usize>| {
            let (mut x, mut sums) = (self.blank_row(), self.blank_row());
            for row in rows {
                let residual = self.residual(row, &mut x);
                for (sum, &x) in sums.iter_mut().zip(&x).filter(|(_, x)| x.value() != 0.0) {
                    *sum = *sum + x * residual;
                }
            }
            sums
        };
        let mut step = reduce_blocks(0..self.design.rows(), BLOCK_ROWS, &gradient, &add_elements);
        self.triangle.solve_transposed(&mut step);
        self.triangle.solve(&mut step);
        self.coefficients = add_elements(step, std::mem::take(&mut self.coefficients));
    }

    /// The residuals; all zero if they are no more than the rounding of the data.
    pub(super) fn residuals(&self) -> Vec<f64> {
        let rows = (0..self.design.rows()).into_par_iter();
        let mut residuals: Vec<f64> =
            rows.map_init(|| self.blank_row(), |x, row| self.residual(row, x).value()).collect();
        let terms = self.coefficients.iter().zip(&self.rank.kept);
        let terms = sum(terms.map(|(b, &column)| b.value().abs() * self.rank.norms[column]));
        let size = self.response_norm + terms.min(MAX_CANCELLATION * self.response_norm);
        if residuals.len() == self.coefficients.len()
            || sum(residuals.iter().map(|r| r * r)).sqrt() <= DATA_ROUNDING * size
        {
            residuals.fill(0.0);
        }
        residuals
    }

    /// Q = X·R⁻¹, row after row.
    pub(super) fn orthonormal_rows(&self) -> Vec<f64> {
        let size = self.coefficients.len();
        let rounded = self.triangle.rounded();
        let precise = self.rank.condition > WELL_CONDITIONED;
        let mut q = vec![0.0; self.design.rows() * size];
        let fill = |x: &mut Vec<Double>, (row, q): (usize, &mut [f64])| {
            self.design.fill(row, &self.rank.kept, self.contrasts, x);
            if precise {
                self.triangle.solve_transposed(x);
            }
            q.iter_mut().zip(x).for_each(|(q, x)| *q = x.value());
            if !precise {
                for (i, r) in rounded.iter().enumerate() {
                    let solved = q[i] / r[0];
                    q[i..].iter_mut().zip(r).for_each(|(later, r)| *later -= solved * r);
                    q[i] = solved;
                }
            }
        };
        q.par_chunks_mut(size).enumerate().for_each_init(|| self.blank_row(), fill);
        q
    }

    /// The positions among the coefficients of those that belong to a term.
    pub(super) fn positions_of(&self, term: usize) -> std::ops::Range<usize> {
        let term_of = |&column: &usize| self.design.layout.columns[column].term;
        let kept = &self.rank.kept;
        kept.partition_point(|c| term_of(c) < Some(term))..kept.partition_point(|c| term_of(c) <= Some(term))
    }
}
