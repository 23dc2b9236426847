//! A fitted model as an equation.

use cavaco_analysis::{Record, words};
use cavaco_io::Field;
use cavaco_regression::{EquationFactor, EquationTerm, Transform};
use cavaco_report::{Equation, Math};

use crate::experiments::linear::compute::Fitted;

/// `response = Σ terms`, with each predictor shown as `variable` gives it.
pub(crate) fn equation(
    label: String,
    (response, transform): (&str, Option<Transform>),
    terms: &[EquationTerm],
    variable: impl Fn(&str) -> Math,
) -> Equation {
    let factor = |factor: &EquationFactor| {
        if let Some(level) = &factor.level {
            return Math::Text(format!("[{} = {level}]", factor.variable));
        }
        let base = transformed(variable(&factor.variable), factor.function);
        match factor.function {
            _ if factor.power == 1.0 => base,
            None => base.pow(factor.power),
            Some(_) => base.bracketed().pow(factor.power),
        }
    };
    let terms = terms.iter().map(|term| (term.coefficient, term.factors.iter().map(factor).collect()));
    Equation::sum(label, transformed(Math::variable(response), transform), terms)
}

fn transformed(variable: Math, transform: Option<Transform>) -> Math {
    match transform {
        None => variable,
        Some(Transform::Log) => variable.within("ln"),
        Some(Transform::Log10) => variable.within("log10"),
        Some(Transform::Sqrt) => variable.within("sqrt"),
        Some(Transform::Inverse) => Math::Number(1.0).over(variable).bracketed(),
        Some(Transform::Power(power)) => variable.pow(power),
        Some(other) => Math::Text(other.label(&variable.to_text())),
    }
}

/// An x with the factor's name below it.
pub(crate) fn coded_variable(name: &str) -> Math {
    Math::variable("x").subscript(name)
}

/// The equation of a model that was fitted from a formula.
pub(crate) fn show_fitted_equation(record: &mut Record, fitted: Fitted) {
    let model = fitted.fit.model();
    let label = format!("Fitted equation{}", units_clause(&fitted.data.fields));
    let response = (fitted.response().name(), model.response_transform());
    record.equation(equation(label, response, &model.equation(), |name| Math::variable(name)));
}

/// A polynomial in coded variables, of which only the response has a unit.
pub(crate) fn show_coded_equation(record: &mut Record, fitted: Fitted, title: &str, terms: &[EquationTerm]) {
    let response = fitted.response();
    let label = format!("{title}{}", units_clause(std::slice::from_ref(response)));
    record.equation(equation(label, (response.name(), None), terms, coded_variable));
}

/// A polynomial in natural units, whose coefficients are quantities too.
pub(crate) fn show_natural_equation(
    record: &mut Record,
    fitted: Fitted,
    terms: &[EquationTerm],
    variable: impl Fn(&str) -> Math,
) {
    let response = fitted.response();
    let label = format!("In natural units{}", units_clause(&fitted.data.fields));
    record.equation(equation(label, (response.name(), None), terms, variable));
    for term in terms {
        let unit = coefficient_unit(term, response.unit(), &fitted.data.fields);
        record.quantity(format!("natural.{}", monomial_name(term)), &unit, term.coefficient);
    }
}

/// `vf:N`, `ap^2` or `intercept`.
fn monomial_name(term: &EquationTerm) -> String {
    if term.factors.is_empty() {
        return "intercept".to_owned();
    }
    let raised = |factor: &EquationFactor| match factor.power {
        1.0 => factor.variable.clone(),
        power => format!("{}^{power}", factor.variable),
    };
    term.factors.iter().map(raised).collect::<Vec<_>>().join(":")
}

/// `, with Ra in µm and vf in mm/min`, for an equation's label; empty if nothing has a unit.
pub(crate) fn units_clause(fields: &[Field]) -> String {
    let with_unit = fields.iter().filter(|field| !field.unit().is_empty());
    let list = words::list(with_unit.map(|field| format!("{} in {}", field.name(), field.unit())));
    if list.is_empty() { list } else { format!(", with {list}") }
}

/// The response's unit over those of the term's factors: `µm/(mm/min)`.
pub(crate) fn coefficient_unit(term: &EquationTerm, response_unit: &str, fields: &[Field]) -> String {
    let divisors: String = term.factors.iter().filter_map(|factor| divisor(factor, fields)).collect();
    if response_unit.is_empty() && !divisors.is_empty() {
        format!("1{divisors}")
    } else {
        format!("{response_unit}{divisors}")
    }
}

/// `/mm^2`; `None` for a factor without a unit, such as a logarithm.
fn divisor(factor: &EquationFactor, fields: &[Field]) -> Option<String> {
    let unit = fields.iter().find(|field| field.name() == factor.variable)?.unit();
    let power = match factor.function {
        _ if unit.is_empty() => return None,
        None => factor.power,
        Some(Transform::Sqrt) => factor.power / 2.0,
        Some(Transform::Inverse) => -factor.power,
        Some(_) => return None,
    };
    let base = if unit.chars().all(char::is_alphabetic) { unit.to_owned() } else { format!("({unit})") };
    Some(if power == 1.0 { format!("/{base}") } else { format!("/{base}^{}", words::number(power)) })
}
