//! The band around the limit depth in milling.

use cavaco_regression::{Confidence, Interval, percentile_interval};
use cavaco_units::{Length, SpindleSpeed};

use super::draws::{Draw, Knowledge, draw_each};
use super::error::StabilityError;
use super::milling_model::Model;
use super::milling_solver::{Dynamics, MillingSolver};
use super::uncertainty::Uncertainty;
use crate::milling::Process;
use crate::zero_order::Flexibility;

/// The limits of machines and cuts drawn at random, from a fixed seed.
#[derive(Debug, Clone)]
pub struct MillingBand {
    draws: Vec<Model>,
    confidence: Confidence,
}

impl MillingBand {
    /// From `count` draws around `nominal`: 40 or more, or 0 for no band.
    pub fn new(
        nominal: &MillingSolver,
        uncertainty: Uncertainty,
        count: usize,
        confidence: Confidence,
    ) -> Result<Self, StabilityError> {
        let knowledge = Knowledge { is_fitted: nominal.is_fitted(), is_measured: nominal.is_measured() };
        let draws = draw_each(knowledge, uncertainty, count, |draw| drawn_model(nominal, draw))?;
        Ok(Self { draws: draws.into_iter().collect::<Result<_, _>>()?, confidence })
    }

    /// How many draws there are: none if nothing is uncertain. An interval costs one limit for each.
    pub fn draws(&self) -> usize {
        self.draws.len()
    }

    /// The percentile interval of the limit at a speed, in mm. An end beyond `max_depth` is infinite.
    ///
    /// It holds at that speed by itself. `None` if there are no draws, or none that can be computed.
    pub fn at(&self, speed: SpindleSpeed, max_depth: Length) -> Option<Interval> {
        // A draw that cannot be computed has no limit either, but must not count as stable.
        let solvable = self.draws.iter().filter(|model| model.work(speed, max_depth).is_finite());
        let limits = solvable.map(|model| model.limit(speed, max_depth));
        let depths = limits.map(|limit| limit.map_or(f64::INFINITY, |limit| limit.depth.mm()));
        percentile_interval(depths.collect(), self.confidence)
    }
}

fn drawn_model(nominal: &MillingSolver, draw: &mut Draw) -> Result<Model, StabilityError> {
    let process = nominal.process();
    let tangential = draw.coefficient(process.kt());
    let radial = draw.coefficient(process.kr());
    let process = Process::new(process.teeth(), process.entry(), process.exit(), tangential, radial)?;
    let [x, y] = nominal.axes().each_ref().map(|axis| drawn_axis(axis, draw));
    Model::new(nominal.method(), x, y, process)
}

fn drawn_axis(nominal: &Dynamics, draw: &mut Draw) -> Flexibility {
    match nominal {
        Dynamics::Modes(modes) => Flexibility::Modes(draw.modes(modes)),
        Dynamics::Fitted(fit) => Flexibility::Modes(draw.fitted_modes(fit)),
        Dynamics::Measured(receptance) => Flexibility::Measured(receptance.clone()),
    }
}
