//! What can be read at a point of the plane, and the limits set on it.

use crate::parameter::Parameter;

/// Something that is known at every point of a window's plane, if the window has the model for it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Quantity {
    /// A parameter of the cut, in its own unit.
    Parameter(Parameter),
    /// Q, in cm³/min.
    RemovalRate,
    /// The mean roughness, in the unit of its model.
    Roughness,
    /// The roughness that a single part stays under.
    RoughnessBound,
    /// The median tool life, in minutes of feeding through the work.
    Life,
    /// Q/(1 + tft/T), in cm³/min.
    NetRemovalRate,
    /// The cost of a cm³.
    Cost,
    /// The force along the cutting speed, in N; in milling, its mean.
    Force,
    /// In N·m.
    Torque,
    /// At the tool, in kW.
    CuttingPower,
    /// At the motor, in kW.
    MotorPower,
    /// The deepest cut that does not vibrate, in mm.
    StableDepth,
    /// The depth over that, in per cent.
    StabilityUsed,
}

/// One of the models of a window.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Model {
    /// The finish.
    Roughness,
    /// The tool life.
    Life,
    /// The cutting force.
    Force,
    /// The stability limit.
    Stability,
}

/// Who set a limit.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Origin {
    /// The user, for this job.
    Asked,
    /// The machine.
    Machine,
    /// The speeds that a [`Costing`](crate::models::Costing) allows.
    Economics,
    /// An end of a range in a model's scope.
    Tested(Model),
}

/// Which side of a value is allowed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Side {
    /// It is a lower limit.
    AtLeast,
    /// It is an upper limit.
    AtMost,
}

/// A bound on a quantity.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Limit {
    /// What is limited.
    pub quantity: Quantity,
    /// Which side is allowed.
    pub side: Side,
    /// Above zero, in the quantity's unit.
    pub bound: f64,
    /// Who set it.
    pub origin: Origin,
}

impl Limit {
    /// The excess where a model gives nothing: what is not known to be allowed is forbidden.
    const UNKNOWN: f64 = 1e6;

    /// An upper limit, set by the user.
    pub fn at_most(quantity: Quantity, bound: f64) -> Self {
        Self { quantity, side: Side::AtMost, bound, origin: Origin::Asked }
    }

    /// A lower limit, set by the user.
    pub fn at_least(quantity: Quantity, bound: f64) -> Self {
        Self { quantity, side: Side::AtLeast, bound, origin: Origin::Asked }
    }

    /// The same limit, from another origin.
    #[must_use]
    pub fn set_by(self, origin: Origin) -> Self {
        Self { origin, ..self }
    }

    /// How far a value is past the limit, as a share of it. Zero or less is allowed.
    pub(super) fn excess(&self, value: Option<f64>) -> f64 {
        let Some(value) = value.filter(|value| !value.is_nan()) else { return Self::UNKNOWN };
        let over = (value - self.bound) / self.bound;
        let excess = if self.side == Side::AtMost { over } else { -over };
        excess.clamp(-Self::UNKNOWN, Self::UNKNOWN)
    }
}
