//! The ticks, labels and title along one side of a panel.

use super::Axis;
use super::axis::AxisKind;
use super::canvas::{Align, Canvas};
use super::geometry::Path;
use super::layer::Direction;
use super::scale::Scale;
use super::style::{FRAME, INK};
use super::text::{Block, LEADING};
use super::ticks::{self, Room, Tick};

const TICK_LENGTH: f64 = 10.0;
const LABEL_GAP: f64 = 8.0;
const TITLE_GAP: f64 = 14.0;
/// Category names are thinned out sooner than set smaller than this.
pub(super) const SMALLEST_TYPE: f64 = 20.0;

/// The size of an axis title beside tick labels of a size.
pub(super) fn title_size(type_size: f64) -> f64 {
    (type_size * 1.1).round()
}

#[derive(Default)]
pub(super) struct Ruler {
    /// Each tick as a fraction of the length, with its label.
    pub(super) ticks: Vec<(f64, Block)>,
    minor: Vec<f64>,
    /// Whether the labels of a horizontal axis read upwards.
    upright: bool,
    pub(super) title: Block,
}

impl Ruler {
    /// `depth` is how far the labels may reach away from the axis.
    pub(super) fn new(axis: &Axis, scale: &Scale, room: Room, depth: f64) -> Self {
        let mut ruler = match &axis.kind {
            AxisKind::Categories(names) if axis.ticks.is_none() => Self::of_names(names, scale, room, depth),
            _ => Self::of_ticks(&ticks::choose(axis, scale, room), scale, room, depth),
        };
        if axis.ticks.is_none() {
            ruler.minor = ticks::minor(scale, room.length).into_iter().map(|value| scale.fraction(value)).collect();
        }
        ruler.titled(&axis.title, room)
    }

    pub(super) fn of_ticks(ticks: &[Tick], scale: &Scale, room: Room, depth: f64) -> Self {
        let max_width = if room.direction == Direction::Vertical { depth } else { room.length };
        let label = |(value, text): &Tick| (scale.fraction(*value), Block::fit(text, room.type_size, max_width, 1));
        Self { ticks: ticks.iter().map(label).collect(), ..Self::default() }
    }

    /// A title stays on one line if slightly smaller type allows it.
    pub(super) fn titled(self, title: &str, room: Room) -> Self {
        let size = title_size(room.type_size);
        let one_line = [size, room.type_size].into_iter().find_map(|size| Block::whole(title, size, room.length, 1));
        Self { title: one_line.unwrap_or_else(|| Block::fit(title, room.type_size, room.length, 3)), ..self }
    }

    /// Names lie level if they can, wrapped or smaller; else they stand upright; and if there are
    /// too many even for that, only every so many is shown.
    fn of_names(names: &[String], scale: &Scale, room: Room, depth: f64) -> Self {
        let pitch = room.length / scale.span();
        let stride = (SMALLEST_TYPE * LEADING / pitch).ceil().max(1.0);
        let placed =
            names.iter().enumerate().step_by(stride as usize).map(|(index, name)| (scale.fraction(index as f64), name));
        let shown: Vec<_> = placed.filter(|name| (0.0..=1.0).contains(&name.0)).collect();
        let slot = (pitch * stride).min(room.length);
        let sizes = [1.0, 0.9, 0.8].map(|factor| (room.type_size * factor).round().max(SMALLEST_TYPE));
        let all_whole = |size: f64, width: f64, lines: usize| -> Option<Vec<(f64, Block)>> {
            shown.iter().map(|&(at, name)| Some((at, Block::whole(name, size, width, lines)?))).collect()
        };
        let upright = room.direction == Direction::Horizontal;
        if upright && let Some(ticks) = sizes.into_iter().find_map(|size| all_whole(size, slot - 0.6 * size, 3)) {
            return Self { ticks, ..Self::default() };
        }
        if upright && slot > 9.0 * sizes[2] {
            let ticks =
                shown.iter().map(|&(at, name)| (at, Block::cut(name, sizes[2], slot - 0.6 * sizes[2], 3))).collect();
            return Self { ticks, ..Self::default() };
        }
        let sizes = sizes.map(|size| size.min((slot / LEADING).floor()).max(SMALLEST_TYPE));
        let lines = |size: f64| ((slot / (size * LEADING) - 0.3) as usize).clamp(1, 3);
        let ticks = sizes.into_iter().find_map(|size| all_whole(size, depth, lines(size))).unwrap_or_else(|| {
            shown.iter().map(|&(at, name)| (at, Block::cut(name, sizes[2], depth, lines(sizes[2])))).collect()
        });
        Self { ticks, upright, ..Self::default() }
    }

    pub(super) fn hide_labels(&mut self) {
        self.ticks.iter_mut().for_each(|tick| tick.1 = Block::default());
    }

    /// The size of a label along and away from the axis.
    fn extent(&self, label: &Block, direction: Direction) -> (f64, f64) {
        let level = direction == Direction::Horizontal && !self.upright;
        if level { (label.width, label.height()) } else { (label.height(), label.width) }
    }

    fn labels_depth(&self, direction: Direction) -> f64 {
        let deepest = self.ticks.iter().map(|tick| self.extent(&tick.1, direction).1).fold(0.0, f64::max);
        TICK_LENGTH + if deepest > 0.0 { LABEL_GAP + deepest } else { 0.0 }
    }

    /// How far the ruler reaches away from the axis.
    pub(super) fn depth(&self, direction: Direction) -> f64 {
        self.labels_depth(direction) + self.title.height_with(TITLE_GAP)
    }

    /// How far labels stick out before the start and after the end of the axis.
    pub(super) fn overhang(&self, direction: Direction, length: f64) -> (f64, f64) {
        self.ticks.iter().fold((0.0, 0.0), |(before, after), (at, label)| {
            let half = self.extent(label, direction).0 / 2.0;
            (before.max(half - at * length), after.max(half - (1.0 - at) * length))
        })
    }

    /// Draws the ruler on the page. `edge` is where the axis lies, `outward` the sign of the way
    /// from it to the labels, and `depth` how far away the outer edge of the title is.
    pub(super) fn draw(
        &self,
        canvas: &mut Canvas,
        direction: Direction,
        (start, end): (f64, f64),
        edge: f64,
        outward: f64,
        depth: f64,
    ) {
        let place = |at: f64, away: f64| direction.point(edge + outward * away, (start + (end - start) * at).round());
        let marks = self
            .ticks
            .iter()
            .map(|tick| (tick.0, TICK_LENGTH))
            .chain(self.minor.iter().map(|&at| (at, TICK_LENGTH * 0.55)));
        let marks: Vec<Path> = marks.map(|(at, length)| vec![place(at, 0.0), place(at, length)]).collect();
        canvas.stroke(&marks, FRAME);
        let gap = TICK_LENGTH + LABEL_GAP;
        for (at, label) in &self.ticks {
            match direction {
                Direction::Horizontal if self.upright => canvas.upright_text(label, place(*at, gap), Align::End, INK),
                Direction::Horizontal => canvas.text(label, place(*at, gap + label.height() / 2.0), Align::Middle, INK),
                Direction::Vertical => {
                    canvas.text(label, place(*at, gap), if outward < 0.0 { Align::End } else { Align::Start }, INK)
                }
            }
        }
        let middle = place(0.5, depth - self.title.height() / 2.0);
        match direction {
            Direction::Horizontal => canvas.text(&self.title, middle, Align::Middle, INK),
            Direction::Vertical => canvas.upright_text(&self.title, middle, Align::Middle, INK),
        }
    }
}
