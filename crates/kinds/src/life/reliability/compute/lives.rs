//! The lives and the planned change at one condition.

use cavaco_regression::Estimate;
use cavaco_tool_life::reliability::{ChangeCosts, PlannedChange};

use super::conditions::Condition;

pub(crate) struct Lives {
    pub(crate) condition: Condition,
    pub(crate) measures: Vec<MeasuredLife>,
    /// If the costs are given.
    pub(crate) change: Option<Change>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Measure {
    B10,
    Median,
    Mean,
    /// The life that this share of the tools reaches.
    AtReliability(f64),
}

pub(crate) struct MeasuredLife {
    pub(crate) measure: Measure,
    /// `None` if the distribution puts it below zero, or beyond what can be computed.
    pub(crate) life: Option<Estimate>,
    pub(crate) support: Support,
}

pub(crate) struct Change {
    /// `None` if no planned change pays.
    pub(crate) best: Option<PlannedChange>,
    /// That of the best age.
    pub(crate) support: Support,
    pub(crate) run_to_failure_rate: f64,
}

/// How far the tests bear out a life.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Support {
    Tested,
    UntestedCondition,
    LongerThanAnyRun,
}

impl Lives {
    pub(super) fn new(
        condition: Condition,
        reliability: Option<f64>,
        costs: Option<ChangeCosts>,
        longest_run: f64,
    ) -> Self {
        let distribution = &condition.life;
        let support = |life: Option<Estimate>| match life {
            _ if !distribution.outside().is_empty() => Support::UntestedCondition,
            Some(life) if life.value > longest_run => Support::LongerThanAnyRun,
            _ => Support::Tested,
        };
        let measured = |measure| {
            let life = match measure {
                Measure::B10 => distribution.quantile(0.1),
                Measure::Median => distribution.quantile(0.5),
                Measure::Mean => distribution.mean(),
                Measure::AtReliability(share) => distribution.quantile(1.0 - share),
            };
            MeasuredLife { measure, life, support: support(life) }
        };
        let usual = [Measure::B10, Measure::Median, Measure::Mean];
        let measures = usual.into_iter().chain(reliability.map(Measure::AtReliability)).map(measured).collect();
        let change = costs.map(|costs| {
            let best = costs.best_change(distribution);
            let support = support(best.map(|best| best.age));
            Change { best, support, run_to_failure_rate: costs.run_to_failure_rate(distribution) }
        });
        Self { condition, measures, change }
    }

    pub(crate) fn of(&self, measure: Measure) -> Option<Estimate> {
        self.measures.iter().find(|measured| measured.measure == measure)?.life
    }

    /// Whether a life or the planned change is longer than any tool ran.
    pub(crate) fn outlasts_the_tests(&self) -> bool {
        let of_lives = self.measures.iter().map(|measured| measured.support);
        let of_change = self.change.as_ref().map(|change| change.support);
        of_lives.chain(of_change).any(|support| support == Support::LongerThanAnyRun)
    }

    pub(crate) fn has_undefined(&self) -> bool {
        self.measures.iter().any(|measured| measured.life.is_none())
    }
}
