//! The speeds that allow the largest cut, and those that remove the most metal.

use cavaco_units::{Length, SpindleSpeed};

use super::peaks::{self, Between, Sample};

/// A speed worth running at.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct BestSpeed {
    /// The spindle speed.
    pub speed: SpindleSpeed,
    /// The width or depth at which chatter starts there.
    pub limit: Length,
}

/// What the speeds of a chart stand for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Among {
    /// Samples of a range, where the neighbours of a good speed are no alternative to it: only peaks count.
    Range,
    /// The only speeds that the machine has: each counts.
    List,
}

/// The `count` highest peaks of a chart of limits at rising speeds, the highest first.
///
/// An end that the chart rises to is a peak. Two peaks are one unless the chart falls between them to 90% of the
/// lower. Speeds without a limit (`None`) are not peaks, and nor is the climb towards them.
///
/// With `between`, the limit at any speed, each peak is moved to the top between its neighbours.
pub fn best_speeds(
    chart: &[(SpindleSpeed, Option<Length>)],
    between: Option<&dyn Fn(SpindleSpeed) -> Option<Length>>,
    count: usize,
) -> Vec<BestSpeed> {
    let curve: Vec<Sample> =
        chart.iter().map(|&(speed, limit)| Sample { speed, merit: limit.map(Length::mm) }).collect();
    let mm_between = between.map(|limit_at| move |speed: SpindleSpeed| limit_at(speed).map(Length::mm));
    let peaks = peaks::highest(&curve, mm_between.as_ref().map(|mm_at| mm_at as Between), count);
    peaks.into_iter().map(|peak| BestSpeed { speed: peak.speed, limit: Length::from_mm(peak.merit) }).collect()
}

/// The `count` speeds of a chart, at rising speeds, that remove the most metal, the best first.
///
/// At one feed for each tooth or revolution, the removal rate goes with limit × speed. Over a range, its peaks are
/// told apart as in [`best_speeds`].
pub fn productive_speeds(chart: &[(SpindleSpeed, Length)], among: Among, count: usize) -> Vec<BestSpeed> {
    let mut all: Vec<BestSpeed> = chart.iter().map(|&(speed, limit)| BestSpeed { speed, limit }).collect();
    let productivity = |cut: &BestSpeed| cut.limit.mm() * cut.speed.rpm();
    match among {
        Among::Range => {
            let sample = |cut: &BestSpeed| Sample { speed: cut.speed, merit: Some(productivity(cut)) };
            let curve: Vec<Sample> = all.iter().map(sample).collect();
            peaks::highest(&curve, None, count).into_iter().map(|peak| all[peak.position]).collect()
        }
        Among::List => {
            all.sort_by(|a, b| productivity(b).total_cmp(&productivity(a)));
            all.truncate(count);
            all
        }
    }
}
