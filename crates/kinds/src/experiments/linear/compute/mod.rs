//! From columns to a fit, and the doubts about it.

mod adequacy;
mod columns;
mod fitted;
mod mesh;
mod residuals;

pub(crate) use adequacy::Adequacy;
pub(crate) use columns::{dataset, design_needs, formula, needs, spelt, whole_dataset, with_cells};
pub(crate) use fitted::{Fitted, centre, fit};
pub(crate) use mesh::Mesh;
pub(crate) use residuals::{LISTED_RUNS, Residuals};
