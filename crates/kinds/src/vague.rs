//! When an estimate says too little to act on.

use cavaco_regression::Interval;

/// An interval whose ends differ by more than this factor reaches beyond half and twice its middle.
const VAGUE: f64 = 4.0;

/// Of something that is above zero.
pub(crate) fn is_vague(interval: Interval) -> bool {
    interval.upper > VAGUE * interval.lower
}
