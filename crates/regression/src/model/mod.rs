//! A fitted model without its data: what is saved, predicted from and displayed.

mod equation;
pub(crate) mod layout;
mod predict;
mod recipe;
mod saved;

use serde::{Deserialize, Serialize};

pub use equation::{EquationFactor, EquationTerm};
pub use predict::{PredictError, Prediction, Setting};
pub use recipe::{Recipe, RecipeColumn};

use crate::numeric::triangle::Triangle;
use crate::{Coding, Formula, Transform};
use layout::Layout;

/// A fitted linear model, able to predict with intervals and to be saved.
///
/// # Saved form
///
/// ```
/// let model: cavaco_regression::LinearModel = serde_json::from_str(r#"{
///   "format": 1,
///   "formula": "y ~ x + tool",
///   "variables": [
///     { "name": "x", "kind": "numeric", "min": 1, "max": 3, "mean": 2,
///       "coding": { "centre": 2, "half_range": 1 } },
///     { "name": "tool", "kind": "categorical", "levels": ["A", "B"] }
///   ],
///   "coefficients": [
///     { "name": "intercept", "value": 5 },
///     { "name": "x", "value": 1.5 },
///     { "name": "tool[B]", "value": -1 }
///   ],
///   "aliased": [],
///   "triangular_factor": [[2, 0, 1], [2, 0], [1]],
///   "residual_sd": 0.1,
///   "residual_df": 1
/// }"#)?;
/// assert_eq!(model.formula().response(), "y");
/// # Ok::<(), serde_json::Error>(())
/// ```
///
/// - `variables` are the formula's predictors, in order. `coding` is absent for natural units.
/// - `coefficients` are the columns of the design matrix X that were kept, in order.
/// - `aliased` are those that were dropped, each as `{ "column", "name", "weights", "scale" }`: its
///   index among all columns, the weight of each kept column in the combination that equals it,
///   and its root mean square in the data.
/// - `triangular_factor` is the R with RᵀR = XᵀX, each row from its diagonal element on.
/// - `residual_sd` is on the scale of the transformed response, and `null` if `residual_df` is 0.
///
/// Reading checks that the parts agree with each other, and ignores keys that it does not know.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "saved::Saved", into = "saved::Saved")]
pub struct LinearModel {
    pub(crate) formula: Formula,
    pub(crate) variables: Vec<Variable>,
    pub(crate) layout: Layout,
    /// The layout's columns that have a coefficient.
    pub(crate) kept: Vec<usize>,
    pub(crate) coefficients: Vec<f64>,
    pub(crate) dependencies: Vec<Dependency>,
    pub(crate) triangle: Triangle,
    pub(crate) residual_sd: Option<f64>,
    pub(crate) residual_df: usize,
}

/// A dropped column as a combination of the kept ones.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Dependency {
    pub(crate) column: usize,
    pub(crate) name: String,
    pub(crate) weights: Vec<f64>,
    /// The column's root mean square in the data.
    pub(crate) scale: f64,
}

/// A predictor, and the values of it that were tested.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Variable {
    /// The name of its column.
    pub name: String,
    /// Its range or its levels.
    #[serde(flatten)]
    pub kind: VariableKind,
}

/// What a predictor holds.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum VariableKind {
    /// Numbers, described in natural units.
    Numeric {
        /// The smallest value tested.
        min: f64,
        /// The largest value tested.
        max: f64,
        /// The mean over the rows.
        mean: f64,
        /// The coded units that the coefficients refer to, if any.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        coding: Option<Coding>,
    },
    /// Labels.
    Categorical {
        /// The labels in natural order. The first is the reference level.
        levels: Vec<String>,
    },
}

impl Variable {
    /// The levels; empty for a numeric variable.
    pub fn levels(&self) -> &[String] {
        match &self.kind {
            VariableKind::Numeric { .. } => &[],
            VariableKind::Categorical { levels } => levels,
        }
    }

    /// The coding of a numeric variable that has one.
    pub fn coding(&self) -> Option<Coding> {
        match self.kind {
            VariableKind::Numeric { coding, .. } => coding,
            VariableKind::Categorical { .. } => None,
        }
    }

    /// The number that the model sees for a value in natural units.
    pub(crate) fn code(&self, natural: f64) -> f64 {
        self.coding().map_or(natural, |coding| coding.code(natural))
    }
}

impl LinearModel {
    /// The formula that was fitted.
    pub fn formula(&self) -> &Formula {
        &self.formula
    }

    /// The predictors, in the order in which [`predict`](Self::predict) takes their settings.
    pub fn variables(&self) -> &[Variable] {
        &self.variables
    }

    /// The transform of the response, if it has one.
    pub fn response_transform(&self) -> Option<Transform> {
        self.formula.response_transform
    }

    /// Takes a value from the model's scale to the response's original units. `None` if no
    /// response has that transform, as with a negative square root.
    pub fn to_original(&self, value: f64) -> Option<f64> {
        match self.response_transform() {
            Some(transform) => transform.invert(value),
            None => value.is_finite().then_some(value),
        }
    }
}
