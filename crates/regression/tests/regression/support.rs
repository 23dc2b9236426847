//! Synthetic data and comparisons that the tests share.

use cavaco_regression::{Dataset, FitError, LinearFit};

/// For values printed by R with 15 digits, whose own rounding errors reach about 1e-13.
pub(crate) const AS_R: f64 = 1e-11;

/// A synthetic, unbalanced turning trial with some replicates.
pub(crate) fn trial() -> Dataset {
    let speed = [100, 100, 200, 100, 200, 200, 100, 200, 200, 100, 100, 200, 150, 150];
    let roughness = [82, 91, 55, 231, 142, 129, 395, 341, 87, 178, 352, 302, 196, 412];
    Dataset::new()
        .with_numbers("feed", scaled(&[1, 1, 1, 2, 2, 2, 3, 3, 1, 2, 3, 3, 2, 3], 10.0))
        .with_numbers("speed", scaled(&speed, 1.0))
        .with_labels("tool", labels("A A B C A A B C C B A B C C"))
        .with_labels("coolant", labels("dry dry wet dry wet wet dry wet dry wet wet dry wet dry"))
        .with_numbers("Ra", scaled(&roughness, 100.0))
}

/// Decimals as if they were typed: a correctly rounded quotient of whole numbers.
pub(crate) fn scaled(values: &[i32], divisor: f64) -> Vec<f64> {
    values.iter().map(|&value| f64::from(value) / divisor).collect()
}

pub(crate) fn labels(words: &str) -> Vec<String> {
    words.split(' ').map(String::from).collect()
}

pub(crate) fn table(columns: &[(&str, &[f64])]) -> Dataset {
    let add = |data: Dataset, &(name, values): &(&str, &[f64])| data.with_numbers(name, values.to_vec());
    columns.iter().fold(Dataset::new(), add)
}

pub(crate) fn try_fit(formula: &str, data: &Dataset) -> Result<LinearFit, FitError> {
    LinearFit::new(&formula.parse().expect("a valid formula"), data)
}

#[track_caller]
pub(crate) fn fit(formula: &str, data: &Dataset) -> LinearFit {
    try_fit(formula, data).expect("a fit")
}

pub(crate) fn names(fit: &LinearFit) -> Vec<&str> {
    fit.coefficients().iter().map(|coefficient| coefficient.name.as_str()).collect()
}

pub(crate) fn values(fit: &LinearFit) -> Vec<f64> {
    fit.coefficients().iter().map(|coefficient| coefficient.estimate.value).collect()
}

/// Every value exists and is within a relative `tolerance` of the one expected.
#[track_caller]
pub(crate) fn assert_close<T: Into<Option<f64>>>(found: impl IntoIterator<Item = T>, expected: &[f64], tolerance: f64) {
    let found: Vec<Option<f64>> = found.into_iter().map(Into::into).collect();
    let close = |(found, expected): (&Option<f64>, &f64)| {
        found.is_some_and(|found| (found - expected).abs() <= tolerance * expected.abs())
    };
    assert!(
        found.len() == expected.len() && found.iter().zip(expected).all(close),
        "found {found:?}, expected {expected:?}"
    );
}
