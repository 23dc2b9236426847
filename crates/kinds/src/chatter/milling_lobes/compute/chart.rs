//! The limit against the spindle speed.

use std::ops::Range;

use cavaco_analysis::flags::Span;
use cavaco_chatter::milling::{Boundary, Kind};
use cavaco_chatter::stability::{MillingBand, MillingSolver};
use cavaco_regression::{Estimate, Interval};
use cavaco_units::{Length, SpindleSpeed};

use super::work;
use crate::chatter::stability::compute::{evenly, with_band};

pub(super) const POINTS: u32 = 400;
/// Fewer speeds than this make no line, so the figure gets its own if they take no more than `SPARE_WORK` seconds.
const FEWEST_DRAWN: usize = 100;
const SPARE_WORK: f64 = 3.0;
/// Limits at neighbouring speeds that differ by this factor may lie on different boundaries.
const JUMP: f64 = 1.3;

#[derive(Clone)]
pub(crate) struct Point {
    pub(crate) speed: SpindleSpeed,
    /// From the lowest, the limit. The cut is unstable above the first, stable above the second, and so on.
    pub(crate) boundaries: Vec<Boundary>,
    /// The zero-order limit, when it is wanted beside the other.
    pub(crate) averaged: Option<Boundary>,
    /// Of the limit, in mm. An end beyond the search is infinite.
    pub(crate) band: Option<Interval>,
    /// Whether nothing is known, because the measured band holds no lobe.
    pub(crate) is_blind: bool,
}

impl Point {
    pub(crate) fn limit(&self) -> Option<Boundary> {
        self.boundaries.first().copied()
    }

    /// The limit in mm.
    pub(crate) fn estimate(&self) -> Option<Estimate> {
        Some(with_band(self.limit()?.depth.mm(), self.band))
    }

    /// The limit, or else the end of the search.
    pub(super) fn stable_depth(&self, max_depth: Length) -> Length {
        self.limit().map_or(max_depth, |limit| limit.depth)
    }
}

pub(crate) struct Chart {
    pub(crate) asked: Vec<Point>,
    /// Closer speeds for the figure, if those asked for are few.
    filled: Vec<Point>,
}

impl Chart {
    pub(super) fn new(
        speeds: &[SpindleSpeed],
        solver: &MillingSolver,
        averaged: Option<&MillingSolver>,
        band: &MillingBand,
    ) -> Self {
        let closer = match *speeds {
            [low, .., high] if speeds.len() < FEWEST_DRAWN => evenly(Span { low, high }, POINTS),
            _ => Vec::new(),
        };
        let is_affordable = work::of_chart(solver, &closer) <= SPARE_WORK;
        // They only give the line its shape, so they get no band.
        let filled = if is_affordable { solve(&closer, solver, averaged, None) } else { Vec::new() };
        Self { asked: solve(speeds, solver, averaged, Some(band)), filled }
    }

    /// The points that lie close enough to be joined, if any do.
    pub(crate) fn line(&self) -> &[Point] {
        if self.asked.len() < FEWEST_DRAWN { &self.filled } else { &self.asked }
    }

    /// The lowest and the highest speed asked for.
    pub(crate) fn span(&self) -> Option<(SpindleSpeed, SpindleSpeed)> {
        Some((self.asked.first()?.speed, self.asked.last()?.speed))
    }
}

fn solve(
    speeds: &[SpindleSpeed],
    solver: &MillingSolver,
    averaged: Option<&MillingSolver>,
    band: Option<&MillingBand>,
) -> Vec<Point> {
    let limits_at_each_speed = 1 + band.map_or(0, MillingBand::draws);
    let seconds = work::of_chart(solver, speeds) * limits_at_each_speed as f64;
    let mut points = work::each("Stability limits", seconds, speeds, |&speed| Point {
        speed,
        boundaries: solver.limit(speed).into_iter().collect(),
        averaged: averaged.and_then(|averaged| averaged.limit(speed)),
        band: band.and_then(|band| band.at(speed, solver.max_depth())),
        is_blind: solver.is_blind(speed),
    });
    follow_islands(&mut points, solver);
    points
}

/// Finds the boundaries above the limit. They are costly, so the search starts only where a stable region may open,
/// and spreads to the neighbours for as long as it finds more than one boundary.
fn follow_islands(points: &mut [Point], solver: &MillingSolver) {
    let count = points.len();
    let mut front: Vec<usize> = (0..count).filter(|&at| may_open_island(points, at, solver.max_depth())).collect();
    let mut is_searched = vec![false; count];
    while !front.is_empty() {
        for &at in &front {
            is_searched[at] = true;
        }
        let speeds: Vec<SpindleSpeed> = front.iter().map(|&at| points[at].speed).collect();
        let found = work::each("Islands", work::of_chart(solver, &speeds), &speeds, |&speed| solver.boundaries(speed));
        let mut next = Vec::new();
        for (at, boundaries) in front.into_iter().zip(found) {
            if let Some(boundaries) = boundaries.filter(|boundaries| boundaries.len() > 1) {
                points[at].boundaries = boundaries;
                next.extend(around(at, count).filter(|&neighbour| !is_searched[neighbour]));
            }
        }
        // Two islands may grow towards the same speed.
        next.sort_unstable();
        next.dedup();
        front = next;
    }
}

/// A stable region above the limit opens beside a flip, or beside a jump of the limit.
fn may_open_island(points: &[Point], at: usize, max_depth: Length) -> bool {
    let Some(limit) = points[at].limit() else { return false };
    let is_much_higher = |point: &Point| point.stable_depth(max_depth).mm() > JUMP * limit.depth.mm();
    limit.kind == Kind::Flip || points[around(at, points.len())].iter().any(is_much_higher)
}

/// A position and its neighbours, among `count`.
fn around(at: usize, count: usize) -> Range<usize> {
    at.saturating_sub(1)..(at + 2).min(count)
}
