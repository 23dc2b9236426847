//! An expression of factors and responses, and its worst case.

use super::error::{AdviceError, MOST_RESPONSES};
use super::space::{Inputs, Response, Space};
use crate::optimise::{Band, Bound, Expression};
use crate::{Confidence, Setting};

/// An expression whose names are factors and responses of a [`Space`]. It knows nothing of their units.
#[derive(Debug, Clone)]
pub struct Criterion {
    expression: Expression,
    /// One for each of the expression's names.
    operands: Vec<Operand>,
}

#[derive(Debug, Clone)]
enum Operand {
    /// By its position in a point.
    Factor(usize),
    Response {
        band: Box<Band>,
        inputs: Inputs,
    },
}

/// Which way a value is pushed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Extreme {
    Greatest,
    Least,
}

impl Extreme {
    /// Multiplied by this, the extreme is a maximum.
    pub(super) fn sign(self) -> f64 {
        match self {
            Self::Greatest => 1.0,
            Self::Least => -1.0,
        }
    }
}

/// What a name stands for at one point.
#[derive(Clone, Copy)]
enum Value {
    /// A factor's setting.
    Exact(f64),
    /// A response's band. It is the `nth` response of the expression, from 0.
    Between { lower: f64, upper: f64, nth: usize },
}

/// A choice of one end of each response's band.
#[derive(Clone, Copy)]
struct Corner {
    /// One bit for each response, set for its upper end.
    upper_ends: usize,
}

impl Corner {
    fn all(responses: usize) -> impl Iterator<Item = Self> {
        (0..1 << responses).map(|upper_ends| Self { upper_ends })
    }

    fn takes_upper_end(self, nth: usize) -> bool {
        self.upper_ends & (1 << nth) != 0
    }

    fn pick(self, value: Value) -> f64 {
        match value {
            Value::Exact(setting) => setting,
            Value::Between { upper, nth, .. } if self.takes_upper_end(nth) => upper,
            Value::Between { lower, .. } => lower,
        }
    }
}

impl Criterion {
    /// With each response at its fitted value.
    pub fn new(space: &Space, expression: Expression) -> Result<Self, AdviceError> {
        Self::with_bound(space, expression, Bound::Mean, Confidence::default())
    }

    /// With each response at whichever end of its band is worse for a [`Limit`](super::Limit).
    ///
    /// The bound is one-sided, and the responses share equally the risk that `confidence` leaves (Bonferroni).
    pub fn with_bound(
        space: &Space,
        expression: Expression,
        bound: Bound,
        confidence: Confidence,
    ) -> Result<Self, AdviceError> {
        let names = expression.names();
        let responses = names.iter().filter_map(|name| space.response(name)).count();
        if names.is_empty() || responses > MOST_RESPONSES {
            return Err(AdviceError::CriterionSize { most_responses: MOST_RESPONSES });
        }
        let mut operands = Vec::new();
        for name in names {
            operands.push(match space.response(name) {
                Some(response) => {
                    let band = one_sided_band(response, bound, confidence, responses)?;
                    Operand::Response { band: Box::new(band), inputs: response.inputs.clone() }
                }
                None if space.factor_position(name).is_some() => Operand::Factor(space.numeric_factor(name)?),
                None => return Err(AdviceError::UnknownName(name.clone())),
            });
        }
        Ok(Self { expression, operands })
    }

    /// Its extreme at a point, with each response at either end of its band. `None` where it is undefined.
    pub(super) fn extreme(&self, point: &[Setting], extreme: Extreme) -> Option<f64> {
        let mut values = Vec::with_capacity(self.operands.len());
        let mut responses = 0;
        for operand in &self.operands {
            match operand {
                Operand::Factor(position) => {
                    let &Setting::Number(setting) = point.get(*position)? else { return None };
                    values.push(Value::Exact(setting));
                }
                Operand::Response { band, inputs } => {
                    let [lower, _, upper] = band.at(&inputs.pick(point))?;
                    values.push(Value::Between { lower, upper, nth: responses });
                    responses += 1;
                }
            }
        }
        // The expression may rise with one response and fall with another, so every corner is tried.
        let sign = extreme.sign();
        let mut greatest = f64::NEG_INFINITY;
        for corner in Corner::all(responses) {
            let value = self.expression.value(&|name| corner.pick(values[name]))?;
            greatest = greatest.max(sign * value);
        }
        Some(sign * greatest)
    }
}

/// The band of one of `sharers` responses, beyond each end of which lies its share of the risk.
fn one_sided_band(
    response: &Response,
    bound: Bound,
    confidence: Confidence,
    sharers: usize,
) -> Result<Band, AdviceError> {
    if bound == Bound::Mean {
        return Ok(Band::mean(response.model()));
    }
    let risk = 1.0 - confidence.level();
    let beyond_both_ends = 2.0 * risk / sharers as f64;
    let two_sided = Confidence::new(1.0 - beyond_both_ends).map_err(|_| AdviceError::LowConfidence)?;
    Band::new(response.model(), bound, two_sided).ok_or_else(|| AdviceError::NoScatter(response.name().to_owned()))
}
