//! The share of a motor's power that reaches the cut.

use cavaco_analysis::{Error, Record, Result, WarningKind, words};

/// A round value for a geared or belt-driven spindle, measured on none.
const ILLUSTRATIVE: f64 = 0.8;

/// Above zero, and at most one.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Efficiency {
    share: f64,
    is_assumed: bool,
}

impl Efficiency {
    /// The given efficiency, checked, or else an illustrative one.
    pub(crate) fn new(given: Option<f64>) -> Result<Self> {
        let share = given.unwrap_or(ILLUSTRATIVE);
        if share <= 0.0 || share > 1.0 {
            let cause = format!("the efficiency must be above 0 and at most 100%, not {}", words::percent(share));
            return Err(Error::new(cause, "write it as 0.8 or 80%"));
        }
        Ok(Self { share, is_assumed: given.is_none() })
    }

    pub(crate) fn share(self) -> f64 {
        self.share
    }

    pub(crate) fn is_assumed(self) -> bool {
        self.is_assumed
    }

    pub(crate) fn warn_if_assumed(self, record: &mut Record) {
        if self.is_assumed {
            let symptom = format!("the efficiency of {} is illustrative", words::percent(self.share));
            record.warn(WarningKind::Assumption, symptom, "none was given", "give --efficiency");
        }
    }
}
