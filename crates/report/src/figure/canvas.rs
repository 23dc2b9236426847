//! The one place that talks to plotters.
//!
//! plotters maps the page to whole-number coordinates and writes the elements. It repeats the style
//! on each one and has no dashes, so each batch is wrapped in a group that carries the style once.

use plotters::coord::cartesian::Cartesian2d;
use plotters::coord::types::RangedCoordf64;
use plotters::drawing::DrawingAreaErrorKind;
use plotters::prelude::{
    Circle, Color, DrawingArea, FontDesc, FontFamily, FontStyle, IntoDrawingArea, PathElement, Polygon, RGBColor,
    SVGBackend, Text,
};
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::geometry::{Path, Rect, around};
use super::style::{Dash, Marker, Pen, WHITE};
use super::text::{Block, LEADING};
use super::{FigureError, Point};

pub(super) const PAGE_WIDTH: f64 = 1600.0;
/// Drawing units in a pixel: the most that keeps x coordinates to four digits.
const UNITS: f64 = 6.0;
/// plotters divides the size of a font by this.
const FONT_FACTOR: f64 = 1.24;

type Area<'a> = DrawingArea<SVGBackend<'a>, Cartesian2d<RangedCoordf64, RangedCoordf64>>;
type Drawn = Result<(), DrawingAreaErrorKind<std::io::Error>>;

/// Which part of a block of text sits at its anchor; the block is centred on it the other way.
#[derive(Debug, Clone, Copy)]
pub(super) enum Align {
    Start,
    Middle,
    End,
}

fn units(pixels: f64) -> u32 {
    (pixels * UNITS).round() as u32
}

/// Removes an attribute from every element and returns it. Users' text cannot match, because its
/// quotation marks are escaped.
fn take_attribute(elements: &mut String, name: &str) -> String {
    let opening = format!(" {name}=\"");
    let found = elements.split_once(&opening).and_then(|(_, rest)| rest.split_once('"'));
    let Some(attribute) = found.map(|(value, _)| format!("{opening}{value}\"")) else { return String::new() };
    *elements = elements.replace(&attribute, "");
    attribute
}

fn marker_outline(marker: Marker, centre: Point, radius: f64) -> Path {
    // Radii are chosen so that the shapes look equally heavy.
    let (radii, corners, first_turn): (&[f64], u32, f64) = match marker {
        Marker::Circle => (&[1.0], 24, 0.0),
        Marker::Square => (&[1.25], 4, 0.125),
        Marker::Triangle => (&[1.4], 3, 0.25),
        Marker::Diamond => (&[1.3], 4, 0.0),
        Marker::DownTriangle => (&[1.4], 3, 0.75),
        Marker::Cross => (&[0.45, 1.25, 1.25], 12, 0.0),
        Marker::Star => (&[1.5, 0.66], 10, 0.25),
    };
    let turn = |corner: u32| match marker {
        Marker::Cross => f64::from(corner / 3) / 4.0 + [0.0, 0.084, 0.166][corner as usize % 3],
        _ => first_turn + f64::from(corner) / f64::from(corners),
    };
    (0..corners)
        .zip(radii.iter().cycle())
        .map(|(corner, factor)| around(centre, radius * factor, turn(corner)))
        .collect()
}

/// About how many bytes of SVG one marker takes.
pub(super) fn marker_bytes(marker: Marker) -> usize {
    if marker == Marker::Circle { 38 } else { 22 + POINT_BYTES * marker_outline(marker, (0.0, 0.0), 1.0).len() }
}

/// About how many bytes of SVG one point of a path takes.
pub(super) const POINT_BYTES: usize = 11;

/// A page being drawn. The first failure is kept until the page is finished.
pub(super) struct Canvas {
    height: f64,
    body: String,
    failure: Option<FigureError>,
}

impl Canvas {
    pub(super) fn new(height: f64) -> Self {
        let mut canvas = Self { height, body: String::new(), failure: None };
        canvas.fill(&[Rect::new(0.0, 0.0, PAGE_WIDTH, height).corners()], WHITE, 1.0);
        canvas
    }

    /// Draws elements of one style. With `merge`, polygons and lines become the parts of one path,
    /// which is how a shape gets holes.
    fn group(&mut self, attributes: &str, merge: bool, draw: impl FnOnce(&Area) -> Drawn) {
        let mut document = String::new();
        let (width, height) = (units(PAGE_WIDTH), units(self.height));
        let drawn = {
            let page = SVGBackend::with_string(&mut document, (width, height)).into_drawing_area();
            // plotters rounds down; half a unit more makes that rounding to the nearest.
            let half = 0.5 / UNITS;
            let pixels = (0..width as i32, 0..height as i32);
            let area =
                page.apply_coord_spec(Cartesian2d::new(-half..PAGE_WIDTH - half, -half..self.height - half, pixels));
            draw(&area).and_then(|()| area.present())
        };
        if let Err(cause) = drawn {
            self.failure.get_or_insert(FigureError::Draw(cause.to_string()));
        }
        let inner = document.split_once('\n').and_then(|(_, rest)| rest.strip_suffix("</svg>\n")).unwrap_or_default();
        if inner.is_empty() {
            return;
        }
        let mut elements = inner.replace('\n', "");
        // An `opacity` would cost the renderer a layer; the font is named once, at the root.
        for unwanted in ["opacity", "font-family", "dy"] {
            take_attribute(&mut elements, unwanted);
        }
        let mut style = attributes.to_owned();
        for name in ["fill", "stroke", "stroke-width"] {
            let attribute = take_attribute(&mut elements, name);
            if !attributes.contains(&format!(" {name}=")) {
                style += &attribute;
            }
        }
        if merge {
            let close = if elements.starts_with("<polygon") { "Z" } else { "" };
            let parts: String =
                elements.split('"').skip(1).step_by(2).map(|part| format!("M{}{close}", part.trim_end())).collect();
            self.body += &format!("<path{style} d=\"{parts}\"/>\n");
        } else {
            self.body += &format!("<g{style}>{elements}</g>\n");
        }
    }

