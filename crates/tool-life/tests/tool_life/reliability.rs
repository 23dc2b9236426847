//! Plotting positions and planned changes, on synthetic lives.

use cavaco_regression::censored::Lifetime::{self, Above, Below, Exact};
use cavaco_regression::censored::{CensoredModel, Distribution, LifeDistribution};
use cavaco_regression::{Confidence, Dataset};
use cavaco_tool_life::reliability::{ChangeCosts, plotting_positions};

fn assert_positions(lives: &[(Lifetime, f64)], expected: &[(f64, f64)]) {
    let found = plotting_positions(lives);
    assert_eq!(found.len(), expected.len(), "{found:?}");
    assert!(found.iter().zip(expected).all(|(a, b)| a.age == b.0 && (a.failed - b.1).abs() < 1e-8), "{found:?}");
}

fn weibull(lives: &[f64]) -> LifeDistribution {
    let (lives, level): (Vec<_>, _) = (lives.iter().copied().map(Exact).collect(), Confidence::default());
    let formula = "T ~ 1".parse().expect("a formula");
    let fitted = CensoredModel::fit(Distribution::Weibull, &formula, &Dataset::new(), &lives, None, level);
    fitted.expect("a fit").0.at(&[], level).expect("a life")
}

/// By hand, survival steps to 4/5, 3/5 and 3/10; the points lie halfway.
#[test]
fn kaplan_meier_keeps_a_tool_at_risk_until_it_is_taken_out() {
    let lives = [Exact(1.0), Above(2.0), Exact(2.0), Exact(4.0), Above(5.0)].map(|life| (life, 1.0));
    assert_positions(&lives, &[(1.0, 0.1), (2.0, 0.3), (4.0, 0.55)]);
}

/// With one inspection for each tool, the estimate is the share found failed, pooled where it would fall.
#[test]
fn turnbull_pools_inspections_that_disagree() {
    let found = [(1.0, 1.0), (2.0, 6.0), (3.0, 4.0), (4.0, 8.0)];
    let lives = found.map(|(age, failed)| [(Below(age), failed), (Above(age), 10.0 - failed)]).concat();
    assert_positions(&lives, &[(1.0, 0.1), (2.0, 0.5), (4.0, 0.8)]);
}

/// R's `optimize` over `integrate` on the fit of `survreg`. Simpson's rule here is good to about 1e-6.
#[test]
fn the_change_of_least_cost_matches_r() {
    let (life, costs) =
        (weibull(&[22.0, 31.0, 35.0, 40.0, 28.0, 45.0, 38.0, 26.0]), ChangeCosts::new(1.0, 5.0).unwrap());
    let best = costs.best_change(&life).unwrap();
    for (found, expected) in [
        (best.age.value, 20.9170799445),
        (best.cost_rate, 0.0596168051303),
        (costs.run_to_failure_rate(&life), 0.150768867023),
        (life.mean().unwrap().value, 33.1633453161),
    ] {
        assert!((found / expected - 1.0).abs() < 1e-5, "{found} for {expected}");
    }
}

#[test]
fn no_change_pays_if_failures_are_cheap_or_tools_do_not_age() {
    assert_eq!(ChangeCosts::new(2.0, 2.0).unwrap().best_change(&weibull(&[22.0, 31.0, 35.0])), None);
    assert_eq!(ChangeCosts::new(1.0, 9.0).unwrap().best_change(&weibull(&[0.1, 2.0, 9.0, 60.0, 400.0])), None);
    assert!(ChangeCosts::new(0.0, 1.0).is_err());
}
