//! Limits, lives and tools as sentences and tables name them.

use cavaco_analysis::{GroupName, words};
use cavaco_units::Length;

use crate::life::drift::compute::{Scales, limit_name};

impl Scales {
    /// `1.5 µm`, with the digits that a limit on a diameter needs.
    pub(super) fn limit(&self, limit: f64) -> String {
        format!("{} {}", limit_name(limit), self.unit).trim_end().to_owned()
    }

    /// `1.5 µm and 2 µm`.
    pub(super) fn limit_list(&self, limits: impl Iterator<Item = f64>) -> String {
        words::list(limits.map(|limit| self.limit(limit)))
    }

    /// `21 pieces`.
    pub(super) fn life(&self, position: f64) -> String {
        words::amount(position, &self.life_unit)
    }

    pub(super) fn response_heading(&self) -> String {
        words::heading(&self.response, &self.unit)
    }

    pub(super) fn along_heading(&self) -> String {
        words::heading(&self.along, if self.in_pieces() { "" } else { &self.life_unit })
    }
}

/// `None` for the only tool, so that a table drops the column.
pub(super) fn tool_name(name: &GroupName) -> Option<&str> {
    Some(name.label.as_str()).filter(|label| !label.is_empty())
}

pub(super) fn microns(length: Length) -> f64 {
    1000.0 * length.mm()
}
