//! The predicted revolution against each measured one.

use cavaco_forces::identify::Overlay;
use cavaco_forces::milling::{Coefficients, Cut, MillingError};
use cavaco_units::Length;

use super::traces::RecordedCut;

/// A miss above this share of the force is more than noise and a little runout give.
const POOR_MATCH: f64 = 0.3;

pub(crate) struct Overlays {
    pub(crate) cuts: Vec<OverlaidCut>,
    /// `None` if no trace holds any force.
    pub(crate) miss: Option<Miss>,
}

pub(crate) struct OverlaidCut {
    /// That of its [`RecordedCut`].
    pub(crate) number: u32,
    pub(crate) feed: Length,
    pub(crate) overlay: Overlay,
}

/// The range of the model's relative error over the traces.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Miss {
    pub(crate) best: f64,
    pub(crate) worst: f64,
}

impl Miss {
    pub(crate) fn is_poor(self) -> bool {
        self.worst > POOR_MATCH
    }
}

impl Overlays {
    /// `cut_at` gives the model's cut at a feed per tooth.
    pub(super) fn new(
        recorded: &[RecordedCut],
        cut_at: impl Fn(Length) -> Result<Cut, MillingError>,
        coefficients: &Coefficients,
    ) -> Result<Self, MillingError> {
        let mut cuts = Vec::new();
        for &RecordedCut { number, feed, ref steady, .. } in recorded {
            let overlay = steady.overlay(&cut_at(feed)?, coefficients);
            cuts.push(OverlaidCut { number, feed, overlay });
        }
        let errors = cuts.iter().filter_map(|cut| cut.overlay.relative_error);
        let best = errors.clone().reduce(f64::min);
        let worst = errors.reduce(f64::max);
        let miss = best.zip(worst).map(|(best, worst)| Miss { best, worst });
        Ok(Self { cuts, miss })
    }

    /// The cut whose K(θ) is the least disturbed by edge forces and runout.
    pub(crate) fn thickest_chip(&self) -> Option<&OverlaidCut> {
        self.cuts.iter().max_by(|a, b| a.feed.mm().total_cmp(&b.feed.mm()))
    }
}
