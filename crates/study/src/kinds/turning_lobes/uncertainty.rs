//! The band around a limit, from machines and cuts drawn at random.

use std::str::FromStr;

use cavaco_chatter::Mode;
use cavaco_chatter::turning::{Cutting, Limit, Lobes};
use cavaco_regression::{Confidence, Estimate, Interval, Random, percentile_interval, resample};
use cavaco_units::{Frequency, Stiffness, Stress};

use super::source::Source;
use crate::flags::{assignment, fraction};

const DRAWS: usize = 200;
pub(crate) const SEED: u64 = 1975;

/// Relative standard deviations, as in `frequency=1%,damping=10%`.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Uncertainty {
    frequency: f64,
    damping: f64,
    stiffness: f64,
    pub(super) coefficient: f64,
}

impl FromStr for Uncertainty {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let mut all = Self::default();
        for (name, value) in text.split(',').map(assignment).collect::<Result<Vec<_>, _>>()? {
            let field = match name.as_str() {
                "frequency" => &mut all.frequency,
                "damping" => &mut all.damping,
                "stiffness" => &mut all.stiffness,
                "ks" | "coefficients" => &mut all.coefficient,
                _ => return Err(format!("`{name}` is none of frequency, damping, stiffness and coefficients (or ks)")),
            };
            *field = fraction(&value)?;
            if !(0.0..=0.5).contains(field) {
                return Err("an uncertainty must lie between 0 and 50%; write 0.05 or 5%".to_owned());
            }
        }
        Ok(all)
    }
}

/// Lognormal, so that the value stays positive.
fn scattered(value: f64, deviation: f64, random: &mut Random) -> f64 {
    value * (deviation * random.normal()).exp()
}

impl Uncertainty {
    pub(crate) fn is_modal(&self) -> bool {
        self.frequency + self.damping + self.stiffness > 0.0
    }

    /// A factor for the cutting coefficients.
    pub(crate) fn coefficient_factor(&self, random: &mut Random) -> f64 {
        scattered(1.0, self.coefficient, random)
    }

    pub(crate) fn disturb(&self, mode: Mode, random: &mut Random) -> Mode {
        let frequency = Frequency::from_hz(scattered(mode.frequency().hz(), self.frequency, random));
        let stiffness = Stiffness::from_n_per_m(scattered(mode.stiffness().n_per_m(), self.stiffness, random));
        Mode::new(frequency, scattered(mode.damping(), self.damping, random).min(0.999), stiffness).unwrap_or(mode)
    }
}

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
