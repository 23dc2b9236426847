//! Rectangles and clipping, in pixels from the top left of the page.

use std::f64::consts::TAU;

use super::Point;

/// A run of connected points: an open line, or a ring whose last point joins its first.
pub(super) type Path = Vec<Point>;

pub(super) fn is_finite(point: Point) -> bool {
    point.0.is_finite() && point.1.is_finite()
}

pub(super) fn distance(from: Point, to: Point) -> f64 {
    let (across, down) = (to.0 - from.0, to.1 - from.1);
    (across * across + down * down).sqrt()
}

pub(super) fn between(from: Point, to: Point, fraction: f64) -> Point {
    (from.0 + (to.0 - from.0) * fraction, from.1 + (to.1 - from.1) * fraction)
}

/// The point at a distance from a centre, after a fraction of an anticlockwise turn from the right.
pub(super) fn around(centre: Point, radius: f64, turn: f64) -> Point {
    let (sine, cosine) = (turn * TAU).sin_cos();
    (centre.0 + radius * cosine, centre.1 - radius * sine)
}

/// The sides of a ring, the closing one included.
pub(super) fn sides(ring: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    ring.iter().copied().zip(ring.iter().copied().cycle().skip(1))
}

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) struct Rect {
    pub(super) left: f64,
    pub(super) top: f64,
    pub(super) right: f64,
    pub(super) bottom: f64,
}

impl Rect {
    pub(super) fn new(left: f64, top: f64, width: f64, height: f64) -> Self {
        Self { left, top, right: left + width, bottom: top + height }
    }

    pub(super) fn centred(centre: Point, width: f64, height: f64) -> Self {
        Self::new(centre.0 - width / 2.0, centre.1 - height / 2.0, width, height)
    }

    pub(super) fn width(&self) -> f64 {
        self.right - self.left
    }

    pub(super) fn height(&self) -> f64 {
        self.bottom - self.top
    }

    pub(super) fn centre(&self) -> Point {
        ((self.left + self.right) / 2.0, (self.top + self.bottom) / 2.0)
    }

    pub(super) fn grown(&self, margin: f64) -> Self {
        Self::centred(self.centre(), self.width() + 2.0 * margin, self.height() + 2.0 * margin)
    }

    pub(super) fn overlaps(&self, other: &Self) -> bool {
        self.left < other.right && other.left < self.right && self.top < other.bottom && other.top < self.bottom
    }

    /// The point of the rectangle that is closest to another.
    pub(super) fn nearest(&self, point: Point) -> Point {
        (point.0.max(self.left).min(self.right), point.1.max(self.top).min(self.bottom))
    }

    pub(super) fn corners(&self) -> Path {
        vec![(self.left, self.top), (self.left, self.bottom), (self.right, self.bottom), (self.right, self.top)]
    }

    /// The outline with its corners rounded.
    pub(super) fn rounded(&self, radius: f64) -> Path {
        let inner = self.grown(-radius);
        let centres = inner.corners().into_iter().zip(1..);
        centres
            .flat_map(|(centre, quarter)| {
                (0..=4).map(move |step| around(centre, radius, f64::from(4 * quarter + step) / 16.0))
            })
            .collect()
    }

    pub(super) fn is_crossed_by(&self, (from, to): (Point, Point)) -> bool {
        let apart = from.0.max(to.0) < self.left
            || from.0.min(to.0) > self.right
            || from.1.max(to.1) < self.top
            || from.1.min(to.1) > self.bottom;
        !apart && Window::new(*self, false).clip_segment(from, to).is_some()
    }
}

/// Positive on the inner side of an edge of an anticlockwise outline.
fn depth((from, to): (Point, Point), point: Point) -> f64 {
    (to.1 - from.1) * (point.0 - from.0) - (to.0 - from.0) * (point.1 - from.1)
}

/// The convex area in which data may be drawn: a rectangle, or the circle inside it.
#[derive(Debug, Clone)]
pub(super) struct Window {
    pub(super) rect: Rect,
    pub(super) round: bool,
    pub(super) outline: Path,
}

