//! One panel fitted into its place on the page, with all that surrounds its frame.

use super::Panel;
use super::axis::AxisKind;
use super::canvas::{Align, Canvas};
use super::field::Levels;
use super::geometry::{Path, Rect, Window, around};
use super::labels::{self, Obstacles};
use super::layer::Direction::{self, Horizontal, Vertical};
use super::layer::Shape;
use super::paint::Painter;
use super::panel::PanelKind;
use super::ruler::{Ruler, title_size};
use super::scale::{Projection, Scale};
use super::style::{FRAME, GRID, INK, Pen};
use super::text::{self, Block};
use super::ticks::Room;

const TITLE_GAP: f64 = 12.0;
const BAR_GAP: f64 = 28.0;
const BAR_WIDTH: f64 = 30.0;

/// One axis of a panel, and what sharing it leaves to be shown.
#[derive(Clone, Copy)]
pub(super) struct Side {
    pub(super) scale: Scale,
    pub(super) shows_labels: bool,
    pub(super) shows_title: bool,
}

/// What is known about a panel before its size is.
pub(super) struct Plan<'a> {
    pub(super) panel: &'a Panel,
    pub(super) x: Side,
    pub(super) y: Side,
    pub(super) colour_bar: Option<&'a Levels>,
    pub(super) type_size: f64,
    /// The width of the page that falls to the panel, margins included.
    pub(super) column_width: f64,
}

/// The room needed around a frame.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) struct Margins {
    pub(super) left: f64,
    pub(super) top: f64,
    pub(super) right: f64,
    pub(super) bottom: f64,
}

pub(super) struct Plot<'a> {
    plan: &'a Plan<'a>,
    pub(super) frame: Rect,
    projection: Projection,
    x: Ruler,
    y: Ruler,
    title: Block,
    colour_bar: Option<Ruler>,
}

/// The largest rectangle of a shape, in whole pixels, in the middle of another.
fn with_aspect(cell: Rect, aspect: f64) -> Rect {
    let width = cell.width().min(cell.height() * aspect).round();
    let height = (width / aspect).round().min(cell.height());
    let rect = Rect::centred(cell.centre(), width, height);
    Rect::new(rect.left.round(), rect.top.round(), width, height)
}

impl Plan<'_> {
    /// The part of a cell in which a diagram's points may lie, so that its labels stay in the cell.
    fn inside_labels(&self, cell: Rect) -> Rect {
        let (mut across, mut down) = (0.0_f64, 0.0_f64);
        for layer in &self.panel.layers {
            let (Shape::Labels(texts) | Shape::BoxedLabels(texts)) = &layer.shape else { continue };
            let sides = if matches!(layer.shape, Shape::Labels(_)) { 2.0 } else { 1.0 };
            for (_, text) in texts.iter().take(100) {
                let (_, width, height) = labels::boxed(text, &layer.style, self.type_size, cell.width());
                (across, down) = (across.max(width * sides), down.max(height * sides));
            }
        }
        Rect::centred(
            cell.centre(),
            (cell.width() - across).max(cell.width() * 0.5),
            (cell.height() - down).max(cell.height() * 0.5),
        )
    }

    fn frame_and_projection(&self, cell: Rect) -> (Rect, Projection) {
        let (mut x, mut y) = (self.x.scale, self.y.scale);
        let (mut frame, mut area) = (cell, cell);
        if self.panel.kind == PanelKind::Polar {
            let (across, down) =
                (2.0 * text::width("180°", self.type_size) + 64.0, 2.0 * self.type_size * text::LEADING + 20.0);
            let diameter = (cell.width() - across).min(cell.height() - down).max(20.0);
            frame = Rect::centred(cell.centre(), diameter + across, diameter + down);
            return (
                frame,
                Projection { x, y, window: Window::new(Rect::centred(cell.centre(), diameter, diameter), true) },
            );
        }
        if self.panel.kind == PanelKind::Bare {
            area = self.inside_labels(cell);
        }
        if self.panel.equal_scales {
            // The frame takes the shape of the data, within reason; the ranges make up the rest.
            area = with_aspect(area, (x.span() / y.span()).clamp(0.7, 2.2));
            let aspect = area.width() / area.height();
            (x, y) = (x.widened(y.span() * aspect), y.widened(x.span() / aspect));
            frame = if self.panel.kind == PanelKind::Bare { cell } else { area };
        }
        (frame, Projection { x, y, window: Window::new(area, false) })
    }
}

