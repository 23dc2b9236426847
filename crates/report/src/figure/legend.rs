//! The legend that all the panels of a figure share.

use super::canvas::{Align, Canvas};
use super::geometry::Rect;
use super::layer::{Direction, Shape};
use super::style::{INK, Pen};
use super::text::Block;
use super::{Layer, Panel, Point, field, paint};

const MOST_ENTRIES: usize = 40;
const KEY_WIDTH: f64 = 64.0;
const KEY_GAP: f64 = 12.0;
const ENTRY_GAP: f64 = 40.0;
const ROW_GAP: f64 = 6.0;

/// The part of a key that a layer draws, from back to front.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Part {
    Area,
    Line,
    ErrorBar,
    Marker,
}

fn part(layer: &Layer) -> Option<Part> {
    match layer.shape {
        Shape::Band(_) | Shape::Bars(..) | Shape::Span(..) | Shape::Polygon(_) | Shape::Region(_) => Some(Part::Area),
        Shape::Line(_) | Shape::Rule(..) | Shape::IsoLine(..) => Some(Part::Line),
        Shape::ErrorBars(..) => Some(Part::ErrorBar),
        Shape::Points(_) => Some(Part::Marker),
        Shape::Labels(_) | Shape::BoxedLabels(_) | Shape::Contours(..) => None,
    }
}

struct Entry<'a> {
    layers: Vec<&'a Layer>,
    text: Block,
    /// The middle of the entry's left edge, from the top left of the legend.
    place: Point,
}

impl Entry<'_> {
    /// A lone marker needs less room than a line, but keys in columns are all as wide.
    fn key_width(&self, in_columns: bool) -> f64 {
        if in_columns || self.layers.iter().any(|layer| part(layer) != Some(Part::Marker)) { KEY_WIDTH } else { 28.0 }
    }

    fn width(&self, in_columns: bool) -> f64 {
        self.key_width(in_columns) + KEY_GAP + self.text.width + ENTRY_GAP
    }
}

pub(super) struct Legend<'a> {
    entries: Vec<Entry<'a>>,
    in_columns: bool,
    pub(super) width: f64,
    pub(super) height: f64,
}

impl<'a> Legend<'a> {
    pub(super) fn new(panels: &'a [Panel], type_size: f64, max_width: f64) -> Self {
        let mut groups: Vec<Vec<&Layer>> = Vec::new();
        for layer in panels.iter().flat_map(|panel| &panel.layers) {
            if layer.label.trim().is_empty() || part(layer).is_none() {
                continue;
            }
            match groups.iter_mut().find(|group| group[0].label == layer.label) {
                Some(group) if group.iter().any(|other| part(other) == part(layer)) => {}
                Some(group) => group.push(layer),
                None => groups.push(vec![layer]),
            }
        }
        let size = if groups.len() > 8 { type_size.min(26.0) } else { type_size };
        let text_width = if groups.len() > 3 { (max_width - ENTRY_GAP) / 2.0 } else { max_width } - KEY_WIDTH - KEY_GAP;
        let left_out = groups.len().saturating_sub(MOST_ENTRIES);
        let entry =
            |text: &str, layers| Entry { text: Block::fit(text, size, text_width, 2), layers, place: (0.0, 0.0) };
        let mut entries: Vec<Entry> =
            groups.into_iter().take(MOST_ENTRIES).map(|layers| entry(&layers[0].label, layers.clone())).collect();
        entries.extend((left_out > 0).then(|| entry(&format!("and {left_out} more"), Vec::new())));

        // The fewest rows in which the entries fit, in aligned columns.
        let count = entries.len().max(1);
        let column_widths = |columns: usize| -> Vec<f64> {
            let widest = |column| {
                entries
                    .iter()
                    .skip(column)
                    .step_by(columns)
                    .map(|entry| entry.width(columns < count))
                    .fold(0.0, f64::max)
            };
            (0..columns).map(widest).collect()
        };
        let mut choices = (1..=count).map(|rows| column_widths(count.div_ceil(rows)));
        let widths = choices
            .find(|widths| widths.iter().sum::<f64>() - ENTRY_GAP <= max_width)
            .unwrap_or_else(|| column_widths(1));
        let mut height = 0.0;
        for row in entries.chunks_mut(widths.len()) {
            let row_height = row.iter().map(|entry| entry.text.height()).fold(size, f64::max);
            let mut left = 0.0;
            for (entry, width) in row.iter_mut().zip(&widths) {
                entry.place = (left, height + row_height / 2.0);
                left += width;
            }
            height += row_height + ROW_GAP;
        }
        Self {
            in_columns: widths.len() < count,
            entries,
            width: (widths.iter().sum::<f64>() - ENTRY_GAP).max(0.0),
            height,
        }
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, (left, top): Point, weight: f64) {
        for entry in &self.entries {
            let key =
                Rect::new(left + entry.place.0, top + entry.place.1 - 14.0, entry.key_width(self.in_columns), 28.0);
            let mut layers = entry.layers.clone();
            layers.sort_by_key(|layer| part(layer));
            for layer in layers {
                draw_key(canvas, layer, key, weight);
            }
            canvas.text(&entry.text, (key.right + KEY_GAP, key.centre().1), Align::Start, INK);
        }
    }
}

fn draw_key(canvas: &mut Canvas, layer: &Layer, key: Rect, weight: f64) {
    let style = &layer.style;
    let (x, y) = key.centre();
    let (area, line) = ([key.corners()], [vec![(key.left, y), (key.right, y)]]);
    match layer.shape {
        Shape::Points(_) => paint::markers(canvas, &[(x, y)], style, style.marker_radius(weight), false),
        Shape::Line(_) | Shape::IsoLine(..) => canvas.stroke(&line, style.pen(weight)),
        Shape::Rule(..) => canvas.stroke(&line, style.rule_pen(weight)),
        Shape::ErrorBars(direction, _) => {
            let (across, down) = direction.point(0.0, if direction == Direction::Vertical { 17.0 } else { 26.0 });
            let bar = paint::error_bar((x - across, y - down), (x + across, y + down), direction, [true; 2]);
            canvas.stroke(&bar, style.rule_pen(weight));
        }
        Shape::Bars(..) => paint::bars(canvas, &area, style),
        Shape::Region(_) => {
            field::shade_region(canvas, &area, style, 12.0, usize::MAX);
            canvas.stroke_rings(&area, Pen { width: 2.5, ..style.pen(weight) });
        }
        Shape::Polygon(_) if style.hollow => canvas.stroke_rings(&area, style.rule_pen(weight)),
        _ => canvas.fill(&area, style.colour(), paint::SHADE_OPACITY),
    }
}
