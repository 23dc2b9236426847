//! A curve through one tool's readings.

use cavaco_regression::{Confidence, Estimate};

use super::smooth::Smooth;
use super::{Direction, Law, Readings, WearError};

/// The form of a wear curve. [`Law`] gives the equations.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Curve {
    /// A straight line.
    Linear,
    /// A power of the position, from a starting value.
    Power,
    /// Break-in, steady wear and accelerating wear.
    ThreeStage,
    /// Straight lines between the readings.
    Interpolation,
}

impl Curve {
    /// Its name: `linear`, `power`, `three-stage` or `interpolation`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Linear => "linear",
            Self::Power => "power",
            Self::ThreeStage => "three-stage",
            Self::Interpolation => "interpolation",
        }
    }

    fn fewest_positions(self) -> usize {
        match self {
            Self::Linear | Self::Interpolation => 2,
            Self::Power => 4,
            Self::ThreeStage => 5,
        }
    }
}

/// A fitted wear curve. Its intervals assume independent readings with equal, normal scatter.
#[derive(Debug, Clone)]
pub struct WearFit {
    readings: Readings,
    curve: Curve,
    pub(super) confidence: Confidence,
    /// Of an interpolation, the straight line that tells its trend.
    pub(super) smooth: Smooth,
}

impl WearFit {
    /// Fits by least squares.
    pub fn new(readings: Readings, curve: Curve, confidence: Confidence) -> Result<Self, WearError> {
        let (needed, found) = (curve.fewest_positions(), readings.means().len());
        let smooth = (found >= needed).then(|| Smooth::new(curve, &readings, confidence)).flatten();
        Ok(Self { smooth: smooth.ok_or(WearError::TooFewReadings { needed, found })?, readings, curve, confidence })
    }

    /// The smooth curve of least AICc; a straight line if the readings are too few to compare.
    pub fn best(readings: Readings, confidence: Confidence) -> Result<Self, WearError> {
        let line = Self::new(readings.clone(), Curve::Linear, confidence)?;
        let others = [Curve::Power, Curve::ThreeStage].map(|curve| Self::new(readings.clone(), curve, confidence));
        Ok(others.into_iter().flatten().fold(line, |best, other| match (best.aicc(), other.aicc()) {
            (Some(to_beat), Some(aicc)) if aicc < to_beat => other,
            _ => best,
        }))
    }

    /// The readings.
    pub fn readings(&self) -> &Readings {
        &self.readings
    }

    /// The form of the curve.
    pub fn curve(&self) -> Curve {
        self.curve
    }

    pub(super) fn fitted(&self) -> Option<&Smooth> {
        (self.curve != Curve::Interpolation).then_some(&self.smooth)
    }

    /// The equation; an interpolation has none.
    pub fn law(&self) -> Option<Law> {
        self.fitted().map(Smooth::law)
    }

    /// The intercept and the slope of a straight line, with their intervals.
    pub fn line(&self) -> Option<[Estimate; 2]> {
        let Law::Linear { intercept, slope } = self.law()? else { return None };
        let Some(scatter) = self.scatter() else { return Some([intercept, slope].map(Estimate::exact)) };
        let positions = || self.readings.points().iter().map(|(x, _)| *x);
        let count = positions().len() as f64;
        let centre = positions().sum::<f64>() / count;
        let spread: f64 = positions().map(|x| (x - centre).powi(2)).sum();
        let estimate =
            |value, variance: f64| Estimate::student(value, scatter * variance.sqrt(), count - 2.0, self.confidence);
        Some([estimate(intercept, 1.0 / count + centre * centre / spread), estimate(slope, 1.0 / spread)])
    }

    /// False if the search for the curve's shape ran out of steps before it settled.
    pub fn is_converged(&self) -> bool {
        self.smooth.is_converged
    }

    /// The curve at a position.
    pub fn value(&self, position: f64) -> f64 {
        self.fitted().map_or_else(|| self.readings.interpolate(position), |smooth| smooth.value(position))
    }

    /// The confidence interval of the mean curve at a position.
    pub fn mean_band(&self, position: f64) -> Option<(f64, f64)> {
        self.fitted()?.band(position, false)
    }

    /// The prediction interval of one more reading at a position.
    pub fn reading_band(&self, position: f64) -> Option<(f64, f64)> {
        self.fitted()?.band(position, true)
    }

    /// The standard deviation of the readings about the curve.
    pub fn scatter(&self) -> Option<f64> {
        self.fitted()?.scatter()
    }

    /// The way the measurement moves, unless a flat line fits about as well.
    pub fn trend(&self) -> Option<Direction> {
        self.smooth.excludes_flat().then(|| self.direction())
    }

    pub(super) fn direction(&self) -> Direction {
        if self.smooth.sign > 0.0 { Direction::Rising } else { Direction::Falling }
    }

    /// AICc = n·ln(SSE/n) + 2k·n/(n − k − 1), where k counts the parameters and the scatter
    /// (Hurvich and Tsai, 1989).
    pub fn aicc(&self) -> Option<f64> {
        let (count, k) = (self.readings.points().len() as f64, self.fitted()?.parameters as f64 + 1.0);
        let squares = self.smooth.squares.max(self.rounding());
        (count > k + 1.0 && squares > 0.0).then(|| count * (squares / count).ln() + 2.0 * k * count / (count - k - 1.0))
    }

    /// A sum of squares that is as good as zero.
    fn rounding(&self) -> f64 {
        let start = self.readings.means()[0].1;
        1e-12 * self.readings.points().iter().map(|(_, value)| (value - start).powi(2)).sum::<f64>()
    }

    /// Whether the readings stay on one side of the curve for long runs: Durbin and Watson's d is
    /// more than three standard errors, of 2/√n each, below 2.
    pub fn has_runs(&self) -> bool {
        let residuals: Vec<f64> = self.readings.points().iter().map(|(x, y)| y - self.value(*x)).collect();
        let steps: f64 = residuals.windows(2).map(|pair| (pair[1] - pair[0]).powi(2)).sum();
        let critical = 2.0 - 6.0 / (residuals.len() as f64).sqrt();
        self.fitted().is_some_and(|fit| fit.squares > self.rounding() && steps < critical * fit.squares)
    }
}
