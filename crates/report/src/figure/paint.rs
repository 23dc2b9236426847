//! Draws the layers of one panel.

use super::canvas::{Canvas, POINT_BYTES, marker_bytes};
use super::field::{self, Levels};
use super::geometry::{Path, Rect, is_finite};
use super::labels::Obstacles;
use super::layer::{Direction, Shape};
use super::scale::Projection;
use super::style::{Dash, Pen, Style, Tone, WHITE, blend};
use super::{Layer, Panel, Point, thin};

pub(super) const SHADE_OPACITY: f64 = 0.2;
/// More markers than this only make a figure slow to draw.
const MOST_MARKERS: usize = 4000;
const BAR_BYTES: usize = 6 * POINT_BYTES;

/// About how many bytes of SVG a layer would take if nothing were left out.
pub(super) fn demand(layer: &Layer) -> usize {
    match &layer.shape {
        Shape::Line(points) | Shape::Polygon(points) => points.len() * POINT_BYTES,
        Shape::Points(points) => points.len() * marker_bytes(layer.style.marker()),
        Shape::Band(spans) => spans.len() * 2 * POINT_BYTES,
        Shape::ErrorBars(_, spans) => spans.len() * BAR_BYTES,
        Shape::Bars(_, bars) => bars.len() * BAR_BYTES,
        Shape::Labels(labels) | Shape::BoxedLabels(labels) => labels.len().min(100) * 200,
        Shape::Contours(..) => 150_000,
        Shape::IsoLine(..) | Shape::Region(_) => 30_000,
        Shape::Rule(..) | Shape::Span(..) => 0,
    }
}

/// Draws markers in a style. Unless they are crowded, a white edge parts those that overlap.
pub(super) fn markers(canvas: &mut Canvas, centres: &[Point], style: &Style, radius: f64, crowded: bool) {
    if style.hollow {
        let edge = Pen::solid(style.colour(), (radius * 0.28).max(1.5));
        canvas.markers(centres, style.marker(), radius * 0.88, WHITE, Some(edge));
    } else {
        canvas.markers(centres, style.marker(), radius, style.colour(), (!crowded).then_some(Pen::solid(WHITE, 1.2)));
    }
}

/// Draws solid or hollow bars.
pub(super) fn bars(canvas: &mut Canvas, rings: &[Path], style: &Style) {
    if style.hollow {
        canvas.outlined(rings, WHITE, Pen::solid(style.colour(), 2.5));
    } else {
        // Grey is lightened, or bars that matter less would look the heaviest.
        let lightening = if style.tone == Tone::Neutral { 0.4 } else { 0.0 };
        canvas.fill(rings, blend(style.colour(), WHITE, lightening), 1.0);
    }
}

/// Draws a bar between two points, with caps.
pub(super) fn error_bar(from: Point, to: Point, direction: Direction, capped: [bool; 2]) -> Vec<Path> {
    let (across, down) = direction.point(8.0, 0.0);
    let cap = |(x, y): Point| vec![(x - across, y - down), (x + across, y + down)];
    let caps = [from, to].into_iter().zip(capped).filter(|end| end.1).map(|end| cap(end.0));
    caps.chain([vec![from, to]]).collect()
}

pub(super) struct Painter<'a> {
    pub(super) canvas: &'a mut Canvas,
    pub(super) projection: &'a Projection,
    /// The bytes of SVG that one layer may take.
    pub(super) allowance: usize,
    /// Marks are scaled with the type, which is smaller in narrow panels.
    pub(super) weight: f64,
    pub(super) obstacles: Obstacles,
    /// Whether filled contours lie underneath, so that marks need a white rim.
    pub(super) on_colour: bool,
}

