//! The fitted means at the corners of a square or a cube.

use cavaco_regression::factorial::Level;
use cavaco_report::figure::{Figure, Layer, Panel};
use cavaco_units::significant;

use super::levels;
use crate::experiments::factorial::compute::experiment::FittedDesign;
use crate::experiments::factorial::compute::means::{Corner, Cube};

/// How an axis runs on the page, from its low level to its high one.
struct Direction {
    right: f64,
    up: f64,
    words: &'static str,
}

const DIRECTIONS: [Direction; 3] = [
    Direction { right: 1.25, up: 0.0, words: "left to right" },
    Direction { right: 0.0, up: 1.0, words: "bottom to top" },
    Direction { right: 0.55, up: 0.36, words: "front to back" },
];
const ACROSS: usize = 0;
const UP: usize = 1;
const BACK: usize = 2;

pub(super) fn figure(design: &FittedDesign, cube: &Cube) -> Figure {
    let response = design.response();
    let values = cube.means.iter().map(|&(corner, mean)| (place(corner), significant(mean, 3)));
    let panel = Panel::bare()
        .equal_scales()
        .title(format!("Fitted mean of {}", response.heading()))
        .layers(edges(cube))
        .layers(keys(design, cube))
        .layer(Layer::boxed_labels(values));
    let others = if cube.factors.len() < design.fit.factors().len() { ", averaged over the other factors" } else { "" };
    let caption = format!("Fitted {} at each corner of the design{others}.", response.name());
    Figure::new("cube", caption).panel(panel).height(1000)
}

fn place(corner: Corner) -> (f64, f64) {
    let mut x = 0.0;
    let mut y = 0.0;
    for (axis, direction) in DIRECTIONS.iter().enumerate() {
        if corner.level(axis) == Level::High {
            x += direction.right;
            y += direction.up;
        }
    }
    (x, y)
}

/// The edge along `axis` that passes through `corner`, in that axis's colour.
fn edge(corner: Corner, axis: usize) -> Layer {
    Layer::line(Level::BOTH.map(|level| place(corner.with(axis, level)))).series(axis)
}

fn edges(cube: &Cube) -> Vec<Layer> {
    // The front of a solid cube would hide this corner and its edges.
    let hidden = Corner::ALL_LOW.with(BACK, Level::High);
    let mut edges = Vec::new();
    for &(corner, _) in &cube.means {
        for axis in (0..cube.factors.len()).filter(|&axis| corner.level(axis) == Level::Low) {
            let is_hidden = corner == hidden || corner.with(axis, Level::High) == hidden;
            let edge = edge(corner, axis);
            edges.push(if is_hidden { edge.thin().dashed() } else { edge });
        }
    }
    edges
}

/// The legend needs a solid edge along each axis, and those at the front top right corner are.
fn keys(design: &FittedDesign, cube: &Cube) -> Vec<Layer> {
    let nearest = Corner::ALL_LOW.with(ACROSS, Level::High).with(UP, Level::High);
    let key = |(axis, &factor): (usize, &usize)| {
        let name = design.field(factor).name();
        let span = levels::low_to_high(design, factor);
        edge(nearest, axis).label(format!("{name}: {span}, {}", DIRECTIONS[axis].words))
    };
    cube.factors.iter().enumerate().map(key).collect()
}
