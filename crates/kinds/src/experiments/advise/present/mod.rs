//! The advice in sentences, tables and figures.

mod domain;
mod optimum;
mod predictions;
mod solutions;
mod wording;

use cavaco_analysis::{Record, WarningKind, words};

use super::compute::models::OwnFit;
use super::compute::scopes::{Apart, Twins};
use super::compute::{Advice, Extrapolated};
use super::phrases;
use crate::experiments::linear::present as linear;

pub(super) fn present(advice: &Advice, record: &mut Record) {
    let question = &advice.question;
    record.each_group(&advice.fits, describe_fit);
    for &Extrapolated { factor, value } in &question.extrapolated {
        record.warn(
            WarningKind::Extrapolation,
            phrases::untested(question.factor(factor), value),
            "no trial shows that the model holds there, and the intervals assume that it does",
            "confirm the result with a trial",
        );
    }
    match &question.target {
        Some(target) => solutions::report(record, question, target, &advice.solved),
        None => predictions::report(record, question, &advice.forecasts),
    }
    if let Some(search) = &advice.search {
        optimum::report(record, question, search);
    }
    for scope in &advice.scopes {
        record.remarks(&format!("the model of {}", scope.response), "the advice", &scope.remarks);
    }
    for Apart { responses: [first, second], tested } in &advice.apart {
        let [one, other] = tested.map(|tested| tested.parameter.describe(tested.range));
        record.warn(
            WarningKind::Extrapolation,
            format!("the model of {first} is for {one}, and that of {second} for {other}"),
            "no cut lies within the tests of both, so at least one of these numbers is untested",
            "fit both to the same cuts, or make that setting a variable of each",
        );
    }
    for Twins { names: [first, second], parameter } in &advice.twins {
        record.warn(
            WarningKind::Assumption,
            format!("`{first}` and `{second}` are set apart from each other, though both set the {}", parameter.name()),
            "models share a factor only if they give it the same name, so the advice may be of no real cut",
            "give them one name and one unit; a model from `taylor` calls them v, f and ap, whatever its sheet does",
        );
    }
    if let Some(domain) = &advice.domain {
        domain::draw(record, question, domain);
    }
    record.method(
        "The interval of a solution is the stretch over which the confidence band holds the target (Fieller's \
         method). An optimum is the best of many local searches from a fixed sample of the ranges. Intervals and \
         bounds assume that each model has the right terms, and independent runs with equal, normal scatter.",
    );
}

fn describe_fit(record: &mut Record, own: &OwnFit) {
    let fitted = own.fitted();
    linear::show_fitted_equation(record, fitted);
    linear::describe_readings(record, fitted.data);
    linear::report_summary(record, fitted, &own.adequacy);
    if let Some(p) = own.adequacy.lack_of_fit {
        let name = fitted.response().name();
        record.warn(
            WarningKind::LackOfFit,
            format!("the model of {name} misses the runs by more than replicates differ ({})", words::p_value(p)),
            "it lacks a term, so the advice may be off by more than its intervals",
            "find a better model with `cavaco regress`",
        );
    }
}
