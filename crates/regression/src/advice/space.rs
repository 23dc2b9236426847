//! Several models over one set of factors.

use super::error::AdviceError;
use super::factor::Factor;
use crate::optimise::{Band, Bound};
use crate::{Confidence, LinearModel, PredictError, Prediction, Setting};

/// Several models, joined by the names of their variables.
#[derive(Debug, Clone)]
pub struct Space {
    factors: Vec<Factor>,
    responses: Vec<Response>,
}

/// One of the models of a [`Space`].
#[derive(Debug, Clone)]
pub struct Response {
    model: LinearModel,
    unit: String,
    pub(super) inputs: Inputs,
}

/// For each of a model's variables, its position among the factors of the space.
#[derive(Debug, Clone)]
pub(super) struct Inputs(Vec<usize>);

impl Inputs {
    /// The model's own part of a point. Of too short a point it is too short, which the model refuses.
    pub(super) fn pick(&self, point: &[Setting]) -> Vec<Setting> {
        self.0.iter().filter_map(|&factor| point.get(factor).cloned()).collect()
    }

    /// The position of a factor among the model's variables.
    pub(super) fn variable(&self, factor: usize) -> Option<usize> {
        self.0.iter().position(|&own| own == factor)
    }
}

impl Response {
    /// As its formula spells it.
    pub fn name(&self) -> &str {
        self.model.formula().response()
    }

    /// Empty if it has none.
    pub fn unit(&self) -> &str {
        &self.unit
    }

    /// The model, which takes its own [`settings`](Self::settings) and not a whole point.
    pub fn model(&self) -> &LinearModel {
        &self.model
    }

    /// The model's own part of a point, in the order of its variables.
    pub fn settings(&self, point: &[Setting]) -> Vec<Setting> {
        self.inputs.pick(point)
    }

    /// The response at a point.
    pub fn predict(&self, point: &[Setting], confidence: Confidence) -> Result<Prediction, PredictError> {
        self.model.predict(&self.settings(point), confidence)
    }

    /// The band around the model, or the fitted value alone if the model leaves no scatter.
    pub fn band(&self, bound: Bound, confidence: Confidence) -> Band {
        Band::new(&self.model, bound, confidence).unwrap_or_else(|| Band::mean(&self.model))
    }
}

impl Space {
    /// Joins models whose variables of one name are known to be in one unit.
    pub fn new<'a>(models: impl IntoIterator<Item = &'a LinearModel>) -> Result<Self, AdviceError> {
        Self::with_units(models, |_, _| String::new())
    }

    /// Joins models, and refuses those that have a factor in different units.
    ///
    /// `unit_of` takes a model's position and the name of its response or of one of its variables.
    pub fn with_units<'a>(
        models: impl IntoIterator<Item = &'a LinearModel>,
        unit_of: impl Fn(usize, &str) -> String,
    ) -> Result<Self, AdviceError> {
        let mut space = Self { factors: Vec::new(), responses: Vec::new() };
        for (position, model) in models.into_iter().enumerate() {
            let mut inputs = Vec::new();
            for variable in model.variables() {
                let factor = Factor::new(variable, unit_of(position, &variable.name));
                inputs.push(space.admit(factor)?);
            }
            let unit = unit_of(position, model.formula().response());
            space.responses.push(Response { model: model.clone(), unit, inputs: Inputs(inputs) });
        }
        // In an expression, each name must mean one thing.
        let names = space.names();
        for (position, name) in names.iter().enumerate() {
            if names[..position].contains(name) {
                return Err(AdviceError::RepeatedResponse((*name).to_owned()));
            }
        }
        Ok(space)
    }

    /// Adds a factor, or narrows the one of its name, and gives its position.
    fn admit(&mut self, factor: Factor) -> Result<usize, AdviceError> {
        if let Some(known) = self.factor_position(&factor.name) {
            self.factors[known].narrow(factor)?;
            return Ok(known);
        }
        self.factors.push(factor);
        Ok(self.factors.len() - 1)
    }

    /// In the order in which the models first name them, which is the order of every point.
    pub fn factors(&self) -> &[Factor] {
        &self.factors
    }

    /// In the order of the models.
    pub fn responses(&self) -> &[Response] {
        &self.responses
    }

    /// Those of the factors, and then those of the responses.
    pub fn names(&self) -> Vec<&str> {
        let factors = self.factors.iter().map(|factor| factor.name.as_str());
        factors.chain(self.responses.iter().map(Response::name)).collect()
    }

    /// Searches from `low` to `high` in place of a factor's tested range. Beyond that range, the models extrapolate.
    pub fn set_range(&mut self, factor: &str, low: f64, high: f64) -> Result<(), AdviceError> {
        let position = self.numeric_factor(factor)?;
        let rises = low.is_finite() && high.is_finite() && low < high;
        if !rises {
            return Err(AdviceError::EmptyRange(factor.to_owned()));
        }
        self.factors[position].range = (low, high);
        Ok(())
    }

    /// The point with the given settings, and each other factor at the middle of its range or at its first level.
    pub fn centred(&self, given: &[Option<Setting>]) -> Vec<Setting> {
        let setting = |(position, factor): (usize, &Factor)| match given.get(position) {
            Some(Some(setting)) => setting.clone(),
            _ => factor.centre(),
        };
        self.factors.iter().enumerate().map(setting).collect()
    }

    pub(super) fn factor_position(&self, name: &str) -> Option<usize> {
        self.factors.iter().position(|factor| factor.name == name)
    }

    pub(super) fn numeric_factor(&self, name: &str) -> Result<usize, AdviceError> {
        match self.factor_position(name) {
            Some(position) if self.factors[position].is_numeric() => Ok(position),
            Some(_) => Err(AdviceError::NotNumeric(name.to_owned())),
            None => Err(AdviceError::UnknownFactor(name.to_owned())),
        }
    }

    pub(super) fn response(&self, name: &str) -> Option<&Response> {
        self.responses.iter().find(|response| response.name() == name)
    }
}
