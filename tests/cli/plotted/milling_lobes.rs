//! The chart of `milling-lobes`.

use std::f64::consts::PI;

use cavaco_report::figure::Point;

use super::close::{assert_point, assert_within, defined, height_at, lowest_point};
use super::dynamics::{Mode, onset, regeneration};
use super::plot::{Panel, Report, bundled, only};
use super::sheet;

const HOPF: &str = "Hopf";
const FLIP: &str = "flip (period doubling)";

/// A limit by Chebyshev collocation.
struct Reference {
    rpm: f64,
    depth: f64,
    label: &'static str,
}

fn references(analysis: &str) -> Vec<Reference> {
    let rows = sheet::read("milling-benchmark/reference-limits.csv");
    let mut references = Vec::new();
    // A row with the limit is followed by one with its kind.
    for pair in rows.chunks(2) {
        let Some(rest) = pair[0].text("quantity").strip_prefix(&format!("{analysis}.at.")) else { continue };
        let rpm = rest.trim_end_matches(".limit").parse().expect("a speed");
        let label = if pair[1].text("printed") == "flip" { FLIP } else { HOPF };
        references.push(Reference { rpm, depth: pair[0].number("printed"), label });
    }
    assert_eq!(references.len(), 6);
    references
}

/// The lowest depth at which either boundary passes a speed.
pub(super) fn boundary_at(chart: &Panel, rpm: f64) -> f64 {
    let lines = [chart.lines(HOPF), chart.lines(FLIP)].concat();
    lines.iter().map(|line| height_at(line, rpm)).fold(f64::INFINITY, f64::min)
}

/// Whether a shape holds a point: a ray down from it crosses the outline an odd number of times.
fn holds(outline: &[Point], (x, y): Point) -> bool {
    let sides = outline.iter().zip(outline.iter().cycle().skip(1));
    sides.filter(|&(&from, &to)| height_at(&[from, to], x) < y).count() % 2 == 1
}

/// The boundaries are straight between speeds 50 rpm apart, so on the shoulder of a lobe they cut a corner.
/// They may lie 3% below the limit there, but only 2% above it, which is the unsafe side.
#[track_caller]
fn assert_boundaries(chart: &Panel, references: &[Reference]) {
    assert_eq!(chart.axes(), ["spindle speed [rpm]", "axial depth of cut [mm]"]);
    let shaded = only(chart.polygons("chatter"));
    for &Reference { rpm, depth, label } in references {
        let drawn = height_at(&chart.line(label), rpm);
        assert!((0.97..1.02).contains(&(drawn / depth)), "{drawn} mm at {rpm} rpm, not {depth}");
        assert!(holds(&shaded, (rpm, 1.02 * depth)) && !holds(&shaded, (rpm, 0.97 * depth)), "at {rpm} rpm");
    }
}

/// Period doubling sounds at an odd multiple of half the tooth-passing frequency. All chatter is near a mode.
#[track_caller]
fn assert_frequencies(panel: &Panel, teeth: f64, natural: f64) {
    assert_eq!(panel.axes(), ["spindle speed [rpm]", "chatter frequency [Hz]"]);
    let sets = panel.point_sets("");
    assert!(sets[0].len() > 100);
    for &(rpm, hz) in sets.iter().flatten() {
        assert_within(hz, natural, f64::max(teeth * rpm / 60.0, 0.5 * natural));
    }
    for &(rpm, hz) in sets[1..].iter().flatten() {
        let half_passing = teeth * rpm / 120.0;
        assert_within((hz / half_passing) % 2.0, 1.0, 1e-6);
    }
}

#[test]
fn the_benchmarks_charts_pass_through_the_limits_of_chebyshev_collocation() {
    let figures = [
        "milling-benchmark/one-axis-slot.lobes",
        "milling-benchmark/one-axis-twentieth.lobes",
        "milling-benchmark/two-axes-slot.lobes",
        "milling-benchmark/two-axes-twentieth.lobes",
    ];
    for figure in figures {
        let [chart, frequencies] = bundled(figure);
        let references = references(figure.trim_start_matches("milling-benchmark/").trim_end_matches(".lobes"));
        assert_boundaries(&chart, &references);
        assert_frequencies(&frequencies, 2.0, 922.0);
        for Reference { rpm, depth, label } in references {
            let (_, marked) = chart.points(label).into_iter().find(|&(own, _)| own == rpm).expect("a marker");
            assert_within(marked, depth, 2e-4 * depth);
        }
    }
}

/// Altintas and Budak's average along one axis makes milling a turning cut with Ks = −z·Kt·αxx/4π.
#[test]
fn the_zero_order_limit_is_that_of_the_averaged_force() {
    let [chart, frequencies] = bundled("milling-benchmark/both-methods.lobes");
    assert_boundaries(&chart, &references("one-axis-twentieth"));
    assert_frequencies(&frequencies, 2.0, 922.0);

    let mode = Mode { hz: 922.0, damping: 0.011, stiffness: 1.34005, direction: 0.0 };
    let ratio = 200.0 / 600.0;
    let primitive = |angle: f64| ((2.0 * angle).cos() - 2.0 * ratio * angle + ratio * (2.0 * angle).sin()) / 2.0;
    let entry = f64::acos(2.0 * 0.05 - 1.0);
    let averaged = -2.0 * 600.0 * (primitive(PI) - primitive(entry)) / (4.0 * PI);
    let line = defined(&chart.line("zero-order limit"));
    assert!(line.len() > 200);
    for (rpm, depth) in line.into_iter().step_by(10) {
        let gain = |hz: f64| regeneration(hz, 30.0 / rpm).times(mode.receptance(hz)).scaled(1e-3 * averaged);
        assert_within(depth, onset([300.0, 1000.0], gain).width, 1e-3 * depth);
    }
}

#[test]
fn the_best_speeds_and_the_lowest_limit_are_the_reported_ones_and_lie_on_the_boundary() {
    let [chart, frequencies] = bundled("synthetic-window/lobes.lobes");
    let reported = |name: &str| Report::bundled("synthetic-window").value(&format!("lobes.{name}"));
    assert_frequencies(&frequencies, 4.0, 650.0);
    assert_point(lowest_point(&chart.line(HOPF)), (reported("lowest_limit_speed"), reported("lowest_limit")));
    let best = chart.points("best speeds");
    assert!(!best.is_empty());
    for (rank, (rpm, depth)) in (1..).zip(best) {
        assert_point((rpm, depth), (reported(&format!("best.{rank}.speed")), reported(&format!("best.{rank}.depth"))));
        assert_within(depth, boundary_at(&chart, rpm), 1e-6);
    }
}
