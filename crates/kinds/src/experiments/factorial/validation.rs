//! An equation against each run, and against the scatter between replicates.

use std::collections::BTreeMap;

use cavaco_regression::factorial::Run;
use cavaco_regression::{Validation, ratio_excess};
use cavaco_report::{Table, row};

use super::Analysed;
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::words;
use cavaco_analysis::{Error, Result};

/// `given` are coded coefficients to use in place of the fitted ones.
pub(super) fn report(context: &mut Unsplit, analysed: &Analysed, given: &[f64]) -> Result<()> {
    let (runs, unit) = (analysed.fit.runs(), analysed.response().unit());
    let terms = analysed.fit.coded_equation();
    if !given.is_empty() && given.len() != terms.len() {
        let effects: Vec<&str> = analysed.fit.effects().iter().map(|effect| effect.term.as_str()).collect();
        let cause = format!("--validate-with has {} numbers, and the model {} coefficients", given.len(), terms.len());
        return Err(Error::new(cause, format!("give the intercept, then {}", effects.join(", "))));
    }
    let predict = |run: &Run| -> f64 {
        let values = terms.iter().enumerate().map(|(position, term)| {
            let levels = term.factors.iter().map(|factor| f64::from(run.coded[analysed.position(&factor.variable)]));
            given.get(position).unwrap_or(&term.coefficient) * levels.product::<f64>()
        });
        values.sum()
    };
    let pairs: Vec<(f64, f64)> = runs.iter().map(|run| (run.response, predict(run))).collect();
    let Some(validation) = Validation::new(&pairs) else { return Ok(()) };
    let mut replicates = BTreeMap::<&[i8], Vec<f64>>::new();
    runs.iter().for_each(|run| replicates.entry(&run.coded).or_default().push(run.response));
    let percent = |fraction: Option<f64>| fraction.map(|fraction| 100.0 * fraction);
    let variabilities: Vec<Option<f64>> = runs.iter().map(|run| ratio_excess(&replicates[&run.coded[..]])).collect();

    let headings = ["measured", "predicted"].map(|name| words::heading(name, unit));
    let title =
        if given.is_empty() { "The fitted equation against each run" } else { "The given equation against each run" };
    let mut table =
        Table::new("validation", title, ["run", &headings[0], &headings[1], "variability [%]", "error [%]"]).with_note(
            "Both percentages are max/min − 1: over a run's replicates, and over its measured and predicted values.",
        );
    for (position, &(measured, predicted)) in pairs.iter().enumerate() {
        let (run, variability, error) = (
            analysed.data.records[position],
            percent(variabilities[position]),
            percent(validation.ratio_errors[position]),
        );
        table.push(row![f64::from(run), measured, predicted, variability, error]);
        context.quantity(format!("run.{run}.measured"), unit, measured);
        context.quantity(format!("run.{run}.predicted"), unit, predicted);
        context.quantity(format!("run.{run}.variability"), "%", variability);
        context.quantity(format!("run.{run}.error"), "%", error);
    }
    context.show(table, Prominence::Summary);

    let error_sum: Option<f64> = validation.ratio_errors.iter().copied().sum();
    let variability_sum: Option<f64> = variabilities.into_iter().sum();
    let mean_error = error_sum.map(|sum| sum / runs.len() as f64);
    let excess = error_sum.zip(variability_sum).map(|(error, variability)| error / variability - 1.0);
    let measures = [
        ("rmse", "root mean square error", unit, Some(validation.root_mean_square)),
        ("mean_absolute_error", "mean absolute error", unit, Some(validation.mean_absolute)),
        ("largest_error", "largest error", unit, Some(validation.largest)),
        ("mape", "mean absolute percentage error", "%", percent(validation.mean_relative)),
        ("mean_error", "mean of the runs' max/min − 1", "%", percent(mean_error)),
        ("error_sum", "sum of the runs' errors", "%", percent(error_sum)),
        ("variability_sum", "sum of the runs' variabilities", "%", percent(variability_sum)),
        ("excess", "first sum over the second, less 1", "%", percent(excess)),
    ];
    measures.iter().for_each(|(name, _, unit, value)| context.quantity(format!("validation.{name}"), unit, *value));
    let rows = measures.into_iter().filter_map(|(_, label, unit, value)| Some(row![label, value?, unit]));
    let table = Table::new("errors", "Measures of the equation's error", ["measure", "value", "unit"]).with_rows(rows);
    context.show(table, Prominence::Summary);
    context.finding(format!(
        "The {} equation misses a run by {} (root mean square){}.",
        if given.is_empty() { "fitted" } else { "given" },
        words::amount(validation.root_mean_square, unit),
        mean_error.map_or(String::new(), |mean| format!(", or by {} on average as max/min − 1", words::percent(mean)))
    ));
    Ok(())
}
