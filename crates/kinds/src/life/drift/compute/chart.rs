//! A tool's curve, its bands and its diameter between resets, as points to draw.

use cavaco_regression::spacing;
use cavaco_tool_life::wear::{Curve, Life, WearFit};

use super::offsets::Offsets;

/// Bands are slow to work out, and nobody reads more charts than this.
pub(crate) const MOST_CHARTS: usize = 64;
const STEPS: usize = 80;
/// An extrapolated life is drawn up to this many times the last reading.
const FURTHEST: f64 = 2.0;

/// Points are a position and a value.
pub(crate) struct Chart {
    /// From the first reading to the last.
    pub(crate) curve: Vec<(f64, f64)>,
    /// From there to the furthest life; empty if none lies beyond.
    pub(crate) extrapolated: Vec<(f64, f64)>,
    /// Each life that is near enough to draw, with its limit.
    pub(crate) lives: Vec<(f64, f64)>,
    /// The interval of the curve. Empty without a scatter, as is `reading_band`.
    pub(crate) mean_band: Vec<BandPoint>,
    /// The interval of one more reading.
    pub(crate) reading_band: Vec<BandPoint>,
    /// The mean diameter in µm from the middle of its band; empty without a plan of resets.
    pub(crate) diameter: Vec<(f64, f64)>,
}

pub(crate) struct BandPoint {
    pub(crate) position: f64,
    pub(crate) low: f64,
    pub(crate) high: f64,
}

impl Chart {
    /// `lives` are the limits that the curve reaches, each with its life.
    pub(super) fn new(fit: &WearFit, lives: impl Iterator<Item = (f64, Life)>, offsets: Option<&Offsets>) -> Self {
        let (first, last) = fit.readings().range();
        let near = lives.filter(|(_, life)| life.value <= FURTHEST * last);
        let lives: Vec<(f64, f64)> = near.map(|(limit, life)| (life.value, limit)).collect();
        let end = lives.iter().map(|(life, _)| *life).fold(last, f64::max);
        let line = |from, to| positions(fit, from, to).into_iter().map(|at| (at, fit.value(at))).collect();
        let band = |ends: fn(&WearFit, f64) -> Option<(f64, f64)>| {
            let point = |position| ends(fit, position).map(|(low, high)| BandPoint { position, low, high });
            positions(fit, first, end).into_iter().filter_map(point).collect()
        };
        Self {
            curve: line(first, last),
            extrapolated: if end > last { line(last, end) } else { Vec::new() },
            lives,
            mean_band: band(WearFit::mean_band),
            reading_band: band(WearFit::reading_band),
            diameter: offsets.map(|offsets| diameter(fit, offsets)).unwrap_or_default(),
        }
    }
}

/// Positions at which to draw the curve, ends included.
fn positions(fit: &WearFit, from: f64, to: f64) -> Vec<f64> {
    if fit.curve() != Curve::Interpolation {
        return spacing::linear(from, to, STEPS).collect();
    }
    let readings = fit.readings().points().iter().map(|(position, _)| *position);
    let corners = readings.filter(|position| from < *position && *position < to);
    [from].into_iter().chain(corners).chain([to]).collect()
}

/// A saw-tooth: each reset takes the diameter back to where it started.
fn diameter(fit: &WearFit, Offsets { band, plan, .. }: &Offsets) -> Vec<(f64, f64)> {
    let start = 1000.0 * plan.start.mm();
    let growth = 1000.0 * band.growth.mm();
    let (mut from, _) = fit.readings().range();
    let mut points = Vec::new();
    for to in plan.resets.iter().map(|reset| reset.position).chain([plan.end]) {
        for position in positions(fit, from, to) {
            points.push((position, start + growth * (fit.value(position) - fit.value(from))));
        }
        from = to;
    }
    points
}
