//! The figures of `surface` and `taguchi`, which no bundled study draws.

use std::f64::consts::TAU;

use super::close::{assert_close, assert_extents, assert_field, assert_point, assert_points, assert_within};
use super::plot::{Panel, Report, only};
use super::regression::{assert_predicted, assert_residuals};
use super::sheet::{self, Row};
use super::statistics::{LeastSquares, mean};

/// A 3² design with a least roughness inside it.
const TRIALS: &str = "f [mm],v [m/min],Ra [µm]\n\
    0.1,100,2.31\n0.1,150,1.52\n0.1,200,1.66\n\
    0.2,100,1.83\n0.2,150,1.04\n0.2,200,1.35\n\
    0.3,100,2.79\n0.3,150,2.21\n0.3,200,2.58\n";
const KEYS: [&str; 2] = ["response = 'Ra'", "factors = ['f', 'v']"];

fn second_order(feed: f64, speed: f64) -> Vec<f64> {
    vec![feed, speed, feed * speed, feed * feed, speed * speed]
}

/// The terms at a feed in mm and a speed in m/min.
fn coded_terms(feed: f64, speed: f64) -> Vec<f64> {
    second_order((feed - 0.2) / 0.1, (speed - 150.0) / 50.0)
}

fn surface_runs() -> Vec<(Vec<f64>, f64)> {
    sheet::parse(TRIALS).iter().map(|run| (coded_terms(run.number("f"), run.number("v")), run.number("Ra"))).collect()
}

#[test]
fn a_surfaces_contours_are_its_quadratic_and_level_at_the_stationary_point() {
    let report = Report::of_trials("surface", &KEYS, TRIALS);
    let fit = LeastSquares::new(surface_runs());
    let roughness = |feed: f64, speed: f64| fit.at(&coded_terms(feed, speed));

    let [panel] = report.panels("surface.contour");
    assert_eq!(panel.axes(), ["f [mm]", "v [m/min]"]);
    let (field, title) = only(panel.contours(""));
    assert_eq!(title, "Ra [µm]");
    assert_field(&field, [(0.1, 100.0), (0.3, 200.0)], roughness);
    assert_points(&panel.points("tested"), sheet::parse(TRIALS).iter().map(|run| run.point("f", "v")));
    let (feed, speed) = panel.point("stationary point");
    assert_close(roughness(feed + 0.05, speed), roughness(feed - 0.05, speed));
    assert_close(roughness(feed, speed + 25.0), roughness(feed, speed - 25.0));

    assert_predicted(report.panels("surface.predicted"), "Ra [µm]", &surface_runs());
    assert_residuals(report.panels("surface.residuals"), "Ra [µm]", &surface_runs());
}

#[test]
fn a_ridge_path_holds_the_extreme_of_each_circle_about_the_centre() {
    let report = Report::of_trials("surface", &KEYS, TRIALS);
    let fit = LeastSquares::new(surface_runs());
    let [lowest, highest, lowest_settings, highest_settings] = report.panels("surface.ridge");
    assert_eq!([&lowest.data.title, &highest.data.title], ["Path of the lowest Ra", "Path of the highest Ra"]);

    let assert_path = |path: &Panel, settings: &Panel, extreme: fn(f64, f64) -> f64| {
        assert_eq!(path.axes(), ["Coded distance from the centre", "Ra [µm]"]);
        assert_eq!(settings.axes(), ["Coded distance from the centre", "Coded setting"]);
        assert!(path.line("").len() > 10);
        for (step, (radius, roughness)) in path.line("").into_iter().enumerate() {
            let circle = (0..720).map(|turn| (TAU * f64::from(turn) / 720.0).sin_cos());
            let searched = circle.map(|(sine, cosine)| fit.at(&second_order(radius * cosine, radius * sine)));
            assert_within(roughness, searched.reduce(extreme).expect("a circle"), 1e-4);

            let (_, feed) = settings.line("f")[step];
            let (_, speed) = settings.line("v")[step];
            assert_point((feed.hypot(speed), fit.at(&second_order(feed, speed))), (radius, roughness));
            assert_extents(&path.band("")[step..=step], |_| fit.confidence(&second_order(feed, speed)));
        }
    };
    assert_path(&lowest, &lowest_settings, f64::min);
    assert_path(&highest, &highest_settings, f64::max);
}

/// For a response that should be small, the ratio is −10·log₁₀ of its mean square.
fn signal_to_noise(run: &Row) -> f64 {
    -20.0 * run.number("Ra").log10()
}

fn taguchi() -> Report {
    Report::of_trials("taguchi", &[KEYS[0], KEYS[1], "goal = 'smaller'"], TRIALS)
}

#[test]
fn taguchis_main_effects_are_the_averages_at_each_level() {
    let report = taguchi();
    let runs = sheet::parse(TRIALS);
    let assert_averages = |panels: [Panel; 2], axis: &str, measure: fn(&Row) -> f64| {
        assert_eq!(panels.each_ref().map(Panel::axes), [["f [mm]", axis], ["v [m/min]", axis]]);
        for (panel, factor) in panels.iter().zip(["f", "v"]) {
            let average = |level: &str| mean(runs.iter().filter(|run| run.text(factor) == level).map(measure));
            let averages: Vec<_> = (0..).map(f64::from).zip(panel.x_names().into_iter().map(average)).collect();
            assert_eq!(averages.len(), 3);
            assert_points(&panel.line("level average"), averages.clone());
            assert_close(only(panel.horizontal_rules("overall average")), mean(runs.iter().map(measure)));
            // The middle level of each factor is the smoothest.
            assert_point(panel.point("best S/N"), averages[1]);
        }
    };
    assert_averages(report.panels("taguchi.sn-effects"), "S/N ratio [dB]", signal_to_noise);
    assert_averages(report.panels("taguchi.mean-effects"), "mean Ra [µm]", |run| run.number("Ra"));
}

/// With three levels, a slope and a square for each factor are its main effect.
#[test]
fn taguchis_diagnostics_are_those_of_the_additive_model_of_the_response() {
    let report = taguchi();
    let terms = |run: &Row| {
        let (feed, speed) = run.point("f", "v");
        vec![feed, feed * feed, speed, speed * speed]
    };
    let runs: Vec<_> = sheet::parse(TRIALS).iter().map(|run| (terms(run), run.number("Ra"))).collect();
    assert_predicted(report.panels("taguchi.predicted"), "Ra [µm]", &runs);
    assert_residuals(report.panels("taguchi.residuals"), "Ra [µm]", &runs);
}
