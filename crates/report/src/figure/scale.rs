//! The range of an axis, and the way from data to the page.

use super::axis::AxisKind;
use super::geometry::{Path, Window, around, between, sides};
use super::layer::{Direction, Shape};
use super::panel::PanelKind;
use super::{Axis, Panel, Point};

/// Ranges stay within this size so that differences cannot overflow.
const LARGEST: f64 = 1e300;
/// So many frames away, a point is as good as infinitely far.
const FAR: f64 = 1e7;
const PADDING: f64 = 0.05;

/// The smallest and largest of the finite values seen.
#[derive(Debug, Clone, Copy)]
pub(super) struct Bounds {
    pub(super) low: f64,
    pub(super) high: f64,
}

impl Bounds {
    pub(super) const EMPTY: Self = Self { low: f64::INFINITY, high: f64::NEG_INFINITY };

    pub(super) fn of(values: impl IntoIterator<Item = f64>) -> Self {
        let mut bounds = Self::EMPTY;
        for value in values {
            if value < bounds.low && value > f64::NEG_INFINITY {
                bounds.low = value;
            }
            if value > bounds.high && value < f64::INFINITY {
                bounds.high = value;
            }
        }
        bounds
    }

    pub(super) fn union(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    pub(super) fn is_empty(self) -> bool {
        self.low > self.high
    }

    /// Bounds that can be divided: not empty, not too large, and not equal but for rounding.
    pub(super) fn usable(self, log: bool) -> Self {
        if self.is_empty() {
            return Self { low: 0.0, high: 1.0 };
        }
        let largest = if log { LARGEST.log10() } else { LARGEST };
        let (low, high) = (self.low.clamp(-largest, largest), self.high.clamp(-largest, largest));
        let size = low.abs().max(high.abs()).max(if log { 1.0 } else { 0.0 });
        if high - low > (size * 1e-12).max(1.0 / LARGEST) {
            return Self { low, high };
        }
        let half = match (log, size > 1e-280) {
            (true, _) => 0.2,
            (false, true) => size * 0.1,
            (false, false) => 1.0,
        };
        Self { low: low - half, high: high + half }
    }
}

/// What the layers ask of one axis, in logarithms if the axis is logarithmic.
struct Extent {
    /// Marks that need some room between them and the frame.
    padded: Bounds,
    /// Marks that may run up to the frame.
    tight: Bounds,
    /// Grids, which fill the frame.
    filled: Bounds,
    /// Values at which the axis ends exactly, if no data lies beyond.
    anchors: Bounds,
}

impl Extent {
    fn add(&mut self, panel: &Panel, direction: Direction) {
        let axis = panel.axis(direction);
        let log = axis.kind == AxisKind::Log;
        let is_x = direction == Direction::Horizontal;
        let transform = |value: f64| if log { value.log10() } else { value };
        let of = |values: &mut dyn Iterator<Item = f64>| Bounds::of(values.map(transform));
        let pick = |&(x, y): &Point| match (x.is_finite() && y.is_finite(), is_x) {
            (false, _) => f64::NAN,
            (true, true) => x,
            (true, false) => y,
        };
        let ends = |spans: &[(f64, f64, f64)]| of(&mut spans.iter().flat_map(|span| [span.1, span.2]));
        let may_touch = is_x && !panel.equal_scales && panel.kind == PanelKind::Cartesian;
        self.anchors = self.anchors.union(of(&mut axis.included.iter().copied()));
        for layer in &panel.layers {
            let (bounds, tight) = match &layer.shape {
                Shape::Line(points) => {
                    let bounds = of(&mut points.iter().map(pick));
                    let tips = of(&mut points.first().into_iter().chain(points.last()).map(|point| point.0));
                    (bounds, may_touch && tips.low <= bounds.low && tips.high >= bounds.high)
                }
                Shape::Points(points) => (of(&mut points.iter().map(pick)), false),
                Shape::Polygon(points) => (of(&mut points.iter().map(pick)), may_touch),
                Shape::Labels(labels) | Shape::BoxedLabels(labels) => {
                    (of(&mut labels.iter().map(|label| pick(&label.0))), false)
                }
                Shape::Band(spans) if is_x => (of(&mut spans.iter().map(|span| span.0)), may_touch),
                Shape::Band(spans) => (ends(spans), false),
                Shape::ErrorBars(along, spans) if *along == direction => (ends(spans), false),
                Shape::ErrorBars(_, spans) => (of(&mut spans.iter().map(|span| span.0)), false),
                Shape::Bars(along, bars) if *along == direction => {
                    self.anchors = self.anchors.union(Bounds::of([transform(0.0)]));
                    (of(&mut bars.iter().map(|bar| bar.1)), false)
                }
                Shape::Bars(along, bars) => {
                    let half = panel.bar_width(*along) / 2.0;
                    (of(&mut bars.iter().flat_map(|bar| [bar.0 - half, bar.0 + half])), false)
                }
                Shape::Rule(along, position) if *along != direction => (Bounds::of([transform(*position)]), false),
                Shape::Span(along, from, to) if *along != direction => (Bounds::of([*from, *to].map(transform)), is_x),
                Shape::Rule(..) | Shape::Span(..) => continue,
                Shape::Contours(grid, _) | Shape::IsoLine(grid, _) | Shape::Region(grid) => {
                    self.filled = self.filled.union(of(&mut if is_x { &grid.xs } else { &grid.ys }.iter().copied()));
                    continue;
                }
            };
            let target = if tight { &mut self.tight } else { &mut self.padded };
            *target = target.union(bounds);
        }
    }

