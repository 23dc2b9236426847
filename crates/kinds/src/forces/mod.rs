//! Cutting forces, and their coefficients.

pub(crate) mod coefficients;
pub(crate) mod milling;
