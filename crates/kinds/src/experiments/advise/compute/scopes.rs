//! The points of the advice against each model's scope.
//!
//! A factor of one model may have been held in the tests of another, which then says nothing of it.

use cavaco_analysis::model::Linear;
use cavaco_analysis::{Error, Result, roles};
use cavaco_process::{Cut, Parameter, Remark, Scope, Tested};
use cavaco_regression::Setting;
use cavaco_regression::advice::{Factor, Space};
use cavaco_units::Unit;

/// What the scope of the model of one response says.
pub(crate) struct Checked {
    pub(crate) response: String,
    scope: Scope,
    pub(crate) remarks: Vec<Remark>,
}

/// Two factors that seem to be one parameter, though the search moves each by itself.
pub(crate) struct Twins {
    pub(crate) names: [String; 2],
    pub(crate) parameter: Parameter,
}

/// A condition that two models held at different values, so that no cut is within both.
pub(crate) struct Apart {
    pub(crate) responses: [String; 2],
    pub(crate) tested: [Tested; 2],
}

impl Checked {
    pub(super) fn new(model: &Linear) -> Self {
        Self { response: model.response().to_owned(), scope: model.scope.clone(), remarks: Vec::new() }
    }

    pub(super) fn add(&mut self, space: &Space, point: &[Setting]) -> Result<()> {
        let place = format!("the model of {}", self.response);
        let remarks = self.scope.check(&cut_at(space, point)).map_err(|error| Error::from(error).within(&place))?;
        for remark in remarks {
            if !self.remarks.contains(&remark) {
                self.remarks.push(remark);
            }
        }
        Ok(())
    }
}

fn parameter_of(factor: &Factor) -> Option<Parameter> {
    roles::parameter(&factor.name, &factor.unit)
}

fn cut_at(space: &Space, point: &[Setting]) -> Cut {
    let mut cut = Cut::default();
    for (factor, setting) in space.factors().iter().zip(point) {
        if let Some(parameter) = parameter_of(factor)
            && let Setting::Number(value) = *setting
            && let Ok(value) = Unit::or_label(&factor.unit).convert(value, &Unit::or_label(parameter.unit()))
        {
            cut.set(parameter, value);
        }
    }
    cut
}

pub(super) fn apart(models: &[Linear]) -> Vec<Apart> {
    let mut found = Vec::new();
    for (position, first) in models.iter().enumerate() {
        for second in &models[position + 1..] {
            let responses = [first, second].map(|model| model.response().to_owned());
            let conditions = first.scope.apart_from(&second.scope).into_iter();
            found.extend(conditions.map(|tested| Apart { responses: responses.clone(), tested }));
        }
    }
    found
}

/// Only factors of different models count: whoever puts two in one formula means them to differ.
pub(super) fn twins(models: &[Linear]) -> Vec<Twins> {
    let has = |model: &Linear, name: &str| model.model.variables().iter().any(|variable| variable.name == name);
    let mut seen: Vec<(&str, Parameter)> = Vec::new();
    let mut twins = Vec::new();
    for model in models {
        for name in model.model.variables().iter().map(|variable| variable.name.as_str()) {
            let is_new = seen.iter().all(|(other, _)| *other != name);
            let Some(parameter) = roles::parameter(name, model.unit(name)).filter(|_| is_new) else { continue };
            let is_twin =
                |&&(other, its_parameter): &&(&str, Parameter)| its_parameter.is_like(parameter) && !has(model, other);
            if let Some((other, _)) = seen.iter().find(is_twin) {
                twins.push(Twins { names: [(*other).to_owned(), name.to_owned()], parameter });
            }
            seen.push((name, parameter));
        }
    }
    twins
}
