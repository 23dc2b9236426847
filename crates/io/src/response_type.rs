//! What a frequency response measures.

use std::fmt;
use std::str::FromStr;

use cavaco_units::Unit;
use serde::Serialize;

use crate::names::fold;

/// What motion a frequency response gives for each newton of force.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum ResponseType {
    /// Displacement, in m/N.
    Receptance,
    /// Velocity, in m/s/N.
    Mobility,
    /// Acceleration, in m/s²/N.
    Accelerance,
}

impl ResponseType {
    /// The SI unit.
    pub fn unit(self) -> Unit {
        Unit::or_label(match self {
            Self::Receptance => "m/N",
            Self::Mobility => "m/s/N",
            Self::Accelerance => "m/s²/N",
        })
    }

    pub(crate) fn of(unit: &Unit) -> Option<Self> {
        let all = [Self::Receptance, Self::Mobility, Self::Accelerance];
        all.into_iter().find(|kind| unit.conversion_to(&kind.unit()).is_ok())
    }
}

impl FromStr for ResponseType {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match fold(text).as_str() {
            "receptance" | "compliance" => Ok(Self::Receptance),
            "mobility" => Ok(Self::Mobility),
            "accelerance" | "inertance" => Ok(Self::Accelerance),
            _ => Err(format!("`{text}` is not a response type; use receptance, mobility or accelerance")),
        }
    }
}

impl fmt::Display for ResponseType {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&format!("{self:?}").to_lowercase())
    }
}
