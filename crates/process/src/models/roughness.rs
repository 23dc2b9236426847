//! A fitted roughness model, with its variables matched to the parameters of a cut.

use cavaco_regression::{Confidence, LinearModel, Prediction, Setting, VariableKind};
use cavaco_units::Conversion;

use crate::cut::Cut;
use crate::error::ProcessError;
use crate::parameter::{Parameter, Range};
use crate::scope::{Hold, Scope};

/// Where one variable of a roughness model gets its value.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum RoughnessInput {
    /// It stays at one value, as a nose radius or a grade does.
    Fixed(Setting),
    /// It is a parameter of the cut, converted from the parameter's unit to the variable's.
    Follows(Parameter, Conversion),
}

/// A model of the finish, with the cuts for which it holds.
#[derive(Debug, Clone)]
pub struct Roughness {
    model: LinearModel,
    inputs: Vec<RoughnessInput>,
    confidence: Confidence,
    scope: Scope,
}

impl Roughness {
    /// `inputs` has one entry for each of the model's variables, in their order.
    pub fn new(model: LinearModel, inputs: Vec<RoughnessInput>, confidence: Confidence) -> Self {
        let mut scope = Scope::new();
        for (variable, input) in model.variables().iter().zip(&inputs) {
            if let RoughnessInput::Follows(parameter, conversion) = input
                && let VariableKind::Numeric { min, max, .. } = variable.kind
            {
                let scale = conversion.apply(1.0);
                scope = scope.with(*parameter, Range::new(min / scale, max / scale), Hold::Fitted);
            }
        }
        Self { model, inputs, confidence, scope }
    }

    /// Adds the conditions that are no variables of the model.
    #[must_use]
    pub fn under(self, conditions: &Scope) -> Self {
        Self { scope: self.scope.and(conditions), ..self }
    }

    /// What was tested.
    pub fn scope(&self) -> &Scope {
        &self.scope
    }

    /// The roughness of a cut, in the unit of the fitted data.
    pub fn predict(&self, cut: &Cut) -> Result<Prediction, ProcessError> {
        self.predict_at(cut, self.confidence)
    }

    /// The roughness that a single part stays under, at the model's confidence. Nothing where that has no bound.
    pub fn upper_bound(&self, cut: &Cut) -> Result<Option<f64>, ProcessError> {
        // One end of a two-sided interval at 2c − 1 is a one-sided bound at c.
        let two_sided = Confidence::new(2.0 * self.confidence.level() - 1.0).or(Err(ProcessError::LowConfidence))?;
        let prediction = self.predict_at(cut, two_sided)?;
        match prediction.single {
            None if !prediction.truncated => Err(ProcessError::NoScatter),
            interval => Ok(interval.map(|interval| interval.upper)),
        }
    }

    fn predict_at(&self, cut: &Cut, confidence: Confidence) -> Result<Prediction, ProcessError> {
        let setting = |input: &RoughnessInput| match *input {
            RoughnessInput::Fixed(ref setting) => Ok(setting.clone()),
            RoughnessInput::Follows(parameter, conversion) => {
                let value = self.scope.value(parameter, cut).ok_or(ProcessError::Missing(parameter))?;
                Ok(Setting::Number(conversion.apply(value)))
            }
        };
        let settings = self.inputs.iter().map(setting).collect::<Result<Vec<_>, ProcessError>>()?;
        Ok(self.model.predict(&settings, confidence)?)
    }
}
