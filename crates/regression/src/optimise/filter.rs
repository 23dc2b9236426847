//! Which limits are to blame when not all can be met.

/// Which limits [`deletion_filter`] tries to do without first. Of several conflicts, it finds one among the others.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum DropFirst {
    /// From the first limit to the last.
    Earliest,
    /// From the last limit to the first.
    Latest,
}

/// Of `count` limits that cannot all be met, some that cannot either, though they can without any one of them.
///
/// `can_meet` says whether a set of limits can be met together, and is asked once for each limit. Its sets and the
/// result are positions, in rising order. This is the deletion filter of Chinneck and Dravnieks (1991).
///
/// ```
/// use cavaco_regression::optimise::{DropFirst, deletion_filter};
///
/// // Ranges of speed. The second has nothing in common with the first, nor with the last.
/// let ranges = [(50.0, 100.0), (150.0, 200.0), (0.0, 300.0), (60.0, 120.0)];
/// let overlap = |kept: &[usize]| {
///     let lowest = kept.iter().map(|&limit| ranges[limit].0).fold(f64::MIN, f64::max);
///     kept.iter().all(|&limit| lowest <= ranges[limit].1)
/// };
/// assert_eq!(deletion_filter(4, DropFirst::Earliest, overlap), [1, 3]);
/// assert_eq!(deletion_filter(4, DropFirst::Latest, overlap), [0, 1]);
/// ```
pub fn deletion_filter(count: usize, order: DropFirst, mut can_meet: impl FnMut(&[usize]) -> bool) -> Vec<usize> {
    let mut conflict: Vec<usize> = (0..count).collect();
    for step in 0..count {
        let limit = match order {
            DropFirst::Earliest => step,
            DropFirst::Latest => count - 1 - step,
        };
        // If the others conflict among themselves, this limit is not needed to explain it.
        let others = without(&conflict, limit);
        if !can_meet(&others) {
            conflict = others;
        }
    }
    conflict
}

pub(super) fn without(limits: &[usize], dropped: usize) -> Vec<usize> {
    limits.iter().copied().filter(|&limit| limit != dropped).collect()
}
