//! Quantiles and the arithmetic of estimates.

use cavaco_regression::{Confidence, Estimate, Interval, half_normal_scores, normal_scores};

use crate::support::{AS_R, assert_close};

/// R's `qt` and `qnorm`, on both sides of each change of method.
#[test]
fn multipliers_match_r_to_twelve_digits() {
    for (level, df, expected) in [
        (0.95, 0.5, 164.5576734804945),
        (0.95, 1.0, 12.70620473617469),
        (0.95, 2.0, 4.302652729749462),
        (0.5, 3.0, 0.7648923284043452),
        (0.99, 7.5, 3.421422688124043),
        (0.95, 39.0, 2.02269092003676),
        (0.95, 41.0, 2.019540970441375),
        (0.9, 500.0, 1.647906853929511),
        (0.95, 2999.0, 1.960755319205315),
        (0.999999, 1.0, 636619.7723487514),
        (0.999999, 3000.0, 4.901818508329952),
        (0.95, 1e6, 1.959966356814107),
        (0.95, 1e12, 1.959963984542426),
    ] {
        assert_close([Confidence::new(level).unwrap().t_multiplier(df)], &[expected], 1e-12);
    }
    assert_close([Confidence::default().z_multiplier()], &[1.95996398454005], 1e-14);
}

#[test]
fn a_level_is_a_fraction() {
    for level in [0.0, 1.0, 95.0, -0.5, f64::NAN] {
        assert!(Confidence::new(level).is_err(), "{level}");
    }
    assert!(serde_json::from_str::<Confidence>("95").is_err());
}

#[test]
fn mapping_keeps_the_ends_in_order() {
    let estimate = Estimate::normal(4.0, 0.5, Confidence::default());
    let ends = |estimate: Estimate| estimate.interval.map(|i| [i.lower, i.upper]).unwrap();
    let [lower, upper] = ends(estimate);
    assert_eq!(ends(estimate.scaled(-2.0)), [-2.0 * upper, -2.0 * lower]);
    assert_eq!(estimate.scaled(-2.0).standard_error, Some(1.0));
    assert_eq!(ends(estimate.map_monotone(f64::recip)), [1.0 / upper, 1.0 / lower]);
    assert_eq!(estimate.map_monotone(|x| (x - 3.75).sqrt()), Estimate::exact(0.5));
    assert_eq!(Estimate::student(1.0, 1.0, 0.0, Confidence::default()).interval, None);
}

/// R's `qnorm(ppoints(n))` and `qnorm(0.5 + 0.5 * (1:n - 0.5) / n)`.
#[test]
fn plotting_scores_match_r() {
    let (outer, inner) = (1.04913139796397, 0.299306910465667);
    assert_close(normal_scores(4), &[-outer, -inner, inner, outer], AS_R);
    assert_close([normal_scores(11)[0], normal_scores(11)[5]], &[-1.6906216295849, 0.0], AS_R);
    assert_close(half_normal_scores(3), &[0.210428394247925, 0.674489750196082, 1.38299412710064], AS_R);
    assert!(normal_scores(0).is_empty());
}

/// The band b·x ± √(1 + x²) holds 3 where (b·x − 3)² ≤ 1 + x². For b = 2 that is 2 ± 2/√3; for b = ½ it has no
/// upper end.
#[test]
fn a_band_crosses_its_target_at_the_roots_of_fiellers_equation() {
    let end = |slope: f64, side: f64| {
        let solution = 3.0 / slope;
        let beyond = |x: f64| (slope * x - 3.0).abs() - x.hypot(1.0);
        Interval::band_crossing(beyond, solution, (0..30).map(|doublings| solution + side * 2f64.powi(doublings)))
    };
    let reach = 2.0 / 3f64.sqrt();
    assert_close([end(2.0, -1.0), end(2.0, 1.0)], &[2.0 - reach, 2.0 + reach], 1e-14);
    assert_eq!(end(0.5, 1.0), None);
}

/// The band ln x ± 9 holds 0 down to e⁻⁹. The band √x ± 9 holds it for as long as there is a √x.
#[test]
fn a_crossing_is_found_short_of_where_the_model_ends() {
    assert_close([Interval::band_crossing(|x| x.ln().abs() - 9.0, 1.0, [0.5, -0.7])], &[(-9.0_f64).exp()], 1e-12);
    assert_eq!(Interval::band_crossing(|x| x.sqrt() - 9.0, 1.0, [0.5, -0.7]), None);
    assert_eq!(Interval::band_crossing(|x| x.abs(), 0.0, [1.0]), Some(0.0));
}
