//! How b_lim goes with each factor, on one machine and workpiece.

use cavaco_chatter::cutting_test::{Comparison, CuttingTest, Extreme, Plan, Significance, anova};
use cavaco_regression::Confidence;

use super::factor::Role;
use super::sheet::Sheet;

/// The tests of one workpiece on one plan.
pub(crate) struct Series {
    pub(crate) plan: Plan,
    /// Each factor's test, then under `None` that of their interactions.
    pub(crate) anova: Vec<(Option<usize>, Significance)>,
    /// One for each factor that the plan varies.
    pub(crate) trends: Vec<Trend>,
}

/// b_lim against one factor.
pub(crate) struct Trend {
    pub(crate) factor: usize,
    /// `None` if the factor changed only together with another, or too few of its tests chattered.
    pub(crate) comparison: Option<Comparison>,
    pub(crate) extreme: Option<(Sought, Extreme)>,
}

/// The level that a tester looks for, which depends on the factor's role.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sought {
    LeastStableSpeed,
    MostStableFeed,
    WeakestPosition,
}

pub(super) fn of_each_plan(tests: &[CuttingTest], sheet: &Sheet, confidence: Confidence) -> Vec<Series> {
    let mut series = Vec::new();
    for plan in Plan::detect(tests, sheet.find(Role::Position)) {
        let trend = |&factor: &usize| Trend::new(&plan, factor, sheet.factors[factor].role, confidence);
        let trends = plan.varied().iter().map(trend).collect();
        series.push(Series { anova: anova(&plan), trends, plan });
    }
    series
}

impl Series {
    /// The trend against a factor, if there is one.
    pub(crate) fn against(&self, factor: usize) -> Option<&Comparison> {
        self.trends.iter().find(|trend| trend.factor == factor)?.comparison.as_ref()
    }
}

impl Trend {
    fn new(plan: &Plan, factor: usize, role: Role, confidence: Confidence) -> Self {
        let comparison = Comparison::new(plan.tests(), factor, confidence);
        let extreme = comparison.as_ref().and_then(|comparison| extreme(comparison, role));
        Self { factor, comparison, extreme }
    }
}

fn extreme(comparison: &Comparison, role: Role) -> Option<(Sought, Extreme)> {
    match role {
        Role::Speed => Some((Sought::LeastStableSpeed, comparison.least_stable()?)),
        Role::Feed => Some((Sought::MostStableFeed, comparison.most_stable()?)),
        Role::Position => Some((Sought::WeakestPosition, comparison.least_stable()?)),
        Role::Machine | Role::Workpiece | Role::Other => None,
    }
}
