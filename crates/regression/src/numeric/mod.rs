//! Arithmetic that knows nothing of formulas or data sets.

pub(crate) mod distribution;
pub(crate) mod double;
pub(crate) mod triangle;

use std::ops::Range;

/// Rows handled by one task of a parallel pass.
pub(crate) const BLOCK_ROWS: usize = 1024;

/// Reduces `rows` in parallel along a tree that depends on the range alone, so that the rounding
/// is the same at any thread count. Blocks hold between `block / 2` and `block` rows.
pub(crate) fn reduce_blocks<T: Send>(
    rows: Range<usize>,
    block: usize,
    leaf: &(impl Fn(Range<usize>) -> T + Sync),
    merge: &(impl Fn(T, T) -> T + Sync),
) -> T {
    if rows.len() <= block {
        return leaf(rows);
    }
    let middle = rows.start + rows.len() / 2;
    let (first, second) = rayon::join(
        || reduce_blocks(rows.start..middle, block, leaf, merge),
        || reduce_blocks(middle..rows.end, block, leaf, merge),
    );
    merge(first, second)
}

/// Adds two partial results element by element.
pub(crate) fn add_elements<T: Copy + std::ops::Add<Output = T>>(a: Vec<T>, b: Vec<T>) -> Vec<T> {
    a.into_iter().zip(b).map(|(a, b)| a + b).collect()
}

/// The sum of `values`, accumulated in extended precision.
pub(crate) fn sum(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().map(double::Double::from).sum::<double::Double>().value()
}
