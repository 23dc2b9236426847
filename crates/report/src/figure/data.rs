//! What a figure plots, without how it looks.

use super::axis::AxisKind;
use super::layer::{Direction, Shape};
use super::panel::PanelKind;
use super::{Axis, Grid, Layer, Panel, Point};

/// What one panel plots.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct PanelData {
    /// The heading above it; empty if it has none.
    pub title: String,
    /// Whether x is an angle in degrees, and y a radius.
    pub is_polar: bool,
    /// The horizontal axis.
    pub x: AxisData,
    /// The vertical axis.
    pub y: AxisData,
    /// Its layers, from the lowest up.
    pub layers: Vec<LayerData>,
}

/// What the positions along an axis mean.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct AxisData {
    /// The quantity and its unit.
    pub title: String,
    /// Whether equal ratios, rather than equal differences, are equally long.
    pub is_log: bool,
    /// The positions that stand for a text: categories, or ticks that were given. Empty on a plain axis.
    pub names: Vec<(f64, String)>,
}

/// What one layer plots.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct LayerData {
    /// Its name in the legend; empty if it has none.
    pub label: String,
    /// Its values.
    pub marks: Marks,
}

/// A layer's values as they were given, before any is thinned, clipped or skipped for not being
/// finite. Each variant comes from the constructor of [`Layer`] that has its name.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Marks {
    /// The points that a line joins, in order.
    Line(Vec<Point>),
    /// The positions of markers.
    Points(Vec<Point>),
    /// A range of y at each x.
    Band(Vec<Extent>),
    /// A range of y at each x.
    ErrorBars(Vec<Extent>),
    /// A range of x at each y.
    HorizontalErrorBars(Vec<Extent>),
    /// `(x, height)` of each bar.
    Bars(Vec<Point>),
    /// `(y, length)` of each bar.
    HorizontalBars(Vec<Point>),
    /// The y of a line across the panel.
    HorizontalRule(f64),
    /// The x of a line up the panel.
    VerticalRule(f64),
    /// The two values of y between which the panel is shaded.
    HorizontalSpan(f64, f64),
    /// The two values of x between which the panel is shaded.
    VerticalSpan(f64, f64),
    /// The corners of a closed shape.
    Polygon(Vec<Point>),
    /// Texts, boxed or not, and the points that they belong to.
    Labels(Vec<(Point, String)>),
    /// A field, and the title of its colour bar.
    Contours(Grid, String),
    /// A field, and the value along which the curve runs.
    IsoLine(Grid, f64),
    /// A field that is above zero inside the region.
    Region(Grid),
}

/// A range along one axis, at a position on the other.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Extent {
    /// The position.
    pub at: f64,
    /// The lower end.
    pub low: f64,
    /// The upper end.
    pub high: f64,
}

impl PanelData {
    pub(super) fn of(panel: &Panel) -> Self {
        Self {
            title: panel.title.clone(),
            is_polar: panel.kind == PanelKind::Polar,
            x: AxisData::of(&panel.x),
            y: AxisData::of(&panel.y),
            layers: panel.layers.iter().map(LayerData::of).collect(),
        }
    }
}

impl AxisData {
    fn of(axis: &Axis) -> Self {
        let names = match (&axis.ticks, &axis.kind) {
            (Some(ticks), _) => ticks.clone(),
            (None, AxisKind::Categories(names)) => (0..).map(f64::from).zip(names.iter().cloned()).collect(),
            (None, _) => Vec::new(),
        };
        Self { title: axis.title.clone(), is_log: axis.kind == AxisKind::Log, names }
    }
}

impl LayerData {
    fn of(layer: &Layer) -> Self {
        let marks = match layer.shape.clone() {
            Shape::Line(points) => Marks::Line(points),
            Shape::Points(points) => Marks::Points(points),
            Shape::Band(ranges) => Marks::Band(extents(ranges)),
            Shape::ErrorBars(Direction::Vertical, ranges) => Marks::ErrorBars(extents(ranges)),
            Shape::ErrorBars(Direction::Horizontal, ranges) => Marks::HorizontalErrorBars(extents(ranges)),
            Shape::Bars(Direction::Vertical, bars) => Marks::Bars(bars),
            Shape::Bars(Direction::Horizontal, bars) => Marks::HorizontalBars(bars),
            Shape::Rule(Direction::Horizontal, y) => Marks::HorizontalRule(y),
            Shape::Rule(Direction::Vertical, x) => Marks::VerticalRule(x),
            Shape::Span(Direction::Horizontal, from, to) => Marks::HorizontalSpan(from, to),
            Shape::Span(Direction::Vertical, from, to) => Marks::VerticalSpan(from, to),
            Shape::Polygon(corners) => Marks::Polygon(corners),
            Shape::Labels(texts) | Shape::BoxedLabels(texts) => Marks::Labels(texts),
            Shape::Contours(grid, title) => Marks::Contours(grid, title),
            Shape::IsoLine(grid, level) => Marks::IsoLine(grid, level),
            Shape::Region(grid) => Marks::Region(grid),
        };
        Self { label: layer.label.clone(), marks }
    }
}

fn extents(ranges: Vec<(f64, f64, f64)>) -> Vec<Extent> {
    ranges.into_iter().map(|(at, low, high)| Extent { at, low, high }).collect()
}
