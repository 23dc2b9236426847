//! The band around the limit width in turning.

use cavaco_regression::{Confidence, Interval, percentile_interval};
use cavaco_units::{Length, SpindleSpeed};

use super::draws::{Draw, Knowledge, draw_each};
use super::error::StabilityError;
use super::uncertainty::Uncertainty;
use crate::turning::{Lobes, TurningError};

/// The lobes of machines and cuts drawn at random, from a fixed seed.
///
/// Its intervals are percentiles of the draws, and hold at each speed by itself. Each is `None` if nothing is
/// uncertain. Where draws have no limit, its upper end, or both, may be infinite.
#[derive(Debug, Clone)]
pub struct TurningBand {
    /// `None` for a draw that never chatters.
    draws: Vec<Option<Lobes>>,
    confidence: Confidence,
}

impl TurningBand {
    /// From `count` draws around `nominal`: 40 or more, or 0 for no band.
    pub fn new(
        nominal: &Lobes,
        uncertainty: Uncertainty,
        count: usize,
        confidence: Confidence,
    ) -> Result<Self, StabilityError> {
        let structure = nominal.structure();
        let knowledge = Knowledge { is_fitted: structure.fit().is_some(), is_measured: !structure.is_smooth() };
        let draws = draw_each(knowledge, uncertainty, count, |draw| drawn_lobes(nominal, draw))?;
        Ok(Self { draws, confidence })
    }

    /// The same draws on a workpiece of another diameter, as in [`Lobes::with_diameter`].
    pub fn with_diameter(&self, diameter: Length) -> Result<Self, TurningError> {
        let moved = |draw: &Option<Lobes>| draw.as_ref().map(|lobes| lobes.with_diameter(diameter)).transpose();
        let draws = self.draws.iter().map(moved).collect::<Result<_, _>>()?;
        Ok(Self { draws, confidence: self.confidence })
    }

    /// The interval of the limit width at a speed, in mm.
    pub fn at(&self, speed: SpindleSpeed) -> Option<Interval> {
        self.interval(|lobes| lobes.at(speed).map_or(f64::INFINITY, |limit| limit.width.mm()))
    }

    /// The interval of the absolute limit, in mm.
    pub fn absolute_width(&self) -> Option<Interval> {
        self.interval(|lobes| lobes.absolute().width.mm())
    }

    /// The interval of the chatter frequency at the absolute limit, in Hz.
    pub fn absolute_frequency(&self) -> Option<Interval> {
        self.interval(|lobes| lobes.absolute().frequency.hz())
    }

    /// The standard deviation of the logarithm of the absolute limit; zero if nothing is uncertain.
    ///
    /// It is the `structure_error` of [`reconcile`](crate::turning::reconcile), if the coefficient is held exact.
    pub fn relative_error(&self) -> f64 {
        let with_limit = self.draws.iter().flatten();
        let logs: Vec<f64> = with_limit.map(|lobes| lobes.absolute().width.mm().ln()).collect();
        let count = logs.len().max(2) as f64;
        let mean = logs.iter().sum::<f64>() / count;
        let squares: f64 = logs.iter().map(|log| (log - mean).powi(2)).sum();
        (squares / (count - 1.0)).sqrt()
    }

    fn interval(&self, value_of: impl Fn(&Lobes) -> f64) -> Option<Interval> {
        let values = self.draws.iter().map(|draw| draw.as_ref().map_or(f64::INFINITY, &value_of));
        percentile_interval(values.collect(), self.confidence)
    }
}

fn drawn_lobes(nominal: &Lobes, draw: &mut Draw) -> Option<Lobes> {
    let coefficient = draw.coefficient(nominal.cutting().coefficient());
    let cutting = nominal.cutting().with_coefficient(coefficient).ok()?;
    let structure = nominal.structure();
    let modes = match structure.fit() {
        Some(fit) => draw.fitted_modes(fit),
        None => draw.modes(&structure.modes()),
    };
    Lobes::new(structure.with_modes(modes), cutting).ok()
}
