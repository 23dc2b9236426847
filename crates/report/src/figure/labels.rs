//! Places the labels of points clear of each other, of the markers and of the frame.

use super::canvas::Align;
use super::geometry::{Path, Rect, around, between, distance};
use super::layer::Shape;
use super::paint::Painter;
use super::panel::PanelKind;
use super::scale::Bounds;
use super::style::{GREY, Pen, Style, WHITE};
use super::text::Block;
use super::{Panel, Point};

/// Labels after these could not be read, even if there were room.
const MOST_LABELS: usize = 150;
/// Fractions of a turn from the right, in order of preference.
const DIRECTIONS: [f64; 16] =
    [0., 0.5, 0.25, 0.75, 0.125, 0.375, 0.875, 0.625, 0.06, 0.44, 0.94, 0.56, 0.19, 0.31, 0.81, 0.69];

type Segment = (Point, Point);

/// What is on the panel already.
#[derive(Default)]
pub(super) struct Obstacles {
    /// Never covered by a label.
    pub(super) markers: Vec<Rect>,
    /// Avoided where possible.
    lines: Vec<Segment>,
    areas: Vec<Rect>,
    labels: Vec<Rect>,
    leaders: Vec<Segment>,
}

impl Obstacles {
    pub(super) fn add_lines(&mut self, lines: &[Path]) {
        self.lines.extend(lines.iter().flat_map(|line| line.windows(2)).map(|pair| (pair[0], pair[1])));
    }

    pub(super) fn add_areas(&mut self, rings: &[Path]) {
        for ring in rings {
            let (x, y) = (Bounds::of(ring.iter().map(|point| point.0)), Bounds::of(ring.iter().map(|point| point.1)));
            self.areas.push(Rect { left: x.low, top: y.low, right: x.high, bottom: y.high });
        }
    }

    fn is_free(&self, rect: &Rect) -> bool {
        !self.labels.iter().chain(&self.markers).any(|other| other.overlaps(rect))
            && !self.leaders.iter().any(|&leader| rect.is_crossed_by(leader))
    }

    fn covers_data(&self, rect: &Rect) -> bool {
        self.areas.iter().any(|area| area.overlaps(rect)) || self.lines.iter().any(|&line| rect.is_crossed_by(line))
    }

    /// Whether a label here could be taken for that of another point.
    fn is_ambiguous(&self, rect: &Rect, point: Point) -> bool {
        let reach = |point: Point| distance(rect.nearest(point), point);
        let own = reach(point);
        self.markers.iter().map(Rect::centre).any(|other| reach(other) < own + 4.0 && distance(other, point) > 3.0)
    }
}

/// The text of a boxed label and the size of its box.
pub(super) fn boxed(text: &str, style: &Style, type_size: f64, panel_width: f64) -> (Block, f64, f64) {
    let block = Block::fit(text, style.type_size(type_size), panel_width * 0.3, 4);
    let (width, height) = (block.width + 0.9 * block.size, block.height() + 0.5 * block.size);
    (block, width, height)
}

/// Draws the panel's labels within `frame`: boxes first, because they cannot move aside.
pub(super) fn draw(painter: &mut Painter, panel: &Panel, frame: Rect, type_size: f64) {
    for wants_boxes in [true, false] {
        for layer in &panel.layers {
            let labels = match &layer.shape {
                Shape::BoxedLabels(labels) if wants_boxes => labels,
                Shape::Labels(labels) if !wants_boxes => labels,
                _ => continue,
            };
            let projection = painter.projection;
            let visible = labels.iter().filter_map(|(point, text)| Some((projection.visible(*point)?, text)));
            for (place, text) in visible.take(MOST_LABELS.min(painter.allowance / 200)) {
                if wants_boxes {
                    draw_box(painter, boxed(text, &layer.style, type_size, frame.width()), place, frame, &layer.style);
                } else {
                    let block =
                        Block::fit(text, layer.style.type_size(type_size * 0.9), (frame.width() * 0.45).min(480.0), 2);
                    draw_near(painter, &block, place, frame, &layer.style, panel.kind == PanelKind::Bare);
                }
            }
        }
    }
}

