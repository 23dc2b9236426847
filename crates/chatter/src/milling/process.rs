//! The cutter, its engagement and the material.

use cavaco_units::{Angle, Stress};

const MOST_TEETH: u32 = 1000;

/// Why a milling cut cannot be analysed. `Display` gives the cause.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum MillingError {
    /// No teeth, or more than any cutter has.
    #[error("a cutter has from 1 to {MOST_TEETH} teeth, not {0}")]
    Teeth(u32),
    /// The entry and exit angles do not rise within half a turn.
    #[error("a tooth must enter before it exits, both between 0° and 180°")]
    Engagement,
    /// The tangential coefficient is not above zero, or the radial one is negative.
    #[error("the tangential cutting coefficient must be above zero, and the radial one zero or more")]
    Coefficients,
    /// Neither axis has a mode.
    #[error("there is no mode in x or in y, and a rigid machine does not chatter")]
    Rigid,
}

impl MillingError {
    /// What to do about it.
    pub fn remedy(&self) -> String {
        match self {
            Self::Teeth(_) => "Give the number of teeth on the cutter.",
            Self::Engagement => "Give a radial immersion above 0 and at most 1.",
            Self::Coefficients => "Check the values and their units: 600MPa is 600 N/mm².",
            Self::Rigid => "Give at least one mode.",
        }
        .to_owned()
    }
}

/// A cut by straight, equally spaced teeth.
///
/// x is the feed direction and a tooth's angle φ runs from the y axis: up milling enters at 0°, down
/// milling exits at 180°. A chip of thickness h and depth a gives Ft = Kt·a·h and Fr = Kr·a·h, so
/// Fx = −Ft·cos φ − Fr·sin φ and Fy = Ft·sin φ − Fr·cos φ.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Process {
    teeth: u32,
    entry: Angle,
    exit: Angle,
    kt: Stress,
    kr: Stress,
}

impl Process {
    /// From the angles between which a tooth cuts, and the tangential and radial cutting coefficients.
    pub fn new(teeth: u32, entry: Angle, exit: Angle, kt: Stress, kr: Stress) -> Result<Self, MillingError> {
        let (tangential, radial) = (kt.n_per_mm2(), kr.n_per_mm2());
        if !(1..=MOST_TEETH).contains(&teeth) {
            Err(MillingError::Teeth(teeth))
        } else if !(0.0 <= entry.degrees() && entry < exit && exit.degrees() <= 180.0) {
            Err(MillingError::Engagement)
        } else if !(tangential > 0.0 && radial >= 0.0 && (tangential + radial).is_finite()) {
            Err(MillingError::Coefficients)
        } else {
            Ok(Self { teeth, entry, exit, kt, kr })
        }
    }

    /// The number of teeth.
    pub fn teeth(self) -> u32 {
        self.teeth
    }

    /// The angle at which a tooth starts to cut.
    pub fn entry(self) -> Angle {
        self.entry
    }

    /// The angle at which a tooth leaves the cut.
    pub fn exit(self) -> Angle {
        self.exit
    }

    /// The tangential cutting coefficient.
    pub fn kt(self) -> Stress {
        self.kt
    }

    /// The radial cutting coefficient.
    pub fn kr(self) -> Stress {
        self.kr
    }
}
