//! The best speeds for one set of inputs, and whether the tests support them.

use std::ops::RangeInclusive;

use cavaco_analysis::Result;
use cavaco_analysis::flags::Span;
use cavaco_process::{Parameter, Remark};
use cavaco_regression::Confidence;
use cavaco_tool_life::economics::{LifeCurve, Optima, Optimum, Piece};
use cavaco_units::{CuttingSpeed, SpindleSpeed};

use super::cut;
use super::setup::Setup;
use super::source::Source;
use crate::life::economics::options::Inputs;

pub(crate) struct Solution {
    pub(crate) setup: Setup,
    pub(crate) curve: LifeCurve,
    pub(crate) tested: Option<Span<CuttingSpeed>>,
    pub(crate) optima: Optima,
    /// What the law's scope says of the feed and the depth.
    pub(crate) remarks: Vec<Remark>,
}

impl Solution {
    /// An interval whose ends are further apart than this, as a ratio, does not choose a speed.
    pub(crate) const WIDE: f64 = 2.0;
    /// In m/min. Hardly any metal is cut outside these speeds.
    pub(crate) const USUAL_SPEEDS: RangeInclusive<f64> = 0.5..=10_000.0;

    pub(super) fn new(inputs: &Inputs, source: &Source, confidence: Confidence) -> Result<Self> {
        let setup = Setup::new(inputs)?;
        let law = source.law(inputs)?;
        let (curve, remarks) = cut::law_at(&law, inputs)?;
        let tested = law.scope().find(Parameter::CuttingSpeed).map(|tested| Span {
            low: CuttingSpeed::from_m_per_min(tested.range.low),
            high: CuttingSpeed::from_m_per_min(tested.range.high),
        });
        let mut optima = Optima::new(&setup.operation, &curve);
        if let Some(bootstrap) = source.bootstrap() {
            optima = optima.with_intervals(bootstrap, confidence);
        }
        Ok(Self { setup, curve, tested, optima, remarks })
    }

    /// Whether the feed or the depth lies outside the tests of the law.
    pub(crate) fn is_untested_cut(&self) -> bool {
        self.remarks.iter().any(|remark| matches!(remark, Remark::Outside { .. }))
    }

    pub(crate) fn is_unchecked_cut(&self) -> bool {
        self.remarks.iter().any(|remark| matches!(remark, Remark::Unchecked(_)))
    }

    /// The lowest and the highest, in m/min.
    pub(crate) fn tested_speeds(&self) -> Option<(f64, f64)> {
        self.tested.map(|Span { low, high }| (low.m_per_min(), high.m_per_min()))
    }

    pub(crate) fn has_optimum(&self) -> bool {
        !self.optima.all().is_empty()
    }

    pub(crate) fn is_extrapolated(&self, optimum: &Optimum) -> bool {
        self.tested.is_some_and(|Span { low, high }| !(low..=high).contains(&optimum.speed))
    }

    /// The optima that lie outside the tested speeds.
    pub(crate) fn extrapolated(&self) -> Vec<&Optimum> {
        self.optima.all().iter().filter(|optimum| self.is_extrapolated(optimum)).collect()
    }

    /// Whether the cut or a best speed lies outside the tests.
    pub(crate) fn is_untested(&self) -> bool {
        self.is_untested_cut() || !self.extrapolated().is_empty()
    }

    /// Whether a law of unknown range gives a speed at which it cannot have been tested.
    pub(crate) fn has_unusual_speed(&self) -> bool {
        let is_unusual = |optimum: &Optimum| !Self::USUAL_SPEEDS.contains(&optimum.speed.m_per_min());
        self.tested.is_none() && self.optima.all().iter().any(is_unusual)
    }

    /// The optima whose interval is [wide](Self::WIDE).
    pub(crate) fn vague(&self) -> impl Iterator<Item = &Optimum> {
        let is_wide = |optimum: &&Optimum| optimum.interval.is_some_and(|ends| ends.upper > Self::WIDE * ends.lower);
        self.optima.all().iter().filter(is_wide)
    }

    /// For an optimum outside the tested range, the nearest tested speed if the limits allow it. Each
    /// goal worsens steadily away from its optimum, so no other tested speed does better.
    pub(crate) fn supported_speed(&self, optimum: &Optimum) -> Option<CuttingSpeed> {
        let Span { low, high } = self.tested.filter(|_| self.is_extrapolated(optimum))?;
        let nearest = if optimum.speed < low { low } else { high };
        self.setup.operation.allows(nearest).then_some(nearest)
    }

    pub(crate) fn spindle_speed(&self, optimum: &Optimum) -> Option<SpindleSpeed> {
        Some(optimum.speed.spindle_speed(self.setup.diameter?))
    }

    /// The account of a piece, if there is a part to account for.
    pub(crate) fn piece(&self, optimum: &Optimum) -> Option<Piece> {
        self.setup.has_part.then_some(optimum.piece)
    }
}
