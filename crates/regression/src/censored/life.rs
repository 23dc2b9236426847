//! The fitted distribution of life at one set of conditions.

use statrs::function::gamma::gamma;

use super::Distribution;
use crate::{Confidence, Estimate, Interval};

/// The distribution of life at one set of conditions, with the uncertainty of its parameters.
///
/// A normal distribution reaches below zero, where no life is: such an estimate is `None`, and such
/// an end of an interval stops at zero.
#[derive(Debug, Clone, PartialEq)]
pub struct LifeDistribution {
    pub(super) distribution: Distribution,
    pub(super) location: f64,
    pub(super) scale: f64,
    /// The variance of μ, its covariance with ln σ, and the variance of ln σ.
    pub(super) covariance: [f64; 3],
    pub(super) multiplier: f64,
    pub(super) confidence: Confidence,
    pub(super) outside: Vec<String>,
}

impl LifeDistribution {
    /// Its family.
    pub fn distribution(&self) -> Distribution {
        self.distribution
    }

    /// The variables that are set beyond their tested range.
    pub fn outside(&self) -> &[String] {
        &self.outside
    }

    /// The standardised residual of a life: (ln T − μ)/σ, or (T − μ)/σ.
    pub fn score(&self, life: f64) -> f64 {
        (self.distribution.linearise(life) - self.location) / self.scale
    }

    /// The life that has a [`score`](Self::score).
    pub fn life_at_score(&self, score: f64) -> f64 {
        self.distribution.life(self.location + self.scale * score)
    }

    /// The fraction of tools that outlast an age.
    pub fn reliability(&self, age: f64) -> f64 {
        self.distribution.log_above(self.score(age)).exp()
    }

    /// The age by which a fraction of the tools has failed: B10 at 0.1, the median at 0.5.
    pub fn quantile(&self, failed: f64) -> Option<Estimate> {
        let shift = self.scale * self.distribution.score(failed);
        self.estimate(self.location + shift, self.error(1.0, shift))
    }

    /// The mean life: e^μ·Γ(1 + σ) for Weibull, e^(μ + σ²/2) for lognormal and μ for normal lives.
    pub fn mean(&self) -> Option<Estimate> {
        self.derived(|life| {
            Some(match life.distribution {
                Distribution::Weibull => life.location.exp() * gamma(1.0 + life.scale),
                Distribution::Lognormal => (life.location + life.scale.powi(2) / 2.0).exp(),
                Distribution::Normal => life.location,
            })
        })
    }

    /// An age that follows from the distribution, with its interval by the delta method. It has no
    /// interval if it ceases to exist next to the estimated parameters.
    pub fn derived(&self, age: impl Fn(&Self) -> Option<f64>) -> Option<Estimate> {
        const STEP: f64 = 1e-3;
        let moved = |by_location: f64, by_log_scale: f64| {
            let (location, scale) = (self.location + by_location, self.scale * by_log_scale.exp());
            age(&Self { location, scale, ..self.clone() }).map(|age| self.distribution.linearise(age))
        };
        let slope = |a: f64, b: f64| Some((moved(a, b)? - moved(-a, -b)?) / (2.0 * (a + b)));
        let slopes = slope(STEP * self.scale, 0.0).zip(slope(0.0, STEP));
        self.estimate(moved(0.0, 0.0)?, slopes.map_or(f64::INFINITY, |(a, b)| self.error(a, b)))
    }

    /// Adds the scatter to the uncertainty of the median in quadrature, which is exact for
    /// uncensored normal and lognormal lives.
    pub(super) fn single(&self) -> Option<Interval> {
        let (level, middle) = (self.confidence.level(), self.scale * self.distribution.score(0.5));
        let end = |side: f64| {
            let scatter = self.scale * self.distribution.score(0.5 + side * level / 2.0) - middle;
            let error = self.error(1.0, middle).hypot(scatter / self.confidence.z_multiplier());
            self.distribution.life(self.location + middle + side * self.multiplier * error).max(0.0)
        };
        Interval::between(end(-1.0), end(1.0), level)
    }

    /// The standard error of a·μ + b·ln σ.
    fn error(&self, a: f64, b: f64) -> f64 {
        let [location, mixed, log_scale] = self.covariance;
        (a * a * location + 2.0 * a * b * mixed + b * b * log_scale).sqrt()
    }

    fn estimate(&self, linearised: f64, error: f64) -> Option<Estimate> {
        let estimate = Estimate::symmetric(linearised, error, self.multiplier, self.confidence);
        let life = estimate.map_monotone(|value| self.distribution.life(value).max(0.0));
        let stretch = if self.distribution.is_logarithmic() { life.value } else { 1.0 };
        let standard_error = estimate.standard_error.map(|error| error * stretch);
        life.value.is_normal().then_some(Estimate { standard_error, ..life })
    }
}