fn draw_box(
    painter: &mut Painter,
    (block, width, height): (Block, f64, f64),
    place: Point,
    frame: Rect,
    style: &Style,
) {
    let centres = Rect::centred(frame.centre(), frame.width() - width, frame.height() - height);
    let mut centre = centres.nearest(place);
    let window = &painter.projection.window;
    if window.round {
        // The labels of the angles lie just outside the circle.
        let reach = (window.rect.width() - width.hypot(height)).max(0.0) / 2.0;
        centre = between(frame.centre(), place, (reach / distance(frame.centre(), place).max(1.0)).min(1.0));
    }
    let rect = Rect::centred(centre, width, height);
    let fits = centres.width() >= 0.0 && centres.height() >= 0.0;
    if block.lines.is_empty() || !fits || painter.obstacles.labels.iter().any(|other| other.overlaps(&rect)) {
        return;
    }
    painter.canvas.outlined(&[rect.rounded(block.size * 0.35)], WHITE, Pen::solid(style.colour(), 2.0));
    painter.canvas.text(&block, rect.centre(), Align::Middle, style.text_colour());
    painter.obstacles.labels.push(rect.grown(2.0));
}

/// With `outward`, as around a diagram, places away from the middle of the frame are preferred.
fn draw_near(painter: &mut Painter, block: &Block, place: Point, frame: Rect, style: &Style, outward: bool) {
    if block.lines.is_empty() {
        return;
    }
    let obstacles = &painter.obstacles;
    let (width, height) = (block.width + 6.0, block.height());
    let mut best: Option<(f64, Rect, Option<Segment>)> = None;
    for (ring, gap) in [15.0, 21.0, 28.0, 50.0, 80.0, 125.0].into_iter().enumerate() {
        for (rank, turn) in DIRECTIONS.into_iter().enumerate() {
            let mut cost = gap / 30.0 + rank as f64 * 0.02;
            if best.is_some_and(|best| best.0 <= cost) {
                continue;
            }
            let (across, down) = around((0.0, 0.0), 1.0, turn);
            let shift = |part: f64, size: f64| part * gap + (part * 1.5).clamp(-1.0, 1.0) * size / 2.0;
            let rect = Rect::centred((place.0 + shift(across, width), place.1 + shift(down, height)), width, height);
            let inside = |&corner: &Point| {
                frame.nearest(corner) == corner
                    && (!painter.projection.window.round || painter.projection.window.contains(corner))
            };
            if !rect.grown(4.0).corners().iter().all(inside) || !obstacles.is_free(&rect) {
                continue;
            }
            let end = rect.nearest(place);
            let leader = (ring > 2).then(|| (between(place, end, 13.0 / distance(place, end).max(13.0)), end));
            if let Some(leader) = leader {
                if obstacles.labels.iter().any(|label| label.is_crossed_by(leader)) {
                    continue;
                }
                cost += if obstacles.markers.iter().any(|marker| marker.grown(-3.0).is_crossed_by(leader)) {
                    1.0
                } else {
                    0.0
                };
            } else if obstacles.is_ambiguous(&rect, place) {
                cost += 3.0;
            }
            if outward && distance(rect.centre(), frame.centre()) < distance(place, frame.centre()) {
                cost += 1.0;
            }
            cost += if obstacles.covers_data(&rect) { 4.0 } else { 0.0 };
            if best.is_none_or(|best| cost < best.0) {
                best = Some((cost, rect, leader));
            }
        }
    }
    let Some((_, rect, leader)) = best else { return };
    if painter.on_colour || obstacles.covers_data(&rect) {
        painter.canvas.fill(&[rect.grown(2.0).rounded(6.0)], WHITE, 0.9);
    }
    if let Some((from, to)) = leader {
        painter.canvas.stroke(&[vec![from, to]], Pen::solid(if painter.on_colour { WHITE } else { GREY }, 1.5));
    }
    painter.canvas.text(block, rect.centre(), Align::Middle, style.text_colour());
    painter.obstacles.labels.push(rect.grown(2.0));
    painter.obstacles.leaders.extend(leader);
}
