//! One plot of a figure: its axes and its layers.

use super::axis::AxisKind;
use super::layer::{Direction, Shape};
use super::{Axis, Layer};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum PanelKind {
    Cartesian,
    Polar,
    Bare,
}

/// One plot. Its layers are drawn in the order given, and labels last.
#[derive(Debug, Clone)]
#[must_use]
pub struct Panel {
    pub(super) kind: PanelKind,
    pub(super) x: Axis,
    pub(super) y: Axis,
    pub(super) title: String,
    pub(super) equal_scales: bool,
    pub(super) layers: Vec<Layer>,
}

impl Panel {
    /// A plot with a horizontal and a vertical axis.
    pub fn new(x: Axis, y: Axis) -> Self {
        Self { kind: PanelKind::Cartesian, x, y, title: String::new(), equal_scales: false, layers: Vec::new() }
    }

    /// A round plot of `(degrees, radius)` points, with zero to the right and angles growing
    /// anticlockwise. A horizontal rule is a circle and a vertical rule a spoke.
    pub fn polar(angle_title: impl Into<String>, radial: Axis) -> Self {
        Self { kind: PanelKind::Polar, ..Self::new(Axis::linear(angle_title).range(0.0, 360.0), radial.including(0.0)) }
    }

    /// A diagram with no axes, and room around it for its labels.
    pub fn bare() -> Self {
        Self { kind: PanelKind::Bare, ..Self::new(Axis::linear(""), Axis::linear("")) }
    }

    /// Sets the heading above the panel.
    pub fn title(mut self, text: impl Into<String>) -> Self {
        self.title = text.into();
        self
    }

    /// Makes a unit as long on one axis as on the other, so that circles stay round.
    pub fn equal_scales(mut self) -> Self {
        self.equal_scales = true;
        self
    }

    /// Adds a layer on top of the others.
    pub fn layer(mut self, layer: Layer) -> Self {
        self.layers.push(layer);
        self
    }

    /// Adds several layers, in order.
    pub fn layers(mut self, layers: impl IntoIterator<Item = Layer>) -> Self {
        self.layers.extend(layers);
        self
    }

    pub(super) fn axis(&self, direction: Direction) -> &Axis {
        if direction == Direction::Horizontal { &self.x } else { &self.y }
    }

    /// The width of the bars that are long in a direction, in the units of the other axis.
    pub(super) fn bar_width(&self, direction: Direction) -> f64 {
        let mut positions: Vec<f64> = Vec::new();
        for layer in &self.layers {
            if let Shape::Bars(along, bars) = &layer.shape
                && *along == direction
            {
                positions.extend(bars.iter().map(|bar| bar.0).filter(|position| position.is_finite()));
            }
        }
        positions.sort_by(f64::total_cmp);
        let closest =
            positions.windows(2).map(|pair| pair[1] - pair[0]).filter(|&gap| gap > 0.0).reduce(f64::min).unwrap_or(1.0);
        match self.axis(direction.other()).kind {
            AxisKind::Categories(_) => (closest * 0.92).min(0.7),
            _ => closest * 0.88,
        }
    }
}
