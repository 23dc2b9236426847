//! Varying one input at a time.

use cavaco_analysis::{Error, Result};
use cavaco_regression::Confidence;

use super::solution::Solution;
use super::source::Source;
use crate::life::economics::options::{Inputs, Sweep, value_name};

/// The best speeds at each value of one input, from the lowest.
pub(crate) struct Swept {
    pub(crate) points: Vec<Point>,
}

pub(crate) struct Point {
    pub(crate) value: f64,
    pub(crate) solution: Solution,
}

pub(super) fn refuse_repeats(sweeps: &[Sweep]) -> Result<()> {
    for (position, sweep) in sweeps.iter().enumerate() {
        if sweeps[..position].iter().any(|earlier| earlier.input == sweep.input) {
            return Err(Error::new(format!("{} is swept twice", sweep.input), "list its values in one sweep"));
        }
    }
    Ok(())
}

impl Swept {
    pub(super) fn new(sweep: &Sweep, inputs: &Inputs, source: &Source, confidence: Confidence) -> Result<Self> {
        let solve = |value| {
            let refused = || Error::new("the value cannot be used", "check the sweep's values");
            Solution::new(&sweep.apply(inputs, value).ok_or_else(refused)?, source, confidence)
        };
        let mut points = Vec::new();
        for &value in &sweep.values {
            let place = |error: Error| error.within(&format!("sweep {}={}", sweep.input, value_name(value)));
            points.push(Point { value, solution: solve(value).map_err(place)? });
        }
        Ok(Self { points })
    }
}
