//! One tool's curve, and where it meets each limit.

use cavaco_analysis::Result;
use cavaco_analysis::handover::ToolLife;
use cavaco_regression::{Confidence, Estimate};
use cavaco_tool_life::wear::{Crossing, Curve, Direction, Jump, Life, Readings, Service, WearError, WearFit};

use super::chart::Chart;
use super::offsets::Offsets;
use crate::life::drift::options::{Drift, Form, Way};

/// What was found for one tool.
pub(crate) struct Tool {
    pub(crate) fit: WearFit,
    /// The curve asked for, and why a straight line stands in for it.
    pub(crate) refused_curve: Option<(Curve, WearError)>,
    /// The intercept and the slope of a straight line.
    pub(crate) line: Option<[Estimate; 2]>,
    /// Of the curve, from the first reading to the last.
    pub(crate) change: f64,
    pub(crate) jump: Option<Jump>,
    /// Whether the readings stay on one side of the curve for long runs.
    pub(crate) has_runs: bool,
    pub(crate) direction: Direction,
    /// Whether the limits are lower ones on the word of the readings alone.
    pub(crate) is_assumed_to_fall: bool,
    pub(crate) at_limits: Vec<AtLimit>,
    /// At the first limit.
    pub(crate) service: Option<Service>,
    /// What later analyses take.
    pub(crate) life: Option<ToolLife>,
    /// If a plan is wanted. Where there can be none, the lives still stand.
    pub(crate) offsets: Option<std::result::Result<Offsets, WearError>>,
    /// Only the first tools have one.
    pub(crate) chart: Option<Chart>,
}

/// A limit, and how the curve meets it.
pub(crate) struct AtLimit {
    pub(crate) limit: f64,
    pub(crate) crossing: Crossing,
}

impl AtLimit {
    pub(crate) fn life(&self) -> Option<Life> {
        if let Crossing::At(life) = self.crossing { Some(life) } else { None }
    }

    pub(crate) fn is_extrapolated(&self) -> bool {
        self.life().is_some_and(|life| life.is_extrapolated)
    }

    /// Whether the life has an interval without an upper end.
    pub(crate) fn is_unbounded(&self) -> bool {
        self.life().and_then(|life| life.mean).is_some_and(|bounds| bounds.upper.is_none())
    }
}

impl Tool {
    /// The curve and its crossings, as yet without [`life`](Self::life), offsets and chart.
    pub(super) fn new(readings: Readings, options: &Drift, limits: &[f64], confidence: Confidence) -> Result<Self> {
        let mut refused_curve = None;
        let fit = match named_curve(options.curve) {
            None => WearFit::best(readings, confidence)?,
            Some(curve) => WearFit::new(readings.clone(), curve, confidence).or_else(|error| {
                refused_curve = Some((curve, error));
                WearFit::new(readings, Curve::Linear, confidence)
            })?,
        };
        let direction = match options.direction {
            Some(Way::Rising) => Direction::Rising,
            Some(Way::Falling) => Direction::Falling,
            None => fit.direction_to(limits),
        };
        let (first, last) = fit.readings().range();
        Ok(Self {
            refused_curve,
            line: fit.line(),
            change: fit.value(last) - fit.value(first),
            jump: fit.readings().jump(),
            has_runs: fit.has_runs(),
            direction,
            is_assumed_to_fall: options.direction.is_none() && direction == Direction::Falling && !limits.is_empty(),
            at_limits: limits
                .iter()
                .map(|&limit| AtLimit { limit, crossing: fit.crossing(limit, direction) })
                .collect(),
            service: limits.first().and_then(|&limit| fit.service(limit, direction)),
            life: None,
            offsets: None,
            chart: None,
            fit,
        })
    }

    /// Each limit that the curve reaches, with the life there.
    pub(super) fn lives(&self) -> impl Iterator<Item = (f64, Life)> {
        self.at_limits.iter().filter_map(|at| Some((at.limit, at.life()?)))
    }

    /// Up to where the tool is fit to cut.
    pub(super) fn end_of_use(&self) -> f64 {
        let (first, last) = self.fit.readings().range();
        match self.service {
            Some(service) => service.life,
            None if self.at_limits.is_empty() => last,
            // It was beyond its limit from the start.
            None => first,
        }
    }

    pub(crate) fn plan(&self) -> Option<&Offsets> {
        self.offsets.as_ref()?.as_ref().ok()
    }

    /// Whether the measurement has no trend, or one that leads away from the limits.
    pub(crate) fn lacks_trend(&self) -> bool {
        match self.fit.trend() {
            None => true,
            Some(trend) => !self.at_limits.is_empty() && trend != self.direction,
        }
    }
}

/// `None` if the readings are to choose.
fn named_curve(form: Form) -> Option<Curve> {
    match form {
        Form::Linear => Some(Curve::Linear),
        Form::Power => Some(Curve::Power),
        Form::ThreeStage => Some(Curve::ThreeStage),
        Form::Interpolation => Some(Curve::Interpolation),
        Form::Best => None,
    }
}
