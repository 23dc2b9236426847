//! A fitted model as an equation.

use cavaco_io::Field;
use cavaco_regression::{EquationFactor, EquationTerm, Transform};
use cavaco_report::{Equation, Math};

use cavaco_analysis::words;

/// `response = Σ terms`, with each predictor shown as `variable` gives it.
pub(crate) fn equation(
    label: String,
    response: (&str, Option<Transform>),
    terms: &[EquationTerm],
    variable: impl Fn(&str) -> Math,
) -> Equation {
    let factor = |factor: &EquationFactor| match &factor.level {
        Some(level) => Math::Text(format!("[{} = {level}]", factor.variable)),
        None => {
            let base = transformed(variable(&factor.variable), factor.function);
            match factor.function {
                _ if factor.power == 1.0 => base,
                None => base.pow(factor.power),
                Some(_) => base.bracketed().pow(factor.power),
            }
        }
    };
    let terms = terms.iter().map(|term| (term.coefficient, term.factors.iter().map(factor).collect()));
    Equation::sum(label, transformed(Math::variable(response.0), response.1), terms)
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

/// `Ra in µm and vf in mm/min`, for an equation's label; empty if nothing has a unit.
pub(crate) fn units_clause(fields: &[Field]) -> String {
    let with_unit = fields.iter().filter(|field| !field.unit().is_empty());
    let list = words::list(with_unit.map(|field| format!("{} in {}", field.name(), field.unit())));
    if list.is_empty() { list } else { format!(", with {list}") }
}

/// The response's unit over those of the term's factors: `µm/(mm/min)`.
pub(crate) fn coefficient_unit(term: &EquationTerm, response_unit: &str, fields: &[Field]) -> String {
    let divisor = |factor: &EquationFactor| {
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
    };
    let divisors: String = term.factors.iter().filter_map(divisor).collect();
    if response_unit.is_empty() && !divisors.is_empty() {
        format!("1{divisors}")
    } else {
        format!("{response_unit}{divisors}")
    }
}
