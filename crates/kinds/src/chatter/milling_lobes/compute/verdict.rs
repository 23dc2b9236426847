//! Whether one cut chatters.

use cavaco_chatter::stability::{MillingBand, MillingSolver};
use cavaco_process::models::{Mechanism, Stability};
use cavaco_regression::Estimate;
use cavaco_units::{Frequency, Length, SpindleSpeed};

use crate::chatter::stability::compute::with_band;

#[derive(Debug, Clone, Copy)]
pub(crate) struct Cut {
    pub(crate) speed: SpindleSpeed,
    pub(crate) depth: Length,
}

impl Cut {
    /// The search for its limit reaches well past the cut, whatever the chart shows.
    pub(super) fn searched_depth(self, solver: &MillingSolver) -> Length {
        Length::from_mm(solver.max_depth().mm().max(2.0 * self.depth.mm()))
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Verdict {
    /// No lobe lies at a measured frequency, and others are not known.
    OutsideMeasuredBand,
    WithinUncertainty,
    Stable,
    /// In a stable zone above an unstable island.
    StableAboveChatter,
    Chatters,
    /// The lobes allow it, but at this speed a cut that they allow has chattered.
    DeniedByTests,
}

pub(crate) struct Judgement {
    pub(crate) cut: Cut,
    pub(crate) verdict: Verdict,
    /// Unless there is none up to `searched`.
    pub(crate) limit: Option<CutLimit>,
    pub(crate) searched: Length,
}

/// The limit at the cut's speed.
pub(crate) struct CutLimit {
    /// In mm.
    pub(crate) depth: Estimate,
    pub(crate) frequency: Frequency,
    /// By what share it exceeds the cut's depth.
    pub(crate) margin: f64,
}

impl Judgement {
    /// Withdraws a "stable" that the cuts which were tried at this speed do not bear out.
    pub(super) fn heeding(self, limits: &Stability) -> Self {
        let measured = limits.at(self.cut.speed, None).filter(|limit| limit.mechanism == Mechanism::Measured);
        let is_denied = self.verdict == Verdict::Stable && measured.is_some_and(|limit| self.cut.depth > limit.depth);
        if is_denied { Self { verdict: Verdict::DeniedByTests, ..self } } else { self }
    }

    pub(super) fn new(cut: Cut, solver: &MillingSolver, band: &MillingBand) -> Self {
        let Cut { speed, depth } = cut;
        let searched = cut.searched_depth(solver);
        let lowest = solver.limit_up_to(speed, searched);
        let interval = band.at(speed, searched);
        let verdict = if solver.is_blind(speed) {
            Verdict::OutsideMeasuredBand
        } else if interval.is_some_and(|interval| interval.contains(depth.mm())) {
            Verdict::WithinUncertainty
        } else if lowest.is_none_or(|lowest| depth < lowest.depth) {
            Verdict::Stable
        } else if solver.is_stable(speed, depth) {
            Verdict::StableAboveChatter
        } else {
            Verdict::Chatters
        };
        let limit = lowest.map(|lowest| CutLimit {
            depth: with_band(lowest.depth.mm(), interval),
            frequency: lowest.frequency,
            margin: lowest.depth.mm() / depth.mm() - 1.0,
        });
        Self { cut, verdict, limit, searched }
    }
}
