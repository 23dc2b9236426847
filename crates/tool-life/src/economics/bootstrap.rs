//! How well the tool lives pin a speed down.

use cavaco_regression::{Confidence, Interval, percentile_interval, resample};

use super::{Goal, LifeCurve, Operation};
use crate::laws::TaylorFit;

/// Life laws that the tested edges could as well have given.
#[derive(Debug, Clone)]
pub struct Bootstrap {
    curves: Vec<LifeCurve>,
}

impl Bootstrap {
    /// Draws `resamples` laws in parallel; a seed gives the same ones at any thread count.
    ///
    /// `None` if fewer than half can be drawn, as when the fit has no scatter to resample.
    pub fn new(fit: &TaylorFit, resamples: usize, seed: u64) -> Option<Self> {
        let laws = resample(resamples, seed, |random| fit.resampled_law(random));
        let curves: Vec<LifeCurve> = laws.into_iter().flatten().map(LifeCurve::from).collect();
        (2 * curves.len() > resamples).then_some(Self { curves })
    }

    /// The number of laws drawn.
    pub fn resamples(&self) -> usize {
        self.curves.len()
    }

    /// The fraction of the laws with x ≤ 1, for which faster is always better.
    pub fn share_without_optimum(&self) -> f64 {
        let without = self.curves.iter().filter(|curve| curve.laws().iter().all(|law| law.x() <= 1.0));
        without.count() as f64 / self.curves.len() as f64
    }

    /// The percentile interval of the best speed, in m/min.
    ///
    /// A law without an optimum counts at the operation's upper limit, so without a limit the upper
    /// end may be infinite. `None` if the goal needs costs or a price that are not known.
    pub fn interval(&self, operation: &Operation, goal: Goal, confidence: Confidence) -> Option<Interval> {
        percentile_interval(self.curves.iter().filter_map(|curve| operation.search(curve, goal)).collect(), confidence)
    }
}
