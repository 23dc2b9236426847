//! Cutting tests, on made-up widths. Values from R 4 are met to the digits that it printed.

use cavaco_chatter::cutting_test::{
    Comparison, Conditions, CuttingTest, Difference, Limit, Plan, anova, nominal_levels, width_of_cut,
};
use cavaco_regression::{Confidence, Estimate};
use cavaco_units::{Angle, Length};

/// A negative width stands for a lower bound.
fn tests<const N: usize>(rows: impl IntoIterator<Item = (f64, [usize; N])>) -> Vec<CuttingTest> {
    let test = |(mm, levels): (f64, [usize; N])| CuttingTest::new(Length::from_mm(mm.abs()), mm < 0.0, levels.to_vec());
    rows.into_iter().map(|row| test(row).expect("a width")).collect()
}

/// Two levels by three, twice each.
fn crossed(last: f64) -> Vec<CuttingTest> {
    let widths = [2.1, 2.5, 1.4, 1.7, 2.9, 3.3, 2.6, 3.1, 2.0, 1.8, 3.6, last];
    tests(widths.into_iter().enumerate().map(|(row, width)| (width, [row / 6, row / 2 % 3])))
}

#[track_caller]
fn close(found: f64, expected: f64) {
    assert!((found / expected - 1.0).abs() < 1e-6, "{found} is not {expected}");
}

#[track_caller]
fn close_with_interval(found: Option<Estimate>, [value, lower, upper]: [f64; 3]) {
    let found = found.expect("an estimate");
    let interval = found.interval.expect("an interval");
    close(found.value, value);
    close(interval.lower, lower);
    close(interval.upper, upper);
}

#[test]
fn the_width_is_the_depth_over_the_sine() {
    let width = |degrees| width_of_cut(Length::from_mm(2.0), Angle::from_degrees(degrees));
    close(width(30.0).unwrap().mm(), 4.0);
    assert!([0.0, 180.0, -45.0, f64::NAN].into_iter().all(|degrees| width(degrees).is_err()));
}

/// `lm(log(w) ~ a * b)` and `lm(log(w) ~ a + b)`, with `predict`, `confint`, `drop1` and `anova`.
#[test]
fn without_bounds_it_is_least_squares_on_logarithms() {
    let (tests, confidence) = (crossed(4.4), Confidence::default());
    let conditions = Conditions::new(&tests, confidence).unwrap();
    close_with_interval(conditions.each()[0].limit.estimate(), [2.291287847, 1.868135303, 2.810288951]);
    close_with_interval(conditions.scatter(), [0.11841567208, 0.07615084776, 0.26430073982]);
    close_with_interval(
        Comparison::new(&tests, 0, confidence).unwrap().ratio(1, 0),
        [1.2515765581, 1.0913325041, 1.4353497902],
    );

    let table = anova(&Plan::detect(&tests, None)[0]);
    let df: Vec<_> = table.iter().map(|(term, test)| (*term, test.df, test.residual_df)).collect();
    assert_eq!(df, [(Some(0), 1, 8), (Some(1), 2, 8), (None, 2, 6)]);
    close(table[0].1.f, 14.26630);
    close(table[1].1.f, 48.92442);
    close(table[2].1.f, 3.0 * 0.0011659602 / 0.083549213);
    assert!((table[0].1.p - 0.0054107).abs() < 1e-7);
}

/// `survreg(Surv(w, e) ~ a + b, dist = "lognormal")`, and `~ a * b` for the condition.
#[test]
fn a_bound_enters_the_likelihood() {
    let tests = crossed(-4.0);
    let comparison = Comparison::new(&tests, 0, Confidence::default()).unwrap();
    close(comparison.ratio(1, 0).unwrap().value, 1.2429739683);
    close(comparison.significance().unwrap().f, 14.40528892);
    close(Conditions::new(&tests, Confidence::default()).unwrap().each()[5].limit.reached(), 3.903251038);
}

