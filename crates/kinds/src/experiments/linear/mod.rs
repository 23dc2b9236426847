//! What every kind that fits a linear model computes and reports of it.

pub(crate) mod compute;
pub(crate) mod present;

pub(crate) use compute::{centre, dataset, formula, needs, with_cells};
pub(crate) use present::{coefficient_unit, equation, units_clause};
