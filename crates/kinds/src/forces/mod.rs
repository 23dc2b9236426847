//! Cutting forces, and their coefficients.

pub(crate) mod coefficients;
pub(crate) mod efficiency;
pub(crate) mod engagement;
pub(crate) mod milling;
