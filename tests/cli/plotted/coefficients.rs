//! The figures of `coefficients`.

use std::f64::consts::PI;

use cavaco_report::figure::Point;

use super::close::{assert_curve, assert_ends, assert_extents, assert_points, assert_within};
use super::forces::{AXES, Cut, synthetic_slot};
use super::plot::{Panel, Report, bundled, only};
use super::sheet;
use super::statistics::{LeastSquares, mean};

const FEEDS: [f64; 5] = [0.04, 0.06, 0.08, 0.1, 0.12];
const ANGLE: &str = "Angle of tooth 1 [deg]";

/// A measured cut, with the identified coefficients.
fn fitted(feed: f64) -> Cut {
    Cut { depth: 3.0, feed, exit: PI / 2.0, ..synthetic_slot() }
}

/// The same, with the coefficients from which its trace was generated.
fn generated(feed: f64) -> Cut {
    Cut { cutting: [1800.0, 650.0, 320.0], edge: [24.0, 32.0, 6.0], ..fitted(feed) }
}

#[test]
fn the_means_are_the_generators_with_a_least_squares_line_for_each_axis() {
    let [panel] = bundled("synthetic-forces/identified.means");
    assert_eq!(panel.axes(), ["Feed per tooth [mm]", "Mean force [N]"]);
    for (axis, label) in AXES.into_iter().enumerate() {
        let means = panel.points(label);
        assert_eq!(means.iter().map(|&(feed, _)| feed).collect::<Vec<_>>(), FEEDS);
        for &(feed, force) in &means {
            // Noise of 4 N leaves about 0.2 N in a mean and its zero, beside offsets of 25 N.
            assert_within(force, generated(feed).mean()[axis], 1.0);
        }
        let fit = LeastSquares::line(&means);
        assert_ends(&panel.line(label), 0.0, 0.12);
        assert_curve(&panel.line(label), |feed| fit.at(&[feed]));
        assert_extents(&panel.band(label), |feed| fit.confidence(&[feed]));
    }
}

/// The generator idles until 0.2 s and from 1 s, and cuts steadily from 0.3 to 0.9 s at 1,488 rpm.
#[test]
fn the_traces_are_the_files_in_the_models_axes_with_whole_revolutions_of_steady_cut_marked() {
    let panels: [Panel; 5] = bundled("synthetic-forces/identified.traces");
    for (panel, cut) in panels.iter().zip(sheet::read("synthetic-forces/cuts.csv")) {
        let samples = sheet::read(&format!("synthetic-forces/{}", cut.text("file")));
        assert_eq!(panel.data.title, format!("fz = {} mm", cut.text("fz")));
        assert_eq!(panel.axes(), ["Time [s]", "Force [N]"]);
        assert_points(&panel.line("Fx"), samples.iter().map(|row| row.point("time", "Fy")));
        assert_points(&panel.line("Fy"), samples.iter().map(|row| row.point("time", "Fx")));
        assert_points(&panel.line("Fz"), samples.iter().map(|row| (row.number("time"), -row.number("Fz"))));

        let [from, to] = only(panel.vertical_spans("window"));
        assert_eq!(panel.vertical_rules(""), [from, to]);
        assert!(0.3 <= from && from + 0.3 < to && to <= 0.9, "{from} to {to}");
        let revolutions = (to - from) * 1488.0 / 60.0;
        assert_within(revolutions, revolutions.round(), 0.01);
        let [[_, entry], [exit, _]] = panel.vertical_spans("idle")[..] else { panic!("idle at both ends") };
        assert!(entry <= 0.2 && exit >= 1.0, "idle until {entry} and from {exit}");
    }
}

