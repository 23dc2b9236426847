//! Residuals, influence and the Box–Cox suggestion.

use cavaco_analysis::{Prominence, Record, WarningKind, words};
use cavaco_regression::{Estimate, Formula, Observation};
use cavaco_report::{Table, row};

use crate::experiments::linear::compute::{Fitted, LISTED_RUNS, Residuals};

pub(crate) fn report_diagnostics(record: &mut Record, fitted: Fitted, residuals: &Residuals) {
    record.show(table(fitted, residuals), Prominence::Folded);
    warn_of_odd_runs(record, fitted, residuals);
    suggest_transform(record, fitted, residuals);
}

fn table(fitted: Fitted, residuals: &Residuals) -> Table {
    let runs = fitted.fit.diagnostics();
    let title = if runs.len() > LISTED_RUNS {
        format!("Residuals and influence of the {LISTED_RUNS} most influential runs")
    } else {
        "Residuals and influence of each run".to_owned()
    };
    let heading = |name: &str| words::heading(name, fitted.scale_unit());
    let [response, predicted, residual] = [&fitted.scale_name(), "fitted", "residual"].map(heading);
    let columns = ["run", &response, &predicted, &residual, "leverage", "studentised residual", "Cook's distance"];
    let mut table = Table::new("diagnostics", title, columns).with_note(
        "Runs are numbered in the order of the file's data rows. Each residual is studentised without its own run.",
    );
    for &position in &residuals.listed {
        let run = f64::from(fitted.data.records[position]);
        let Observation { measured, fitted, residual, leverage, studentised, cooks_distance, .. } = runs[position];
        table.push(row![run, measured, fitted, residual, leverage, studentised, cooks_distance]);
    }
    table
}

fn warn_of_odd_runs(record: &mut Record, fitted: Fitted, residuals: &Residuals) {
    let rows_of = |runs: &[usize]| words::list(runs.iter().map(|&run| fitted.data.rows[run]));
    if !residuals.outliers.is_empty() {
        let rows = rows_of(&residuals.outliers);
        let limit = residuals.outlier_limit;
        record.warn(
            WarningKind::Outlier,
            format!("the other runs do not explain row {rows} (studentised residual beyond ±{limit:.1})"),
            "a slip in typing or measuring, a disturbed run, or scatter that grows with the response",
            "check the run; it stays in the fit unless you leave it out with --where",
        );
    }
    if !residuals.influential.is_empty() {
        let rows = rows_of(&residuals.influential);
        record.warn(
            WarningKind::Influential,
            format!("the fit depends heavily on row {rows} (Cook's distance above 1)"),
            "it lies far from the other runs, so nothing checks it",
            "repeat the run, or add runs near it",
        );
    }
}

fn suggest_transform(record: &mut Record, fitted: Fitted, residuals: &Residuals) {
    let Some(box_cox) = fitted.fit.box_cox() else { return };
    // An interval that the search cut short is no confidence interval.
    let interval = (!box_cox.truncated).then_some(box_cox.interval);
    record.quantity("box_cox.lambda", "", Estimate { interval, ..Estimate::exact(box_cox.lambda) });
    record.quantity("box_cox.suggested_power", "", box_cox.conventional);

    let Some(power) = residuals.better_power else { return };
    let name = Formula::quote(fitted.response().name());
    let transformed = match power {
        0.0 => format!("log({name})"),
        0.5 => format!("sqrt({name})"),
        -1.0 => format!("inv({name})"),
        power => format!("{name}^{}", words::number(power)),
    };
    record.warn(
        WarningKind::Transform,
        format!("{transformed} would fit better than {name} (Box–Cox power {:.2})", box_cox.lambda),
        "the scatter changes with the size of the response, or the factors multiply rather than add",
        format!("fit {transformed} with `regress` and compare the residuals"),
    );
}
