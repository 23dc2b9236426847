//! Cutting tests beside the prediction.

use std::collections::BTreeMap;

use cavaco_analysis::handover::TestedLimit;
use cavaco_analysis::{Context, Error, Result};
use cavaco_chatter::cutting_test::USUAL_SCATTER;
use cavaco_chatter::turning::{Limit, Lobes, Reconciled, reconcile};
use cavaco_regression::Confidence;
use cavaco_units::{Length, Stress};

use crate::chatter::turning_lobes::options::TestFlags;

/// A chatter frequency further than this share from the predicted one belongs to another mode.
const SAME_MODE: f64 = 0.15;

/// Each column of a test's set-up, with its label.
pub(crate) type Labels = Vec<(String, String)>;

/// The chosen tests, each with a spindle speed if one can be had.
pub(super) fn chosen(flags: &TestFlags, context: &mut Context, diameter: Option<Length>) -> Result<Vec<TestedLimit>> {
    let Some(id) = &flags.tests else { return Ok(Vec::new()) };
    let all = context.take_one::<Vec<TestedLimit>>(id)?;
    let mut tests: Vec<TestedLimit> = all.iter().filter(|test| is_wanted(test, &flags.tests_where)).cloned().collect();
    if tests.is_empty() {
        let remedy = format!("choose among their labels: {}", distinct_labels(&all).join(", "));
        return Err(Error::new(format!("no test of `{id}` has the labels of --tests-where"), remedy));
    }
    for test in &mut tests {
        let from_cutting_speed =
            test.cutting_speed.zip(diameter).map(|(speed, diameter)| speed.spindle_speed(diameter));
        test.spindle_speed = test.spindle_speed.or(from_cutting_speed);
    }
    Ok(tests)
}

/// Each column that is named must match, in any of the labels given for it.
fn is_wanted(test: &TestedLimit, wanted: &[(String, String)]) -> bool {
    let has_label = |column: &str, label: &str| {
        test.labels.iter().any(|(own_column, own_label)| own_column.eq_ignore_ascii_case(column) && own_label == label)
    };
    wanted.iter().all(|(column, _)| {
        let mut alternatives = wanted.iter().filter(|(other, _)| other.eq_ignore_ascii_case(column));
        alternatives.any(|(_, label)| has_label(column, label))
    })
}

fn distinct_labels(tests: &[TestedLimit]) -> Vec<String> {
    let all = tests.iter().flat_map(|test| &test.labels);
    let mut labels: Vec<String> = all.map(|(column, label)| format!("{column}={label}")).collect();
    labels.sort();
    labels.dedup();
    labels
}

/// The coefficient that brings the lobes to the tests.
pub(crate) struct Reconciliation {
    pub(crate) found: Reconciled,
    /// How many tests chattered, and so count.
    pub(crate) used: usize,
    /// How many did not, and are only lower bounds.
    pub(crate) left_out: usize,
}

impl Reconciliation {
    pub(super) fn new(
        lobes: &Lobes,
        tests: &[TestedLimit],
        structure_error: f64,
        confidence: Confidence,
    ) -> Result<Self> {
        let chattered = tests.iter().filter(|test| !test.is_lower_bound);
        let limits: Vec<_> = chattered.map(|test| (test.width, test.spindle_speed)).collect();
        let found = reconcile(lobes, &limits, structure_error, confidence)?;
        Ok(Self { found, used: limits.len(), left_out: tests.len() - limits.len() })
    }
}

/// The lobes that the tests give, where those are clearly lower than the lobes of the coefficient that was typed.
pub(crate) struct Denial {
    pub(crate) lobes: Lobes,
    /// The typed coefficient's limits over these.
    pub(crate) factor: f64,
}