impl<'a> Plot<'a> {
    pub(super) fn new(plan: &'a Plan<'a>, cell: Rect) -> Self {
        let (frame, projection) = plan.frame_and_projection(cell);
        let (panel, type_size) = (plan.panel, plan.type_size);
        let room = |direction, length| Room { direction, length, type_size };
        let ruler = |side: Side, room: Room, depth: f64| {
            let mut ruler = Ruler::new(panel.axis(room.direction), projection.scale(room.direction), room, depth);
            if !side.shows_labels {
                ruler.hide_labels();
            }
            if !side.shows_title {
                ruler.title = Block::default();
            }
            ruler
        };
        let (across, up) = (room(Horizontal, frame.width()), room(Vertical, frame.height()));
        let label_width = plan.column_width * 0.4;
        let (x, y) = match panel.kind {
            PanelKind::Cartesian => (ruler(plan.x, across, 340.0), ruler(plan.y, up, label_width)),
            PanelKind::Polar => {
                let radius = room(Vertical, projection.window.rect.height() / 2.0);
                (Ruler::default().titled(&panel.x.title, across), ruler(plan.y, radius, label_width))
            }
            PanelKind::Bare => (Ruler::default(), Ruler::default()),
        };
        let colour_bar = plan.colour_bar.map(|Levels { title, levels }| {
            let end = |level: Option<&(f64, String)>| level.map_or(0.0, |level| level.0);
            let scale = Scale { low: end(levels.first()), high: end(levels.last()), log: false, reversed: false };
            let stride = (type_size * 1.7 * levels.len() as f64 / up.length).ceil().max(1.0) as usize;
            // Counted from zero, so that the labels that remain are the rounder ones.
            let first =
                (-scale.low / scale.span() * levels.len().saturating_sub(1) as f64).round().rem_euclid(stride as f64);
            let shown: Vec<_> = levels.iter().skip(first as usize).step_by(stride).cloned().collect();
            Ruler::of_ticks(&shown, &scale, up, label_width * 0.6).titled(title, up)
        });
        let title = Block::fit(&panel.title, title_size(type_size), frame.width(), 2);
        Self { plan, frame, projection, x, y, title, colour_bar }
    }

    pub(super) fn margins(&self) -> Margins {
        let (before, after) = self.x.overhang(Horizontal, self.frame.width());
        let half_line = self.plan.type_size * text::LEADING / 2.0;
        let bar = self.colour_bar.as_ref().map_or(0.0, |bar| BAR_GAP + BAR_WIDTH + bar.depth(Vertical));
        Margins {
            left: self.y.depth(Vertical).max(before),
            // The room above a title parts it from the row before.
            top: self.title.height_with(2.0 * TITLE_GAP).max(half_line),
            right: after.max(bar),
            bottom: self.x.depth(Horizontal).max(half_line),
        }
    }

    /// How far the y ruler reaches, if it has a title to align with those above and below.
    pub(super) fn title_depth(&self) -> f64 {
        if self.y.title.lines.is_empty() { 0.0 } else { self.y.depth(Vertical) }
    }

    fn grid_lines(&self, direction: Direction) -> Vec<Path> {
        let ruler = if direction == Horizontal { &self.x } else { &self.y };
        let round = self.projection.window.round;
        let positions: Vec<f64> = match &self.plan.panel.axis(direction).kind {
            AxisKind::Categories(_) => Vec::new(),
            _ if round && direction == Horizontal => (0..12).map(|spoke| f64::from(spoke) / 12.0).collect(),
            _ => ruler.ticks.iter().map(|tick| tick.0).collect(),
        };
        let line = |at: f64| {
            let line = self.projection.segment(direction.point(0.0, at), direction.point(1.0, at));
            if round { line } else { line.into_iter().map(|(x, y)| (x.round(), y.round())).collect() }
        };
        positions.into_iter().map(line).collect()
    }

