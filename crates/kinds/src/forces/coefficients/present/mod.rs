//! The section of `coefficients`.

mod figures;
mod line;
mod milling;
mod overlay;
mod traces;
mod turning;

pub(super) use milling::milling;
pub(super) use turning::turning;
