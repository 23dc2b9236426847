//! A value together with its uncertainty.

use serde::{Deserialize, Serialize};

use crate::numeric::distribution::{normal_multiplier, student_multiplier};

/// A two-sided confidence level, strictly between 0 and 1. The default is 0.95.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "f64", into = "f64")]
pub struct Confidence(f64);

/// A confidence level that is not strictly between 0 and 1.
#[derive(Debug, Clone, Copy, PartialEq, thiserror::Error)]
#[error("the confidence level {0:?} is not between 0 and 1")]
pub struct ConfidenceError(f64);

impl ConfidenceError {
    /// What to do about it.
    pub fn remedy(&self) -> String {
        "Give the level as a fraction, such as 0.95 for 95 %.".into()
    }
}

impl Confidence {
    /// Validates a level given as a fraction.
    pub fn new(level: f64) -> Result<Self, ConfidenceError> {
        if level > 0.0 && level < 1.0 { Ok(Self(level)) } else { Err(ConfidenceError(level)) }
    }

    /// The level, as a fraction.
    pub fn level(self) -> f64 {
        self.0
    }

    /// The (1 + level)/2 quantile of Student's t; infinite unless `df` is positive.
    pub fn t_multiplier(self, df: f64) -> f64 {
        student_multiplier(1.0 - self.0, df)
    }

    /// The (1 + level)/2 quantile of the standard normal distribution.
    pub fn z_multiplier(self) -> f64 {
        normal_multiplier(1.0 - self.0)
    }
}

impl Default for Confidence {
    fn default() -> Self {
        Self(0.95)
    }
}

impl TryFrom<f64> for Confidence {
    type Error = ConfidenceError;

    fn try_from(level: f64) -> Result<Self, Self::Error> {
        Self::new(level)
    }
}

impl From<Confidence> for f64 {
    fn from(confidence: Confidence) -> Self {
        confidence.0
    }
}

/// A two-sided interval.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Interval {
    /// The smaller end.
    pub lower: f64,
    /// The larger end.
    pub upper: f64,
    /// The confidence level, as a fraction.
    pub level: f64,
}

impl Interval {
    /// Whether `value` lies in the interval, ends included.
    pub fn contains(&self, value: f64) -> bool {
        (self.lower..=self.upper).contains(&value)
    }

    /// The interval between two ends in either order, if both are finite.
    pub(crate) fn between(a: f64, b: f64, level: f64) -> Option<Self> {
        (a.is_finite() && b.is_finite()).then(|| Self { lower: a.min(b), upper: a.max(b), level })
    }
}

/// A point estimate with, where they exist, its standard error and confidence interval.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Estimate {
    /// The point estimate.
    pub value: f64,
    /// Its standard error, in the same unit.
    pub standard_error: Option<f64>,
    /// Its confidence interval.
    pub interval: Option<Interval>,
}

impl Estimate {
    /// A value with no stated uncertainty.
    pub fn exact(value: f64) -> Self {
        Self { value, standard_error: None, interval: None }
    }

    /// `value ± t · standard_error`; without degrees of freedom there is no interval.
    pub fn student(value: f64, standard_error: f64, df: f64, confidence: Confidence) -> Self {
        Self::symmetric(value, standard_error, confidence.t_multiplier(df), confidence)
    }

    /// `value ± z · standard_error`.
    pub fn normal(value: f64, standard_error: f64, confidence: Confidence) -> Self {
        Self::symmetric(value, standard_error, confidence.z_multiplier(), confidence)
    }

    pub(crate) fn symmetric(value: f64, error: f64, multiplier: f64, level: Confidence) -> Self {
        let margin = multiplier * error;
        Self {
            value,
            standard_error: error.is_finite().then_some(error),
            interval: Interval::between(value - margin, value + margin, level.level()),
        }
    }

    /// The estimate of `factor` times the quantity, as in a change of unit.
    #[must_use]
    pub fn scaled(self, factor: f64) -> Self {
        Self {
            standard_error: self.standard_error.map(|error| error * factor.abs()),
            ..self.map_monotone(|value| value * factor)
        }
    }

    /// The estimate of a monotone function of the quantity. The standard error is dropped, and so
    /// is an interval with an end that the function does not map to a finite number.
    #[must_use]
    pub fn map_monotone(self, function: impl Fn(f64) -> f64) -> Self {
        let interval =
            self.interval.and_then(|ends| Interval::between(function(ends.lower), function(ends.upper), ends.level));
        Self { value: function(self.value), standard_error: None, interval }
    }
}
