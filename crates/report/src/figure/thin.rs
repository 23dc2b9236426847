//! Fewer points for the same picture. Every method keeps the extremes.

use std::collections::BTreeMap;

use super::Point;
use super::geometry::{Path, Rect, between, distance, is_finite};

/// A deviation, in pixels, that cannot be seen.
pub(super) const INVISIBLE: f64 = 0.12;

pub(super) fn count(paths: &[Path]) -> usize {
    paths.iter().map(Vec::len).sum()
}

/// Drops the points that lie within a tolerance of the line through the others (Douglas and Peucker).
pub(super) fn simplify(path: &[Point], tolerance: f64) -> Path {
    // Working in pieces bounds the method's quadratic worst case.
    const PIECE: usize = 256;
    let mut kept: Path = path.first().copied().into_iter().collect();
    let last = path.len().saturating_sub(1);
    let mut pending: Vec<_> = (0..last).step_by(PIECE).map(|start| (start, (start + PIECE).min(last))).rev().collect();
    while let Some((start, end)) = pending.pop() {
        let (from, to) = (path[start], path[end]);
        let (across, down) = (to.0 - from.0, to.1 - from.1);
        let length_squared = (across * across + down * down).max(1e-12);
        let mut farthest = (start, tolerance);
        for (index, &point) in path.iter().enumerate().take(end).skip(start + 1) {
            let along = ((point.0 - from.0) * across + (point.1 - from.1) * down) / length_squared;
            let deviation = distance(point, between(from, to, along.clamp(0.0, 1.0)));
            if deviation > farthest.1 {
                farthest = (index, deviation);
            }
        }
        if farthest.0 == start {
            kept.push(to);
        } else {
            pending.extend([(farthest.0, end), (start, farthest.0)]);
        }
    }
    kept
}

/// Simplifies paths as little as will bring them down to a number of points, by two pixels at most.
pub(super) fn simplify_all(mut paths: Vec<Path>, limit: usize) -> Vec<Path> {
    for tolerance in [INVISIBLE, 0.5, 1.4] {
        paths = paths.iter().map(|path| simplify(path, tolerance)).collect();
        if count(&paths) <= limit {
            break;
        }
    }
    paths
}

/// The upper and the lower point of a band at one x.
type Span = (Point, Point);

#[derive(Clone, Copy)]
struct Column {
    first: Span,
    extremes: Span,
    last: Span,
    broken_after: bool,
}

/// Rings around the highest and lowest value in each column of the page, from spans in order of
/// rising x. A span that is not finite breaks the ring, unless the gap is too narrow to see.
pub(super) fn envelope(spans: impl Iterator<Item = Span>, frame: Rect, limit: usize) -> Vec<Path> {
    let width = (2.0 * frame.width() / limit.max(8) as f64).max(1.0);
    let beyond = (frame.width() / width) as usize + 2;
    let mut columns: Vec<Option<Column>> = vec![None; beyond + 1];
    let mut current = 0;
    for span in spans {
        if !(is_finite(span.0) && is_finite(span.1)) {
            if let Some(column) = &mut columns[current] {
                column.broken_after = true;
            }
            continue;
        }
        current = (((span.0.0 - frame.left) / width + 1.0) as usize).min(beyond);
        let column =
            columns[current].get_or_insert(Column { first: span, extremes: span, last: span, broken_after: false });
        if span.0.1 < column.extremes.0.1 {
            column.extremes.0 = span.0;
        }
        if span.1.1 > column.extremes.1.1 {
            column.extremes.1 = span.1;
        }
        (column.last, column.broken_after) = (span, false);
    }

    let mut strips: Vec<Vec<Span>> = Vec::new();
    let mut previous: Option<(usize, Column)> = None;
    for (index, column) in columns.into_iter().enumerate().filter_map(|(index, column)| Some((index, column?))) {
        match (previous, strips.last_mut()) {
            (Some((before, _)), Some(strip)) if before + 1 == index && before > 0 && index < beyond => {
                strip.push(column.extremes)
            }
            (Some((_, before)), Some(strip)) if !before.broken_after => {
                strip.extend([before.last, column.first, column.extremes])
            }
            _ => strips.push(vec![column.first, column.extremes]),
        }
        previous = Some((index, column));
    }
    if let (Some((_, column)), Some(strip)) = (previous, strips.last_mut()) {
        strip.push(column.last);
    }
    strips.iter().map(|strip| ring_around(strip)).collect()
}

/// The outline of a band: along its top and back along its bottom.
pub(super) fn ring_around(strip: &[Span]) -> Path {
    strip.iter().map(|span| span.0).chain(strip.iter().rev().map(|span| span.1)).collect()
}

