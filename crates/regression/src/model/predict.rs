//! Evaluating a model at new settings.

use super::layout::Contrasts;
use super::{Dependency, LinearModel, Variable, VariableKind};
use crate::dataset::label_number;
use crate::numeric::double::Double;
use crate::{Confidence, Domain, Estimate, Interval};

/// How closely, relative to its terms, a point must obey a dependency that held in the data.
const ESTIMABLE_TOLERANCE: f64 = 1e-8;
/// How far, relative to its ends, a range is exceeded by the rounding of a grid or a change of unit.
const RANGE_TOLERANCE: f64 = 8.0 * f64::EPSILON;

/// The value of one predictor.
#[derive(Debug, Clone, PartialEq)]
pub enum Setting {
    /// A number in natural units. It also selects a level that spells the same number.
    Number(f64),
    /// A level of a categorical variable.
    Level(String),
}

/// What a model expects at one point, in the response's original units.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Prediction {
    /// The mean response with its confidence interval. For a transformed response this is the
    /// back-transformed mean, which estimates the median and has no standard error.
    pub mean: Estimate,
    /// The prediction interval for one new observation.
    pub single: Option<Interval>,
    /// The names of the variables that are set beyond their tested range.
    pub outside: Vec<String>,
    /// xᵀ(XᵀX)⁻¹x: the variance of the mean, in residual variances.
    pub leverage: f64,
    /// Whether an interval reached values that have no back-transform. It then stops at zero if the
    /// response does (a square root, a positive power), and is `None` if it has no finite end.
    pub truncated: bool,
}

/// Why a model has no prediction at a point. `Display` gives the cause.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum PredictError {
    /// There is not one setting for each variable.
    #[error("the model has {expected} variable(s) but {found} setting(s) were given")]
    WrongCount {
        /// The number of variables.
        expected: usize,
        /// The number of settings.
        found: usize,
    },
    /// A numeric variable is set to a label or to a number that is not finite.
    #[error("`{variable}` needs a finite number")]
    NotANumber {
        /// The variable.
        variable: String,
    },
    /// A categorical variable is set to a level that was not in the data.
    #[error("`{variable}` has no level `{level}`")]
    UnknownLevel {
        /// The variable.
        variable: String,
        /// The level asked for.
        level: String,
        /// The levels that exist.
        levels: Vec<String>,
    },
    /// A function or power is undefined at the setting.
    #[error("{expression} needs {domain}")]
    OutsideDomain {
        /// The variable.
        variable: String,
        /// What was to be computed, such as `log(feed)`.
        expression: String,
        /// The values that it accepts.
        domain: Domain,
    },
    /// The point breaks a dependency that held in every row of the data.
    #[error("the data cannot tell the response here: it depends on `{aliased}`, which is aliased")]
    NotEstimable {
        /// The coefficient that could not be estimated.
        aliased: String,
    },
    /// No response has the predicted transform.
    #[error("the model gives {value} for {expression}, which no value of the response has")]
    NoBackTransform {
        /// The transformed response, such as `sqrt(Ra)`.
        expression: String,
        /// The prediction on the model's scale.
        value: f64,
    },
    /// The prediction is too large to compute.
    #[error("the prediction is too large to compute")]
    Overflow,
}

impl PredictError {
    /// What to do about it.
    pub fn remedy(&self) -> String {
        match self {
            Self::WrongCount { .. } => "Give one value for each variable of the model.".into(),
            Self::NotANumber { variable } | Self::OutsideDomain { variable, .. } => {
                format!("Set `{variable}` to a number within its tested range.")
            }
            Self::UnknownLevel { levels, .. } => format!("Use one of: {}.", levels.join(", ")),
            Self::NotEstimable { aliased } => format!(
                "Choose settings related as they were in the trials, add trials that separate \
                 `{aliased}` from the other terms, or fit again without it."
            ),
            Self::NoBackTransform { .. } | Self::Overflow => "Choose settings nearer to those that were tested.".into(),
        }
    }
}

