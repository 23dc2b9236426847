//! A model in plain numbers, for evaluation outside this crate.

use super::LinearModel;
use super::layout::Part;
use crate::{Confidence, Transform};

/// All that [`LinearModel::predict`] computes with, so that arithmetic alone repeats it.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Recipe {
    /// The columns x that have a coefficient, each with that coefficient.
    pub terms: Vec<(RecipeColumn, f64)>,
    /// Each aliased column, with the weights of the terms' columns that it equalled in the data, and
    /// its root mean square there. A point that breaks the equality has no prediction.
    pub aliased: Vec<(RecipeColumn, Vec<f64>, f64)>,
    /// The R with RᵀR = XᵀX, each row from its diagonal element on. The leverage is |R⁻ᵀx|².
    pub triangular_factor: Vec<Vec<f64>>,
    /// t·s, on the scale of the transformed response; `None` for a saturated model.
    pub margin: Option<f64>,
}

/// A column of the design matrix: the product of its numbers where all its levels are set, and else zero.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct RecipeColumn {
    /// function(coded value)^power, as the position of the variable, the function and the power.
    pub numbers: Vec<(usize, Option<Transform>, f64)>,
    /// The position of a variable, and that of its level.
    pub levels: Vec<(usize, usize)>,
}

impl LinearModel {
    /// The numbers behind predictions with intervals at `confidence`.
    pub fn recipe(&self, confidence: Confidence) -> Recipe {
        let column = |index: usize| {
            let mut column = RecipeColumn::default();
            for part in &self.layout.columns[index].parts {
                match *part {
                    Part::Number(factor) => {
                        let (variable, factor) = &self.layout.factors[factor];
                        column.numbers.push((*variable, factor.function, factor.power));
                    }
                    Part::Level { variable, level, .. } => column.levels.push((variable, level)),
                }
            }
            column
        };
        let multiplier = confidence.t_multiplier(self.residual_df as f64);
        Recipe {
            terms: self.kept.iter().zip(&self.coefficients).map(|(&index, &value)| (column(index), value)).collect(),
            aliased: self.dependencies.iter().map(|it| (column(it.column), it.weights.clone(), it.scale)).collect(),
            triangular_factor: self.triangle.rounded(),
            margin: self.residual_sd.map(|sd| multiplier * sd).filter(|margin| margin.is_finite()),
        }
    }
}
