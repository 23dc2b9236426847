//! Everything that is known over the plane, gathered from each source.

use super::cut::{Cut, Role};
use super::limit::{Gauge, Limit, Origin};

pub(super) struct Models {
    pub(super) cut: Cut,
    /// What is reported at an optimum.
    pub(super) gauges: Vec<Gauge>,
    pub(super) limits: Vec<Limit>,
    /// The ends of the models' tested ranges.
    pub(super) tested: Vec<Limit>,
    /// What the most productive point has most of.
    pub(super) output: Gauge,
    pub(super) cost: Option<Gauge>,
}

impl Models {
    pub(super) fn new(cut: Cut) -> Self {
        let output = Gauge::new(("removal_rate", "removal rate", "cm³/min"), move |point| cut.removal_rate(point));
        let roles = [Role::SpindleSpeed, Role::Depth, cut.feed_role(), Role::CuttingSpeed, Role::FeedRate];
        let gauges = roles.into_iter().map(|role| cut.gauge(role)).chain([output.clone()]).collect();
        Self { cut, gauges, limits: Vec::new(), tested: Vec::new(), output, cost: None }
    }

    /// Reports a gauge, and keeps it at or below `most`, if that is given.
    pub(super) fn add(&mut self, gauge: Gauge, most: Option<f64>) {
        self.limits.extend(most.map(|most| gauge.at_most(most)));
        self.gauges.push(gauge);
    }

    /// Notes the range of a setting, in its customary unit, over which `model` was tested.
    pub(super) fn tested_over(&mut self, model: &'static str, role: Role, (low, high): (f64, f64)) {
        // A setting at the very end of the range must not fall outside by the rounding of a conversion.
        const ROUNDING: f64 = 1e-12;
        let gauge = self.cut.gauge(role);
        let ends = [gauge.at_least(low * (1.0 - ROUNDING)), gauge.at_most(high * (1.0 + ROUNDING))];
        self.tested.extend(ends.into_iter().filter(|end| end.bound > 0.0).map(|end| end.set_by(Origin::Tested(model))));
    }
}
