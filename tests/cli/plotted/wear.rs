//! The figures of `drift` and `sample-size`.

use cavaco_report::figure::Point;

use super::close::{assert_close, assert_curve, assert_edges, assert_ends, assert_extents, assert_point};
use super::close::{assert_points, assert_values, assert_within};
use super::plot::{Panel, Report, bundled, only};
use super::sheet;
use super::statistics::{LeastSquares, deviation, t_quantile};

/// The pieces to each limit of Ra, by R. The third trial starts above the first limit.
const LIVES: [&[f64]; 4] = [&[17.26, 38.27, 59.29], &[1.07, 21.33, 41.59], &[22.90, 56.37], &[8.87, 19.04, 29.21]];

#[test]
fn each_trials_line_runs_through_its_readings_to_its_lives() {
    let panels: [Panel; 4] = bundled("vilella-1988/roughness.curves");
    let rows = sheet::read("vilella-1988/roughness-drift.csv");
    for (trial, (panel, lives)) in (1..).zip(panels.iter().zip(LIVES)) {
        let measured = rows.iter().filter(|row| row.number("trial") == f64::from(trial) && !row.text("Ra1").is_empty());
        let readings: Vec<Point> = measured.map(|row| (row.number("piece"), row.mean_reading("Ra"))).collect();
        let (last_piece, _) = readings[readings.len() - 1];
        let fit = LeastSquares::line(&readings);

        assert_eq!(panel.data.title, format!("trial {trial}"));
        assert_eq!(panel.axes(), ["piece", "Ra [µm]"]);
        assert_points(&panel.points("readings"), readings);
        assert_ends(&panel.line("curve"), 1.0, last_piece);
        assert_curve(&panel.line("curve"), |piece| fit.at(&[piece]));
        assert_extents(&panel.band("interval of the curve"), |piece| fit.confidence(&[piece]));
        assert_edges(&panel.lines("interval of one reading"), |piece| fit.prediction(&[piece]));
        assert_eq!(panel.horizontal_rules("limit"), [1.5, 2.0, 2.5]);

        let marks = panel.points("life");
        assert_eq!(marks.len(), lives.len());
        assert_curve(&marks, |piece| fit.at(&[piece]));
        for ((piece, _), life) in marks.iter().zip(lives) {
            assert_within(*piece, *life, 0.005);
        }
        let (longest, _) = marks[marks.len() - 1];
        if longest > last_piece {
            assert_ends(&panel.line("extrapolated"), last_piece, longest);
            assert_curve(&panel.line("extrapolated"), |piece| fit.at(&[piece]));
        } else {
            assert!(panel.lines("extrapolated").is_empty());
        }
    }
}

/// The diameter grows by 2.5 µm a minute, so it crosses a band of 20 µm every 8 minutes.
#[test]
fn the_diameter_climbs_through_its_band_between_resets() {
    let rows: String = (0..=10).map(|stop| format!("{},{:.3}\n", 2 * stop, 30.0 + 0.005 * f64::from(stop))).collect();
    let keys = ["response = 'd'", "along = 't'", "band = '20um'"];
    let report = Report::of_trials("drift", &keys, &format!("t [min],d [mm]\n{rows}"));
    let [panel] = report.panels("drift.offsets");
    assert_eq!(panel.axes(), ["t [min]", "diameter from mid-band [µm]"]);
    assert_values(&only(panel.horizontal_spans("band")), &[-10.0, 10.0]);

    let line = panel.line("mean diameter");
    assert_ends(&line, 0.0, 20.0);
    let runs: Vec<&[Point]> = line.chunk_by(|(_, before), (_, after)| after > before).collect();
    assert_eq!(runs.len(), 3);
    for (run, start) in runs.into_iter().zip([0.0, 8.0, 16.0]) {
        assert_ends(run, start, f64::min(start + 8.0, 20.0));
        assert_curve(run, |time| -10.0 + 2.5 * (time - start));
    }
}

/// The annex's rule keeps the t of the present 20 measurements, and asks for 18.
#[test]
fn the_error_of_the_mean_falls_with_the_root_of_the_count() {
    let [panel] = bundled("vilella-1988/annex.error");
    let rows = sheet::read("vilella-1988/tool-change-times.csv");
    let times: Vec<f64> = rows.iter().map(|row| row.number("tool change time")).collect();
    let spread = t_quantile(0.975, 19) * deviation(&times);
    let error = |count: f64| spread / count.sqrt();

    assert_eq!(panel.axes(), ["measurements", "error of the mean [s]"]);
    assert_curve(&panel.line(""), error);
    assert_close(only(panel.horizontal_rules("tolerable error")), 6.0);
    assert_point(panel.point("needed: 18"), (18.0, error(18.0)));
    assert_point(panel.point("present: 20"), (20.0, error(20.0)));
}