#[test]
fn a_level_that_never_chattered_is_never_the_least_stable() {
    let tests = tests([(-1.0, [0]), (-1.0, [0]), (2.0, [1]), (2.1, [1]), (3.0, [2]), (3.1, [2]), (-9.0, [3])]);
    let comparison = Comparison::new(&tests, 0, Confidence::default()).unwrap();
    let (least, most) = (comparison.least_stable().unwrap(), comparison.most_stable().unwrap());
    assert_eq!((least.level, least.is_at_edge, least.rivals), (1, false, vec![0]));
    assert!(matches!(most.limit, Limit::AtLeast(_)) && most.is_at_edge);
    assert_eq!((most.level, most.rivals), (3, vec![0]));
}

#[test]
fn a_condition_of_one_machine_alone_does_not_rank_it() {
    let tests = tests([(2.0, [0, 0]), (3.0, [0, 1]), (50.0, [0, 2]), (4.0, [1, 0]), (6.0, [1, 1])]);
    let comparison = Comparison::on_shared_conditions(&tests, 0, Confidence::default()).unwrap();
    close(comparison.ratio(1, 0).unwrap().value, 2.0);
    assert_eq!((comparison.blocks(), comparison.significance()), (2, None));
}

#[test]
fn positions_that_vary_different_factors_are_different_plans() {
    let rows = (0..4).flat_map(|at| (0..2).map(move |step| (1.0, if at < 2 { [at, step, 0] } else { [at, 0, step] })));
    let plans = Plan::detect(&tests(rows), Some(0));
    assert_eq!(plans.iter().map(Plan::varied).collect::<Vec<_>>(), [[0, 1], [0, 2]]);
}

#[test]
fn measured_speeds_gather_but_a_fine_sweep_does_not() {
    assert_eq!(nominal_levels(&[59.0, 40.5, 61.0, 40.0, 60.0, 39.5], 0.04), [60.0, 40.0, 60.0, 40.0, 60.0, 40.0]);
    let sweep: Vec<f64> = (50..70).map(|step| 2.0 * f64::from(step)).collect();
    assert_eq!(nominal_levels(&sweep, 0.04), sweep);
}

/// Of two widths at each level, t = 20 for the first pair and 0.24 for the second, against 4.30 on 2 degrees of freedom.
#[test]
fn a_difference_is_shown_or_undecided_for_a_reason() {
    let difference = |rows: &[(f64, [usize; 1])]| {
        let comparison = Comparison::new(&tests(rows.iter().copied()), 0, Confidence::default()).unwrap();
        assert_eq!(comparison.difference(0, 1), comparison.difference(1, 0));
        comparison.difference(0, 1)
    };
    assert_eq!(difference(&[(2.0, [0]), (2.1, [0]), (4.0, [1]), (4.2, [1])]), Difference::BeyondScatter);
    assert_eq!(difference(&[(2.0, [0]), (2.6, [0]), (2.1, [1]), (2.7, [1])]), Difference::WithinScatter);
    assert_eq!(difference(&[(2.0, [0]), (2.1, [0]), (-1.0, [1])]), Difference::OnlyABound);
    assert_eq!(difference(&[(2.0, [0]), (4.0, [1])]), Difference::ScatterUnknown);
}

#[test]
fn the_lowest_limit_is_a_bound_only_if_nothing_chattered() {
    let lowest = |widths: [f64; 3]| {
        let tests = tests(widths.into_iter().zip([[0], [1], [2]]));
        Conditions::new(&tests, Confidence::default()).unwrap().lowest().unwrap()
    };
    close(lowest([3.0, -1.0, 2.0]).estimate().unwrap().value, 2.0);
    close(lowest([-3.0, -1.0, -2.0]).bound().unwrap(), 1.0);
}

/// Of three repeats, the 95% interval of a deviation starts at 0.52 of it: at 37% for the first widths, and at 9.5% for
/// the second, whose own scatter is 18%.
#[test]
fn scatter_is_more_than_usual_only_if_its_whole_interval_is() {
    let is_more = |widths: [f64; 3]| {
        let tests = tests(widths.map(|width| (width, [0])));
        Conditions::new(&tests, Confidence::default()).unwrap().scatters_more_than_usual()
    };
    assert!(is_more([1.0, 2.0, 4.0]));
    assert!(!is_more([1.0, 1.2, 1.44]));
}
