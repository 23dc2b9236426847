//! Why a cut cannot be modelled.

use cavaco_units::{Angle, Length};

use super::Cutter;

/// A cutter, a cut or a material that the model cannot describe.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum MillingError {
    /// The named size is not positive, or is beyond any machine.
    #[error("the {0} must be positive, from a nanometre to a kilometre, and is {1}")]
    Size(&'static str, Length),
    /// No teeth, or too many.
    #[error("a cutter has from 1 to {most} teeth, not {0}", most = Cutter::MOST_TEETH)]
    Teeth(u32),
    /// The flutes do not climb.
    #[error("the helix angle must lie between −90° and 90°, and is {0}")]
    Helix(Angle),
    /// An entry or exit angle at which there is no chip.
    #[error("a tooth cuts only from 0° to 180°, not at {0}")]
    OutsideCut(Angle),
    /// The entry and the exit angle, in the wrong order.
    #[error("the exit angle, {1}, must come after the entry angle, {0}")]
    ExitBeforeEntry(Angle, Angle),
    /// The radial depth, as a fraction of the diameter, is out of range.
    #[error(
        "the radial depth must be above zero and at most the diameter, and is {}% of it",
        cavaco_units::significant(100.0 * .0, 6)
    )]
    Immersion(f64),
    /// The named list, its length, and the number of teeth that it should match.
    #[error("the {0} takes one value for each tooth: {2}, not {1}")]
    PerTooth(&'static str, usize, u32),
    /// The pitch angles, of this sum, do not divide a turn.
    #[error("the pitch angles must each be positive and add up to 360°; they add up to {0}")]
    Pitch(Angle),
    /// A tooth is off by the cutter's radius or more.
    #[error("a runout of {0} is not small beside the cutter's radius")]
    Runout(Length),
    /// The shear-plane model has no solution, for this reason.
    #[error("the shear-plane model needs {0}")]
    ShearPlane(&'static str),
}

impl MillingError {
    /// What to do about it.
    pub fn remedy(&self) -> &'static str {
        match self {
            Self::Size(..) => "check the value and its unit",
            Self::Teeth(_) => "give the number of flutes or inserts",
            Self::Helix(_) => "measure it from the cutter's axis: straight flutes have 0°",
            Self::OutsideCut(_) | Self::ExitBeforeEntry(..) => {
                "measure both in the direction of rotation: up milling enters at 0°, down milling exits at 180°"
            }
            Self::Immersion(_) => "give the width of the cut; a slot is as wide as the cutter",
            Self::PerTooth(..) | Self::Pitch(_) => "list every tooth once, in the order in which they cut",
            Self::Runout(_) => "check its unit, as in 10um",
            Self::ShearPlane(_) => "check the shear stress and the rake, friction and shear angles",
        }
    }
}

/// The bounds keep every product of sizes far from overflow.
pub(super) fn check_size(name: &'static str, size: Length) -> Result<Length, MillingError> {
    if (1e-6..=1e6).contains(&size.mm()) { Ok(size) } else { Err(MillingError::Size(name, size)) }
}
