//! The fitted distribution: its equation, its coefficients and its rivals.

use cavaco_analysis::Record;
use cavaco_analysis::outcome::interval_cells;
use cavaco_regression::censored::Distribution;
use cavaco_regression::{Estimate, Transform};
use cavaco_report::{Equation, Math, Table, row};

use super::wording::text_cell;
use crate::experiments::linear;
use crate::life::reliability::compute::{Comparison, Fitted, LifeScatter};

/// A coefficient, the scale or the shape.
struct Parameter<'a> {
    /// What goes before its name among the quantities.
    prefix: &'static str,
    name: &'a str,
    unit: String,
    estimate: Estimate,
}

/// As `--distribution` and the names of quantities spell it.
pub(super) fn key(distribution: Distribution) -> String {
    distribution.to_string().to_lowercase()
}

pub(super) fn describe(record: &mut Record, LifeScatter { fitted, comparison, .. }: &LifeScatter) {
    record.equation(equation(fitted));
    record.quantity("tools", "", fitted.fit.observations());
    record.quantity("failures", "", fitted.fit.failures());
    record.quantity("log_likelihood", "", fitted.fit.log_likelihood());
    for Parameter { prefix, name, unit, estimate } in parameters(fitted) {
        record.quantity(format!("{prefix}{name}"), &unit, estimate);
    }
    for rival in &comparison.rivals {
        record.quantity(format!("aicc.{}", key(rival.distribution)), "", rival.aicc);
    }
    if let Some(best) = comparison.best {
        record.verdict("best_distribution", key(best));
    }
}

fn equation(Fitted { sample, model, .. }: &Fitted) -> Equation {
    let (symbol, meaning) = match model.distribution() {
        Distribution::Weibull => ("η", "Characteristic life, by which 63.2% of tools fail"),
        _ => ("T50", "Median life"),
    };
    let unit = if sample.unit.is_empty() { String::new() } else { format!(", in {}", sample.unit) };
    let label = format!("{meaning}{unit}{}", linear::units_clause(sample.predictors()));
    let transform = model.distribution().is_logarithmic().then_some(Transform::Log);
    linear::equation(label, (symbol, transform), &model.location().equation(), |name| Math::variable(name))
}

fn parameters(Fitted { sample, model, fit, .. }: &Fitted) -> Vec<Parameter<'_>> {
    // The logarithm of a life has no unit.
    let unit = if model.distribution().is_logarithmic() { "" } else { &sample.unit };
    let mut parameters = Vec::new();
    let coefficients = model.coefficient_names().zip(fit.coefficients());
    for ((name, &estimate), term) in coefficients.zip(&model.location().equation()) {
        let unit = linear::coefficient_unit(term, unit, sample.predictors());
        parameters.push(Parameter { prefix: "coefficient.", name, unit, estimate });
    }
    parameters.push(Parameter { prefix: "", name: "scale", unit: unit.to_owned(), estimate: fit.scale() });
    if model.distribution() == Distribution::Weibull {
        parameters.push(Parameter { prefix: "", name: "shape", unit: String::new(), estimate: fit.shape() });
    }
    parameters
}

pub(super) fn coefficients_table(fitted: &Fitted, level: &str) -> Table {
    let title = format!("Coefficients of the {} model, with {level} intervals", fitted.model.distribution());
    let mut table = Table::new("coefficients", title, ["term", "value", "standard error", "lower", "upper", "unit"]);
    for Parameter { name, unit, estimate, .. } in parameters(fitted) {
        let [lower, upper] = interval_cells(estimate);
        table.push(row![name, estimate.value, estimate.standard_error, lower, upper, text_cell(&unit)]);
    }
    table
}

pub(super) fn comparison_table(comparison: &Comparison) -> Table {
    let title = "The distributions compared: the lowest AICc fits best, and a gap under 4 decides little";
    let mut table = Table::new("distributions", title, ["distribution", "log-likelihood", "AICc", "gap"]);
    for rival in &comparison.rivals {
        table.push(row![rival.distribution.to_string(), rival.log_likelihood, rival.aicc, rival.gap]);
    }
    table
}
