//! What is known against a model, whatever the cut.

use serde::{Deserialize, Serialize};

/// A reason to doubt every result of a model. It goes with the model, and with all that is built on it.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Flaw {
    /// It misses its own runs by more than repeated runs differ.
    LackOfFit,
    /// Its band of frequencies leaves out a mode whose lowest real part is deeper by this factor.
    ModeLeftOut(f64),
    /// It takes a force that comes in pulses for its average.
    AveragedForce,
}
