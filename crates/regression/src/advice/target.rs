//! The value of one factor that gives a response.

use super::error::AdviceError;
use super::space::{Inputs, Space};
use crate::optimise::{Band, Bound, Inversion};
use crate::{Confidence, Setting};

/// A response to reach by setting one factor.
#[derive(Debug, Clone)]
pub struct Target {
    band: Band,
    inputs: Inputs,
    /// The factor's position among the variables of the response's model.
    variable: usize,
    range: (f64, f64),
}

impl Target {
    /// Solutions lie within the range that `factor` has in the space, and have intervals of level `confidence`.
    pub fn new(space: &Space, response: &str, factor: &str, confidence: Confidence) -> Result<Self, AdviceError> {
        let reached = space.response(response).ok_or_else(|| AdviceError::UnknownResponse(response.to_owned()))?;
        let position = space.numeric_factor(factor)?;
        let Some(variable) = reached.inputs.variable(position) else {
            return Err(AdviceError::NotInModel { response: response.to_owned(), factor: factor.to_owned() });
        };
        Ok(Self {
            band: reached.band(Bound::Confidence, confidence),
            inputs: reached.inputs.clone(),
            variable,
            range: space.factors()[position].range,
        })
    }

    /// Where the response has `value`, with the other factors as at `point`.
    pub fn solve(&self, value: f64, point: &[Setting]) -> Result<Inversion, AdviceError> {
        Ok(self.band.solve(&self.inputs.pick(point), self.variable, self.range, value)?)
    }
}
