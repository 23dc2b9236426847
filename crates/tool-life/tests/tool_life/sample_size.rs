//! The size of a sample.

use cavaco_regression::{Confidence, resample};
use cavaco_tool_life::sample_size::Scatter;

/// Stein's rule guarantees 95% or a little more; 4,000 tests have a standard error of 0.35%.
#[test]
fn the_mean_of_the_sample_asked_for_is_within_the_error() {
    let hits = resample(4000, 1, |random| {
        let mut values: Vec<f64> = (0..10).map(|_| random.normal()).collect();
        let needed = Scatter::of_sample(&values, Confidence::default()).unwrap().sample_size(0.3).unwrap().whole;
        values.resize_with(needed.max(10), || random.normal());
        (values.iter().sum::<f64>() / values.len() as f64).abs() <= 0.3
    });
    let covered = hits.into_iter().filter(|hit| *hit).count();
    assert!((3750..=3880).contains(&covered), "{covered}");
}