/// Which square cells of the frame hold a mark already.
struct Cells {
    frame: Rect,
    size: f64,
    columns: usize,
    taken: Vec<bool>,
}

impl Cells {
    fn new(frame: Rect, size: f64) -> Self {
        let (columns, rows) = ((frame.width() / size) as usize + 2, (frame.height() / size) as usize + 2);
        Self { frame, size, columns, taken: vec![false; columns * rows] }
    }

    /// How far a point is from the middle of its cell, in cells.
    fn offset(&self, (x, y): Point) -> f64 {
        distance((((x - self.frame.left) / self.size).fract(), ((y - self.frame.top) / self.size).fract()), (0.5, 0.5))
    }

    /// Takes the cell under a point, and tells whether it was free.
    fn take(&mut self, (x, y): Point) -> bool {
        let (column, row) = (((x - self.frame.left) / self.size) as usize, ((y - self.frame.top) / self.size) as usize);
        self.taken.get_mut(row * self.columns + column).is_some_and(|taken| !std::mem::replace(taken, true))
    }
}

/// The leftmost, rightmost, highest and lowest point.
fn extremes<'a>(mut points: impl Iterator<Item = &'a Point>) -> Vec<Point> {
    let Some(&first) = points.next() else { return Vec::new() };
    let mut found = [first; 4];
    for &point in points {
        let beats = [point.0 < found[0].0, point.0 > found[1].0, point.1 < found[2].1, point.1 > found[3].1];
        if beats != [false; 4] {
            found = std::array::from_fn(|side| if beats[side] { point } else { found[side] });
        }
    }
    found.to_vec()
}

/// One point per occupied cell, with cells as small as the limit allows, and the size of those cells.
pub(super) fn scatter(mut points: Vec<Point>, frame: Rect, limit: usize) -> (Vec<Point>, f64) {
    if points.len() <= limit {
        return (points, 0.0);
    }
    let outermost = extremes(points.iter());
    let mut size = 2.0;
    let mut cells = Cells::new(frame, size);
    points.retain(|&point| cells.take(point));
    loop {
        let mut cells = Cells::new(frame, size);
        // Points near the middle of a cell come first, so that a solid cloud shows no holes.
        let (central, others): (Vec<Point>, Vec<Point>) = points.iter().partition(|&&point| cells.offset(point) < 0.25);
        let mut kept: Vec<Point> = central.into_iter().chain(others).filter(|&point| cells.take(point)).collect();
        if kept.len() <= limit.max(4) {
            kept.extend(outermost);
            return (kept, size);
        }
        size *= 1.2;
    }
}

/// For a line that crosses itself too often to draw whole: only the segments that reach a new cell.
pub(super) fn tangle(mut paths: Vec<Path>, frame: Rect, limit: usize) -> Vec<Path> {
    let mut size = 1.5;
    let outermost = if count(&paths) > limit { extremes(paths.iter().flatten()) } else { Vec::new() };
    while count(&paths) > limit && size < 1000.0 {
        let mut cells = Cells::new(frame, size);
        let mut unseen = outermost.clone();
        let mut kept: Vec<Path> = Vec::new();
        for pair in paths.iter().flat_map(|path| path.windows(2)) {
            let (from, to) = (pair[0], pair[1]);
            let before = unseen.len();
            unseen.retain(|&point| point != from && point != to);
            if cells.take(to) | cells.take(between(from, to, 0.5)) | (unseen.len() < before) {
                match kept.last_mut() {
                    Some(run) if run.last().is_some_and(|&end| distance(end, from) <= 1.5 * size) => run.push(to),
                    _ => kept.push(vec![from, to]),
                }
            }
        }
        paths = kept;
        size *= 1.3;
    }
    paths
}

/// Merges neighbouring `(position, low, high)` spans, with positions between 0 and 1, down to a limit.
pub(super) fn spans(spans: Vec<(f64, f64, f64)>, limit: usize) -> Vec<(f64, f64, f64)> {
    if spans.len() <= limit {
        return spans;
    }
    let mut merged = BTreeMap::new();
    for span in spans {
        let kept = merged.entry((span.0 * limit as f64) as i64).or_insert(span);
        *kept = (kept.0, kept.1.min(span.1), kept.2.max(span.2));
    }
    merged.into_values().collect()
}

/// The largest allowance such that demands, each cut down to it, stay within a total.
pub(super) fn fair_share(mut demands: Vec<usize>, total: usize) -> usize {
    demands.sort_unstable();
    let mut left = total;
    for (served, &demand) in demands.iter().enumerate() {
        let share = left / (demands.len() - served);
        if demand > share {
            return share;
        }
        left -= demand;
    }
    left + demands.last().copied().unwrap_or(0)
}
