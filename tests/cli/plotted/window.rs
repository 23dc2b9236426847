//! The chart of `window`: each region against its own model, fitted here to the trials.

use std::f64::consts::{PI, TAU};

use cavaco_report::figure::Point;

use super::close::assert_point;
use super::life_laws::logged_settings;
use super::milling_lobes::boundary_at;
use super::plot::{Panel, Report, bundled, only};
use super::sheet;
use super::statistics::{LeastSquares, t_quantile};

const TEETH: f64 = 4.0;
/// In mm, for a tooth.
const FEED: f64 = 0.1;

fn chart() -> Panel {
    let [panel] = bundled("synthetic-window/window.window");
    panel
}

fn reported(name: &str) -> f64 {
    Report::bundled("synthetic-window").value(name)
}

/// In m/min, on 16 mm.
fn cutting_speed(rpm: f64) -> f64 {
    PI * 0.016 * rpm
}

fn terms((rpm, depth): Point) -> [f64; 3] {
    [cutting_speed(rpm), FEED, depth].map(f64::ln)
}

fn power_law(file: &str, response: &str) -> LeastSquares {
    let rows = sheet::read(&format!("synthetic-window/{file}.csv"));
    LeastSquares::new(rows.iter().map(|row| (logged_settings(row), row.number(response).ln())))
}

/// That the regions of a label cover where the share used of a limit is above one, but for a margin of doubt.
#[track_caller]
fn assert_forbids(label: &str, doubt: f64, share_used: impl Fn(Point) -> f64) {
    let regions: Vec<Vec<(Point, f64)>> = chart().regions(label).iter().map(|grid| grid.nodes().collect()).collect();
    let mut verdicts = Vec::new();
    for (node, &(place, _)) in regions[0].iter().enumerate().step_by(5) {
        let used = share_used(place);
        let is_shaded = regions.iter().map(|region| region[node]).any(|(_, excess)| excess > 0.0);
        if (used - 1.0).abs() > doubt {
            assert_eq!(is_shaded, used > 1.0, "{label}: {used} of the limit at {place:?}");
            verdicts.push(is_shaded);
        }
    }
    assert!(verdicts.contains(&true) && verdicts.contains(&false), "{label} has no boundary on the chart");
}

#[test]
fn life_and_roughness_forbid_what_the_power_laws_of_their_trials_do() {
    let life = power_law("lives", "T");
    assert_forbids("tool life < 15 min", 1e-6, |place| 15.0 / life.at(&terms(place)).exp());

    let finish = power_law("roughness", "Ra");
    let one_sided = t_quantile(0.95, finish.degrees_of_freedom) * finish.scatter;
    let bound = |terms: &[f64]| (finish.at(terms) + one_sided * (1.0 + finish.leverage(terms)).sqrt()).exp();
    assert_forbids("Ra (95% bound) > 1.9 µm", 1e-6, |place| bound(&terms(place)) / 1.9);

    // Both were tested from 120 to 380 m/min, and from 1 mm deep.
    assert_forbids("outside the models' ranges", 1e-6, |(rpm, depth)| {
        (120.0 / cutting_speed(rpm)).max(cutting_speed(rpm) / 380.0).max(1.0 / depth)
    });
}

/// Over a quarter turn, the mean tangential force is z·ap·(Ktc·fz + Kte·π/2)/2π.
#[test]
fn the_machine_forbids_too_much_power_and_too_fast_a_feed() {
    let per_depth = TEETH * (reported("material.ktc") * FEED + reported("material.kte") * PI / 2.0) / TAU;
    let motor_watts = |(rpm, depth): Point| per_depth * depth * cutting_speed(rpm) / 60.0 / 0.8;
    assert_forbids("motor power > 2.2 kW", 1e-6, |place| motor_watts(place) / 2200.0);
    assert_forbids("feed rate > 2600 mm/min", 1e-6, |(rpm, _)| rpm * TEETH * FEED / 2600.0);
}

/// The two charts have different speeds, and the lobes are straight between theirs.
#[test]
fn chatter_forbids_what_lies_above_nine_tenths_of_the_lobes() {
    let [lobes, _] = bundled("synthetic-window/lobes.lobes");
    assert_forbids("chatter, with a 10% margin", 0.03, |(rpm, depth)| depth / (0.9 * boundary_at(&lobes, rpm)));
}

#[test]
fn the_optima_are_marked_where_they_are_reported_and_the_word_feasible_is_clear_of_every_region() {
    let chart = chart();
    assert_eq!(chart.axes(), ["spindle speed [rpm]", "depth of cut [mm]"]);
    assert_eq!(chart.data.title, "At a feed per tooth of 0.1 mm");
    for (name, key) in [("most productive", "productive"), ("cheapest", "cheapest")] {
        let rpm = reported(&format!("window.{key}.speed"));
        let depth = reported(&format!("window.{key}.depth"));
        assert_point(chart.point(&format!("{name}: {rpm:.0} rpm, {depth:.3} mm")), (rpm, depth));
    }
    let ((rpm, depth), text) = only(only(chart.texts("")));
    assert_eq!(text, "feasible");
    // The word sits on a node of the grid.
    let is_here = |&((x, y), _): &(Point, f64)| (x - rpm).abs() < 1e-6 && (y - depth).abs() < 1e-6;
    for region in chart.data.layers.iter().flat_map(|layer| chart.regions(&layer.label)) {
        let (_, excess) = region.nodes().find(is_here).expect("a node under the word");
        assert!(excess < 0.0);
    }
}
