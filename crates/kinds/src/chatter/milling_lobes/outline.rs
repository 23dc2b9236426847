//! Joining the edges at neighbouring speeds into boundaries and a region.

use cavaco_report::figure::Point as Place;

use super::chart::Point;

/// A depth in mm, and whether it is a flip; `None` for the top of the chart.
type Level = (f64, Option<bool>);

/// The unstable spans at a speed, as an even number of levels.
fn levels(point: &Point, top: f64) -> Vec<Level> {
    let edges = point.edges.iter().map(|edge| (edge.depth.mm(), Some(edge.is_flip)));
    edges.chain((point.edges.len() % 2 == 1).then_some((top, None))).collect()
}

/// Takes out of `more` the neighbouring pairs that `fewer` has no match for: the tips of islands and of gaps.
fn take_tips(more: &mut Vec<Level>, fewer: &[Level]) -> Vec<[Level; 2]> {
    let mut tips = Vec::new();
    while more.len() > fewer.len() {
        let misfit = |at: usize| {
            let rest = more[..at].iter().chain(&more[at + 2..]);
            rest.zip(fewer).map(|(a, b)| (a.0 - b.0).abs()).sum::<f64>()
        };
        let at = (0..more.len() - 1).min_by(|&a, &b| misfit(a).total_cmp(&misfit(b))).unwrap_or(0);
        tips.push([more.remove(at), more.remove(at)]);
    }
    tips
}

/// The Hopf and the flip boundaries, each as one line with breaks.
pub(super) fn boundaries(points: &[Point], top: f64) -> [Vec<Place>; 2] {
    let mut strokes: [Vec<Vec<Place>>; 2] = Default::default();
    let mut draw = |is_flip: Option<bool>, from: Place, to: Place| {
        let Some(strokes) = is_flip.map(|is_flip| &mut strokes[usize::from(is_flip)]) else { return };
        match strokes.iter_mut().rev().take(8).find(|stroke| stroke.last() == Some(&from)) {
            Some(stroke) => stroke.push(to),
            None => strokes.push(vec![from, to]),
        }
    };
    for (left, right) in points.iter().zip(points.iter().skip(1)).filter(|(a, b)| !a.is_blind && !b.is_blind) {
        let (from, to) = (left.speed.rpm(), right.speed.rpm());
        let (mut before, mut after, middle) = (levels(left, top), levels(right, top), from.midpoint(to));
        for (rpm, tips) in [(from, take_tips(&mut before, &after)), (to, take_tips(&mut after, &before))] {
            for [low, high] in tips {
                let tip = (middle, if high.1.is_none() { top } else { low.0.midpoint(high.0) });
                [low, high].into_iter().for_each(|level| draw(level.1, (rpm, level.0), tip));
            }
        }
        for (a, b) in before.into_iter().zip(after) {
            if a.1 == b.1 {
                draw(a.1, (from, a.0), (to, b.0));
            } else {
                draw(a.1, (from, a.0), (middle, a.0.midpoint(b.0)));
                draw(b.1, (middle, a.0.midpoint(b.0)), (to, b.0));
            }
        }
    }
    strokes.map(|strokes| strokes.join(&(f64::NAN, f64::NAN)))
}

/// The unstable region as one polygon, so that no seams show. Its parts hang from the top by threads of no width.
pub(super) fn region(points: &[Point], top: f64) -> Vec<Place> {
    let (mut polygon, mut start) = (Vec::new(), 0_usize);
    let between = |at: usize| {
        let [before, after] = [at.saturating_sub(1), at.min(points.len() - 1)].map(|at| points[at].speed.rpm());
        before.midpoint(after)
    };
    for run in points.chunk_by(|a, b| a.edges.len().div_ceil(2) == b.edges.len().div_ceil(2)) {
        let (from, to) = (between(start), between(start + run.len()));
        let side = |level: usize| {
            let depth = |point: &Point| point.edges.get(level).map_or(top, |edge| edge.depth.mm());
            let inner = run.iter().map(|point| (point.speed.rpm(), depth(point)));
            [(from, depth(&run[0]))]
                .into_iter()
                .chain(inner)
                .chain([(to, depth(&run[run.len() - 1]))])
                .collect::<Vec<_>>()
        };
        for level in (0..run[0].edges.len()).step_by(2) {
            let around = side(level).into_iter().chain(side(level + 1).into_iter().rev());
            polygon.extend([(from, top)].into_iter().chain(around).chain([(from, top)]));
        }
        start += run.len();
    }
    polygon
}

#[cfg(test)]
mod tests {
    use cavaco_units::{Frequency, Length, SpindleSpeed};

    use super::super::solver::Edge;
    use super::*;

    #[test]
    fn an_island_closes_on_itself_and_is_not_joined_to_the_boundary_above() {
        let point = |rpm, depths: &[f64]| {
            let edge =
                |&mm: &f64| Edge { depth: Length::from_mm(mm), is_flip: mm < 5.0, frequency: Frequency::default() };
            let edges = depths.iter().map(edge).collect();
            Point { speed: SpindleSpeed::from_rpm(rpm), edges, averaged: None, band: None, is_blind: false }
        };
        let [hopf, flip] = boundaries(&[point(1.0, &[8.0]), point(2.0, &[2.0, 3.0, 8.5]), point(3.0, &[9.0])], 10.0);
        assert_eq!(hopf, [(1.0, 8.0), (2.0, 8.5), (3.0, 9.0)]);
        assert!(flip.contains(&(1.5, 2.5)) && flip.contains(&(2.5, 2.5)));
        assert!(flip.iter().all(|place| place.1.is_nan() || (2.0..=3.0).contains(&place.1)));
    }
}
