//! Changing a tool at a planned age, or when it fails if that comes first.

use cavaco_regression::censored::LifeDistribution;
use cavaco_regression::{Estimate, search};

/// A plan that saves less than this fraction is no better than running to failure.
const LEAST_SAVING: f64 = 1e-3;
/// The fraction of tools in each tail that the search leaves out.
const TAIL: f64 = 1e-14;

/// What one change of tool costs, in any one currency.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ChangeCosts {
    planned: f64,
    failure: f64,
}

/// A cost that is not a positive number.
#[derive(Debug, Clone, Copy, PartialEq, thiserror::Error)]
#[error("the cost of a change must be above zero, and {0} is not")]
pub struct CostError(f64);

impl CostError {
    /// What to do about it.
    pub fn remedy(&self) -> String {
        "Give the whole cost of one change: the edge, the stopped machine and, after a failure, the scrap.".into()
    }
}

/// The change interval of least cost.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct PlannedChange {
    /// The age at which to change.
    pub age: Estimate,
    /// The cost for each unit of life.
    pub cost_rate: f64,
    /// The fraction saved against running to failure.
    pub saving: f64,
    /// The fraction of tools that still fail first.
    pub failed: f64,
}

impl ChangeCosts {
    /// From the whole cost of a planned change and that of a change after a failure.
    pub fn new(planned: f64, failure: f64) -> Result<Self, CostError> {
        let bad = [planned, failure].into_iter().find(|cost| !(cost.is_normal() && *cost > 0.0));
        bad.map_or(Ok(Self { planned, failure }), |cost| Err(CostError(cost)))
    }

    /// The long-run cost for each unit of life when tools are changed at age t:
    /// (c_p·R(t) + c_f·(1 − R(t)))/∫₀ᵗR, from Barlow and Proschan, "Mathematical theory of
    /// reliability" (1965). A normal distribution is cut off at zero.
    pub fn cost_rate(self, life: &LifeDistribution, age: f64) -> f64 {
        const STEPS: usize = 400;
        let (from, to) = (scores(life).0, life.score(age));
        let (new, step) = (life.reliability(0.0), (to - from).max(0.0) / STEPS as f64);
        // Simpson's rule over the score, on which the integrand is smooth whatever the scatter.
        let stretch = |z: f64| (life.life_at_score(z + 1e-4) - life.life_at_score(z - 1e-4)) / 2e-4;
        let term = |i: usize| {
            let (z, weight) = (from + step * i as f64, if i.is_multiple_of(STEPS) { 1 } else { 2 + 2 * (i % 2) });
            weight as f64 * life.reliability(life.life_at_score(z)) * stretch(z)
        };
        let used = life.life_at_score(from).min(age) + (0..=STEPS).map(term).sum::<f64>() * step / 3.0 / new;
        let surviving = life.reliability(age) / new;
        (self.planned * surviving + self.failure * (1.0 - surviving)) / used
    }

    /// The cost for each unit of life when every tool runs until it fails.
    pub fn run_to_failure_rate(self, life: &LifeDistribution) -> f64 {
        self.cost_rate(life, life.life_at_score(scores(life).1))
    }

    /// The interval of least cost, or `None` if none saves 0.1% against running to failure.
    pub fn best_change(self, life: &LifeDistribution) -> Option<PlannedChange> {
        let (age, cost_rate) = self.least(life)?;
        let saving = 1.0 - cost_rate / self.run_to_failure_rate(life);
        let failed = 1.0 - life.reliability(age) / life.reliability(0.0);
        let age = (saving >= LEAST_SAVING).then(|| life.derived(|life| Some(self.least(life)?.0)))??;
        Some(PlannedChange { age, cost_rate, saving, failed })
    }

    fn least(self, life: &LifeDistribution) -> Option<(f64, f64)> {
        let (from, to) = scores(life);
        let rate = |z| {
            Some(life.life_at_score(z)).filter(|age| *age > 0.0).map_or(f64::INFINITY, |age| self.cost_rate(life, age))
        };
        search::minimum(rate, from, to, 120).map(|(z, rate)| (life.life_at_score(z), rate))
    }
}

/// The scores between which practically all positive lives lie.
fn scores(life: &LifeDistribution) -> (f64, f64) {
    let family = life.distribution();
    (family.score(TAIL).max(life.score(0.0)), family.score(1.0 - TAIL))
}
