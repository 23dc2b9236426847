//! What a stability chart offers to later analyses.
#![allow(dead_code, reason = "no kind takes a stability limit yet")]

use std::sync::Arc;

use cavaco_units::{Length, SpindleSpeed};

/// Which size of the cut is limited.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum LimitedSize {
    TurningWidth,
    MillingDepth,
}

/// The largest cut without chatter, at any speed.
#[derive(Clone)]
pub(crate) struct StabilityLimit {
    /// `None` where a cut of any size is stable.
    pub(crate) at: Arc<dyn Fn(SpindleSpeed) -> Option<Length> + Send + Sync>,
    /// The lowest and the highest speed charted, if any were.
    pub(crate) charted: Option<(SpindleSpeed, SpindleSpeed)>,
    pub(crate) size: LimitedSize,
}
