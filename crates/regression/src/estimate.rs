//! A value together with its uncertainty.

use serde::{Deserialize, Serialize};

use crate::numeric::distribution::{normal_multiplier, student_multiplier};
use crate::search::root;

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

    /// One end of the stretch over which a band holds a target. For the confidence band of a straight line, the two
    /// ends are Fieller's interval ("Some problems in interval estimation", 1954).
    ///
    /// `beyond` tells how far the band's edge is past the target, and is negative until it gets there. The end is its
    /// zero between `from` and the first of `probes` at which it is not negative; they lead away from `from`, to
    /// either side. Where `beyond` is NaN the model is undefined, and the search ends. `None` if there is no such
    /// zero, so that the interval is open on that side.
    ///
    /// ```
    /// use cavaco_regression::Interval;
    ///
    /// // The band 2·x ± 1 holds the target 6 up to x = 3.5.
    /// let end = Interval::band_crossing(|x| (2.0 * x - 1.0) - 6.0, 3.0, [4.0, 8.0]);
    /// assert_eq!(end, Some(3.5));
    /// ```
    pub fn band_crossing(beyond: impl Fn(f64) -> f64, from: f64, probes: impl IntoIterator<Item = f64>) -> Option<f64> {
        if beyond(from) >= 0.0 {
            return Some(from);
        }
        let mut inside = from;
        for probe in probes {
            match beyond(probe) {
                distance if distance >= 0.0 => return root(&beyond, from, probe),
                distance if distance.is_nan() => return root(&beyond, from, past_target(&beyond, inside, probe)?),
                _ => inside = probe,
            }
        }
        None
    }

    /// The interval between two ends in either order, if both are finite.
    pub(crate) fn between(a: f64, b: f64, level: f64) -> Option<Self> {
        (a.is_finite() && b.is_finite()).then(|| Self { lower: a.min(b), upper: a.max(b), level })
    }
}

/// A point at which `beyond` is not negative, between one where it is and one where it is undefined.
fn past_target(beyond: impl Fn(f64) -> f64, mut inside: f64, mut undefined: f64) -> Option<f64> {
    // A logarithm's edge may meet the target many orders of magnitude closer to zero than the last probe.
    const HALVINGS: usize = 1000;
    for _ in 0..HALVINGS {
        let middle = inside.midpoint(undefined);
        match beyond(middle) {
            distance if distance >= 0.0 => return Some(middle),
            _ if middle == inside || middle == undefined => break,
            distance if distance.is_nan() => undefined = middle,
            _ => inside = middle,
        }
    }
    None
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
