//! Finds the columns that are combinations of earlier ones.

use nalgebra::{DMatrix, DVector};

/// A column is aliased if changing the columns involved by this fraction makes the dependency
/// exact. Values saved with 15 digits are off by up to 5e-15, while the last term of NIST's Filip
/// polynomial, a classic of ill conditioning, stands at about 1e-10.
const ALIAS_TOLERANCE: f64 = 2e-14;
/// A column whose share in a dependency is below this is there by rounding alone.
const NEGLIGIBLE_SHARE: f64 = 1e-10;

/// A column that was dropped.
pub(super) struct Dropped {
    pub(super) column: usize,
    /// The weight of each kept column in the combination that equals it.
    pub(super) weights: Vec<f64>,
}

pub(super) struct Rank {
    pub(super) kept: Vec<usize>,
    pub(super) dropped: Vec<Dropped>,
    /// The length of every column, kept or not.
    pub(super) norms: Vec<f64>,
    /// An estimate of the condition number of the kept columns when scaled to unit length.
    pub(super) condition: f64,
}

/// Goes through the columns of the triangular factor `r` in order, so that of several dependent
/// terms the last is dropped. Returns the factor of the kept columns too.
pub(super) fn reveal(mut r: DMatrix<f64>) -> (Rank, DMatrix<f64>) {
    let norms: Vec<f64> = r.column_iter().map(|column| column.norm()).collect();
    let (mut kept, mut dropped, mut condition) = (Vec::new(), Vec::new(), 1f64);
    for (column, &norm) in norms.iter().enumerate() {
        // The kept columns so far are packed to the left, in a triangle of this size.
        let rank = kept.len();
        let mut weights: DVector<f64> = r.column(column).rows(0, rank).into_owned();
        r.view((0, 0), (rank, rank)).solve_upper_triangular_mut(&mut weights);
        let shares: Vec<f64> = weights.iter().zip(&kept).map(|(w, &k): (&f64, &usize)| w.abs() * norms[k]).collect();
        let size = norm + shares.iter().sum::<f64>();
        let independent = r.column(column).rows_range(rank..=column).norm();
        if independent <= ALIAS_TOLERANCE * size {
            let clean = |(&w, &share): (&f64, &f64)| if share > NEGLIGIBLE_SHARE * size { w } else { 0.0 };
            dropped.push(Dropped { column, weights: weights.iter().zip(&shares).map(clean).collect() });
            continue;
        }
        condition = condition.max(size / independent);
        for row in rank + 1..=column {
            rotate(&mut r, rank, row, column);
        }
        r.swap_columns(rank, column);
        kept.push(column);
    }
    for alias in &mut dropped {
        alias.weights.resize(kept.len(), 0.0);
    }
    let triangle = r.view((0, 0), (kept.len(), kept.len())).upper_triangle();
    (Rank { kept, dropped, norms, condition }, triangle)
}

/// The Givens rotation of two rows that clears the element `(row, column)`.
fn rotate(r: &mut DMatrix<f64>, pivot: usize, row: usize, column: usize) {
    let length = r[(pivot, column)].hypot(r[(row, column)]);
    if length < f64::MIN_POSITIVE {
        return;
    }
    let (cosine, sine) = (r[(pivot, column)] / length, r[(row, column)] / length);
    for j in column..r.ncols() {
        let (upper, lower) = (r[(pivot, j)], r[(row, j)]);
        r[(pivot, j)] = cosine * upper + sine * lower;
        r[(row, j)] = cosine * lower - sine * upper;
    }
}
