//! What a stability chart offers to later analyses.

use std::sync::Arc;

use cavaco_forces::milling::Engagement;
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
    /// `None` where a cut of any size is stable; in milling, any up to [`MillingScope::max_depth`].
    pub(crate) at: Arc<dyn Fn(SpindleSpeed) -> Option<Length> + Send + Sync>,
    /// The lowest and the highest speed charted, if any were.
    pub(crate) charted: Option<(SpindleSpeed, SpindleSpeed)>,
    pub(crate) size: LimitedSize,
    /// Given with [`LimitedSize::MillingDepth`].
    pub(crate) milling: Option<MillingScope>,
}

/// What a limit of the depth in milling holds for.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct MillingScope {
    /// Nothing is known of deeper cuts.
    pub(crate) max_depth: Length,
    pub(crate) teeth: u32,
    pub(crate) engagement: Engagement,
}
