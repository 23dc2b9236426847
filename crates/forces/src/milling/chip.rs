//! The chip that each tooth cuts.

use std::f64::consts::{PI, TAU};

use super::wave::Wave;
use super::{Coefficients, Cutter, Engagement};

/// An arc of one tooth's path over which the chip is h = feed·sin φ + excess. Radians and mm.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Arc {
    pub(super) tooth: usize,
    /// How far the tooth is behind the first.
    pub(super) behind: f64,
    pub(super) start: f64,
    pub(super) width: f64,
    feed: f64,
    excess: f64,
}

impl Arc {
    pub(super) fn wave(&self, coefficients: &Coefficients) -> Wave {
        Wave::of_edge(self.feed, self.excess, coefficients)
    }

    /// The chip at its thickest.
    pub(super) fn thickest(&self) -> f64 {
        self.feed * (PI / 2.0).clamp(self.start, self.start + self.width).sin() + self.excess
    }
}

/// Every arc in which a tooth has a chip.
///
/// Tooth j meets the surface left by whichever earlier tooth reached furthest, so its chip is the least, over
/// those teeth i, of (the feed since i)·sin φ + rⱼ − rᵢ, where that is positive (Kline and DeVor, 1983). Each
/// candidate is a line in sin φ, and so is the least on one interval of it.
pub(super) fn arcs(cutter: &Cutter, engagement: Engagement, feed_per_tooth: f64) -> Vec<Arc> {
    let (pitch, runout, teeth) = (cutter.pitch(), cutter.runout(), cutter.pitch().len());
    let feed_per_radian = feed_per_tooth * teeth as f64 / TAU;
    let (mut arcs, mut behind) = (Vec::new(), 0.0);
    for tooth in 0..teeth {
        let candidates = (1..=teeth).map(|back| (tooth + teeth - back) % teeth).scan(0.0, |feed, earlier| {
            *feed += feed_per_radian * pitch[earlier].radians();
            Some((*feed, runout[tooth].mm() - runout[earlier].mm()))
        });
        let lines: Vec<(f64, f64)> = candidates.collect();
        for (index, &(feed, excess)) in lines.iter().enumerate() {
            let crossing = |other: &(f64, f64)| (excess - other.1) / (other.0 - feed);
            let low = lines[index + 1..].iter().map(crossing).fold((-excess / feed).max(0.0), f64::max);
            let high = lines[..index].iter().map(crossing).fold(1.0, f64::min);
            if low >= high {
                continue;
            }
            let (rising, top) = (low.asin(), high.asin());
            let spans =
                if high < 1.0 { vec![(rising, top), (PI - top, PI - rising)] } else { vec![(rising, PI - rising)] };
            for (from, to) in spans {
                let start = from.max(engagement.entry().radians());
                let width = to.min(engagement.exit().radians()) - start;
                arcs.extend((width > 0.0).then_some(Arc { tooth, behind, start, width, feed, excess }));
            }
        }
        behind += pitch[tooth].radians();
    }
    arcs
}
