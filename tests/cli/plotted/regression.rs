//! The figures of `regress`, and the diagnostics that every linear model shares.

use super::close::{assert_curve, assert_edges, assert_ends, assert_extents, assert_points};
use super::plot::{Panel, Report, bundled};
use super::sheet;
use super::statistics::{LeastSquares, normal_quantile};

/// The terms and the response of each run, in the order of the file.
pub(super) type Runs = [(Vec<f64>, f64)];

#[track_caller]
pub(super) fn assert_predicted([panel]: [Panel; 1], response: &str, runs: &Runs) {
    let fit = LeastSquares::new(runs.to_vec());
    assert_eq!(panel.axes(), [format!("Measured {response}"), format!("Predicted {response}")]);
    assert_points(&panel.points("runs"), runs.iter().map(|(terms, measured)| (*measured, fit.at(terms))));
    assert_curve(&panel.line("predicted = measured"), |measured| measured);
}

/// A standardised residual is e/(s·√(1 − h)), and the normal scores are those of R's `ppoints`.
#[track_caller]
pub(super) fn assert_residuals([by_fit, normal, by_run, by_leverage]: [Panel; 4], response: &str, runs: &Runs) {
    let fit = LeastSquares::new(runs.to_vec());
    let standardise = |terms: &[f64], y: f64| (y - fit.at(terms)) / (fit.scatter * (1.0 - fit.leverage(terms)).sqrt());
    let mut residuals: Vec<f64> = runs.iter().map(|(terms, measured)| standardise(terms, *measured)).collect();

    assert_eq!(by_fit.axes(), [&format!("Predicted {response}"), "Standardised residual"]);
    assert_points(&by_fit.points(""), runs.iter().map(|(terms, _)| fit.at(terms)).zip(residuals.clone()));
    assert_eq!(by_run.axes(), ["Run, in file order", "Standardised residual"]);
    assert_points(&by_run.points(""), (1..).map(f64::from).zip(residuals.clone()));
    assert_eq!(by_leverage.axes(), ["Leverage", "Standardised residual"]);
    assert_points(&by_leverage.points(""), runs.iter().map(|(terms, _)| fit.leverage(terms)).zip(residuals.clone()));

    residuals.sort_by(f64::total_cmp);
    let offset = if runs.len() <= 10 { 0.375 } else { 0.5 };
    let score = |rank: u32| normal_quantile((f64::from(rank) - offset) / (runs.len() as f64 + 1.0 - 2.0 * offset));
    assert_eq!(normal.axes(), ["Normal score", "Standardised residual"]);
    assert_points(&normal.points(""), residuals.into_iter().zip(1..).map(|(residual, rank)| (score(rank), residual)));
    assert_curve(&normal.line(""), |score| score);
}

#[test]
fn the_fit_shows_the_runs_that_finished_with_their_line_and_both_intervals() {
    let [panel] = bundled("kanenobu-rossi-2004/range-finding.fit");
    let rows = sheet::read("kanenobu-rossi-2004/range-finding.csv");
    let runs: Vec<_> = rows.iter().filter(|row| row.text("Ra") != "Falha").map(|row| row.point("vf", "Ra")).collect();
    let fit = LeastSquares::line(&runs);

    assert_eq!(panel.axes(), ["vf [mm/min]", "Ra [µm]"]);
    assert_points(&panel.points("runs"), runs);
    assert_ends(&panel.line("fit"), 20.0, 78.0);
    assert_curve(&panel.line("fit"), |feed| fit.at(&[feed]));
    assert_extents(&panel.band("confidence interval of the mean"), |feed| fit.confidence(&[feed]));
    assert_edges(&panel.lines("prediction interval of a run"), |feed| fit.prediction(&[feed]));
}

#[test]
fn the_diagnostics_of_a_regression_are_those_of_least_squares() {
    let trials =
        "f [mm],ap [mm],Ra [µm]\n0.1,1,1.1\n0.15,3,1.9\n0.2,1,1.8\n0.25,2,2.7\n0.3,4,3.6\n0.4,2,3.9\n0.1,4,1.3\n";
    let report = Report::of_trials("regress", &["model = 'Ra ~ f + ap'"], trials);
    let rows = sheet::parse(trials);
    let runs: Vec<_> = rows.iter().map(|row| (vec![row.number("f"), row.number("ap")], row.number("Ra"))).collect();
    assert_predicted(report.panels("regress.predicted"), "Ra [µm]", &runs);
    assert_residuals(report.panels("regress.residuals"), "Ra [µm]", &runs);
}