impl LinearModel {
    /// Predicts at `settings`, given in the order of [`variables`](Self::variables).
    ///
    /// With leverage h and residual standard deviation s, the confidence interval is ŷ ± t·s·√h and
    /// the prediction interval ŷ ± t·s·√(1 + h). A saturated model has neither.
    pub fn predict(&self, settings: &[Setting], confidence: Confidence) -> Result<Prediction, PredictError> {
        let all_columns = self.design_row(settings)?;
        let mut row: Vec<Double> = self.kept.iter().map(|&column| all_columns[column]).collect();
        let broken = |alias: &&Dependency| alias.is_broken_by(all_columns[alias.column], &row);
        if let Some(alias) = self.dependencies.iter().find(broken) {
            return Err(PredictError::NotEstimable { aliased: alias.name.clone() });
        }
        let terms = row.iter().zip(&self.coefficients).map(|(&x, &b)| x * b.into());
        let value = terms.sum::<Double>().value();
        self.triangle.solve_transposed(&mut row);
        let leverage = Double::dot(&row, &row).value();
        if !(value.is_finite() && leverage.is_finite()) {
            return Err(PredictError::Overflow);
        }

        let multiplier = confidence.t_multiplier(self.residual_df as f64);
        let estimate = |variances: f64| match self.residual_sd {
            Some(sd) => Estimate::symmetric(value, sd * variances.sqrt(), multiplier, confidence),
            None => Estimate::exact(value),
        };
        let outside = self.variables.iter().zip(settings).filter(|(v, s)| v.is_exceeded_by(s));
        self.back_transformed(Prediction {
            mean: estimate(leverage),
            single: estimate(1.0 + leverage).interval,
            outside: outside.map(|(variable, _)| variable.name.clone()).collect(),
            leverage,
            truncated: false,
        })
    }

    /// Every column of the layout at a point, the aliased ones included.
    pub(crate) fn design_row(&self, settings: &[Setting]) -> Result<Vec<Double>, PredictError> {
        let (expected, found) = (self.variables.len(), settings.len());
        if expected != found {
            return Err(PredictError::WrongCount { expected, found });
        }
        let (mut numbers, mut levels) = (vec![0.0; found], vec![0; found]);
        for (i, (variable, setting)) in self.variables.iter().zip(settings).enumerate() {
            match (&variable.kind, setting) {
                (VariableKind::Categorical { .. }, _) => levels[i] = variable.level_of(setting)?,
                (_, &Setting::Number(x)) if x.is_finite() => numbers[i] = variable.code(x),
                _ => return Err(PredictError::NotANumber { variable: variable.name.clone() }),
            }
        }
        let factors = self.layout.factors.iter().map(|(variable, factor)| {
            factor.value(numbers[*variable]).map_err(|domain| PredictError::OutsideDomain {
                variable: factor.variable.clone(),
                expression: factor.name(),
                domain,
            })
        });
        let factors = factors.collect::<Result<Vec<_>, _>>()?;
        let columns = self.layout.columns.iter();
        Ok(columns.map(|c| c.value(Contrasts::Treatment, |f| factors[f], |v| levels[v])).collect())
    }

    fn back_transformed(&self, prediction: Prediction) -> Result<Prediction, PredictError> {
        let Some(transform) = self.response_transform() else { return Ok(prediction) };
        let value = prediction.mean.value;
        let original = transform.invert(value).ok_or_else(|| PredictError::NoBackTransform {
            expression: transform.label(self.formula.response()),
            value,
        })?;
        let mut truncated = false;
        let mut end = |end: f64| {
            transform.invert(end).or_else(|| {
                truncated = true;
                if end < 0.0 { transform.invert(0.0) } else { None }
            })
        };
        let mut interval = |ends: Option<Interval>| {
            ends.and_then(|ends| Interval::between(end(ends.lower)?, end(ends.upper)?, ends.level))
        };
        let mean = Estimate { interval: interval(prediction.mean.interval), ..Estimate::exact(original) };
        let single = interval(prediction.single);
        Ok(Prediction { mean, single, truncated, ..prediction })
    }
}

impl Dependency {
    fn is_broken_by(&self, dropped: Double, kept: &[Double]) -> bool {
        let terms = || kept.iter().zip(&self.weights).map(|(x, weight)| x.value() * weight);
        let size = self.scale + terms().map(f64::abs).sum::<f64>();
        (dropped.value() - terms().sum::<f64>()).abs() > ESTIMABLE_TOLERANCE * size
    }
}

impl Variable {
    fn level_of(&self, setting: &Setting) -> Result<usize, PredictError> {
        let level = match setting {
            Setting::Number(number) => number.to_string(),
            Setting::Level(level) => level.clone(),
        };
        let levels = self.levels();
        let by_number = || {
            let number = label_number(&level)?;
            levels.iter().position(|known| label_number(known) == Some(number))
        };
        let found = levels.iter().position(|known| *known == level).or_else(by_number);
        found.ok_or_else(|| PredictError::UnknownLevel { variable: self.name.clone(), level, levels: levels.to_vec() })
    }

    fn is_exceeded_by(&self, setting: &Setting) -> bool {
        let (&VariableKind::Numeric { min, max, .. }, &Setting::Number(x)) = (&self.kind, setting) else {
            return false;
        };
        let slack = RANGE_TOLERANCE * min.abs().max(max.abs());
        x < min - slack || x > max + slack
    }
}