impl Painter<'_> {
    pub(super) fn layer(&mut self, panel: &Panel, layer: &Layer, levels: &[Levels]) {
        let (style, projection) = (&layer.style, self.projection);
        match &layer.shape {
            Shape::Line(points) => self.line(points, style),
            Shape::Points(points) => self.points(points, style),
            Shape::Band(spans) => self.band(spans, style),
            Shape::ErrorBars(direction, spans) => self.error_bars(*direction, spans, style),
            Shape::Bars(direction, heights) => self.bars(*direction, heights, panel.bar_width(*direction), style),
            Shape::Rule(direction, position) => {
                let across = projection.scale(direction.other()).fraction(*position);
                let line = projection.segment(direction.point(across, 0.0), direction.point(across, 1.0));
                self.stroke(&projection.window.clip_line(&line), style.rule_pen(self.weight));
            }
            Shape::Span(direction, from, to) => {
                let [from, to] = [*from, *to].map(|end| projection.scale(direction.other()).reach(end));
                let ring = projection.block(direction.point(from, 0.0), direction.point(to, 1.0));
                self.canvas.fill(ring.as_slice(), style.colour(), SHADE_OPACITY);
            }
            Shape::Polygon(points) => self.polygon(points, style),
            Shape::Contours(grid, title) => {
                if let Some(levels) = levels.iter().find(|levels| levels.title == *title) {
                    field::contours(self, grid, levels);
                }
            }
            Shape::IsoLine(grid, level) => field::iso_line(self, grid, *level, style),
            Shape::Region(grid) => field::region(self, grid, style),
            Shape::Labels(_) | Shape::BoxedLabels(_) => {}
        }
    }

    pub(super) fn point_limit(&self) -> usize {
        (self.allowance / POINT_BYTES / if self.on_colour { 2 } else { 1 }).max(16)
    }

    pub(super) fn stroke(&mut self, lines: &[Path], pen: Pen) {
        if self.on_colour {
            self.canvas.stroke(lines, Pen::solid(WHITE, pen.width + 3.0));
        }
        self.canvas.stroke(lines, pen);
        self.obstacles.add_lines(lines);
    }

    fn line(&mut self, points: &[Point], style: &Style) {
        let (window, limit) = (&self.projection.window, self.point_limit());
        let mut pen = style.pen(self.weight);
        let mut places: Path = points.iter().map(|&point| self.projection.project(point)).collect();
        let is_trace = !window.round && points.iter().map(|point| point.0).filter(|x| x.is_finite()).is_sorted();
        let two_per_column = 2 * window.rect.width() as usize;
        if !is_trace || pen.dash != Dash::Solid || places.len() <= 8 * two_per_column {
            places.dedup_by(|next, last| (next.0 - last.0).abs() + (next.1 - last.1).abs() < 2.0 * thin::INVISIBLE);
            let runs = thin::simplify_all(window.clip_line(&places), limit);
            if !is_trace || thin::count(&runs) <= limit.min(two_per_column) {
                if thin::count(&runs) > two_per_column {
                    pen.width = pen.width.min(1.5);
                }
                return self.stroke(&thin::tangle(runs, window.rect, limit), pen);
            }
        }
        // Many swings to a pixel: the area that they sweep looks the same and draws far faster.
        let rings = thin::envelope(places.iter().map(|&place| (place, place)), window.rect, limit);
        let pen = Pen::solid(pen.colour, pen.width.min(2.0));
        if rings.iter().flatten().all(|&place| window.contains(place)) {
            let rings = thin::simplify_all(rings, limit);
            self.canvas.outlined(&rings, pen.colour, pen);
            self.obstacles.add_lines(&rings);
        } else {
            // Outlining the clipped area would draw a line along the frame where the data is out of view.
            let edges = rings.iter().flat_map(|ring| window.clip_line(ring)).collect();
            self.stroke(&thin::tangle(thin::simplify_all(edges, limit / 2), window.rect, limit), pen);
            self.shade(rings, style, 1.0);
        }
    }

    fn shade(&mut self, rings: Vec<Path>, style: &Style, opacity: f64) {
        let visible = rings.into_iter().map(|ring| self.projection.window.clip_ring(ring)).collect();
        self.canvas.fill(&thin::simplify_all(visible, self.point_limit()), style.colour(), opacity);
    }

    fn points(&mut self, points: &[Point], style: &Style) {
        let places: Path = points.iter().filter_map(|&point| self.projection.visible(point)).collect();
        let copies = if self.on_colour { 2 } else { 1 };
        let limit = (self.allowance / marker_bytes(style.marker()) / copies).clamp(4, MOST_MARKERS);
        let crowded = places.len() > 400;
        let (places, cell) = thin::scatter(places, self.projection.window.rect, limit);
        let full = style.marker_radius(self.weight);
        let radius = if crowded { (cell * 0.8).max(4.5).min(full) } else { full };
        if self.on_colour {
            self.canvas.markers(&places, style.marker(), radius, WHITE, Some(Pen::solid(WHITE, 6.0)));
        }
        markers(self.canvas, &places, style, radius, crowded);
        let side = 2.4 * radius + if self.on_colour { 6.0 } else { 0.0 };
        self.obstacles.markers.extend(places.iter().map(|&place| Rect::centred(place, side, side)));
    }

    /// Spans as fractions of the axes, low end first; not numbers where a value is not finite.
    fn fractions(&self, direction: Direction, spans: impl Iterator<Item = (f64, f64, f64)>) -> Vec<(f64, f64, f64)> {
        let (across, along) = (self.projection.scale(direction.other()), self.projection.scale(direction));
        let convert = |(position, from, to): (f64, f64, f64)| {
            let position = if from.is_finite() && to.is_finite() { across.fraction(position) } else { f64::NAN };
            let (from, to) = (along.reach(from), along.reach(to));
            (position, from.min(to), from.max(to))
        };
        spans.map(convert).collect()
    }

    fn band(&mut self, spans: &[(f64, f64, f64)], style: &Style) {
        let projection = self.projection;
        let mut spans = self.fractions(Direction::Vertical, spans.iter().copied());
        let limit = self.point_limit().min(6000);
        if projection.window.round {
            spans = thin::spans(spans, limit / 2);
        }
        // An end far beyond the frame is brought near it, or its neighbours' edges would turn vertical.
        let place = |x: f64, y: f64| projection.place((x, if y < -1e6 { -1.0 } else { y }));
        let places: Vec<_> = spans.iter().map(|&(x, low, high)| (place(x, high), place(x, low))).collect();
        let rings = if 2 * places.len() > limit && !projection.window.round {
            thin::envelope(places.into_iter(), projection.window.rect, limit)
        } else {
            places.split(|span| !is_finite(span.0)).map(thin::ring_around).collect()
        };
        self.shade(rings, style, SHADE_OPACITY);
    }

    fn polygon(&mut self, points: &[Point], style: &Style) {
        let mut ring: Path =
            points.iter().copied().filter(|&point| is_finite(self.projection.project(point))).collect();
        if style.hollow {
            ring.extend(ring.first().copied());
            return self.line(&ring, style);
        }
        let (window, limit) = (&self.projection.window, self.point_limit());
        let mut ring = window.clip_ring(ring.into_iter().map(|point| self.projection.project(point)).collect());
        ring = thin::simplify_all(vec![ring], limit).concat();
        ring = thin::tangle(vec![ring], window.rect, limit).concat();
        self.canvas.fill(&[ring], style.colour(), SHADE_OPACITY);
    }

    /// The spans near enough to the frame to show, merged if there are too many.
    fn in_view(&self, mut spans: Vec<(f64, f64, f64)>, margin: f64) -> Vec<(f64, f64, f64)> {
        let margin = if self.projection.window.round { 1.0 } else { margin.min(1.0) + 1e-9 };
        spans.retain(|span| (-margin..=1.0 + margin).contains(&span.0) && span.1 <= 1.0 && span.2 >= 0.0);
        thin::spans(spans, (self.allowance / BAR_BYTES).clamp(4, 1200))
    }

    fn error_bars(&mut self, direction: Direction, spans: &[(f64, f64, f64)], style: &Style) {
        let spans = self.in_view(self.fractions(direction, spans.iter().copied()), 0.0);
        let with_caps = spans.len() <= 100 && !self.projection.window.round;
        let bar = |&(across, low, high): &(f64, f64, f64)| {
            let [from, to] =
                [low.max(0.0), high.min(1.0)].map(|along| self.projection.place(direction.point(across, along)));
            // A bar that is cut off has no cap there.
            error_bar(from, to, direction, [with_caps && low >= 0.0, with_caps && high <= 1.0])
        };
        let lines: Vec<Path> = spans.iter().flat_map(bar).collect();
        self.stroke(&lines, style.rule_pen(self.weight));
    }

    fn bars(&mut self, direction: Direction, heights: &[Point], width: f64, style: &Style) {
        let projection = self.projection;
        let across = projection.scale(direction.other());
        let frame = projection.window.rect;
        let length = if direction == Direction::Vertical { frame.width() } else { frame.height() };
        let first = heights
            .iter()
            .map(|bar| bar.0)
            .filter(|&position| across.fraction(position).is_finite())
            .fold(f64::MAX, f64::min);
        let half = if across.log {
            (across.reach(first + width / 2.0) - across.reach(first)).abs().min(0.02)
        } else {
            width / 2.0 / across.span()
        };
        let spans = self.in_view(
            self.fractions(direction, heights.iter().map(|&(position, height)| (position, 0.0, height))),
            half,
        );
        let half = half.max(0.75 / length);
        let block = |&(at, low, high): &(f64, f64, f64)| {
            projection.block(direction.point(at - half, low), direction.point(at + half, high))
        };
        let rings: Vec<Path> = spans.iter().filter_map(block).collect();
        bars(self.canvas, &rings, style);
        self.obstacles.add_areas(&rings);
    }
}
