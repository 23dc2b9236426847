//! The figures of `factorial`, on Kanenobu and Rossi's 2³ design run twice.

use cavaco_report::figure::Point;

use super::close::{assert_curve, assert_extents, assert_field, assert_points, assert_within};
use super::plot::{Panel, bundled, only};
use super::regression::{assert_predicted, assert_residuals};
use super::sheet::{self, Row};
use super::statistics::{LeastSquares, around, mean, normal_quantile, t_quantile};

/// From the readings by R, the largest first.
const EFFECTS: [(&str, f64); 7] = [
    ("vf", 1.30667),
    ("vf:N", -0.73833),
    ("N", -0.66),
    ("N:ap", 0.49667),
    ("vf:N:ap", 0.395),
    ("vf:ap", -0.29667),
    ("ap", 0.03833),
];
const LAST_DIGIT: f64 = 1e-5;

#[derive(Clone, Copy)]
struct Factor {
    name: &'static str,
    unit: &'static str,
    levels: [f64; 2],
}

const FEED: Factor = Factor { name: "vf", unit: "mm/min", levels: [25.0, 78.0] };
const SPEED: Factor = Factor { name: "N", unit: "rpm", levels: [224.0, 710.0] };
const DEPTH: Factor = Factor { name: "ap", unit: "mm", levels: [1.0, 6.0] };

impl Factor {
    fn coded(self, value: f64) -> f64 {
        let [low, high] = self.levels;
        (2.0 * value - low - high) / (high - low)
    }

    fn runs_at(self, level: f64, runs: &[Row]) -> Vec<Row> {
        runs.iter().filter(|run| run.number(self.name) == level).cloned().collect()
    }
}

fn runs() -> Vec<Row> {
    sheet::read("kanenobu-rossi-2004/roughness-factorial.csv")
}

fn mean_roughness(runs: &[Row]) -> f64 {
    mean(runs.iter().map(|run| run.mean_reading("Ra")))
}

/// The replicates leave a sum of squares of 3.246533, on 8 degrees of freedom.
fn standard_error_of_a_mean(runs: usize) -> f64 {
    (3.246533 / 8.0 / runs as f64).sqrt()
}

fn full_terms(feed: f64, speed: f64, depth: f64) -> Vec<f64> {
    let feed = FEED.coded(feed);
    let speed = SPEED.coded(speed);
    let depth = DEPTH.coded(depth);
    vec![feed, speed, depth, feed * speed, feed * depth, speed * depth, feed * speed * depth]
}

fn full_model() -> Vec<(Vec<f64>, f64)> {
    let terms = |run: &Row| full_terms(run.number("vf"), run.number("N"), run.number("ap"));
    runs().iter().map(|run| (terms(run), run.mean_reading("Ra"))).collect()
}

#[test]
fn the_pareto_bars_are_the_effects_in_order_of_size() {
    let [panel] = bundled("kanenobu-rossi-2004/roughness.pareto");
    assert_eq!(panel.axes(), ["Size of the effect on Ra [µm]", ""]);
    assert_eq!(panel.y_names(), EFFECTS.map(|(term, _)| term));
    let mut drawn = 0;
    for (label, sign) in [("positive effect", 1.0), ("negative effect", -1.0)] {
        for (rank, length) in only(panel.lying_bars(label)) {
            let (_, effect) = EFFECTS[rank as usize];
            assert_within(sign * length, effect, LAST_DIGIT);
            drawn += 1;
        }
    }
    assert_eq!(drawn, EFFECTS.len());
    // An effect is the difference of two means of eight runs.
    let margin = t_quantile(0.975, 8) * standard_error_of_a_mean(8) * 2.0_f64.sqrt();
    assert_within(only(panel.vertical_rules("significant at 95%")), margin, LAST_DIGIT);
}

/// Only vf and vf:N have a p below 0.05.
#[test]
fn the_half_normal_plot_sets_the_effects_against_daniels_scores() {
    let [panel] = bundled("kanenobu-rossi-2004/roughness.half-normal");
    assert_eq!(panel.axes(), ["Half-normal score", "Size of the effect on Ra [µm]"]);
    let named = only(panel.texts(""));
    assert_eq!(named.len(), EFFECTS.len());
    for (larger, ((term, effect), ((score, size), name))) in (0..).zip(EFFECTS.iter().zip(&named)) {
        assert_eq!(name, term);
        assert_within(*score, normal_quantile(1.0 - (f64::from(larger) + 0.5) / 14.0), LAST_DIGIT);
        assert_within(*size, effect.abs(), LAST_DIGIT);
    }
    let places = || named.iter().map(|&(place, _)| place);
    assert_points(&panel.points("significant"), places().take(2));
    assert_points(&panel.points("not significant"), places().skip(2));
    assert_curve(&panel.line("noise alone"), |score| score * standard_error_of_a_mean(8) * 2.0_f64.sqrt());
}

/// Marks are set a little aside from their category, so that they do not cover each other.
fn at_categories(points: &[Point]) -> Vec<Point> {
    points.iter().map(|&(x, y)| (x.round(), y)).collect()
}

