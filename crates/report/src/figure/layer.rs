//! The things a panel can show.

use super::style::{Dash, Size, Style, Tone};
use super::{Grid, Marker, Point};

/// The direction in which a bar, an error bar, a rule or a span is long.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Direction {
    Horizontal,
    Vertical,
}

impl Direction {
    pub(super) fn other(self) -> Self {
        if self == Self::Horizontal { Self::Vertical } else { Self::Horizontal }
    }

    /// The point at `along` in this direction and `across` in the other.
    pub(super) fn point(self, across: f64, along: f64) -> Point {
        match self {
            Self::Horizontal => (along, across),
            Self::Vertical => (across, along),
        }
    }
}

#[derive(Debug, Clone)]
pub(super) enum Shape {
    Line(Vec<Point>),
    Points(Vec<Point>),
    Band(Vec<(f64, f64, f64)>),
    ErrorBars(Direction, Vec<(f64, f64, f64)>),
    Bars(Direction, Vec<Point>),
    Rule(Direction, f64),
    Span(Direction, f64, f64),
    Polygon(Vec<Point>),
    Labels(Vec<(Point, String)>),
    BoxedLabels(Vec<(Point, String)>),
    Contours(Grid, String),
    IsoLine(Grid, f64),
    Region(Grid),
}

/// One set of marks in one style. Values that are not finite are skipped.
///
/// Data takes the colour of series 0 unless told otherwise; rules and spans are grey, and labels and
/// iso-lines near black.
#[derive(Debug, Clone)]
#[must_use]
pub struct Layer {
    pub(super) shape: Shape,
    pub(super) style: Style,
    pub(super) label: String,
}

fn texts(labels: impl IntoIterator<Item = (Point, impl Into<String>)>) -> Vec<(Point, String)> {
    labels.into_iter().map(|(point, text)| (point, text.into())).collect()
}

impl Layer {
    fn of(shape: Shape) -> Self {
        Self { shape, style: Style::default(), label: String::new() }
    }

    /// A line through the points in order, broken wherever one is not finite.
    pub fn line(points: impl IntoIterator<Item = Point>) -> Self {
        Self::of(Shape::Line(points.into_iter().collect()))
    }

    /// A marker at each point.
    pub fn points(points: impl IntoIterator<Item = Point>) -> Self {
        Self::of(Shape::Points(points.into_iter().collect()))
    }

    /// A translucent band through `(x, low, high)`.
    pub fn band(spans: impl IntoIterator<Item = (f64, f64, f64)>) -> Self {
        Self::of(Shape::Band(spans.into_iter().collect()))
    }

    /// Vertical error bars at `(x, low, high)`.
    pub fn error_bars(spans: impl IntoIterator<Item = (f64, f64, f64)>) -> Self {
        Self::of(Shape::ErrorBars(Direction::Vertical, spans.into_iter().collect()))
    }

    /// Horizontal error bars at `(y, low, high)`.
    pub fn horizontal_error_bars(spans: impl IntoIterator<Item = (f64, f64, f64)>) -> Self {
        Self::of(Shape::ErrorBars(Direction::Horizontal, spans.into_iter().collect()))
    }

    /// Upright bars from zero, at `(x, height)`. Their width follows the closest two bars of the panel.
    pub fn bars(bars: impl IntoIterator<Item = Point>) -> Self {
        Self::of(Shape::Bars(Direction::Vertical, bars.into_iter().collect()))
    }

    /// Lying bars from zero, at `(y, length)`.
    pub fn horizontal_bars(bars: impl IntoIterator<Item = Point>) -> Self {
        Self::of(Shape::Bars(Direction::Horizontal, bars.into_iter().collect()))
    }

    /// A line across the panel at a height.
    pub fn horizontal_rule(y: f64) -> Self {
        Self::of(Shape::Rule(Direction::Horizontal, y)).neutral()
    }

    /// A line up the panel at a position.
    pub fn vertical_rule(x: f64) -> Self {
        Self::of(Shape::Rule(Direction::Vertical, x)).neutral()
    }

