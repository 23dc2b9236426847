//! Joining the boundaries at neighbouring speeds into lines and a region.

use cavaco_chatter::milling::{Boundary, Kind};
use cavaco_report::figure::Point as Place;

use crate::chatter::milling_lobes::compute::chart::Point;

/// A stroke is looked for among so many of the latest, which is more than one speed has boundaries.
const OPEN_STROKES: usize = 8;

/// Where an unstable span starts or ends.
#[derive(Clone, Copy)]
struct Level {
    mm: f64,
    /// `None` for the top of the chart, which is not drawn.
    kind: Option<Kind>,
}

/// The boundaries at one speed, from the lowest.
pub(super) struct Column {
    rpm: f64,
    levels: Vec<Level>,
    is_blind: bool,
}

impl From<&Point> for Column {
    fn from(point: &Point) -> Self {
        let level = |boundary: &Boundary| Level { mm: boundary.depth.mm(), kind: Some(boundary.kind) };
        Self { rpm: point.speed.rpm(), levels: point.boundaries.iter().map(level).collect(), is_blind: point.is_blind }
    }
}

impl Column {
    /// An even number of levels: a span that is open above ends at the top of the chart.
    fn closed_levels(&self, top: f64) -> Vec<Level> {
        let mut levels = self.levels.clone();
        if !levels.len().is_multiple_of(2) {
            levels.push(Level { mm: top, kind: None });
        }
        levels
    }

    fn unstable_spans(&self) -> usize {
        self.levels.len().div_ceil(2)
    }
}

/// The unbroken strokes of each kind of boundary.
#[derive(Default)]
pub(super) struct Lines {
    hopf: Vec<Vec<Place>>,
    flip: Vec<Vec<Place>>,
}

impl Lines {
    /// As one line with breaks.
    pub(super) fn of(&self, kind: Kind) -> Vec<Place> {
        let strokes = match kind {
            Kind::Hopf => &self.hopf,
            Kind::Flip => &self.flip,
        };
        strokes.join(&(f64::NAN, f64::NAN))
    }

    /// Carries on the stroke that ends at `from`, or starts one.
    fn draw(&mut self, kind: Option<Kind>, from: Place, to: Place) {
        let strokes = match kind {
            Some(Kind::Hopf) => &mut self.hopf,
            Some(Kind::Flip) => &mut self.flip,
            None => return,
        };
        match strokes.iter_mut().rev().take(OPEN_STROKES).find(|stroke| stroke.last() == Some(&from)) {
            Some(stroke) => stroke.push(to),
            None => strokes.push(vec![from, to]),
        }
    }

    fn join(&mut self, left: &Column, right: &Column, top: f64) {
        let middle = left.rpm.midpoint(right.rpm);
        let mut before = left.closed_levels(top);
        let mut after = right.closed_levels(top);
        // An island or a gap that only one side has closes halfway to the other.
        let ending = take_tips(&mut before, &after);
        let starting = take_tips(&mut after, &before);
        for (rpm, tips) in [(left.rpm, ending), (right.rpm, starting)] {
            for [low, high] in tips {
                let tip = if high.kind.is_none() { top } else { low.mm.midpoint(high.mm) };
                self.draw(low.kind, (rpm, low.mm), (middle, tip));
                self.draw(high.kind, (rpm, high.mm), (middle, tip));
            }
        }
        for (start, end) in before.into_iter().zip(after) {
            let from = (left.rpm, start.mm);
            let to = (right.rpm, end.mm);
            if start.kind == end.kind {
                self.draw(start.kind, from, to);
            } else {
                let halfway = (middle, start.mm.midpoint(end.mm));
                self.draw(start.kind, from, halfway);
                self.draw(end.kind, halfway, to);
            }
        }
    }
}

pub(super) fn lines(columns: &[Column], top: f64) -> Lines {
    let mut lines = Lines::default();
    for (left, right) in columns.iter().zip(columns.iter().skip(1)) {
        if !left.is_blind && !right.is_blind {
            lines.join(left, right, top);
        }
    }
    lines
}

/// Takes out of `more` the neighbouring pairs that `fewer` has no match for: the tips of islands and of gaps.
fn take_tips(more: &mut Vec<Level>, fewer: &[Level]) -> Vec<[Level; 2]> {
    let mut tips = Vec::new();
    while more.len() > fewer.len() {
        let misfit_without_pair = |at: usize| {
            let rest = more[..at].iter().chain(&more[at + 2..]);
            rest.zip(fewer).map(|(own, other)| (own.mm - other.mm).abs()).sum::<f64>()
        };
        let pairs = 0..more.len() - 1;
        let at = pairs.min_by(|&a, &b| misfit_without_pair(a).total_cmp(&misfit_without_pair(b))).unwrap_or(0);
        tips.push([more.remove(at), more.remove(at)]);
    }
    tips
}

/// The unstable region as one polygon, so that no seams show. Its parts hang from the top by threads of no width.
pub(super) fn region(columns: &[Column], top: f64) -> Vec<Place> {
    // Halfway from the column before; at either end of the chart, the end itself.
    let border_before = |at: usize| {
        let before = &columns[at.saturating_sub(1)];
        let after = &columns[at.min(columns.len() - 1)];
        before.rpm.midpoint(after.rpm)
    };
    let mut polygon = Vec::new();
    let mut start = 0;
    for run in columns.chunk_by(|a, b| a.unstable_spans() == b.unstable_spans()) {
        let from = border_before(start);
        let to = border_before(start + run.len());
        let first = &run[0];
        let last = &run[run.len() - 1];
        let side = |level: usize| {
            let depth = |column: &Column| column.levels.get(level).map_or(top, |level| level.mm);
            let mut side = vec![(from, depth(first))];
            side.extend(run.iter().map(|column| (column.rpm, depth(column))));
            side.push((to, depth(last)));
            side
        };
        for span in 0..first.unstable_spans() {
            let lower_side = side(2 * span);
            let upper_side = side(2 * span + 1);
            polygon.push((from, top));
            polygon.extend(lower_side);
            polygon.extend(upper_side.into_iter().rev());
            polygon.push((from, top));
        }
        start += run.len();
    }
    polygon
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_island_closes_on_itself_and_is_not_joined_to_the_boundary_above() {
        let level = |&mm: &f64| Level { mm, kind: Some(if mm < 5.0 { Kind::Flip } else { Kind::Hopf }) };
        let column = |rpm, depths: &[f64]| Column { rpm, levels: depths.iter().map(level).collect(), is_blind: false };
        let lines = lines(&[column(1.0, &[8.0]), column(2.0, &[2.0, 3.0, 8.5]), column(3.0, &[9.0])], 10.0);
        assert_eq!(lines.of(Kind::Hopf), [(1.0, 8.0), (2.0, 8.5), (3.0, 9.0)]);
        let flip = lines.of(Kind::Flip);
        assert!(flip.contains(&(1.5, 2.5)) && flip.contains(&(2.5, 2.5)));
        assert!(flip.iter().all(|(_, mm)| mm.is_nan() || (2.0..=3.0).contains(mm)));
    }
}
