//! The tested values of one parameter, and how far from them a model holds.

use serde::{Deserialize, Serialize};

use crate::parameter::{Parameter, Range};

/// Reports show four digits, and a value converted from inches is seldom typed with more.
const SHOWN_DIGITS: f64 = 5e-4;
/// Sheets give their settings to two or three digits, so a smaller difference is none.
const WRITTEN_DIGITS: f64 = 0.02;
/// Force coefficients move by a few per cent, less than their intervals, over this change of speed.
pub(crate) const SLIGHT_CHANGE: f64 = 0.2;
/// Angles that come from a rounded immersion agree to about this many degrees.
const SAME_ANGLE: f64 = 0.01;

/// How far a model may be used from the values at which a parameter was tested.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Hold {
    /// The model has a term for it, which holds inside the range. A window stays inside.
    Fitted,
    /// It matters, but the model has no term for it, as when all tests had one value. A window stays inside.
    Held,
    /// It was seen beside the data, or assumed. Leaving the range is remarked on, and bounds nothing.
    Noted,
    /// It matters little. Leaving the range by more than 20% is remarked on.
    Slight,
    /// The tests varied it widely, and the model is an average over them. Every use is remarked on.
    Averaged,
    /// The model describes this value alone, and any other is refused.
    Exact,
    /// The model works out the effect of any value, as with force and depth.
    Computed,
}

/// The values of one parameter under which a model was made.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Tested {
    /// Which parameter.
    pub parameter: Parameter,
    /// Its values.
    #[serde(flatten)]
    pub range: Range,
    /// What they mean for other values.
    pub hold: Hold,
}

impl Tested {
    /// Whether a search must stay inside the range.
    pub fn is_bound(&self) -> bool {
        matches!(self.hold, Hold::Fitted | Hold::Held)
    }

    /// Whether the tests had clearly different values.
    pub fn varies(&self) -> bool {
        !Range::single(self.range.low).widened(WRITTEN_DIGITS).contains(self.range.high)
    }

    pub(super) fn is_pooled(&self) -> bool {
        self.hold == Hold::Averaged || (self.hold == Hold::Held && self.varies())
    }

    pub(crate) fn admits(&self, value: f64) -> bool {
        match self.hold {
            Hold::Fitted => self.range.widened(SHOWN_DIGITS).contains(value),
            Hold::Held | Hold::Noted | Hold::Averaged => self.range.widened(WRITTEN_DIGITS).contains(value),
            Hold::Slight => self.range.widened(SLIGHT_CHANGE).contains(value),
            Hold::Computed => true,
            Hold::Exact => {
                let is_same = |value: f64| (value - self.range.low).abs() <= SAME_ANGLE;
                // An edge at 180° − κ cuts the same chip.
                is_same(value) || (self.parameter == Parameter::EdgeAngle && is_same(180.0 - value))
            }
        }
    }
}
