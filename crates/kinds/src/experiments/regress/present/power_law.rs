//! The equation of a power law, and its errors.

use cavaco_analysis::{Prominence, Record, words};
use cavaco_report::{Equation, Math, Table, row};

use crate::experiments::linear::compute::{Fitted, LISTED_RUNS};
use crate::experiments::linear::present::units_clause;
use crate::experiments::regress::compute::power_law::{Errors, Multiplier, PowerLaw};

pub(super) fn report(record: &mut Record, fitted: Fitted, law: &PowerLaw) {
    record.equation(equation(fitted, law));
    record.headline("power_law.constant", fitted.response().unit(), law.constant);
    for (variable, exponent) in &law.exponents {
        record.quantity(format!("power_law.exponent.{variable}"), "", *exponent);
    }
    for Multiplier { variable, level, estimate } in &law.multipliers {
        record.quantity(format!("power_law.multiplier.{variable}[{level}]"), "", *estimate);
    }
    if let Some(errors) = &law.errors {
        report_errors(record, fitted, errors);
        record.show(table_of_runs(fitted, errors), Prominence::Folded);
    }
}

fn equation(fitted: Fitted, law: &PowerLaw) -> Equation {
    let mut factors = vec![Math::Number(law.constant.value)];
    for (variable, exponent) in &law.exponents {
        factors.push(Math::variable(variable.as_str()).pow(exponent.value));
    }
    for Multiplier { variable, level, estimate } in &law.multipliers {
        // The exponent is 1 at that level, and 0 at the others.
        let indicator = Math::Text(format!("[{variable} = {level}]"));
        factors.push(Math::Power(Box::new(Math::Number(estimate.value)), Box::new(indicator)));
    }
    let label = format!("As a power law for the median{}", units_clause(&fitted.data.fields));
    Equation::new(label, Math::variable(fitted.response().name()), Math::product(factors))
}

fn report_errors(record: &mut Record, fitted: Fitted, errors: &Errors) {
    let name = fitted.response().name();
    let unit = fitted.response().unit();
    let measures = &errors.measures;
    record.quantity("power_law.mean_over_median", "", errors.mean_over_median);
    record.quantity("power_law.rmse", unit, measures.root_mean_square);
    record.quantity("power_law.mean_absolute_error", unit, measures.mean_absolute);
    record.quantity("power_law.largest_error", unit, measures.largest);
    record.quantity("power_law.mape", "%", measures.mean_relative.map(|fraction| 100.0 * fraction));

    let relative = match measures.mean_relative {
        Some(mean) => format!(", or by {} on average", words::percent(mean)),
        None => String::new(),
    };
    record.finding(format!(
        "The power law misses a run by {} (root mean square){relative}. It gives the median {name}; the mean is {} \
         times that.",
        words::amount(measures.root_mean_square, unit),
        words::number(errors.mean_over_median)
    ));
}

fn table_of_runs(fitted: Fitted, errors: &Errors) -> Table {
    let heading = |name| words::heading(name, fitted.response().unit());
    let [measured, median, mean] = ["measured", "predicted median", "predicted mean"].map(heading);
    let columns = ["run", &measured, &median, &mean, "error of the median [%]"];
    let is_cut_short = errors.runs.len() > LISTED_RUNS;
    let which = if is_cut_short { format!("the first {LISTED_RUNS} runs") } else { "each run".to_owned() };
    let mut table = Table::new("power-law", format!("The power law against {which}"), columns);
    for (&(measured, median), &run) in errors.runs.iter().zip(&fitted.data.records).take(LISTED_RUNS) {
        let mean = median * errors.mean_over_median;
        let error_percent = 100.0 * (median / measured - 1.0);
        table.push(row![f64::from(run), measured, median, mean, error_percent]);
    }
    table
}