    /// Shades the panel between two x positions; an infinite one runs to the frame.
    pub fn vertical_span(from_x: f64, to_x: f64) -> Self {
        Self::of(Shape::Span(Direction::Vertical, from_x, to_x)).neutral()
    }

    /// Shades the panel between two heights; an infinite one runs to the frame.
    pub fn horizontal_span(from_y: f64, to_y: f64) -> Self {
        Self::of(Shape::Span(Direction::Horizontal, from_y, to_y)).neutral()
    }

    /// A translucent closed shape; when [`hollow`](Self::hollow), its outline instead.
    pub fn polygon(points: impl IntoIterator<Item = Point>) -> Self {
        Self::of(Shape::Polygon(points.into_iter().collect()))
    }

    /// Texts placed near their points, the most important first. Those that find no room are left out.
    pub fn labels(labels: impl IntoIterator<Item = (Point, impl Into<String>)>) -> Self {
        Self::of(Shape::Labels(texts(labels))).ink()
    }

    /// Texts centred on their points in white rounded boxes. A line feed starts a new line.
    pub fn boxed_labels(labels: impl IntoIterator<Item = (Point, impl Into<String>)>) -> Self {
        Self::of(Shape::BoxedLabels(texts(labels))).ink()
    }

    /// Filled bands between round levels, with a colour bar. All the contours of a figure that
    /// have the same colour bar title have the same levels.
    pub fn contours(grid: Grid, colour_bar_title: impl Into<String>) -> Self {
        Self::of(Shape::Contours(grid, colour_bar_title.into()))
    }

    /// The curve on which the grid has the given value.
    pub fn iso_line(grid: Grid, level: f64) -> Self {
        Self::of(Shape::IsoLine(grid, level)).ink()
    }

    /// Shades, hatches and outlines where the grid is above zero. The hatch angle follows the series;
    /// a [`hollow`](Self::hollow) region is not hatched.
    pub fn region(grid: Grid) -> Self {
        Self::of(Shape::Region(grid))
    }

    /// Names the layer in the legend. Layers with the same label share one key.
    pub fn label(mut self, text: impl Into<String>) -> Self {
        self.label = text.into();
        self
    }

    /// Takes the colour and marker of a series, counted from 0. From the ninth, lines are dashed too.
    pub fn series(mut self, index: usize) -> Self {
        self.style.series = index;
        self.toned(Tone::Series)
    }

    /// Draws in grey.
    pub fn neutral(self) -> Self {
        self.toned(Tone::Neutral)
    }

    /// Draws in near black.
    pub fn ink(self) -> Self {
        self.toned(Tone::Ink)
    }

    /// Draws in vermilion, the colour of limits.
    pub fn alert(self) -> Self {
        self.toned(Tone::Alert)
    }

    fn toned(mut self, tone: Tone) -> Self {
        self.style.tone = tone;
        self
    }

    /// Draws lines dashed.
    pub fn dashed(mut self) -> Self {
        self.style.dash = Some(Dash::Dashed);
        self
    }

    /// Draws lines dotted.
    pub fn dotted(mut self) -> Self {
        self.style.dash = Some(Dash::Dotted);
        self
    }

    /// Draws lines thinner.
    pub fn thin(mut self) -> Self {
        self.style.thin = true;
        self
    }

    /// Draws markers, bars and polygons as outlines.
    pub fn hollow(mut self) -> Self {
        self.style.hollow = true;
        self
    }

    /// Draws markers and labels smaller.
    pub fn small(mut self) -> Self {
        self.style.size = Size::Small;
        self
    }

    /// Draws markers and labels larger, and lines heavier.
    pub fn large(mut self) -> Self {
        self.style.size = Size::Large;
        self
    }

    /// Chooses the marker's shape, whatever the series.
    pub fn marker(mut self, marker: Marker) -> Self {
        self.style.marker = Some(marker);
        self
    }
}
