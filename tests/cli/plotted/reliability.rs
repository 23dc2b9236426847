//! The figures of `reliability`, on the twelve edges of Vilella's tool F1P1.

use cavaco_report::figure::Point;

use super::close::{assert_close, assert_curve_within, assert_ends, assert_points, assert_within, lowest_point};
use super::life_laws::edges;
use super::plot::{Panel, Report, bundled, only};
use super::statistics::{around, integral, inverse_form, t_quantile};

/// By R's `survreg`: ln T = 28.997028 − 4.910665·ln v + z/5.029578, where z is the Weibull score.
const INTERCEPT: f64 = 28.997028;
const SLOPE: f64 = -4.910665;
const SHAPE: f64 = 5.029578;
/// The relative error in a life that those printed digits allow.
const DIGITS: f64 = 1e-5;
const SPEEDS: [f64; 3] = [150.0, 180.0, 220.0];

fn lives() -> Vec<Point> {
    edges("T6.11", "F1P1")
}

fn weibull_score(failed: f64) -> f64 {
    (-(1.0 - failed).ln()).ln()
}

fn life_at(speed: f64, score: f64) -> f64 {
    (INTERCEPT + SLOPE * speed.ln() + score / SHAPE).exp()
}

fn score_of(speed: f64, life: f64) -> f64 {
    SHAPE * (life / life_at(speed, 0.0)).ln()
}

fn surviving(speed: f64, age: f64) -> f64 {
    (-score_of(speed, age).exp()).exp()
}

/// The 95% interval of the life at a speed and a score, from the observed information in the intercept, the slope
/// and the scale. At the optimum, that is Σ (eᶻ·g·gᵀ) with g = (1, ln v, z), plus n for the scale, all over scale².
fn intervals() -> impl Fn(f64, f64) -> [f64; 2] {
    let mut information = vec![vec![0.0; 3]; 3];
    for (speed, life) in lives() {
        let score = score_of(speed, life);
        let gradient = [1.0, speed.ln(), score];
        for (row, left) in information.iter_mut().zip(gradient) {
            for (cell, right) in row.iter_mut().zip(gradient) {
                *cell += score.exp() * left * right;
            }
        }
        information[2][2] += 1.0;
    }
    // Twelve failures less two coefficients leave 10, and the fitted scale is too small by √(10/12).
    let multiplier = t_quantile(0.975, 10) * f64::sqrt(12.0 / 10.0);
    move |speed, score| {
        let error = inverse_form(&information, &[1.0, speed.ln(), score]).sqrt() / SHAPE;
        around(life_at(speed, score).ln(), multiplier * error).map(f64::exp)
    }
}

#[track_caller]
fn assert_life(found: f64, expected: f64) {
    assert_within(found, expected, DIGITS * expected);
}

/// Without censoring, the middle of a Kaplan–Meier step is at (i − ½)/n.
fn observed(speed: f64) -> Vec<Point> {
    let mut ages: Vec<f64> = lives().into_iter().filter(|&(own, _)| own == speed).map(|(_, life)| life).collect();
    ages.sort_by(f64::total_cmp);
    // Equal lives make one step.
    let failed = |age: f64| {
        let before = ages.partition_point(|other| *other < age);
        let by_then = ages.partition_point(|other| *other <= age);
        (before + by_then) as f64 / 2.0 / ages.len() as f64
    };
    let mut points: Vec<Point> = ages.iter().map(|&age| (age, failed(age))).collect();
    points.dedup();
    points
}