impl Window {
    pub(super) fn new(rect: Rect, round: bool) -> Self {
        let circle =
            || (0..180).map(|step| around(rect.centre(), rect.width() / 2.0, f64::from(step) / 180.0)).collect();
        Self { rect, round, outline: if round { circle() } else { rect.corners() } }
    }

    /// A point on the frame is inside, even after rounding.
    pub(super) fn contains(&self, (x, y): Point) -> bool {
        const SLACK: f64 = 0.01;
        let rect = &self.rect;
        if self.round {
            return distance(rect.centre(), (x, y)) <= rect.width() / 2.0 + SLACK;
        }
        x >= rect.left - SLACK && x <= rect.right + SLACK && y >= rect.top - SLACK && y <= rect.bottom + SLACK
    }

    /// The visible part of a segment (Cyrus and Beck).
    pub(super) fn clip_segment(&self, from: Point, to: Point) -> Option<(Point, Point)> {
        if self.contains(from) && self.contains(to) {
            return Some((from, to));
        }
        let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
        for edge in sides(&self.outline) {
            let (start, end) = (depth(edge, from), depth(edge, to));
            match (start < 0.0, end < 0.0) {
                (true, true) => return None,
                (true, false) => enter = enter.max(start / (start - end)),
                (false, true) => leave = leave.min(start / (start - end)),
                (false, false) => {}
            }
        }
        (enter <= leave).then(|| (between(from, to, enter), between(from, to, leave)))
    }

    /// The visible runs of a line, which is also broken at each point that is not finite.
    pub(super) fn clip_line(&self, points: &[Point]) -> Vec<Path> {
        let mut runs: Vec<Path> = Vec::new();
        let mut joined = false;
        for pair in points.windows(2) {
            let visible =
                if is_finite(pair[0]) && is_finite(pair[1]) { self.clip_segment(pair[0], pair[1]) } else { None };
            match (visible, runs.last_mut()) {
                (Some((_, to)), Some(run)) if joined => run.push(to),
                (Some((from, to)), _) => runs.push(vec![from, to]),
                (None, _) => {}
            }
            joined = visible.is_some() && self.contains(pair[1]);
        }
        runs
    }

    /// The visible part of a ring (Sutherland and Hodgman).
    pub(super) fn clip_ring(&self, mut ring: Path) -> Path {
        if ring.iter().all(|&point| self.contains(point)) {
            return ring;
        }
        for edge in sides(&self.outline) {
            let mut kept = Vec::with_capacity(ring.len());
            for (from, to) in sides(&ring) {
                let (start, end) = (depth(edge, from), depth(edge, to));
                if start >= 0.0 {
                    kept.push(from);
                }
                if (start < 0.0) != (end < 0.0) {
                    kept.push(between(from, to, start / (start - end)));
                }
            }
            ring = kept;
        }
        ring
    }
}

/// Parallel strokes that fill rings, holes excepted, at an angle in degrees.
pub(super) fn hatch(rings: &[Path], degrees: f64, spacing: f64) -> Vec<Path> {
    let (sine, cosine) = degrees.to_radians().sin_cos();
    let turned = |(x, y): Point| (x * cosine - y * sine, x * sine + y * cosine);
    let mut crossings: Vec<(i64, f64)> = Vec::new();
    for (from, to) in rings.iter().flat_map(|ring| sides(ring)) {
        let (from, to) = (turned(from), turned(to));
        let stroke_after = |level: f64| (level / spacing).ceil() as i64;
        for stroke in stroke_after(from.1.min(to.1))..stroke_after(from.1.max(to.1)) {
            let fraction = (stroke as f64 * spacing - from.1) / (to.1 - from.1);
            crossings.push((stroke, between(from, to, fraction.clamp(0.0, 1.0)).0));
        }
    }
    crossings.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    let back = |&(stroke, along): &(i64, f64)| {
        let level = stroke as f64 * spacing;
        (along * cosine + level * sine, level * cosine - along * sine)
    };
    let inside = crossings.chunks(2).filter(|pair| pair[pair.len() - 1].1 - pair[0].1 > 0.5);
    inside.map(|pair| pair.iter().map(back).collect()).collect()
}
