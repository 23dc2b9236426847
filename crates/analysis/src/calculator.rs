//! The calculator of an analysis's section.

use std::f64::consts::{E, LOG10_E};

use cavaco_regression::{Confidence, Transform, Variable, VariableKind};
use cavaco_report::Block;
use cavaco_report::calculator::{Calculator, Expression, Fit, Input, Output, Scale};

use crate::groups::GroupName;
use crate::model::Linear;

/// The triangular factor grows with the square of this, to about 100 kB.
const MOST_COLUMNS: usize = 100;

/// A calculator that an analysis offers to its page, and the response that tells it from others of its group.
pub struct Offered {
    pub response: String,
    pub calculator: Calculator,
}

/// One block for all that the analysis offered.
pub(crate) fn block(offers: &[(GroupName, Offered)]) -> Option<Block> {
    let first = &offers.first()?.1.response;
    let responses_differ = offers.iter().any(|(_, offer)| offer.response != *first);
    let labelled = offers.iter().map(|(group, offer)| {
        let label = match (group.label.as_str(), responses_differ) {
            (label, false) => label.to_owned(),
            ("", true) => offer.response.clone(),
            (label, true) => format!("{label}: {}", offer.response),
        };
        (label, offer.calculator.clone())
    });
    Some(Block::Calculators(labelled.collect()))
}

impl Offered {
    /// What `cavaco predict` gives for a model; nothing if the model is too large for a page.
    pub(crate) fn predicting(linear: &Linear, confidence: Confidence) -> Option<Self> {
        let (model, recipe) = (&linear.model, linear.model.recipe(confidence));
        if model.variables().is_empty() || recipe.terms.len() + recipe.aliased.len() > MOST_COLUMNS {
            return None;
        }
        let column = |numbers: &[(usize, Option<Transform>, f64)], levels: &[(usize, usize)]| {
            let numbers = numbers.iter().map(|&(position, function, power)| {
                Some(applied(function, coded(position, &model.variables()[position]))?.pow(power))
            });
            let levels = levels.iter().map(|&(position, level)| Some(Expression::chosen(position, level)));
            numbers.chain(levels).collect::<Option<Vec<_>>>().map(Expression::product)
        };
        let terms = recipe.terms.iter().map(|(it, coefficient)| Some((column(&it.numbers, &it.levels)?, *coefficient)));
        let scale = scale(model.response_transform())?;
        let mut fit = Fit::new(terms.collect::<Option<_>>()?, scale);
        for (aliased, weights, size) in &recipe.aliased {
            fit = fit.only_where(column(&aliased.numbers, &aliased.levels)?, weights, *size);
        }
        let response = linear.response();
        let centre = if scale == Scale::Plain { "mean" } else { "median" };
        let mut note = format!("The result is the {centre} {response}: about half of the runs will exceed it.");
        match recipe.margin {
            Some(margin) => fit = fit.with_intervals(confidence.level(), margin, &recipe.triangular_factor),
            None => note += " There are no intervals, since the model has as many coefficients as runs.",
        }
        let calculator = Calculator::new(model.variables().iter().map(|variable| input(linear, variable)))
            .with_output(Output::fitted(response, linear.unit(response), fit))
            .with_note(note);
        Some(Self { response: response.to_owned(), calculator })
    }
}

fn input(linear: &Linear, variable: &Variable) -> Input {
    let (name, tested) = (&variable.name, linear.tested(variable));
    match variable.kind {
        VariableKind::Numeric { min, max, mean, .. } => Input::number(name, linear.unit(name), mean, (min, max))
            .with_hint(format!("tested {tested}"))
            .with_caution((min, max), untested(name, &tested)),
        VariableKind::Categorical { .. } => Input::choice(name, variable.levels().to_vec()),
    }
}

pub fn untested(name: &str, tested: &str) -> String {
    format!("{name} is outside the tested range of {tested}: no run shows that the model holds there.")
}

fn coded(position: usize, variable: &Variable) -> Expression {
    let natural = Expression::input(position);
    match variable.coding() {
        Some(coding) => natural.plus(-coding.centre).times(coding.half_range.recip()),
        None => natural,
    }
}

fn applied(function: Option<Transform>, value: Expression) -> Option<Expression> {
    match (function, scale(function)?) {
        (Some(Transform::Log), _) => Some(value.ln()),
        (Some(Transform::Log10), _) => Some(value.ln().times(LOG10_E)),
        (_, Scale::Power(power)) => Some(value.pow(power)),
        (None, _) => Some(value),
        _ => None,
    }
}

fn scale(transform: Option<Transform>) -> Option<Scale> {
    match transform {
        None => Some(Scale::Plain),
        Some(Transform::Log) => Some(Scale::Logarithm(E)),
        Some(Transform::Log10) => Some(Scale::Logarithm(10.0)),
        Some(Transform::Sqrt) => Some(Scale::Power(0.5)),
        Some(Transform::Inverse) => Some(Scale::Power(-1.0)),
        Some(Transform::Power(power)) => Some(Scale::Power(power)),
        Some(_) => None,
    }
}