/// One series of a panel: its runs, and the line between their means with an interval at each end.
#[track_caller]
fn assert_means(panel: &Panel, series: usize, [runs_label, label]: [&str; 2], factor: Factor, runs: &[Row]) {
    assert_eq!(panel.axes(), [&format!("{} [{}]", factor.name, factor.unit), "Ra [µm]"]);
    assert_eq!(panel.x_names(), factor.levels.map(|level| level.to_string()));
    let place = |run: &Row| (factor.coded(run.number(factor.name)).max(0.0), run.mean_reading("Ra"));
    assert_points(&at_categories(&panel.point_sets(runs_label)[series]), runs.iter().map(place));

    let means = factor.levels.map(|level| mean_roughness(&factor.runs_at(level, runs)));
    assert_points(&at_categories(&panel.line(label)), [0.0, 1.0].into_iter().zip(means));
    assert_points(&panel.points(label), panel.line(label));
    let margin = t_quantile(0.975, 8) * standard_error_of_a_mean(runs.len() / 2);
    assert_extents(&panel.error_bars("")[series], |x| around(means[x.round() as usize], margin));
}

#[test]
fn main_effects_join_the_means_of_the_runs_at_each_level() {
    let panels: [Panel; 3] = bundled("kanenobu-rossi-2004/roughness.main-effects");
    for (panel, factor) in panels.iter().zip([FEED, SPEED, DEPTH]) {
        assert_means(panel, 0, ["runs", "mean"], factor, &runs());
    }
}

#[test]
fn interactions_split_those_means_by_a_second_factor_the_strongest_pair_first() {
    let panels: [Panel; 3] = bundled("kanenobu-rossi-2004/roughness.interactions");
    for (panel, (along, split)) in panels.iter().zip([(FEED, SPEED), (SPEED, DEPTH), (FEED, DEPTH)]) {
        for (series, level) in split.levels.into_iter().enumerate() {
            let label = format!("{} = {level} {}", split.name, split.unit);
            assert_means(panel, series, ["", &label], along, &split.runs_at(level, &runs()));
        }
    }
}

/// A corner is found as a reader finds it: by following the edges that the legend names.
#[test]
fn each_corner_of_the_cube_holds_the_mean_of_its_runs() {
    let [panel] = bundled("kanenobu-rossi-2004/roughness.cube");
    let edges = [
        (FEED, panel.line("vf: 25 to 78 mm/min, left to right")),
        (SPEED, panel.line("N: 224 to 710 rpm, bottom to top")),
        (DEPTH, panel.line("ap: 1 to 6 mm, front to back")),
    ];
    let corners = only(panel.texts(""));
    assert_eq!(corners.len(), 8);
    for run in runs() {
        let mut replicates = runs();
        let mut x = 0.0;
        let mut y = 0.0;
        for (factor, edge) in &edges {
            let level = run.number(factor.name);
            replicates = factor.runs_at(level, &replicates);
            let [(from_x, from_y), (to_x, to_y)] = edge[..] else { panic!("an edge has two ends") };
            if factor.coded(level) > 0.0 {
                x += to_x - from_x;
                y += to_y - from_y;
            }
        }
        let corner = corners.iter().find(|((corner_x, corner_y), _)| (corner_x - x).hypot(corner_y - y) < 1e-9);
        let (_, text) = corner.expect("a value at the corner");
        assert_within(text.parse().expect("a number"), mean_roughness(&replicates), 0.005 + 1e-9);
    }
}

#[test]
fn contours_follow_the_full_model_at_each_depth() {
    let panels: [Panel; 2] = bundled("kanenobu-rossi-2004/roughness.contour");
    let fit = LeastSquares::new(full_model());
    for (panel, depth) in panels.iter().zip(DEPTH.levels) {
        assert_eq!(panel.data.title, format!("ap = {depth} mm"));
        assert_eq!(panel.axes(), ["vf [mm/min]", "N [rpm]"]);
        let (field, title) = only(panel.contours(""));
        assert_eq!(title, "Ra [µm]");
        assert_field(&field, [(25.0, 224.0), (78.0, 710.0)], |feed, speed| fit.at(&full_terms(feed, speed, depth)));
        assert_points(&panel.points("tested"), runs().iter().map(|run| run.point("vf", "N")));
    }
}

#[test]
fn the_diagnostics_are_those_of_the_full_model() {
    assert_predicted(bundled("kanenobu-rossi-2004/roughness.predicted"), "Ra [µm]", &full_model());
    assert_residuals(bundled("kanenobu-rossi-2004/roughness.residuals"), "Ra [µm]", &full_model());
}

#[test]
fn the_thesiss_equation_predicts_its_rounded_means_from_main_effects() {
    let terms = |run: &Row| ["vf", "N", "ap"].map(|name| run.number(name)).to_vec();
    let model: Vec<_> = runs().iter().map(|run| (terms(run), run.number("printed mean"))).collect();
    assert_predicted(bundled("kanenobu-rossi-2004/thesis-equation.predicted"), "printed mean [µm]", &model);
}