impl Denial {
    pub(super) fn new(typed: &Lobes, reconciliation: &Reconciliation) -> Result<Option<Self>> {
        let found = reconciliation.found.coefficient;
        let given = typed.cutting().coefficient().n_per_mm2();
        // One test has no interval, and tests usually scatter by this much.
        let least = found.interval.map_or(found.value / (1.0 + USUAL_SCATTER), |interval| interval.lower);
        if given >= least {
            return Ok(None);
        }
        let factor = found.value / given;
        Ok(Some(Self { lobes: lowered(typed, factor)?, factor }))
    }
}

/// The set-up whose tests chattered furthest below the lobes, if that is more than repeats usually scatter.
pub(crate) struct Shortfall {
    pub(crate) labels: Labels,
    /// The lobes' limit over the tested width.
    pub(crate) factor: f64,
    /// Those that would meet its tests.
    pub(super) lobes: Lobes,
}

impl Shortfall {
    pub(super) fn new(lobes: &Lobes, tests: &[TestedLimit]) -> Result<Option<Self>> {
        let mut log_ratios: BTreeMap<&Labels, Vec<f64>> = BTreeMap::new();
        for test in tests.iter().filter(|test| !test.is_lower_bound) {
            let log_ratio = predicted(lobes, test).map(|limit| (limit.width.mm() / test.width.mm()).ln());
            log_ratios.entry(&test.labels).or_default().extend(log_ratio);
        }
        let mean = |logs: Vec<f64>| (logs.iter().sum::<f64>() / logs.len() as f64).exp();
        let factors = log_ratios.into_iter().map(|(labels, logs)| (labels, mean(logs)));
        let clear = factors.filter(|(_, factor)| factor.is_finite() && *factor > 1.0 + USUAL_SCATTER);
        let Some((labels, factor)) = clear.max_by(|(_, a), (_, b)| a.total_cmp(b)) else { return Ok(None) };
        Ok(Some(Self { labels: labels.clone(), factor, lobes: lowered(lobes, factor)? }))
    }
}

/// The lobes of a coefficient that is larger by a factor.
fn lowered(lobes: &Lobes, factor: f64) -> Result<Lobes> {
    let coefficient = Stress::from_n_per_mm2(factor * lobes.cutting().coefficient().n_per_mm2());
    Ok(Lobes::new(lobes.structure().clone(), lobes.cutting().with_coefficient(coefficient)?)?)
}

/// At the test's speed; of a test without one, the absolute limit.
fn predicted(lobes: &Lobes, test: &TestedLimit) -> Option<Limit> {
    test.spindle_speed.map_or(Some(lobes.absolute()), |speed| lobes.at(speed))
}

pub(crate) struct ComparedTest {
    pub(crate) test: TestedLimit,
    pub(crate) predicted: Option<Limit>,
}

pub(crate) struct Comparison {
    pub(crate) tests: Vec<ComparedTest>,
    /// Most tests with a chatter frequency lie far from the predicted one.
    pub(crate) suggests_another_mode: bool,
    /// How many tests have no spindle speed.
    pub(crate) unplaced: usize,
}

impl Comparison {
    pub(super) fn new(tests: Vec<TestedLimit>, lobes: &Lobes) -> Self {
        let unplaced = tests.iter().filter(|test| test.spindle_speed.is_none()).count();
        let compare = |test: TestedLimit| ComparedTest { predicted: predicted(lobes, &test), test };
        let tests: Vec<ComparedTest> = tests.into_iter().map(compare).collect();
        let ratios = tests.iter().filter_map(ComparedTest::frequency_ratio);
        let (near, far): (Vec<f64>, Vec<f64>) = ratios.partition(|ratio| (ratio - 1.0).abs() <= SAME_MODE);
        Self { tests, suggests_another_mode: far.len() > near.len(), unplaced }
    }
}

impl ComparedTest {
    /// Heard over predicted.
    fn frequency_ratio(&self) -> Option<f64> {
        Some(self.test.frequency?.hz() / self.predicted?.frequency.hz())
    }
}
