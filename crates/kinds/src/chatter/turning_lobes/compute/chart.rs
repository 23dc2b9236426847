//! The limit against the spindle speed.

use cavaco_analysis::flags::Span;
use cavaco_chatter::stability::{TurningBand, best_speeds};
use cavaco_chatter::turning::{Limit, Lobes};
use cavaco_regression::{Estimate, Interval};
use cavaco_units::{Length, SpindleSpeed};

use crate::chatter::stability::compute::{BEST_SPEEDS, asked_speeds, evenly, with_band};
use crate::chatter::stability::options::SpeedFlags;

const POINTS: u32 = 1001;
/// Fewer speeds than this make no line, so the figure gets its own.
const FEWEST_DRAWN: usize = 300;
/// A limit this many times the absolute one is no peak, but the start of speeds that have none.
const ENDLESS: f64 = 1e6;

#[derive(Clone, Copy)]
pub(crate) struct Point {
    pub(crate) speed: SpindleSpeed,
    /// `None` if no width chatters at a frequency that the dynamics cover.
    pub(crate) limit: Option<Limit>,
    /// In mm. Its upper end, or both, may be infinite.
    pub(crate) band: Option<Interval>,
}

impl Point {
    fn at(speed: SpindleSpeed, lobes: &Lobes, band: &TurningBand) -> Self {
        Self { speed, limit: lobes.at(speed), band: band.at(speed) }
    }

    fn width(&self) -> Option<Length> {
        self.limit.map(|limit| limit.width)
    }

    /// The limit in mm; infinite if there is none.
    pub(crate) fn estimate(&self) -> Estimate {
        with_band(self.width().map_or(f64::INFINITY, Length::mm), self.band)
    }
}

pub(crate) struct Chart {
    /// At the speeds asked for.
    pub(crate) asked: Vec<Point>,
    /// Over the same range, close enough to be joined.
    pub(crate) drawn: Vec<Point>,
    /// The widest first.
    pub(crate) best: Vec<Point>,
    /// The end of the first run of drawn speeds, if it has no limit.
    pub(crate) unlimited_up_to: Option<SpindleSpeed>,
}

impl Chart {
    pub(super) fn new(flags: &SpeedFlags, lobes: &Lobes, band: &TurningBand) -> Self {
        let solve = |speeds: Vec<SpindleSpeed>| -> Vec<Point> {
            speeds.into_iter().map(|speed| Point::at(speed, lobes, band)).collect()
        };
        let asked = solve(asked_speeds(flags, POINTS));
        let drawn = match asked[..] {
            [low, .., high] if asked.len() < FEWEST_DRAWN => {
                solve(evenly(Span { low: low.speed, high: high.speed }, POINTS))
            }
            _ => asked.clone(),
        };
        // Any speed of a range may be the best, but of a list only those listed.
        let peaks = if flags.is_range() {
            let width_at = |speed| lobes.at(speed).map(|limit| limit.width);
            best_speeds(&widths(&drawn), Some(&width_at), BEST_SPEEDS)
        } else {
            best_speeds(&widths(&asked), None, BEST_SPEEDS)
        };
        let mut best = solve(peaks.iter().map(|peak| peak.speed).collect());
        best.retain(|peak| peak.width().is_none_or(|width| width.mm() < ENDLESS * lobes.absolute().width.mm()));
        let unlimited_up_to = drawn.iter().take_while(|point| point.limit.is_none()).last().map(|point| point.speed);
        Self { asked, drawn, best, unlimited_up_to }
    }

    /// The lowest and the highest speed asked for.
    pub(crate) fn span(&self) -> Option<(SpindleSpeed, SpindleSpeed)> {
        Some((self.asked.first()?.speed, self.asked.last()?.speed))
    }

    /// How many of the speeds asked for have no limit.
    pub(crate) fn unlimited(&self) -> usize {
        self.asked.iter().filter(|point| point.limit.is_none()).count()
    }
}

fn widths(points: &[Point]) -> Vec<(SpindleSpeed, Option<Length>)> {
    points.iter().map(|point| (point.speed, point.width())).collect()
}
