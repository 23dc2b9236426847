//! Cutting tests beside the prediction.

use cavaco_chatter::turning::{Lobes, Reconciled, reconcile};
use cavaco_report::{Table, row};
use cavaco_units::{Length, SpindleSpeed};
use clap::Args;

use super::draws::width;
use cavaco_analysis::Unsplit;
use cavaco_analysis::flags::assignment;
use cavaco_analysis::handover::TestedLimit;
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{WarningKind, words};

#[derive(Args)]
#[command(next_help_heading = "Cutting tests")]
pub(super) struct TestFlags {
    /// Compare with the tests of this earlier `blim` analysis, or of one of its groups, as in tests.A
    #[arg(long, value_name = "ID")]
    tests: Option<String>,
    /// Use only the tests with these labels, as in workpiece=1; several labels of one column are alternatives
    #[arg(long, value_name = "COLUMN=LABEL", value_delimiter = ',', value_parser = assignment, requires = "tests")]
    tests_where: Vec<(String, String)>,
}

impl TestFlags {
    /// The chosen tests, each with a spindle speed if one can be had.
    pub(super) fn resolve(&self, context: &mut Unsplit, diameter: Option<Length>) -> Result<Vec<TestedLimit>> {
        let Some(id) = &self.tests else { return Ok(Vec::new()) };
        let mut tests = context.take_one::<Vec<TestedLimit>>(id)?;
        let mut known: Vec<String> =
            tests.iter().flat_map(|test| &test.labels).map(|(column, label)| format!("{column}={label}")).collect();
        known.sort();
        known.dedup();
        for (column, _) in &self.tests_where {
            let wanted = || self.tests_where.iter().filter(|(other, _)| other.eq_ignore_ascii_case(column));
            let is_wanted = |(name, label): &(String, String)| {
                name.eq_ignore_ascii_case(column) && wanted().any(|(_, wanted)| wanted == label)
            };
            tests.retain(|test| test.labels.iter().any(is_wanted));
        }
        if tests.is_empty() {
            let remedy = format!("choose among their labels: {}", known.join(", "));
            return Err(Error::new(format!("no test of `{id}` has the labels of --tests-where"), remedy));
        }
        for test in &mut tests {
            test.spindle_speed = test.spindle_speed.or_else(|| Some(test.cutting_speed?.spindle_speed(diameter?)));
        }
        Ok(tests)
    }
}

/// Reports the coefficient that brings the lobes to the tests.
pub(super) fn coefficient(
    context: &mut Unsplit,
    lobes: &Lobes,
    tests: &[TestedLimit],
    error: f64,
) -> Result<Reconciled> {
    let values: Vec<(Length, Option<SpindleSpeed>)> =
        tests.iter().filter(|test| !test.is_lower_bound).map(|test| (test.width, test.spindle_speed)).collect();
    let found = reconcile(lobes, &values, error, context.confidence())?;
    context.headline("reconciled_ks", "N/mm²", found.coefficient);
    context.quantity("tests", "", values.len());
    context.quantity("test_scatter", "", found.scatter);
    let scatter = found.scatter.map(|it| format!(" They scatter by {} around the prediction.", words::percent(it)));
    context.finding(format!(
        "A cutting coefficient of {} reconciles the dynamics with {}.{}",
        words::estimate(found.coefficient, "N/mm²"),
        words::count(values.len(), "cutting test"),
        scatter.unwrap_or_default()
    ));
    if values.len() < tests.len() {
        context.warn(
            WarningKind::Censored,
            format!(
                "the cutting coefficient leaves out {} without chatter",
                words::count(tests.len() - values.len(), "test")
            ),
            "such a test is only a lower bound; without it the coefficient errs high, on the safe side",
            "repeat with wider cuts",
        );
    }
    Ok(found)
}

pub(super) fn compare(context: &mut Unsplit, lobes: &Lobes, tests: &[TestedLimit]) {
    let columns = ["test", "speed [rpm]", "tested [mm]", "outcome", "predicted [mm]", "tested [Hz]", "predicted [Hz]"];
    let predicted = |test: &TestedLimit| test.spindle_speed.map_or(Some(lobes.absolute()), |speed| lobes.at(speed));
    let rows = tests.iter().map(|test| {
        let predicted = predicted(test);
        let labels: Vec<String> = test.labels.iter().map(|(column, label)| format!("{column} {label}")).collect();
        row![
            labels.join(", "),
            test.spindle_speed.map(SpindleSpeed::rpm),
            test.width.mm(),
            if test.is_lower_bound { "no chatter" } else { "chatter" },
            Some(width(predicted)).filter(|width| width.is_finite()),
            test.frequency.map(|frequency| frequency.hz()),
            predicted.map(|limit| limit.frequency.hz())
        ]
    });
    context
        .show(Table::new("tests", "Cutting tests against the prediction", columns).with_rows(rows), Prominence::Folded);
    let heard = tests.iter().filter_map(|test| Some(test.frequency?.hz() / predicted(test)?.frequency.hz()));
    let (near, far): (Vec<f64>, Vec<f64>) = heard.partition(|ratio| (ratio - 1.0).abs() <= 0.15);
    if far.len() > near.len() {
        context.warn(
            WarningKind::PoorFit,
            "most tests chattered more than 15% away from the predicted frequency",
            "another mode limits them, so their cutting coefficient means little",
            "compare tests and dynamics of the same machine, workpiece and position",
        );
    }
    let unplaced = tests.iter().filter(|test| test.spindle_speed.is_none()).count();
    if unplaced > 0 {
        context.warn(
            WarningKind::Assumption,
            format!("the absolute limit stands in for the lobes in {}", words::count(unplaced, "test")),
            "a test without a spindle speed has no place on the chart",
            "give --diameter, if the tests have cutting speeds",
        );
    }
}
