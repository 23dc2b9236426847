//! The limit against the spindle speed.

use cavaco_regression::{Estimate, Interval};
use cavaco_report::{Table, row};
use cavaco_units::SpindleSpeed;

use super::solver::{Draws, Edge, Solver};
use super::{POINTS, work};
use crate::chatter::stability::speeds::evenly;
use cavaco_analysis::Unsplit;
use cavaco_analysis::flags::Span;
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::{WarningKind, words};

/// Fewer speeds than this make no line, so the figure gets its own if they take no more than `SPARE_WORK` seconds.
const FEWEST_DRAWN: usize = 100;
const SPARE_WORK: f64 = 3.0;
/// Limits at neighbouring speeds that differ by this factor may lie on different boundaries.
pub(super) const JUMP: f64 = 1.3;

#[derive(Clone)]
pub(super) struct Point {
    pub(super) speed: SpindleSpeed,
    /// From the lowest, the limit. The cut is unstable above the first, stable above the second, and so on.
    pub(super) edges: Vec<Edge>,
    /// The zero-order limit, when it is wanted beside the other.
    pub(super) averaged: Option<Edge>,
    pub(super) band: Option<Interval>,
    /// Whether nothing is known, because the measured band holds no lobe.
    pub(super) is_blind: bool,
}

pub(super) struct Chart {
    pub(super) asked: Vec<Point>,
    /// Closer speeds for the figure, if those asked for are few.
    pub(super) filled: Vec<Point>,
}

impl Point {
    pub(super) fn limit(&self) -> Option<Edge> {
        self.edges.first().copied()
    }

    pub(super) fn estimate(&self) -> Option<Estimate> {
        let interval = self.band.filter(|band| band.upper.is_finite());
        Some(Estimate { interval, ..Estimate::exact(self.limit()?.depth.mm()) })
    }

    pub(super) fn band_ends(&self) -> [Option<f64>; 2] {
        [self.band.map(|band| band.lower), self.band.map(|band| band.upper)]
    }
}

/// Finds the edges above the limit. A stable region up there opens beside a flip or a jump of the limit, so the search
/// starts at those, and spreads for as long as it finds more than one edge.
fn follow_islands(points: &mut [Point], solver: &Solver) {
    let count = points.len();
    let around = |at: usize| at.saturating_sub(1)..(at + 2).min(count);
    let height = |at: usize| points[at].limit().map_or(solver.max_depth, |limit| limit.depth).mm();
    let is_start = |&at: &usize| {
        let is_flip = points[at].limit().map(|limit| limit.is_flip);
        is_flip.is_some_and(|is_flip| is_flip || around(at).any(|other| height(other) > JUMP * height(at)))
    };
    let (mut front, mut seen): (Vec<usize>, _) = ((0..count).filter(is_start).collect(), vec![false; count]);
    loop {
        front.retain(|&at| !std::mem::replace(&mut seen[at], true));
        if front.is_empty() {
            return;
        }
        let speeds: Vec<SpindleSpeed> = front.iter().map(|&at| points[at].speed).collect();
        let found = work::each("Islands", work::of_chart(solver, &speeds), &speeds, |&speed| solver.edges(speed));
        for (at, edges) in std::mem::take(&mut front).into_iter().zip(found) {
            if let Some(edges) = edges.filter(|edges| edges.len() > 1) {
                points[at].edges = edges;
                front.extend(around(at));
            }
        }
    }
}

impl Chart {
    pub(super) fn new(speeds: &[SpindleSpeed], solver: &Solver, averaged: Option<&Solver>, draws: &Draws) -> Self {
        let solve = |speeds: &[SpindleSpeed], draws: Option<&Draws>| {
            let seconds = work::of_chart(solver, speeds) * (1 + draws.map_or(0, Draws::count)) as f64;
            let mut points = work::each("Stability limits", seconds, speeds, |&speed| Point {
                speed,
                edges: solver.limit(speed).into_iter().collect(),
                averaged: averaged.and_then(|averaged| averaged.limit(speed)),
                band: draws.and_then(|draws| draws.interval(speed, solver.max_depth)),
                is_blind: solver.is_blind(speed),
            });
            follow_islands(&mut points, solver);
            points
        };
        let closer = match *speeds {
            [low, .., high] if speeds.len() < FEWEST_DRAWN => evenly(Span { low, high }, POINTS),
            _ => Vec::new(),
        };
        let filled = if work::of_chart(solver, &closer) <= SPARE_WORK { solve(&closer, None) } else { Vec::new() };
        Self { asked: solve(speeds, Some(draws)), filled }
    }

