//! The figures of `blim`.

use std::collections::BTreeMap;
use std::f64::consts::SQRT_2;

use cavaco_report::figure::Point;

use super::close::{assert_close, assert_extents, assert_point, assert_points, assert_within};
use super::plot::{Panel, Report, bundled, only};
use super::sheet::{self, Row};
use super::statistics::{LeastSquares, around, deviation, mean, t_quantile};

const MACHINES: [&str; 3] = ["A", "B", "C"];
const LIMIT: &str = "b_lim [mm]";

pub(super) fn tests_of(machine: &str) -> Vec<Row> {
    let tests = sheet::read("artioli-1975/cutting-tests.csv");
    tests.into_iter().filter(|test| test.text("machine") == machine).collect()
}

/// The mean depth over sin 45°.
pub(super) fn width(test: &Row) -> f64 {
    test.mean_reading("depth") * SQRT_2
}

fn is_bound(test: &Row) -> bool {
    test.text("depth1").starts_with('>')
}

fn mean_log(tests: &[Row]) -> f64 {
    mean(tests.iter().map(|test| width(test).ln()))
}

/// The tests that agree in some columns.
fn grouped(tests: &[Row], columns: &[&str]) -> Vec<Vec<Row>> {
    let mut groups: BTreeMap<Vec<&str>, Vec<Row>> = BTreeMap::new();
    for test in tests {
        groups.entry(columns.iter().map(|column| test.text(column)).collect()).or_default().push(test.clone());
    }
    groups.into_values().collect()
}

fn conditions(tests: &[Row]) -> Vec<Vec<Row>> {
    grouped(tests, &["workpiece", "position", "feed", "speed"])
}

/// Positions 1 to 3 vary the feed, and 4 to 6 the speed.
fn varied(test: &Row) -> &'static str {
    if test.number("position") <= 3.0 { "feed" } else { "speed" }
}

/// ln b_lim as the sum of an effect of each position and one of each feed or speed.
fn additive_model(plan: &[Row]) -> LeastSquares {
    let mut indicators = Vec::new();
    for column in ["position", varied(&plan[0])] {
        for level in &grouped(plan, &[column])[1..] {
            indicators.push((column, level[0].number(column)));
        }
    }
    let indicate = |test: &Row, (column, level): (&str, f64)| if test.number(column) == level { 1.0 } else { 0.0 };
    let terms = |test: &Row| indicators.iter().map(|&indicator| indicate(test, indicator)).collect();
    LeastSquares::new(plan.iter().map(|test| (terms(test), width(test).ln())))
}

/// One machine's panel, which has a series for each workpiece and each of the plans that vary `factor`.
fn assert_trends(panel: &Panel, machine: &str, factor: &str, plans: &[&str]) {
    assert_eq!(panel.data.title, format!("machine {machine}"));
    // Positions are categories, counted from 0.
    let x = |test: &Row| if factor == "position" { test.number(factor) - 1.0 } else { test.number(factor) };
    let place = |test: &Row| (x(test), width(test));
    let mut drawn = panel.point_sets("").into_iter().zip(panel.error_bars(""));
    let mut bounds = panel.point_sets("never chattered: lower bound").into_iter();

    for workpiece in grouped(&tests_of(machine), &["workpiece"]) {
        let lines = panel.lines(&format!("workpiece {}", workpiece[0].text("workpiece")));
        assert_eq!(lines.len(), plans.len());
        for (line, plan) in lines.iter().zip(plans) {
            let tests: Vec<Row> = workpiece.iter().filter(|test| varied(test) == *plan).cloned().collect();
            let levels = grouped(&tests, &[factor]);
            let level_at = |at: f64| levels.iter().find(|level| x(&level[0]) == at).expect("a tested level");
            let (points, bars) = drawn.next().expect("a series");
            assert_points(&points, tests.iter().filter(|test| !is_bound(test)).map(place));
            assert_eq!([line.len(), bars.len()], [levels.len(); 2]);

            if tests.iter().any(is_bound) {
                assert_points(&bounds.next().expect("bounds"), tests.iter().filter(|test| is_bound(test)).map(place));
                // A bound counts for more than its value, though by less than the usual scatter.
                for (&(at, limit), bar) in line.iter().zip(bars) {
                    let lift = limit.ln() - mean_log(level_at(at));
                    assert!((-1e-9..0.15).contains(&lift) && bar.low < limit && limit < bar.high, "{lift}, {bar:?}");
                    assert_eq!(lift > 1e-6, level_at(at).iter().any(is_bound));
                }
            } else {
                assert_points(line, levels.iter().map(|level| (x(&level[0]), mean_log(level).exp())));
                let fit = additive_model(&tests);
                let margin = t_quantile(0.975, fit.degrees_of_freedom) * fit.scatter / (levels[0].len() as f64).sqrt();
                assert_extents(&bars, |at| around(mean_log(level_at(at)), margin).map(f64::exp));
            }
        }
    }
    assert!(drawn.next().is_none() && bounds.next().is_none());
}

