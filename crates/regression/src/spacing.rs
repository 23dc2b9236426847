//! The extent of some values, and points spread over it.

/// The least and the greatest value; infinite and reversed if there is none.
pub fn extent(values: impl IntoIterator<Item = f64>) -> (f64, f64) {
    values.into_iter().fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), value| (low.min(value), high.max(value)))
}

/// The ends of `steps` equal steps. The last may differ from `to` by rounding.
pub fn linear(from: f64, to: f64, steps: usize) -> impl Iterator<Item = f64> + Clone {
    (0..=steps).map(move |step| from + (to - from) * step as f64 / steps as f64)
}

/// As [`linear`], but the last is `to` exactly, for values that are checked against the range.
pub fn inclusive(from: f64, to: f64, steps: usize) -> impl Iterator<Item = f64> {
    linear(from, to, steps).take(steps).chain([to])
}

/// The ends of `steps` steps of equal ratio.
pub fn geometric(from: f64, to: f64, steps: usize) -> impl Iterator<Item = f64> + Clone {
    (0..=steps).map(move |step| from * (to / from).powf(step as f64 / steps as f64))
}