    fn polygons(&mut self, attributes: &str, merge: bool, rings: &[Path], colour: RGBColor) {
        let mut rings = rings.iter().filter(|ring| ring.len() > 1);
        self.group(attributes, merge, |area| rings.try_for_each(|ring| area.draw(&Polygon::new(ring.clone(), colour))));
    }

    pub(super) fn fill(&mut self, rings: &[Path], colour: RGBColor, opacity: f64) {
        let attributes = if opacity < 1.0 { format!(" fill-opacity=\"{opacity}\"") } else { String::new() };
        self.polygons(&attributes, true, rings, colour);
    }

    /// Fills rings and draws their edges with a solid pen.
    pub(super) fn outlined(&mut self, rings: &[Path], colour: RGBColor, edge: Pen) {
        self.polygons(&edge_attributes(edge), true, rings, colour);
    }

    pub(super) fn stroke(&mut self, lines: &[Path], pen: Pen) {
        let pattern: &[f64] = match pen.dash {
            Dash::Solid => &[],
            Dash::Dashed => &[4.2, 2.6],
            Dash::Dotted => &[1.0, 1.8],
            Dash::Chain => &[5.0, 1.8, 1.0, 1.8],
        };
        let lengths: Vec<String> =
            pattern.iter().map(|length| units(length * pen.width.max(3.0)).to_string()).collect();
        let attributes =
            if lengths.is_empty() { String::new() } else { format!(" stroke-dasharray=\"{}\"", lengths.join(" ")) };
        let style = pen.colour.stroke_width(units(pen.width));
        let mut lines = lines.iter().filter(|line| line.len() > 1);
        self.group(&attributes, true, |area| {
            lines.try_for_each(|line| area.draw(&PathElement::new(line.clone(), style)))
        });
    }

    /// Draws the edges of rings.
    pub(super) fn stroke_rings(&mut self, rings: &[Path], pen: Pen) {
        // Going on past the start gives the first corner a join like the others.
        let laps = if pen.dash == Dash::Solid { 2 } else { 1 };
        let lines: Vec<Path> =
            rings.iter().map(|ring| ring.iter().chain(ring.iter().take(laps)).copied().collect()).collect();
        self.stroke(&lines, pen);
    }

    pub(super) fn markers(
        &mut self,
        centres: &[Point],
        marker: Marker,
        radius: f64,
        colour: RGBColor,
        edge: Option<Pen>,
    ) {
        let attributes = edge.map(edge_attributes).unwrap_or_default();
        if marker == Marker::Circle {
            let circle = |&centre: &Point| Circle::new(centre, units(radius), colour.filled());
            self.group(&attributes, false, |area| centres.iter().try_for_each(|centre| area.draw(&circle(centre))));
        } else {
            let outlines: Vec<Path> = centres.iter().map(|&centre| marker_outline(marker, centre, radius)).collect();
            self.polygons(&attributes, false, &outlines, colour);
        }
    }

    pub(super) fn text(&mut self, block: &Block, anchor: Point, align: Align, colour: RGBColor) {
        self.lines("", block, anchor, align, colour);
    }

    /// Text that reads upwards.
    pub(super) fn upright_text(&mut self, block: &Block, anchor: Point, align: Align, colour: RGBColor) {
        let (x, y) = (units(anchor.0), units(anchor.1));
        // Written in the middle of the page and moved, because plotters keeps anchors on the page.
        let middle = (PAGE_WIDTH / 2.0, (self.height / 2.0).round());
        let back = format!("translate(-{} -{})", units(middle.0), units(middle.1));
        self.lines(&format!(" transform=\"translate({x} {y}) rotate(-90) {back}\""), block, middle, align, colour);
    }

    fn lines(&mut self, attributes: &str, block: &Block, (x, y): Point, align: Align, colour: RGBColor) {
        let side = match align {
            Align::Start => HPos::Left,
            Align::Middle => HPos::Center,
            Align::End => HPos::Right,
        };
        let font = FontDesc::new(FontFamily::SansSerif, block.size * UNITS * FONT_FACTOR, FontStyle::Normal);
        let style = font.color(&colour).pos(Pos::new(side, VPos::Bottom));
        // A baseline 0.36 of the size below the middle of a line centres digits and capitals.
        let baseline = |line: usize| y - block.height() / 2.0 + ((line as f64 + 0.5) * LEADING + 0.36) * block.size;
        self.group(attributes, false, |area| {
            let mut lines = block.lines.iter().enumerate();
            lines.try_for_each(|(index, line)| area.draw(&Text::new(line.as_str(), (x, baseline(index)), &style)))
        });
    }

    /// The SVG, shown by default at half its size in pixels.
    pub(super) fn finish(self) -> Result<String, FigureError> {
        let Self { height, body, failure } = self;
        failure.map_or(Ok(()), Err)?;
        Ok(format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{}\" height=\"{}\" viewBox=\"0 0 {} {}\" \
             font-family=\"'DejaVu Sans', Verdana, Arial, sans-serif\" stroke-linejoin=\"round\">\n{body}</svg>\n",
            PAGE_WIDTH / 2.0,
            height / 2.0,
            units(PAGE_WIDTH),
            units(height),
        ))
    }
}

fn edge_attributes(pen: Pen) -> String {
    let RGBColor(red, green, blue) = pen.colour;
    format!(" stroke=\"#{red:02X}{green:02X}{blue:02X}\" stroke-width=\"{}\"", units(pen.width))
}
