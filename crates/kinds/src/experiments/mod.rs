//! Designed experiments, regression, and advice from their models.

pub(crate) mod advise;
pub(crate) mod factorial;
pub(crate) mod linear;
pub(crate) mod regress;
pub(crate) mod surface;
pub(crate) mod taguchi;
