//! Figures as plain data, drawn to SVG and PNG.
//!
//! A [`Figure`] is a grid of [`Panel`]s; a panel has two [`Axis`]es and a stack of [`Layer`]s.
//! Ranges, ticks, margins, the legend and the places of labels are worked out when it is drawn.
//!
//! ```
//! use cavaco_report::figure::{Axis, Figure, Layer, Panel, png_from_svg};
//!
//! let panel = Panel::new(Axis::linear("Time (min)"), Axis::linear("Wear (mm)").including(0.0))
//!     .layer(Layer::line([(0.0, 0.05), (20.0, 0.33)]).label("Fitted"))
//!     .layer(Layer::points([(5.0, 0.13), (10.0, 0.18), (15.0, 0.27)]).label("Measured"))
//!     .layer(Layer::horizontal_rule(0.3).alert().dashed().label("Limit"));
//! let svg = Figure::new("wear", "Wear against time.").panel(panel).to_svg()?;
//! assert!(png_from_svg(&svg)?.starts_with(b"\x89PNG"));
//! # Ok::<(), cavaco_report::figure::FigureError>(())
//! ```

mod axis;
mod canvas;
mod contour;
mod data;
mod field;
mod geometry;
mod grid;
mod labels;
mod layer;
mod legend;
mod page;
mod paint;
mod panel;
mod plot;
mod raster;
mod ruler;
mod scale;
mod style;
mod text;
mod thin;
mod ticks;

pub use axis::Axis;
pub use data::{AxisData, Extent, LayerData, Marks, PanelData};
pub use grid::Grid;
pub use layer::Layer;
pub use panel::Panel;
pub use raster::png_from_svg;
pub use style::Marker;

/// A position `(x, y)` in the units of a panel's axes.
pub type Point = (f64, f64);

/// Why a figure could not be turned into an image.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FigureError {
    /// The drawing could not be written as SVG.
    #[error("the figure could not be drawn: {0}")]
    Draw(String),
    /// The SVG could not be turned into a PNG.
    #[error("the figure could not be turned into a PNG: {0}")]
    Raster(String),
}

/// An image 1600 pixels wide: one or more panels with a common legend, which has up to 40 keys.
#[derive(Debug, Clone)]
#[must_use]
pub struct Figure {
    id: String,
    caption: String,
    panels: Vec<Panel>,
    columns: Option<usize>,
    height: Option<u32>,
    shared_x: bool,
    shared_y: bool,
    stamp: Option<String>,
}

impl Figure {
    /// A figure with no panel yet. The caption goes with the image and is not drawn in it.
    pub fn new(id: impl Into<String>, caption: impl Into<String>) -> Self {
        Self {
            id: id.into(),
            caption: caption.into(),
            panels: Vec::new(),
            columns: None,
            height: None,
            shared_x: false,
            shared_y: false,
            stamp: None,
        }
    }

    /// Adds a panel; panels fill the grid row by row.
    pub fn panel(mut self, panel: Panel) -> Self {
        self.panels.push(panel);
        self
    }

    /// Sets the number of panels in a row, at most six.
    pub fn columns(mut self, columns: usize) -> Self {
        self.columns = Some(columns);
        self
    }

    /// Sets the height in pixels, which otherwise follows the rows. The image is made taller than
    /// this only if its text would not fit.
    pub fn height(mut self, pixels: u32) -> Self {
        self.height = Some(pixels);
        self
    }

    /// Gives all panels one x range, labelled at the foot of each column only.
    pub fn shared_x(mut self) -> Self {
        self.shared_x = true;
        self
    }

    /// Gives all panels one y range, labelled at the start of each row only.
    pub fn shared_y(mut self) -> Self {
        self.shared_y = true;
        self
    }

    /// Draws a small notice, such as "Synthetic data", in a corner of the image.
    pub fn stamp(mut self, text: impl Into<String>) -> Self {
        self.stamp = Some(text.into());
        self
    }

    /// The same figure under another name.
    pub fn with_id(mut self, id: impl Into<String>) -> Self {
        self.id = id.into();
        self
    }

    /// The figure's name.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// The text that says how to read the figure.
    pub fn caption(&self) -> &str {
        &self.caption
    }

    /// The values behind each panel, in the order of the panels.
    ///
    /// ```
    /// use cavaco_report::figure::{Axis, Figure, Layer, Marks, Panel};
    ///
    /// let panel = Panel::new(Axis::linear("Time (min)"), Axis::log("Wear (mm)")).layer(Layer::horizontal_rule(0.3));
    /// let panels = Figure::new("wear", "Wear against time.").panel(panel).data();
    /// assert!(panels[0].y.is_log);
    /// assert!(matches!(panels[0].layers[0].marks, Marks::HorizontalRule(0.3)));
    /// ```
    pub fn data(&self) -> Vec<PanelData> {
        self.panels.iter().map(PanelData::of).collect()
    }

    /// Draws the figure. The same figure always gives the same bytes.
    pub fn to_svg(&self) -> Result<String, FigureError> {
        page::draw(self)
    }
}
