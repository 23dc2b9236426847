//! The speeds that remove the most metal.

use cavaco_chatter::stability::{Among, productive_speeds};
use cavaco_forces::milling::Engagement;
use cavaco_units::{FeedBasis, Length, SpindleSpeed};

use super::chart::{Chart, Point};
use crate::chatter::milling_lobes::options::MillingLobes;
use crate::chatter::stability::compute::BEST_SPEEDS;

pub(crate) struct Best {
    pub(crate) point: Point,
    /// The limit, or the greatest depth searched.
    pub(crate) depth: Length,
    /// In cm³/min, if the diameter and the feed are given.
    pub(crate) removal_rate: Option<f64>,
}

pub(super) fn find(chart: &Chart, options: &MillingLobes, engagement: Engagement) -> Vec<Best> {
    // One speed leaves nothing to choose.
    if chart.asked.len() < 2 {
        return Vec::new();
    }
    let known = chart.asked.iter().filter(|point| !point.is_blind);
    let depths: Vec<_> = known.map(|point| (point.speed, point.stable_depth(options.max_depth))).collect();
    let among = if options.speeds.is_range() { Among::Range } else { Among::List };
    let chosen = productive_speeds(&depths, among, BEST_SPEEDS).into_iter().filter_map(|best| {
        let point = chart.asked.iter().find(|point| point.speed == best.speed)?.clone();
        let removal_rate = removal_rate(best.speed, best.limit, options, engagement);
        Some(Best { point, depth: best.limit, removal_rate })
    });
    chosen.collect()
}

fn removal_rate(speed: SpindleSpeed, depth: Length, options: &MillingLobes, engagement: Engagement) -> Option<f64> {
    let section_mm2 = depth.mm() * engagement.immersion() * options.diameter?.mm();
    let feed_rate = speed.feed_rate(options.feed_per_tooth?.per(FeedBasis::Tooth, options.teeth), options.teeth);
    Some(section_mm2 * feed_rate.mm_per_min() / 1e3)
}