    fn range(&self, fixed: (f64, f64), log: bool) -> Bounds {
        let data = self.padded.union(self.tight).union(self.filled);
        let all = data.union(self.anchors);
        let end = |fixed: f64, free: f64| if fixed.is_finite() { fixed } else { free };
        let whole = Bounds { low: end(fixed.0, all.low), high: end(fixed.1, all.high) };
        if whole.low >= whole.high {
            // One value at most is known. The axis starts there if it was asked for.
            let known = if fixed.0.is_finite() || fixed.1.is_finite() { Bounds::of([fixed.0, fixed.1]) } else { all };
            let usable = known.usable(log);
            let starts_there = !known.is_empty() && !fixed.1.is_finite() && (fixed.0.is_finite() || data.is_empty());
            return if starts_there { Bounds { low: known.low, ..usable }.usable(log) } else { usable };
        }
        let Bounds { mut low, mut high } = whole.usable(log);
        let padding = (high - low) * PADDING;
        if self.anchors.low > data.low && self.padded.low < self.filled.low {
            low = low.min(self.padded.low - padding);
        }
        if self.anchors.high < data.high && self.padded.high > self.filled.high {
            high = high.max(self.padded.high + padding);
        }
        if whole.high - whole.low < padding {
            return Bounds { low, high }.usable(log);
        }
        Bounds { low: end(fixed.0, low), high: end(fixed.1, high) }.usable(log)
    }
}

/// The range of one axis. On a logarithmic axis the ends are logarithms.
#[derive(Debug, Clone, Copy)]
pub(super) struct Scale {
    pub(super) low: f64,
    pub(super) high: f64,
    pub(super) log: bool,
    pub(super) reversed: bool,
}

impl Scale {
    /// The range of an axis that all these panels share.
    pub(super) fn new(axis: &Axis, panels: &[&Panel], direction: Direction) -> Self {
        let log = axis.kind == AxisKind::Log;
        let fixed = panels.iter().find_map(|panel| panel.axis(direction).range);
        let fixed = match (&axis.kind, fixed) {
            (AxisKind::Log, Some((low, high))) => (low.log10(), high.log10()),
            (_, Some(range)) => range,
            (AxisKind::Categories(names), None) => (-0.5, names.len().max(1) as f64 - 0.5),
            (_, None) => (f64::NAN, f64::NAN),
        };
        let empty = Bounds::EMPTY;
        let mut extent = Extent { padded: empty, tight: empty, filled: empty, anchors: empty };
        if !(fixed.0.is_finite() && fixed.1.is_finite()) {
            panels.iter().for_each(|panel| extent.add(panel, direction));
        }
        let Bounds { low, high } = extent.range(fixed, log);
        let reversed = direction == Direction::Vertical && matches!(axis.kind, AxisKind::Categories(_));
        Self { low, high, log, reversed }
    }

