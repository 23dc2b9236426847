//! A model averaged over its blocks.

use nalgebra::DMatrix;

use crate::model::layout::Layout;
use crate::numeric::triangle::Triangle;
use crate::{FitError, LinearModel};

/// Takes out the first term, the blocks, by a change of parameters: the intercept becomes their plain
/// average, and the covariance and degrees of freedom stay those of the whole fit. No column may be aliased.
pub(super) fn averaged(model: &LinearModel) -> Result<LinearModel, FitError> {
    let (blocks, size) = (model.variables[0].levels().len(), model.coefficients.len());
    let element = |i, j| if i <= j { model.triangle.at(i, j).value() } else { 0.0 };
    // With the centred block columns first, the last rows of the new R describe the other columns alone.
    let reordered = DMatrix::from_fn(size, size, |i, j| match j + 1 {
        next if next < blocks => element(i, next) - element(i, 0) / blocks as f64,
        next if next == blocks => element(i, 0),
        _ => element(i, j),
    });
    let (whole, first) = (reordered.qr().unpack_r(), blocks - 1);
    let mut coefficients = model.coefficients[first..].to_vec();
    coefficients[0] = model.coefficients[0] + model.coefficients[1..blocks].iter().sum::<f64>() / blocks as f64;
    let (formula, variables) = (model.formula.without(0), model.variables[1..].to_vec());
    Ok(LinearModel {
        layout: Layout::new(&formula, &variables, 0)?,
        formula,
        variables,
        kept: (0..size - first).collect(),
        coefficients,
        dependencies: Vec::new(),
        triangle: Triangle::from_fn(size - first, |i, j| whole[(first + i, first + j)].into()),
        ..*model
    })
}
