//! The figures of `taylor`.

use cavaco_report::figure::Point;

use super::close::{assert_curve, assert_curve_within, assert_ends, assert_extents, assert_points};
use super::plot::{Panel, bundled};
use super::sheet::{self, Row};
use super::statistics::LeastSquares;

pub(super) const TOOLS: [&str; 4] = ["F1P1", "F2P2", "F3P2", "F4P1"];
const AXES: [&str; 2] = ["log cutting speed v [m/min]", "log tool life T [min]"];

/// The speed and the life in minutes of each edge of a tool, in one of Vilella's tables.
pub(super) fn edges(table: &str, tool: &str) -> Vec<Point> {
    let mut edges = Vec::new();
    for row in sheet::read("vilella-1988/piece-counts.csv") {
        if row.text("table") == table && row.text("tool") == tool {
            for pieces in row.text("pieces per edge").split('-') {
                let seconds = pieces.parse::<f64>().expect("a count") * row.number("cutting time");
                edges.push((row.number("v"), seconds / 60.0));
            }
        }
    }
    edges
}

/// ln T against ln v.
pub(super) fn taylor(edges: &[Point]) -> LeastSquares {
    LeastSquares::new(edges.iter().map(|(speed, life)| (vec![speed.ln()], life.ln())))
}

/// The terms of the expanded law, and of the power law of roughness, in the synthetic trials.
pub(super) fn logged_settings(row: &Row) -> Vec<f64> {
    ["vc", "fz", "ap"].map(|name| row.number(name).ln()).to_vec()
}

#[track_caller]
fn assert_law(panel: &Panel, series: usize, label: &str, edges: &[Point]) {
    let fit = taylor(edges);
    let speeds = || edges.iter().map(|&(speed, _)| speed);
    assert_eq!(panel.axes(), AXES);
    assert_ends(&panel.line(label), speeds().fold(f64::INFINITY, f64::min), speeds().fold(0.0, f64::max));
    assert_curve(&panel.line(label), |speed| fit.at(&[speed.ln()]).exp());
    assert_extents(&panel.bands("")[series], |speed| fit.confidence(&[speed.ln()]).map(f64::exp));
}

#[test]
fn ferraresis_four_lives_lie_about_the_law_that_r_fits() {
    let [panel] = bundled("ferraresi/life.life");
    let edges: Vec<Point> = sheet::read("ferraresi/life-vs-speed.csv").iter().map(|row| row.point("v", "T")).collect();
    assert_law(&panel, 0, "Taylor's law", &edges);
    assert_curve_within(&panel.line("Taylor's law"), 1e-3, |speed| (697.333 / speed).powf(1.0 / 0.346875));
    assert_points(&panel.points("worn-out edge"), edges);
}

#[test]
fn each_of_vilellas_tools_has_its_own_edges_law_and_band() {
    let figures = [
        ("vilella-1988/life.life", "T6.11"),
        ("vilella-1988/life-part-2.life", "T6.12"),
        ("vilella-1988/life-case-1.life", "T6.1"),
    ];
    for (figure, table) in figures {
        let [panel] = bundled(figure);
        for (series, tool) in TOOLS.into_iter().enumerate() {
            let label = format!("tool {tool}");
            assert_law(&panel, series, &label, &edges(table, tool));
            assert_points(&panel.points(&label), edges(table, tool));
        }
    }
}

#[test]
fn each_laws_predictions_stand_against_the_measured_lives_the_best_law_first() {
    let [expanded, plain] = bundled("synthetic-window/life.predicted");
    let rows = sheet::read("synthetic-window/lives.csv");
    let assert_panel = |panel: Panel, title: &str, terms: fn(&Row) -> Vec<f64>| {
        let fit = LeastSquares::new(rows.iter().map(|row| (terms(row), row.number("T").ln())));
        assert_eq!(panel.data.title, title);
        assert_eq!(panel.axes(), ["log measured life [min]", "log predicted life [min]"]);
        assert_points(&panel.points(""), rows.iter().map(|row| (row.number("T"), fit.at(&terms(row)).exp())));
        assert_curve(&panel.line(""), |life| life);
    };
    assert_panel(expanded, "expanded Taylor", logged_settings);
    assert_panel(plain, "Taylor", |row| vec![row.number("vc").ln()]);
}