#[test]
fn trends_join_the_geometric_means_of_the_tests_of_one_plan() {
    let assert_figure = |figure: &str, axis: &str, plans: &[&str]| {
        let panels: [Panel; 3] = bundled(figure);
        let (_, factor) = figure.split_once('.').expect("a factor");
        for (panel, machine) in panels.iter().zip(MACHINES) {
            assert_eq!(panel.axes(), [axis, LIMIT]);
            assert_trends(panel, machine, factor, plans);
        }
    };
    assert_figure("artioli-1975/tests.position", "position", &["feed", "speed"]);
    assert_figure("artioli-1975/tests.feed", "feed [mm/rev]", &["feed"]);
    assert_figure("artioli-1975/tests.speed", "speed [m/min]", &["speed"]);
}

/// Every machine has the same tests, so its mean is that of the conditions plus its own offset from all tests.
#[test]
fn the_ranking_puts_the_most_stable_machine_on_top() {
    let [panel] = bundled("artioli-1975/tests.ranking");
    assert_eq!(panel.axes(), [LIMIT, "machine"]);
    assert_eq!(panel.y_names(), ["C", "B", "A"]);
    let all = MACHINES.map(tests_of).concat();
    let centre = mean(conditions(&all).iter().map(|condition| mean_log(condition)));
    let report = Report::bundled("artioli-1975");
    let bars = only(panel.lying_error_bars(""));
    for (place, machine) in panel.y_names().into_iter().enumerate() {
        let quantity = format!("tests.ranking.b_lim.{machine}");
        assert_point(panel.points("")[place], (report.value(&quantity), place as f64));
        assert_eq!(Some([bars[place].low, bars[place].high]), report.interval(&quantity));
        // Six lower bounds among the 324 tests are taken at their value here.
        let expected = centre + mean_log(&tests_of(machine)) - mean_log(&all);
        assert_within(report.value(&quantity).ln(), expected, 0.01);
    }
}

/// The scatter of one condition is the standard deviation of its widths over their mean.
#[test]
fn the_scatter_is_that_of_the_repeats_at_each_condition() {
    let [panel] = bundled("artioli-1975/tests.scatter");
    assert_eq!(panel.axes(), [LIMIT, "scatter of repeats [%]"]);
    assert_close(only(panel.horizontal_rules("usual")), 15.0);
    let place = |repeats: &Vec<Row>| -> Point {
        let widths: Vec<f64> = repeats.iter().map(width).collect();
        (mean_log(repeats).exp(), 100.0 * deviation(&widths) / mean(widths))
    };
    for machine in MACHINES {
        let mut repeated = conditions(&tests_of(machine));
        repeated.retain(|repeats| repeats.len() > 1 && !repeats.iter().any(is_bound));
        assert_points(&panel.points(&format!("machine {machine}")), repeated.iter().map(place));
    }
}

/// The widths are in ratios of 1.21 and 1.44, so their geometric means are 2.2 and 3.6 mm.
#[test]
fn any_other_factor_gets_a_trend_of_its_own() {
    let trials = "holder,width [mm]\nlong,2\nlong,2.42\nshort,3\nshort,4.32\n";
    let [panel] = Report::of_trials("blim", &["factors = ['holder']"], trials).panels("blim.factor");
    assert_eq!(panel.axes(), ["holder", LIMIT]);
    assert_eq!(panel.x_names(), ["long", "short"]);
    assert_points(&panel.points(""), [(0.0, 2.0), (0.0, 2.42), (1.0, 3.0), (1.0, 4.32)]);
    assert_points(&panel.line("mean"), [(0.0, 2.2), (1.0, 3.6)]);
}
