//! The parts of the question in words.

use cavaco_analysis::{Record, words};
use cavaco_regression::Setting;
use cavaco_regression::advice::{Factor, Response};
use cavaco_regression::optimise::Bound;
use cavaco_units::significant;

use crate::experiments::advise::compute::question::{Case, Question, StatedTarget};
use crate::experiments::advise::compute::{Stated, StatedLimit};
use crate::experiments::advise::phrases::set_at;

pub(super) fn factor_heading(factor: &Factor) -> String {
    words::heading(&factor.name, &factor.unit)
}

pub(super) fn response_heading(response: &Response) -> String {
    words::heading(response.name(), response.unit())
}

/// `N = 500 rpm and ap = 6 mm`, without the factors in `except`.
pub(super) fn settings(question: &Question, point: &[Setting], except: &[usize]) -> String {
    let shown = (0..point.len()).filter(|factor| !except.contains(factor));
    words::list(shown.map(|factor| set_at(question.factor(factor), &point[factor])))
}

/// The start of the names of a case's quantities.
pub(super) fn key(case: &Case) -> String {
    case.preset.as_ref().map(|name| format!("preset.{name}.")).unwrap_or_default()
}

/// `roughing (N = 500 rpm): ` or `At N = 500 rpm: `, to open a sentence.
pub(super) fn opening(question: &Question, case: &Case, except: &[usize]) -> String {
    match (&case.preset, settings(question, &case.point, except).as_str()) {
        (None, "") => String::new(),
        (None, settings) => format!("At {settings}: "),
        (Some(name), "") => format!("{name}: "),
        (Some(name), settings) => format!("{name} ({settings}): "),
    }
}

/// `Ra = 2 µm`.
pub(super) fn target(question: &Question, target: &StatedTarget) -> String {
    let response = question.response(target.response);
    format!("{} = {}", response.name(), words::amount(target.value, response.unit()))
}

/// How the limits are held, to follow a clause; empty for the mean.
pub(super) fn assurance(record: &Record, question: &Question) -> String {
    match question.bound {
        Bound::Confidence => format!(" on average, with {} confidence", record.level()),
        Bound::Prediction => format!(" in a single run, with {} confidence", record.level()),
        _ => String::new(),
    }
}

/// `Ra ≤ 2 µm`.
pub(super) fn limit(stated: &StatedLimit) -> String {
    limit_at(stated, stated.limit.value())
}

/// The limits at these positions, as a list.
pub(super) fn limits(question: &Question, positions: &[usize]) -> String {
    words::list(positions.iter().map(|&position| limit(&question.limits[position])))
}

/// `Ra > 2 µm`.
pub(super) fn forbidden(StatedLimit { stated, limit }: &StatedLimit) -> String {
    relation(stated, if limit.is_ceiling() { '>' } else { '<' }, limit.value())
}

/// The limit eased by `amount`, and rounded outwards so that what is printed suffices.
pub(super) fn eased(stated: &StatedLimit, amount: f64) -> String {
    let value = stated.limit.relaxed_by(amount);
    let rounded = if stated.limit.is_ceiling() { rounded_up(value) } else { -rounded_up(-value) };
    limit_at(stated, rounded)
}

/// To four digits.
fn rounded_up(value: f64) -> f64 {
    // Zero has no logarithm.
    let magnitude = value.abs().max(1e-300).log10().floor();
    let last_digit = 10f64.powf(magnitude - 3.0);
    // A value that is round but for the search's own error stays as it is.
    (value / last_digit - 1e-6).ceil() * last_digit
}

fn limit_at(StatedLimit { stated, limit }: &StatedLimit, value: f64) -> String {
    relation(stated, if limit.is_ceiling() { '≤' } else { '≥' }, value)
}

fn relation(stated: &Stated, sign: char, value: f64) -> String {
    // Adding zero turns −0 into 0.
    let number = significant(value + 0.0, 8);
    format!("{} {sign} {number} {}", stated.text, stated.unit).trim_end().to_owned()
}