/// One speed's points, line and band, where `score_at` turns a height into a Weibull score.
#[track_caller]
fn assert_distribution(panel: &Panel, speed: f64, score_at: fn(f64) -> f64) {
    let label = format!("v = {speed} m/min");
    let scored = |points: Vec<Point>| -> Vec<Point> { points.into_iter().map(|(age, y)| (age, score_at(y))).collect() };
    let expected = observed(speed).into_iter().map(|(age, failed)| (age, weibull_score(failed)));
    assert_points(&scored(panel.points(&label)), expected);

    let line = scored(panel.line(&label));
    let outline = scored(only(panel.polygons(&label)));
    assert!(line.len() > 10 && outline.len() == 2 * line.len());
    let interval = intervals();
    // The outline goes up the early side of the band, and down the late one.
    for (step, &(age, score)) in line.iter().enumerate() {
        assert_life(age, life_at(speed, score));
        let sides = [outline[step], outline[outline.len() - 1 - step]];
        for ((side, side_score), expected) in sides.into_iter().zip(interval(speed, score)) {
            assert_close(side_score, score);
            assert_life(side, expected);
        }
    }
}

#[test]
fn the_probability_plot_is_on_weibulls_scale() {
    let [panel] = bundled("vilella-1988/scatter.probability");
    assert_eq!(panel.axes(), ["log life [min]", "tools failed [%], Weibull scale"]);
    assert!(panel.y_names().contains(&"50"));
    for (height, percent) in &panel.data.y.names {
        assert_close(*height, weibull_score(percent.parse::<f64>().expect("a percentage") / 100.0));
    }
    for speed in SPEEDS {
        assert_distribution(&panel, speed, |score| score);
    }
}

#[test]
fn the_median_and_b10_fall_with_speed_through_the_lives() {
    let [panel] = bundled("vilella-1988/scatter.life");
    assert_eq!(panel.axes(), ["log v [m/min]", "log life [min]"]);
    assert_points(&panel.points("failed"), lives());
    let interval = intervals();
    for (label, failed) in [("median", 0.5), ("B10", 0.1)] {
        let score = weibull_score(failed);
        let line = panel.line(label);
        assert_ends(&line, 150.0, 220.0);
        assert_eq!(panel.band(label).len(), line.len());
        for ((speed, life), extent) in line.into_iter().zip(panel.band(label)) {
            assert_life(life, life_at(speed, score));
            let [earliest, latest] = interval(extent.at, score);
            assert_life(extent.low, earliest);
            assert_life(extent.high, latest);
        }
    }
}

fn with_costs() -> Report {
    let rows: String = lives().iter().map(|(speed, life)| format!("{speed},{life}\n")).collect();
    let keys = ["life = 'T'", "terms = 'log(v)'", "planned-cost = 10", "failure-cost = 50"];
    Report::of_trials("reliability", &keys, &format!("v [m/min],T [min]\n{rows}"))
}

#[test]
fn the_survival_curve_is_the_share_of_tools_that_have_not_failed() {
    let [panel] = with_costs().panels("reliability.survival");
    assert_eq!(panel.axes(), ["life [min]", "tools still cutting [%]"]);
    for speed in SPEEDS {
        assert_distribution(&panel, speed, |percent| weibull_score(1.0 - percent / 100.0));
    }
}

/// Barlow and Proschan: the expected cost of a cycle over its expected length.
#[test]
fn the_cost_of_planned_changes_is_least_at_its_marker() {
    let [panel] = with_costs().panels("reliability.cost");
    assert_eq!(panel.axes(), ["log age at the planned change [min]", "log cost [per min]"]);
    for speed in SPEEDS {
        let label = format!("v = {speed} m/min");
        let rate = |age: f64| (50.0 - 40.0 * surviving(speed, age)) / integral(age, |time| surviving(speed, time));
        let [unplanned, planned] = &panel.lines(&label)[..] else { panic!("two lines for each speed") };
        let until_failure = rate(3.0 * life_at(speed, 0.0));
        assert_curve_within(unplanned, 2.0 * DIGITS * until_failure, |_| until_failure);
        assert_curve_within(planned, 2.0 * DIGITS * until_failure, rate);

        let (age, least) = panel.point(&label);
        assert_life(least, rate(age));
        let (_, least_drawn) = lowest_point(planned);
        assert!(least <= least_drawn);
    }
}
