//! The sentences, tables and figures of a linear fit.

mod anova;
mod coefficients;
mod diagnostics;
mod equation;
mod plots;
mod reduction;
mod summary;

pub(crate) use anova::{Source, report_anova};
pub(crate) use coefficients::report_coefficients;
pub(crate) use diagnostics::report_diagnostics;
pub(crate) use equation::{coded_variable, coefficient_unit, equation, units_clause};
pub(crate) use equation::{show_coded_equation, show_fitted_equation, show_natural_equation};
pub(crate) use plots::{draw_diagnostics, grid};
pub(crate) use reduction::report_reduction;
pub(crate) use summary::{describe_readings, report_summary, warn_if_saturated};