    pub(super) fn span(&self) -> f64 {
        self.high - self.low
    }

    /// The same centre with a longer span.
    pub(super) fn widened(self, span: f64) -> Self {
        let extra = (span - self.span()).max(0.0) / 2.0;
        let Bounds { low, high } = Bounds::of([self.low - extra, self.high + extra]).usable(self.log);
        Self { low, high, ..self }
    }

    /// How far along the axis a value lies, from 0 to 1; not a number if it has no place on it.
    pub(super) fn fraction(&self, value: f64) -> f64 {
        if value.is_finite() && (!self.log || value > 0.0) { self.reach(value) } else { f64::NAN }
    }

    /// Like `fraction`, but an infinite value, or zero on a logarithmic axis, is far beyond the frame.
    pub(super) fn reach(&self, value: f64) -> f64 {
        let value = if self.log { value.clamp(0.0, f64::INFINITY).log10() } else { value };
        let fraction = ((value - self.low) / (self.high - self.low)).clamp(-FAR, FAR);
        if self.reversed { 1.0 - fraction } else { fraction }
    }
}

/// Maps data to the page.
#[derive(Debug, Clone)]
pub(super) struct Projection {
    pub(super) x: Scale,
    pub(super) y: Scale,
    pub(super) window: Window,
}

impl Projection {
    pub(super) fn scale(&self, direction: Direction) -> &Scale {
        if direction == Direction::Horizontal { &self.x } else { &self.y }
    }

    /// The place on the page of fractions along the two axes.
    pub(super) fn place(&self, (x, y): Point) -> Point {
        let rect = &self.window.rect;
        if self.window.round {
            return around(rect.centre(), y.clamp(0.0, FAR) * rect.width() / 2.0, x);
        }
        (rect.left + x * (rect.right - rect.left), rect.bottom - y * (rect.bottom - rect.top))
    }

    /// The place of a data point, which is not finite if it has none.
    pub(super) fn project(&self, (x, y): Point) -> Point {
        self.place((self.x.fraction(x), self.y.fraction(y)))
    }

    /// The place of a data point, if it is in view.
    pub(super) fn visible(&self, point: Point) -> Option<Point> {
        let below_centre = self.window.round && self.y.fraction(point.1) < 0.0;
        Some(self.project(point)).filter(|&place| self.window.contains(place) && !below_centre)
    }

    /// A segment between fractions that follows the axes, and so curves on a polar panel.
    pub(super) fn segment(&self, from: Point, to: Point) -> Path {
        let steps =
            if self.window.round { ((to.0 - from.0).abs() * 180.0).clamp(1.0, 180.0) as usize } else { 1 }.max(1);
        (0..=steps).map(|step| self.place(between(from, to, step as f64 / steps as f64))).collect()
    }

    /// The visible part of a rectangle between two corners given as fractions.
    pub(super) fn block(&self, from: Point, to: Point) -> Option<Path> {
        let limited = |fraction: f64| fraction.clamp(0.0, 1.0);
        let turning = self.window.round && (to.0 - from.0).abs() <= 1.0;
        let (left, right) = if turning { (from.0, to.0) } else { (limited(from.0), limited(to.0)) };
        let (bottom, top) = (limited(from.1), limited(to.1));
        if !((right - left).abs() > 0.0 && (top - bottom).abs() > 0.0) {
            return None;
        }
        let (x, y) = (Bounds::of([left, right]), Bounds::of([bottom, top]));
        let corners = [(x.low, y.low), (x.high, y.low), (x.high, y.high), (x.low, y.high)];
        Some(sides(&corners).flat_map(|(from, to)| self.segment(from, to).into_iter().skip(1)).collect())
    }
}
