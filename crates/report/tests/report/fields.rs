//! Contours and regions against circles, whose radii and areas are known in closed form.

use std::f64::consts::PI;

use cavaco_report::figure::{Grid, Layer, Point};

use crate::picture::{BLUE, on_unit_square};

fn radius((x, y): Point) -> f64 {
    (x - 0.5).hypot(y - 0.5)
}

fn grid(of_radius: impl Fn(f64) -> f64) -> Grid {
    Grid::sample((0.0, 1.0), (0.0, 1.0), 81, |x, y| of_radius(radius((x, y))))
}

/// The shoelace formula; holes, which run the other way, subtract.
fn area(rings: &[Vec<Point>]) -> f64 {
    let twice = |ring: &Vec<Point>| {
        ring.iter().zip(ring.iter().cycle().skip(1)).map(|(a, b)| a.0 * b.1 - b.0 * a.1).sum::<f64>()
    };
    rings.iter().map(twice).sum::<f64>().abs() / 2.0
}

/// Interpolating on cells of 1/80 errs by about h²/8r = 0.0001 and the drawing by 0.0003; on a
/// perimeter of about 3 that makes 0.001 of area.
const TOLERANCE: f64 = 0.001;

#[test]
fn an_iso_line_of_a_paraboloid_is_a_closed_circle() {
    let picture = on_unit_square(Layer::iso_line(grid(|radius| radius * radius), 0.09).series(0));
    let runs = picture.runs(picture.stroked(BLUE));
    assert_eq!(runs.len(), 1);
    assert_eq!(runs[0].first(), runs[0].last());
    assert!(runs[0].iter().all(|&point| (radius(point) - 0.3).abs() < TOLERANCE));
    assert!((area(&runs) - PI * 0.09).abs() < TOLERANCE);
}

#[test]
fn regions_have_holes_and_follow_the_frame() {
    let shaded = |grid| {
        let picture = on_unit_square(Layer::region(grid));
        area(&picture.runs(picture.filled(BLUE)))
    };
    assert!((shaded(grid(|radius| 0.1 - (radius - 0.3).abs())) - PI * (0.16 - 0.04)).abs() < TOLERANCE);
    assert!((shaded(grid(|radius| radius - 0.3)) - (1.0 - PI * 0.09)).abs() < TOLERANCE);
    let half_blank = Grid::sample((0.0, 1.0), (0.0, 1.0), 81, |x, _| if x > 0.501 { f64::NAN } else { 1.0 });
    assert!((shaded(half_blank) - 0.5).abs() < TOLERANCE);
}

#[test]
fn filled_bands_start_at_the_levels_on_the_colour_bar() {
    // From 0 to 70.7, so the levels are 0, 10, ... 80. The third band of eight takes viridis at
    // 2.5/8, halfway between (59, 82, 139) and (44, 114, 142), and is painted wherever radius > 0.2.
    let picture = on_unit_square(Layer::contours(grid(|radius| 100.0 * radius), "Height"));
    assert_eq!(["0", "20", "80", "Height"].map(|text| picture.count(text)), [1; 4]);
    let band = picture.runs(picture.filled([52, 98, 141]).take(1));
    assert!((area(&band) - (1.0 - PI * 0.04)).abs() < TOLERANCE, "{}", area(&band));
}
