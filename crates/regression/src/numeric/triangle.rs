//! The triangular factor R of a QR decomposition.

use nalgebra::DMatrix;

use super::double::Double;
use super::{BLOCK_ROWS, reduce_blocks};

/// The R of a tall matrix whose rows `fill` writes, with `rows >= width`. Blocks of rows get a
/// Householder QR each and their factors are merged in pairs, so the matrix is never held whole.
pub(crate) fn tall_qr(rows: usize, width: usize, fill: impl Fn(usize, &mut [Double]) + Sync) -> DMatrix<f64> {
    let leaf = |range: std::ops::Range<usize>| {
        let mut block = DMatrix::zeros(range.len(), width);
        let mut values = vec![Double::ZERO; width];
        for (i, row) in range.enumerate() {
            fill(row, &mut values);
            for (j, value) in values.iter().enumerate() {
                block[(i, j)] = value.value();
            }
        }
        block.qr().unpack_r()
    };
    let merge = |top: DMatrix<f64>, bottom: DMatrix<f64>| {
        let mut stack = top.resize_vertically(2 * width, 0.0);
        stack.rows_mut(width, width).copy_from(&bottom);
        stack.qr().unpack_r()
    };
    reduce_blocks(0..rows, BLOCK_ROWS.max(8 * width), &leaf, &merge)
}

/// A non-singular upper triangular matrix in extended precision.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Triangle {
    /// Row `i` from its diagonal element on.
    rows: Vec<Vec<Double>>,
}

impl Triangle {
    /// Takes the elements `(i, j)` with `j >= i`.
    pub(crate) fn from_fn(size: usize, element: impl Fn(usize, usize) -> Double) -> Self {
        Self { rows: (0..size).map(|i| (i..size).map(|j| element(i, j)).collect()).collect() }
    }

    pub(crate) fn size(&self) -> usize {
        self.rows.len()
    }

    /// The element `(i, j)`, for `j >= i`.
    pub(crate) fn at(&self, i: usize, j: usize) -> Double {
        self.rows[i][j - i]
    }

    /// Each row from its diagonal element on, rounded.
    pub(crate) fn rounded(&self) -> Vec<Vec<f64>> {
        self.rows.iter().map(|row| row.iter().map(|element| element.value()).collect()).collect()
    }

    /// R·x.
    pub(crate) fn times(&self, x: &[Double]) -> Vec<f64> {
        self.rows.iter().enumerate().map(|(i, row)| Double::dot(row, &x[i..]).value()).collect()
    }

    /// Replaces x with R⁻¹·x.
    pub(crate) fn solve(&self, x: &mut [Double]) {
        for (i, row) in self.rows.iter().enumerate().rev() {
            x[i] = (x[i] - Double::dot(&x[i + 1..], &row[1..])) / row[0];
        }
    }

    /// Replaces x with R⁻ᵀ·x, which turns a row of the matrix into the same row of Q.
    pub(crate) fn solve_transposed(&self, x: &mut [Double]) {
        for (i, row) in self.rows.iter().enumerate() {
            if x[i].value() == 0.0 {
                continue;
            }
            let solved = x[i] / row[0];
            x[i] = solved;
            for (later, &element) in x[i + 1..].iter_mut().zip(&row[1..]) {
                *later = *later - solved * element;
            }
        }
    }

    /// R⁻ᵀ, rounded. The inner products of its columns are the elements of (XᵀX)⁻¹.
    pub(crate) fn inverse_transposed(&self) -> DMatrix<f64> {
        let size = self.size();
        let columns = (0..size).flat_map(|j| {
            let mut unit = vec![Double::ZERO; size];
            unit[j] = Double::ONE;
            self.solve_transposed(&mut unit);
            unit.into_iter().map(Double::value)
        });
        DMatrix::from_iterator(size, size, columns)
    }
}
