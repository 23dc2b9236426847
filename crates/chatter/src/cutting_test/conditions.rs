//! The limit at each condition, and the scatter between repeats.

use cavaco_regression::censored::Spread;
use cavaco_regression::{Confidence, Estimate, Interval};
use statrs::distribution::{ChiSquared, ContinuousCDF};

use super::fit::{Fit, Term};
use super::{CuttingTest, CuttingTestError, Limit, MOST_CONDITIONS, USUAL_SCATTER, grouped};

/// The repeats of one combination of levels.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Condition {
    /// The level of each factor.
    pub levels: Vec<usize>,
    /// How many tests were made.
    pub tests: usize,
    /// How many of them never chattered.
    pub lower_bounds: usize,
    /// The limit, with an interval from the scatter of all conditions.
    pub limit: Limit,
    /// The arithmetic mean in mm, if every test chattered.
    pub mean: Option<f64>,
    /// The standard deviation over the mean, if there are repeats and every one chattered.
    pub scatter: Option<f64>,
}

/// One machine's conditions, taken to share one relative scatter.
#[derive(Debug, Clone, PartialEq)]
pub struct Conditions {
    each: Vec<Condition>,
    scatter: Option<Estimate>,
}

impl Conditions {
    /// Tests with the same levels are repeats.
    pub fn new(tests: &[CuttingTest], confidence: Confidence) -> Result<Self, CuttingTestError> {
        let groups = grouped(tests, |test| test.apart_from(None));
        if groups.len() > MOST_CONDITIONS {
            return Err(CuttingTestError::TooManyConditions(groups.len()));
        }
        let fit = Fit::new(&tests.iter().collect::<Vec<_>>(), &[Term::Condition]);
        if fit.is_none() && tests.iter().any(|test| !test.is_lower_bound) {
            return Err(CuttingTestError::NoEstimate);
        }
        let condition = |(levels, repeats): (Vec<usize>, Vec<&CuttingTest>)| {
            let tests = repeats.len();
            let lower_bounds = repeats.iter().filter(|test| test.is_lower_bound).count();
            let limit = match &fit {
                Some(fit) if lower_bounds < tests => {
                    Limit::Estimated(fit.estimate(&fit.design.row(repeats[0]), confidence))
                }
                _ => Limit::bound_of(&repeats),
            };
            let widths = || repeats.iter().map(|test| test.width.mm());
            let mean = (lower_bounds == 0).then(|| widths().map(|width| width / tests as f64).sum::<f64>());
            let scatter = mean.filter(|_| tests > 1).map(|mean| {
                let squares: f64 = widths().map(|width| (width / mean - 1.0).powi(2)).sum();
                (squares / (tests - 1) as f64).sqrt()
            });
            Condition { levels, tests, lower_bounds, limit, mean, scatter }
        };
        let each = groups.into_iter().map(condition).collect();
        Ok(Self { each, scatter: fit.and_then(|fit| variation(fit.spread()?, confidence)) })
    }

    /// In the order of their levels.
    pub fn each(&self) -> &[Condition] {
        &self.each
    }

    /// The coefficient of variation between repeats, as a fraction. `None` unless some repeats differ.
    pub fn scatter(&self) -> Option<Estimate> {
        self.scatter
    }

    /// Whether the scatter's whole interval lies above [`USUAL_SCATTER`].
    pub fn scatters_more_than_usual(&self) -> bool {
        self.scatter.and_then(|scatter| scatter.interval).is_some_and(|interval| interval.lower > USUAL_SCATTER)
    }

    /// The lowest limit among the conditions that chattered or, if none did, the lowest bound. `None` without tests.
    pub fn lowest(&self) -> Option<Limit> {
        let limits = self.each.iter().map(|condition| condition.limit);
        let by_width = |a: &Limit, b: &Limit| a.reached().total_cmp(&b.reached());
        let estimated = limits.clone().filter(|limit| limit.estimate().is_some());
        estimated.min_by(by_width).or_else(|| limits.min_by(by_width))
    }
}

/// √(exp(σ²) − 1), with the χ² interval of σ².
fn variation(spread: &Spread, confidence: Confidence) -> Option<Estimate> {
    let df = spread.df() as f64;
    let variance = spread.deviation().powi(2);
    let level = confidence.level();
    let distribution = ChiSquared::new(df).ok()?;
    let [lower, upper] = [level, -level].map(|side| variance * df / distribution.inverse_cdf((1.0 + side) / 2.0));
    let variance = Estimate { interval: Some(Interval { lower, upper, level }), ..Estimate::exact(variance) };
    Some(variance.map_monotone(|variance| variance.exp_m1().sqrt())).filter(|scatter| scatter.value.is_finite())
}
