//! Why a tap test gives no modes.

use crate::StructureError;

/// Why a tap test gives no modes. `Display` gives the cause.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum ModalError {
    /// The band holds too few frequencies to fit.
    #[error("the band holds {0} frequencies above zero, and a fit needs at least 12")]
    FewFrequencies(usize),
    /// Nothing in the band resonates.
    #[error("there is no mode between {0:.1} and {1:.1} Hz")]
    NoMode(f64, f64),
    /// The number of modes asked for is out of range.
    #[error("the number of modes must be from 1 to 20, not {0}")]
    Count(usize),
    /// The data hold fewer distinct modes than were asked for.
    #[error("{asked} modes were asked for, and only {found} can be told apart")]
    FewerModes {
        /// The number asked for.
        asked: usize,
        /// The number found.
        found: usize,
    },
    /// The window's time constant is not above zero.
    #[error("the time constant of the window must be above zero")]
    Window,
    /// Records differ in rate, or a record's channels in length.
    #[error("the records must hold finite force and response of equal length, at one sample rate")]
    Records,
    /// The force has no short pulse.
    #[error("the force shows no hammer hit")]
    NoHit,
    /// No hit is fit to use.
    #[error("every hit was rejected: {0}")]
    AllRejected(String),
    /// Two of the three directions lie on one line.
    #[error("two of the three directions lie within 10° of one line")]
    Directions,
    /// The numbers describe no structure.
    #[error(transparent)]
    Structure(#[from] StructureError),
}

impl ModalError {
    /// What to do about it.
    pub fn remedy(&self) -> String {
        match self {
            Self::FewFrequencies(_) => "Widen the band, or measure with a finer resolution.",
            Self::NoMode(..) => "Choose a band that holds a peak, and check the response type.",
            Self::Count(_) | Self::FewerModes { .. } => "Ask for another number, or leave it to the program.",
            Self::Window => "Give a time such as 0.1s.",
            Self::Records => "Export every record with the same settings.",
            Self::NoHit => "Check which column is the force.",
            Self::AllRejected(_) => "Tap again, once and more lightly, or widen the range of the input.",
            Self::Directions => "Tap in directions well apart, such as 0°, 45° and 90°.",
            Self::Structure(error) => return error.remedy(),
        }
        .to_owned()
    }
}