    /// The points that lie close enough to be joined, if any do.
    pub(super) fn line(&self) -> &[Point] {
        if self.asked.len() < FEWEST_DRAWN { &self.filled } else { &self.asked }
    }

    pub(super) fn report(&self, context: &mut Unsplit, solver: &Solver, is_range: bool) {
        self.summarise(context, solver);
        let columns =
            ["speed [rpm]", "limit [mm]", "kind", "frequency [Hz]", "lower [mm]", "upper [mm]", "zero-order [mm]"];
        let mut table = Table::new("lobes", "Limit depth and chatter frequency at each speed", columns);
        let columns = ["speed [rpm]", "depth [mm]", "above it", "kind", "frequency [Hz]"];
        let mut islands = Table::new("islands", "Every boundary, at speeds that have more than one", columns);
        for point in &self.asked {
            let (rpm, limit, [lower, upper]) = (point.speed.rpm(), point.limit(), point.band_ends());
            let kind = limit.map_or(if point.is_blind { "unknown" } else { "stable" }, |limit| limit.kind());
            let (hz, averaged) = (limit.map(|it| it.frequency.hz()), point.averaged.map(|it| it.depth.mm()));
            let shown = if kind == "stable" { format!("stable up to {}", solver.max_depth) } else { kind.to_owned() };
            table.push(row![rpm, limit.map(|limit| limit.depth.mm()), shown, hz, lower, upper, averaged]);
            if !is_range {
                context.quantity(format!("at.{rpm}.limit"), "mm", point.estimate());
                context.verdict(format!("at.{rpm}.kind"), kind);
                context.quantity(format!("at.{rpm}.frequency"), "Hz", hz);
                context.quantity(format!("at.{rpm}.zero_order_limit"), "mm", averaged);
            }
            for (edge, above) in point.edges.iter().zip(["chatter", "stable"].into_iter().cycle()) {
                if point.edges.len() > 1 {
                    islands.push(row![rpm, edge.depth.mm(), above, edge.kind(), edge.frequency.hz()]);
                }
            }
        }
        context.show(table, if self.asked.len() <= 20 { Prominence::Summary } else { Prominence::Folded });
        context.show(islands, Prominence::Folded);
    }

    fn summarise(&self, context: &mut Unsplit, solver: &Solver) {
        let blind = self.asked.iter().filter(|point| point.is_blind).count();
        if blind > 0 {
            context.warn(
                WarningKind::NotComputed,
                format!("the limit is unknown at {}", words::count(blind, "speed")),
                "there no depth chatters at a measured frequency, and other frequencies are not known",
                "widen the band, or give modes",
            );
        }
        if self.asked.is_empty() {
            return;
        }
        context.quantity("max_depth", "mm", solver.max_depth.mm());
        let limits = self.asked.iter().filter_map(|point| Some((point, point.limit()?, point.estimate()?)));
        let Some((point, limit, estimate)) = limits.clone().min_by(|a, b| a.2.value.total_cmp(&b.2.value)) else {
            if blind == 0 {
                context.finding(format!("At these speeds the cut is stable up to {}.", solver.max_depth));
            }
            return;
        };
        context.headline("lowest_limit", "mm", estimate);
        context.quantity("lowest_limit_speed", "rpm", point.speed.rpm());
        context.quantity("chatter_frequency", "Hz", limit.frequency.hz());
        let (depth, speed) = (words::estimate(estimate, "mm"), point.speed);
        let mut finding = format!(
            "Among the speeds asked for, the lowest limit is {depth}, at {speed}, with chatter near {}.",
            limit.frequency
        );
        let flips = limits.clone().filter(|(_, limit, _)| limit.is_flip).count();
        if flips > 0 {
            let speeds = words::count(self.asked.len(), "speed");
            finding += &format!(" Period doubling sets the limit at {flips} of {speeds}.");
        }
        context.finding(finding);
        let ratios = limits.filter_map(|(point, _, it)| Some((point.averaged?.depth.mm() / it.value, point.speed)));
        if let Some((ratio, speed)) = ratios.max_by(|a, b| a.0.total_cmp(&b.0)) {
            context.quantity("zero_order_ratio", "", ratio);
            let ratio = cavaco_units::significant(ratio, 3);
            context.finding(format!("The zero-order limit reaches {ratio} times the Floquet one, at {speed}."));
        }
    }
}
