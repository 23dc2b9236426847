//! The band around a limit, from machines and cuts drawn at random.

use cavaco_chatter::turning::{Cutting, Limit, Lobes};
use cavaco_regression::{Confidence, Estimate, Interval, percentile_interval, resample};
use cavaco_units::Stress;

use super::source::Source;
use crate::chatter::stability::uncertainty::{SEED, Uncertainty};

const DRAWS: usize = 200;

/// The lobes of each draw, where it has any. There are no draws if nothing is uncertain.
pub(super) struct Draws {
    lobes: Vec<Option<Lobes>>,
    confidence: Confidence,
}

/// A limit in mm; infinite if there is none.
pub(super) fn width(limit: Option<Limit>) -> f64 {
    limit.map_or(f64::INFINITY, |limit| limit.width.mm())
}

impl Draws {
    pub(super) fn new(source: &Source, cutting: Cutting, uncertainty: &Uncertainty, confidence: Confidence) -> Self {
        let is_uncertain = source.fit.is_some() || *uncertainty != Uncertainty::default();
        let lobes = resample(if is_uncertain { DRAWS } else { 0 }, SEED, |random| {
            let coefficient = cutting.coefficient().n_per_mm2() * uncertainty.coefficient_factor(random);
            let cutting = cutting.with_coefficient(Stress::from_n_per_mm2(coefficient)).ok()?;
            Lobes::new(source.sample(uncertainty, random), cutting).ok()
        });
        Self { lobes, confidence }
    }

    fn values(&self, of: impl Fn(&Lobes) -> f64) -> Vec<f64> {
        self.lobes.iter().map(|lobes| lobes.as_ref().map_or(f64::INFINITY, &of)).collect()
    }

    /// Its upper end, or both, may be infinite.
    pub(super) fn interval(&self, of: impl Fn(&Lobes) -> f64) -> Option<Interval> {
        percentile_interval(self.values(of), self.confidence)
    }

    pub(super) fn estimate(&self, nominal: &Lobes, of: impl Fn(&Lobes) -> f64) -> Estimate {
        let interval = self.interval(&of).filter(|interval| interval.upper.is_finite());
        Estimate { interval, ..Estimate::exact(of(nominal)) }
    }

    /// The standard deviation of the logarithm of the absolute limit.
    pub(super) fn relative_error(&self) -> f64 {
        let logs: Vec<f64> = self.lobes.iter().flatten().map(|lobes| lobes.absolute().width.mm().ln()).collect();
        let count = logs.len().max(2) as f64;
        let mean = logs.iter().sum::<f64>() / count;
        (logs.iter().map(|log| (log - mean).powi(2)).sum::<f64>() / (count - 1.0)).sqrt()
    }
}
