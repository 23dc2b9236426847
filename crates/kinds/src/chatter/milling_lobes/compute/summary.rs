//! What the chart comes to as a whole.

use cavaco_chatter::milling::Kind;
use cavaco_regression::Estimate;
use cavaco_units::{Frequency, SpindleSpeed};

use super::chart::Point;

pub(crate) struct Summary {
    pub(crate) lowest: Lowest,
    /// At how many speeds period doubling sets the limit.
    pub(crate) flips: usize,
    /// Only where both methods were used.
    pub(crate) zero_order_excess: Option<Excess>,
}

/// The lowest limit among the speeds asked for.
pub(crate) struct Lowest {
    pub(crate) speed: SpindleSpeed,
    /// In mm.
    pub(crate) depth: Estimate,
    pub(crate) frequency: Frequency,
}

/// The greatest ratio of the zero-order limit to the Floquet one.
pub(crate) struct Excess {
    pub(crate) ratio: f64,
    pub(crate) speed: SpindleSpeed,
}

impl Summary {
    pub(super) fn new(points: &[Point]) -> Option<Self> {
        let limits = points.iter().filter_map(|point| {
            Some(Lowest { speed: point.speed, depth: point.estimate()?, frequency: point.limit()?.frequency })
        });
        let excesses = points.iter().filter_map(|point| {
            let ratio = point.averaged?.depth.mm() / point.limit()?.depth.mm();
            Some(Excess { ratio, speed: point.speed })
        });
        Some(Self {
            lowest: limits.min_by(|a, b| a.depth.value.total_cmp(&b.depth.value))?,
            flips: points.iter().filter_map(Point::limit).filter(|limit| limit.kind == Kind::Flip).count(),
            zero_order_excess: excesses.max_by(|a, b| a.ratio.total_cmp(&b.ratio)),
        })
    }
}
