//! Comparing plotted values with expected ones. Nothing passes for being empty or undefined.

use cavaco_report::figure::{Extent, Grid, Point};

/// The relative difference allowed between two ways to one number.
const ROUNDING: f64 = 1e-6;

#[track_caller]
pub(super) fn assert_within(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "{found} is not {expected} ± {tolerance}");
}

#[track_caller]
pub(super) fn assert_close(found: f64, expected: f64) {
    assert_within(found, expected, ROUNDING * expected.abs() + 1e-9);
}

#[track_caller]
pub(super) fn assert_values(found: &[f64], expected: &[f64]) {
    assert_eq!(found.len(), expected.len());
    for (found, expected) in found.iter().zip(expected) {
        assert_close(*found, *expected);
    }
}

#[track_caller]
pub(super) fn assert_point((x, y): Point, (expected_x, expected_y): Point) {
    assert_close(x, expected_x);
    assert_close(y, expected_y);
}

/// The same points, in any order.
#[track_caller]
pub(super) fn assert_points(found: &[Point], expected: impl IntoIterator<Item = Point>) {
    let mut unmatched = found.to_vec();
    assert!(!unmatched.is_empty());
    for expected in expected {
        let (x, y) = expected;
        let is_near = |a: f64, b: f64| (a - b).abs() <= ROUNDING * b.abs() + 1e-9;
        let position = unmatched.iter().position(|&(found_x, found_y)| is_near(found_x, x) && is_near(found_y, y));
        let Some(position) = position else { panic!("{expected:?} is not among {unmatched:?}") };
        unmatched.remove(position);
    }
    assert!(unmatched.is_empty(), "{unmatched:?} were not expected");
}

#[track_caller]
pub(super) fn assert_curve(curve: &[Point], expected: impl Fn(f64) -> f64) {
    assert!(curve.len() >= 2);
    for &(x, y) in curve {
        assert_close(y, expected(x));
    }
}

#[track_caller]
pub(super) fn assert_curve_within(curve: &[Point], tolerance: f64, expected: impl Fn(f64) -> f64) {
    assert!(curve.len() >= 2);
    for &(x, y) in curve {
        assert_within(y, expected(x), tolerance);
    }
}

/// That a curve starts and ends at these values of x.
#[track_caller]
pub(super) fn assert_ends(curve: &[Point], from: f64, to: f64) {
    let (first, _) = curve[0];
    let (last, _) = curve[curve.len() - 1];
    assert_values(&[first, last], &[from, to]);
}

/// A band or a set of error bars, against the lower and the upper end at each position.
#[track_caller]
pub(super) fn assert_extents(extents: &[Extent], expected: impl Fn(f64) -> [f64; 2]) {
    assert!(!extents.is_empty());
    for extent in extents {
        assert_values(&[extent.low, extent.high], &expected(extent.at));
    }
}

/// The two lines that bound an interval, the lower first.
#[track_caller]
pub(super) fn assert_edges(lines: &[Vec<Point>], expected: impl Fn(f64) -> [f64; 2]) {
    assert_eq!(lines.len(), 2);
    for (end, line) in lines.iter().enumerate() {
        assert_curve(line, |x| expected(x)[end]);
    }
}

/// A field over the rectangle between two corners.
#[track_caller]
pub(super) fn assert_field(grid: &Grid, [first, last]: [Point; 2], expected: impl Fn(f64, f64) -> f64) {
    let nodes: Vec<(Point, f64)> = grid.nodes().collect();
    let places: Vec<Point> = nodes.iter().map(|&(place, _)| place).collect();
    assert_point(places[0], first);
    assert_point(places[places.len() - 1], last);
    for ((x, y), value) in nodes {
        assert_close(value, expected(x, y));
    }
}

/// The lowest height at which a line, which may be broken or turn back, passes `x`. Infinite if it does not.
pub(super) fn height_at(line: &[Point], x: f64) -> f64 {
    let mut lowest = f64::INFINITY;
    for (&(from_x, from_y), &(to_x, to_y)) in line.iter().zip(&line[1..]) {
        let share = (x - from_x) / (to_x - from_x);
        if (0.0..=1.0).contains(&share) {
            lowest = lowest.min(from_y + share * (to_y - from_y));
        }
    }
    lowest
}

#[track_caller]
pub(super) fn lowest_point(points: &[Point]) -> Point {
    defined(points).into_iter().min_by(|(_, a), (_, b)| a.total_cmp(b)).expect("a point")
}

#[track_caller]
pub(super) fn highest_point(points: &[Point]) -> Point {
    defined(points).into_iter().max_by(|(_, a), (_, b)| a.total_cmp(b)).expect("a point")
}

/// A line's points without its breaks.
pub(super) fn defined(points: &[Point]) -> Vec<Point> {
    points.iter().copied().filter(|(_, y)| y.is_finite()).collect()
}
