//! Draws grids: filled contours, iso-lines and shaded regions.

use plotters::style::RGBColor;

use super::canvas::Canvas;
use super::contour::{Above, Surface};
use super::geometry::{Path, hatch, is_finite};
use super::layer::Shape;
use super::paint::Painter;
use super::scale::Bounds;
use super::style::{INK, Pen, Style, WHITE, blend, colour_map};
use super::ticks::{self, Tick};
use super::{Grid, Panel, thin};

/// The levels of all the contours in a figure that have one colour bar title.
pub(super) struct Levels {
    pub(super) title: String,
    pub(super) levels: Vec<Tick>,
}

impl Levels {
    pub(super) fn of(panels: &[Panel]) -> Vec<Self> {
        let mut ranges: Vec<(&String, Bounds)> = Vec::new();
        for layer in panels.iter().flat_map(|panel| &panel.layers) {
            let Shape::Contours(grid, title) = &layer.shape else { continue };
            let bounds = Bounds::of(grid.values.iter().copied());
            match ranges.iter_mut().find(|range| range.0 == title) {
                Some(range) => range.1 = range.1.union(bounds),
                None => ranges.push((title, bounds)),
            }
        }
        let levels = |(title, bounds): (&String, Bounds)| {
            let Bounds { low, high } = bounds.usable(false);
            Self { title: title.clone(), levels: ticks::levels(low, high) }
        };
        ranges.into_iter().filter(|range| !range.1.is_empty()).map(levels).collect()
    }

    pub(super) fn bands(&self) -> usize {
        self.levels.len().saturating_sub(1)
    }

    pub(super) fn colour(&self, band: usize) -> RGBColor {
        colour_map((band as f64 + 0.5) / self.bands().max(1) as f64)
    }
}

/// The outlines of a grid above each level, on the page, from as fine a grid as the allowance permits.
fn trace(painter: &Painter, grid: &Grid, levels: &[f64]) -> Vec<Above> {
    let (projection, limit) = (painter.projection, painter.point_limit());
    let place = |path: &Path| -> Path { path.iter().map(|&point| projection.project(point)).collect() };
    let ring =
        |path: &Path| projection.window.clip_ring(place(path).into_iter().filter(|&point| is_finite(point)).collect());
    let share = limit / levels.len().max(1) / 2;
    let mut cells = 400;
    loop {
        let surface = Surface::new(grid, cells);
        let mut traced = Vec::new();
        let mut used = 0;
        for &level in levels {
            let Above { rings, curves } = surface.above(level);
            let rings = thin::simplify_all(rings.iter().map(ring).collect(), 2 * share);
            let curves = curves.iter().flat_map(|curve| projection.window.clip_line(&place(curve))).collect();
            let curves = thin::simplify_all(curves, 2 * share);
            used += thin::count(&rings) + thin::count(&curves);
            traced.push(Above { rings, curves });
            if used > limit && cells > 4 {
                break;
            }
        }
        if used <= limit || cells <= 4 {
            return traced;
        }
        cells = cells.min(grid.xs.len().max(grid.ys.len()).max(60)) * 2 / 3;
    }
}

/// Each band is painted over all the lower ones, so no seam can open between them.
pub(super) fn contours(painter: &mut Painter, grid: &Grid, levels: &Levels) {
    let inner = levels.levels.iter().take(levels.bands()).skip(1).map(|level| level.0);
    let floors: Vec<f64> = [f64::NEG_INFINITY].into_iter().chain(inner).collect();
    let bands = trace(painter, grid, &floors);
    for (index, band) in bands.iter().enumerate() {
        painter.canvas.fill(&band.rings, levels.colour(index), 1.0);
    }
    for (index, band) in bands.iter().enumerate() {
        painter.canvas.stroke(&band.curves, Pen::solid(blend(levels.colour(index), INK, 0.45), 1.3));
    }
    painter.on_colour = true;
}

pub(super) fn iso_line(painter: &mut Painter, grid: &Grid, level: f64, style: &Style) {
    for above in trace(painter, grid, &[level]) {
        painter.stroke(&above.curves, style.pen(painter.weight));
    }
}

pub(super) fn region(painter: &mut Painter, grid: &Grid, style: &Style) {
    for above in trace(painter, grid, &[0.0]) {
        shade_region(painter.canvas, &above.rings, style, 24.0 * painter.weight, painter.point_limit());
        painter.stroke(&above.curves, style.pen(painter.weight));
    }
}

pub(super) fn shade_region(canvas: &mut Canvas, rings: &[Path], style: &Style, spacing: f64, point_limit: usize) {
    const ANGLES: [f64; 7] = [45.0, 135.0, 90.0, 0.0, 22.0, 112.0, 158.0];
    canvas.fill(rings, style.colour(), 0.14);
    if !style.hollow {
        let strokes = hatch(rings, ANGLES[style.series % ANGLES.len()], spacing);
        if thin::count(&strokes) <= point_limit {
            canvas.stroke(&strokes, Pen::solid(blend(style.colour(), WHITE, 0.3), 1.5));
        }
    }
}
