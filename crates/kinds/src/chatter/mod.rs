//! Measuring and predicting chatter.

pub(crate) mod blim;
pub(crate) mod detect;
pub(crate) mod milling_lobes;
pub(crate) mod modal;
mod response;
mod stability;
pub(crate) mod turning_lobes;