    /// `title_depth` is the distance from the frame to the outer edge of the y title.
    pub(super) fn draw(&self, canvas: &mut Canvas, levels: &[Levels], allowance: usize, title_depth: f64) {
        let Plan { panel, type_size, .. } = *self.plan;
        let (frame, window) = (self.frame, &self.projection.window);
        canvas.stroke(&[self.grid_lines(Horizontal), self.grid_lines(Vertical)].concat(), Pen::solid(GRID, 2.0));
        let (projection, obstacles) = (&self.projection, Obstacles::default());
        let mut painter =
            Painter { canvas, projection, allowance, weight: weight(type_size), obstacles, on_colour: false };
        // The frame goes over areas and lines, but under the markers that come after the last of them.
        let is_marks = |shape: &Shape| matches!(shape, Shape::Points(_) | Shape::Labels(_) | Shape::BoxedLabels(_));
        let marks_start = panel.layers.iter().rposition(|layer| !is_marks(&layer.shape)).map_or(0, |last| last + 1);
        let (under, over) = panel.layers.split_at(marks_start);
        under.iter().for_each(|layer| painter.layer(panel, layer, levels));
        if panel.kind != PanelKind::Bare {
            painter.canvas.stroke_rings(std::slice::from_ref(&window.outline), FRAME);
        }
        over.iter().for_each(|layer| painter.layer(panel, layer, levels));
        labels::draw(&mut painter, panel, frame, type_size);

        let mut vertical = (frame.bottom, frame.top);
        if window.round {
            vertical = (window.rect.centre().1.round(), window.rect.top.round());
            canvas.stroke(&[vec![(frame.left, vertical.0), (frame.left, vertical.1)]], FRAME);
            self.draw_angles(canvas);
        }
        self.x.draw(canvas, Horizontal, (frame.left, frame.right), frame.bottom, 1.0, self.x.depth(Horizontal));
        self.y.draw(canvas, Vertical, vertical, frame.left, -1.0, title_depth);
        canvas.text(
            &self.title,
            (frame.centre().0, frame.top - TITLE_GAP - self.title.height() / 2.0),
            Align::Middle,
            INK,
        );
        if let (Some(ruler), Some(levels)) = (&self.colour_bar, self.plan.colour_bar) {
            let bar = Rect::new(frame.right + BAR_GAP, frame.top, BAR_WIDTH, frame.height());
            for band in 0..levels.bands() {
                let bottom = bar.bottom - bar.height() * band as f64 / levels.bands() as f64;
                canvas.fill(&[Rect { bottom: bottom.round(), ..bar }.corners()], levels.colour(band), 1.0);
            }
            canvas.stroke_rings(&[bar.corners()], FRAME);
            ruler.draw(canvas, Vertical, (bar.bottom, bar.top), bar.right, 1.0, ruler.depth(Vertical));
        }
    }

    fn draw_angles(&self, canvas: &mut Canvas) {
        let circle = self.projection.window.rect;
        let step = if circle.width() > 9.0 * self.plan.type_size { 30 } else { 90 };
        for degrees in (0..360).step_by(step) {
            let label = Block::line(&format!("{degrees}°"), self.plan.type_size);
            let turn = f64::from(degrees) / 360.0;
            let (x, y) = around(circle.centre(), circle.width() / 2.0 + 10.0, turn);
            let (across, down) = around((0.0, 0.0), 1.3, turn);
            let centre =
                (x + across.clamp(-1.0, 1.0) * label.width / 2.0, y + down.clamp(-1.0, 1.0) * label.height() / 2.0);
            canvas.text(&label, centre, Align::Middle, INK);
        }
    }
}

/// The size of marks, relative to those of a figure with one column.
pub(super) fn weight(type_size: f64) -> f64 {
    type_size / 32.0
}