#[test]
fn the_overlay_holds_the_generators_revolution_and_that_of_the_fitted_coefficients() {
    let panels: [Panel; 5] = bundled("synthetic-forces/identified.overlay");
    for (panel, feed) in panels.iter().zip(FEEDS) {
        assert_eq!(panel.data.title, format!("fz = {feed} mm"));
        assert_eq!(panel.axes(), [ANGLE, "Force [N]"]);
        let model = fitted(feed);
        let truth = generated(feed);
        for (axis, name) in AXES.into_iter().enumerate() {
            let predicted = panel.line(&format!("{name} predicted"));
            assert_ends(&predicted, 0.0, 359.5);
            for (angle, force) in predicted.into_iter().step_by(11) {
                assert_within(force, model.force(angle)[axis], model.resolution());
            }
            let measured = panel.line(&format!("{name} measured")).into_iter().step_by(11);
            let miss = mean(measured.map(|(angle, force)| (force - truth.force(angle)[axis]).powi(2))).sqrt();
            // The samples lie 4.5° apart, which rounds the corners by more than the noise does.
            let [x, y, _] = truth.force(90.0);
            assert!(miss < 0.02 * x.hypot(y), "{name} at {feed} mm is off by {miss} N");
        }
    }
}

/// By its definition, K(θ) gives the force back when it is taken for the cutting coefficients of a sharp edge.
#[test]
fn the_specific_force_times_the_chip_area_is_the_force() {
    let panels: [Panel; 5] = bundled("synthetic-forces/identified.specific");
    let overlays: [Panel; 5] = bundled("synthetic-forces/identified.overlay");
    for ((panel, overlay), feed) in panels.iter().zip(&overlays).zip(FEEDS) {
        assert_eq!(panel.axes(), [ANGLE, "K(θ) [N/mm²]"]);
        for source in ["measured", "predicted"] {
            let specific = ["Kt", "Kr", "Ka"].map(|name| panel.line(&format!("{name} {source}")));
            let forces = AXES.map(|name| overlay.line(&format!("{name} {source}")));
            // The lines have a point every half degree. At 112° no tooth cuts.
            let at = |lines: &[Vec<Point>; 3], degrees: usize| {
                lines.each_ref().map(|line| line[2 * degrees]).map(|(_, y)| y)
            };
            assert!(at(&specific, 112).iter().all(|value| value.is_nan()));
            for degrees in [30, 60, 90, 100, 175, 310] {
                let sharp = Cut { cutting: at(&specific, degrees), edge: [0.0; 3], ..fitted(feed) };
                for (found, expected) in sharp.force(degrees as f64).into_iter().zip(at(&forces, degrees)) {
                    assert_within(found, expected, sharp.resolution());
                }
            }
        }
    }
}

/// kc = Fc/(f·ap), against h = f·sin κ.
#[test]
fn kienzles_law_is_a_line_of_the_specific_force_on_logarithmic_axes() {
    let trials = "f [mm/rev],ap [mm],Fc [N]\n0.1,2,600\n0.2,1,515\n0.3,3,2040\n0.4,2,1720\n";
    let report = Report::of_trials("coefficients", &["operation = 'turning'", "edge-angle = 60"], trials);
    let [force, specific] = report.panels("coefficients.kienzle");
    let sine = (PI / 3.0).sin();
    let rows = sheet::parse(trials);
    let per_depth: Vec<Point> = rows.iter().map(|row| (row.number("f"), row.number("Fc") / row.number("ap"))).collect();
    let pressures: Vec<Point> = per_depth.iter().map(|(feed, force)| (feed * sine, force / feed)).collect();
    let fit = LeastSquares::new(pressures.iter().map(|(thickness, pressure)| (vec![thickness.ln()], pressure.ln())));

    assert_eq!(specific.axes(), ["log Chip thickness h [mm]", "log Specific force kc [N/mm²]"]);
    assert_points(&specific.points(""), pressures);
    assert_curve(&specific.line(""), |thickness| fit.at(&[thickness.ln()]).exp());
    assert_extents(&specific.band(""), |thickness| fit.confidence(&[thickness.ln()]).map(f64::exp));

    assert_eq!(force.axes(), ["Feed [mm/rev]", "Cutting force over depth [N/mm]"]);
    assert_points(&force.points(""), per_depth);
    assert_ends(&force.line(""), 0.1, 0.4);
    assert_curve(&force.line(""), |feed| feed * fit.at(&[(feed * sine).ln()]).exp());
    assert_extents(&force.band(""), |feed| fit.confidence(&[(feed * sine).ln()]).map(|end| feed * end.exp()));
}
