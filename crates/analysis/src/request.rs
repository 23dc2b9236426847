//! What is asked of an analysis, whatever its kind.

use crate::flags::{DataFlags, ReportFlags};

pub(crate) struct Request {
    pub(crate) id: String,
    pub(crate) kind: &'static str,
    pub(crate) title: String,
    /// Whether it ends in a decision, which a report then opens with.
    pub(crate) decides: bool,
    pub(crate) data: DataFlags,
    pub(crate) report: ReportFlags,
}
