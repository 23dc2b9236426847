//! How many measurements give a mean to within a tolerable error, as in the annex of Vilella's thesis (1988).
//!
//! ```
//! use cavaco_regression::Confidence;
//! use cavaco_tool_life::sample_size::Scatter;
//!
//! // The thesis's 20 tool changes scatter by 11.84 s, and their mean is wanted to within 6 s.
//! let scatter = Scatter::new(11.84, Some(20), Confidence::default())?;
//! assert_eq!(scatter.sample_size(6.0)?.whole, 18);
//! # Ok::<(), cavaco_tool_life::sample_size::SampleSizeError>(())
//! ```

use cavaco_regression::{Confidence, Estimate};

const LARGEST_SAMPLE: f64 = 1e9;

/// Why no sample size can be given.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SampleSizeError {
    /// Fewer than two measurements.
    #[error("a standard deviation takes at least 2 measurements, and there are {0}")]
    TooFew(usize),
    /// The standard deviation is not a positive number.
    #[error("the standard deviation must be a number above zero")]
    NoScatter,
    /// The tolerable error is not a positive number.
    #[error("the tolerable error must be above zero")]
    BadError,
    /// The answer is beyond any experiment.
    #[error("so small an error would take more than a billion measurements")]
    TooMany,
}

impl SampleSizeError {
    /// What to do about it.
    pub fn remedy(&self) -> String {
        match self {
            Self::TooFew(_) => "Take a first sample of ten or more.",
            Self::NoScatter => "Use measurements that are fine enough to differ.",
            Self::BadError | Self::TooMany => "Give how far the mean may be off, with its unit, as in 6s.",
        }
        .into()
    }
}

/// The scatter of single measurements, in any one unit.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Scatter {
    deviation: f64,
    count: Option<usize>,
    multiplier: f64,
    mean: Option<Estimate>,
}

/// The number of measurements needed.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct SampleSize {
    /// As the formula gives it.
    pub exact: f64,
    /// Rounded up.
    pub whole: usize,
}

impl Scatter {
    /// A standard deviation that comes from `count` measurements, or else is known exactly.
    pub fn new(deviation: f64, count: Option<usize>, confidence: Confidence) -> Result<Self, SampleSizeError> {
        let multiplier = match count {
            Some(count @ ..2) => return Err(SampleSizeError::TooFew(count)),
            Some(count) => confidence.t_multiplier(count as f64 - 1.0),
            None => confidence.z_multiplier(),
        };
        let is_usable = deviation > 0.0 && deviation.is_finite();
        is_usable.then_some(Self { deviation, count, multiplier, mean: None }).ok_or(SampleSizeError::NoScatter)
    }

    /// From a first sample.
    pub fn of_sample(values: &[f64], confidence: Confidence) -> Result<Self, SampleSizeError> {
        // About the first value, so that equal values have no scatter at all.
        let (count, first) = (values.len() as f64, values.first().copied().unwrap_or_default());
        let mean = first + values.iter().map(|value| value - first).sum::<f64>() / count;
        let deviation = (values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / (count - 1.0)).sqrt();
        let scatter = Self::new(deviation, Some(values.len()), confidence)?;
        Ok(Self { mean: Some(Estimate::student(mean, deviation / count.sqrt(), count - 1.0, confidence)), ..scatter })
    }

    /// The standard deviation, s.
    pub fn deviation(&self) -> f64 {
        self.deviation
    }

    /// The size of the first sample, if there is one.
    pub fn count(&self) -> Option<usize> {
        self.count
    }

    /// The mean of the first sample, if its values were given.
    pub fn mean(&self) -> Option<Estimate> {
        self.mean
    }

    /// Student's t for the first sample, or the normal quantile for a known deviation.
    pub fn multiplier(&self) -> f64 {
        self.multiplier
    }

    /// d = s·t/√n: the error of a mean of `count` measurements.
    pub fn error(&self, count: f64) -> f64 {
        self.deviation * self.multiplier / count.sqrt()
    }

    /// n = (s·t/d)², for the tolerable error d. Keeping the first sample's t makes this Stein's
    /// two-stage rule (1945), in which the first sample counts towards n.
    pub fn sample_size(&self, error: f64) -> Result<SampleSize, SampleSizeError> {
        if error <= 0.0 || !error.is_finite() {
            return Err(SampleSizeError::BadError);
        }
        let exact = (self.deviation * self.multiplier / error).powi(2);
        let size = SampleSize { exact, whole: (exact.ceil() as usize).max(1) };
        (exact <= LARGEST_SAMPLE).then_some(size).ok_or(SampleSizeError::TooMany)
    }
}
