//! The saved form of a model, and the checks on reading one.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::layout::Layout;
use super::{Dependency, LinearModel, Variable, VariableKind};
use crate::numeric::triangle::Triangle;
use crate::{Coding, Formula};

const FORMAT: u32 = 1;

#[derive(Serialize, Deserialize)]
pub(super) struct Saved {
    format: u32,
    formula: String,
    variables: Vec<Variable>,
    coefficients: Vec<NamedValue>,
    aliased: Vec<Dependency>,
    triangular_factor: Vec<Vec<f64>>,
    residual_sd: Option<f64>,
    residual_df: usize,
}

#[derive(Serialize, Deserialize)]
struct NamedValue {
    name: String,
    value: f64,
}

impl From<LinearModel> for Saved {
    fn from(model: LinearModel) -> Self {
        let coefficients = model.terms().map(|(column, value)| NamedValue { name: column.name.clone(), value });
        Self {
            format: FORMAT,
            formula: model.formula.to_string(),
            coefficients: coefficients.collect(),
            variables: model.variables,
            aliased: model.dependencies,
            triangular_factor: model.triangle.rounded(),
            residual_sd: model.residual_sd,
            residual_df: model.residual_df,
        }
    }
}

impl TryFrom<Saved> for LinearModel {
    type Error = String;

    fn try_from(saved: Saved) -> Result<Self, String> {
        if saved.format != FORMAT {
            return Err(format!("the model has format {}; this version reads {FORMAT}", saved.format));
        }
        restore(saved).map_err(|fault| format!("the saved model is damaged: {fault}"))
    }
}

fn restore(saved: Saved) -> Result<LinearModel, String> {
    let require = |holds: bool, fault: &str| if holds { Ok(()) } else { Err(fault.to_owned()) };
    let formula = saved.formula.parse::<Formula>().map_err(|error| error.to_string())?;
    let names = saved.variables.iter().map(|variable| variable.name.as_str());
    require(names.eq(formula.predictors()), "its variables are not those of its formula")?;
    let sound = saved.variables.iter().all(|variable| is_sound(variable, &formula));
    require(sound, "a variable has an impossible range, coding or list of levels")?;
    let layout = Layout::new(&formula, &saved.variables, 0).map_err(|error| error.to_string())?;

    let dropped: BTreeSet<usize> = saved.aliased.iter().map(|alias| alias.column).collect();
    let kept: Vec<usize> = (0..layout.columns.len()).filter(|i| !dropped.contains(i)).collect();
    let size = kept.len();
    let expected = kept.iter().map(|&column| &layout.columns[column].name);
    require(
        size > 0 && expected.eq(saved.coefficients.iter().map(|coefficient| &coefficient.name)),
        "its coefficients are not those of its formula",
    )?;
    let coefficients: Vec<f64> = saved.coefficients.iter().map(|named| named.value).collect();
    require(all_finite(&coefficients, size), "a coefficient is not a finite number")?;
    let fits = |alias: &Dependency| {
        layout.columns.get(alias.column).is_some_and(|column| column.name == alias.name)
            && all_finite(&alias.weights, size)
            && is_magnitude(alias.scale)
    };
    require(saved.aliased.iter().all(fits), "an aliased column does not match the coefficients")?;

    let rows = &saved.triangular_factor;
    let regular = |(i, row): (usize, &Vec<f64>)| all_finite(row, size - i) && row[0].is_normal();
    require(
        rows.len() == size && rows.iter().enumerate().all(regular),
        "its triangular factor is singular or has the wrong size",
    )?;
    require(
        saved.residual_sd.map_or(saved.residual_df == 0, |sd| saved.residual_df > 0 && is_magnitude(sd)),
        "its residual standard deviation does not go with its degrees of freedom",
    )?;
    Ok(LinearModel {
        formula,
        variables: saved.variables,
        layout,
        kept,
        coefficients,
        dependencies: saved.aliased,
        triangle: Triangle::from_fn(size, |i, j| rows[i][j - i].into()),
        residual_sd: saved.residual_sd,
        residual_df: saved.residual_df,
    })
}

fn all_finite(values: &[f64], count: usize) -> bool {
    values.len() == count && values.iter().all(|value| value.is_finite())
}

fn is_magnitude(value: f64) -> bool {
    value.is_finite() && value >= 0.0
}

fn is_sound(variable: &Variable, formula: &Formula) -> bool {
    match &variable.kind {
        &VariableKind::Numeric { min, max, mean, coding } => {
            all_finite(&[min, max], 2)
                && (min..=max).contains(&mean)
                && coding.is_none_or(Coding::is_valid)
                && !formula.is_forced_categorical(&variable.name)
        }
        VariableKind::Categorical { levels } => {
            levels.len() > 1 && levels.iter().collect::<BTreeSet<_>>().len() == levels.len()
        }
    }
}
