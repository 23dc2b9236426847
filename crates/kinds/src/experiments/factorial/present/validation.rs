//! The tables of an equation's errors.

use cavaco_analysis::{Prominence, Record, words};
use cavaco_report::{Table, row};

use crate::experiments::factorial::compute::experiment::FittedDesign;
use crate::experiments::factorial::compute::validation::Validated;

pub(super) fn report(record: &mut Record, design: &FittedDesign, validated: &Validated) {
    let unit = design.response().unit();
    let which = if validated.is_given { "given" } else { "fitted" };
    report_runs(record, design, validated, which);
    report_measures(record, validated, unit);

    let miss = words::amount(validated.measures.root_mean_square, unit);
    let relative = match validated.mean_error {
        Some(mean) => format!(", or by {} on average as max/min − 1", words::percent(mean)),
        None => String::new(),
    };
    record.finding(format!("The {which} equation misses a run by {miss} (root mean square){relative}."));
}

fn percent(fraction: Option<f64>) -> Option<f64> {
    fraction.map(|fraction| 100.0 * fraction)
}

fn report_runs(record: &mut Record, design: &FittedDesign, validated: &Validated, which: &str) {
    let unit = design.response().unit();
    let measured = words::heading("measured", unit);
    let predicted = words::heading("predicted", unit);
    let columns = ["run", &measured, &predicted, "variability [%]", "error [%]"];
    let mut table = Table::new("validation", format!("The {which} equation against each run"), columns).with_note(
        "Both percentages are max/min − 1: over a run's replicates, and over its measured and predicted values.",
    );
    for (run, &number) in validated.runs.iter().zip(&design.data.records) {
        let variability = percent(run.variability);
        let error = percent(run.error);
        table.push(row![f64::from(number), run.measured, run.predicted, variability, error]);
        record.quantity(format!("run.{number}.measured"), unit, run.measured);
        record.quantity(format!("run.{number}.predicted"), unit, run.predicted);
        record.quantity(format!("run.{number}.variability"), "%", variability);
        record.quantity(format!("run.{number}.error"), "%", error);
    }
    record.show(table, Prominence::Summary);
}

fn report_measures(record: &mut Record, validated: &Validated, unit: &str) {
    let mut table = Table::new("errors", "Measures of the equation's error", ["measure", "value", "unit"]);
    let mut add = |key: &str, label: &str, unit: &str, value: Option<f64>| {
        let Some(value) = value else { return };
        record.quantity(format!("validation.{key}"), unit, value);
        table.push(row![label, value, unit]);
    };
    let measures = &validated.measures;
    add("rmse", "root mean square error", unit, Some(measures.root_mean_square));
    add("mean_absolute_error", "mean absolute error", unit, Some(measures.mean_absolute));
    add("largest_error", "largest error", unit, Some(measures.largest));
    add("mape", "mean absolute percentage error", "%", percent(measures.mean_relative));
    add("mean_error", "mean of the runs' max/min − 1", "%", percent(validated.mean_error));
    add("error_sum", "sum of the runs' errors", "%", percent(validated.error_sum));
    add("variability_sum", "sum of the runs' variabilities", "%", percent(validated.variability_sum));
    add("excess", "first sum over the second, less 1", "%", percent(validated.excess));
    record.show(table, Prominence::Summary);
}
