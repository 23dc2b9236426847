//! Aliasing, ill conditioning, fits without error, and data that cannot be fitted.

use cavaco_regression::{Confidence, Dataset, Domain, FitError, Setting};

use crate::support::{assert_close, fit, labels, names, scaled, table, trial, try_fit, values};

/// For closed forms, whose inputs are decimals rounded to binary.
const ROUNDING: f64 = 1e-13;
const Y: [f64; 6] = [1.0, 3.0, 2.0, 5.0, 4.0, 7.0];

/// The expected values solve the normal equations in 80-digit arithmetic (mpmath). The data are
/// exact in binary, so nearly every digit must agree, although the residuals are large.
#[test]
fn an_ill_conditioned_polynomial_keeps_every_term_and_its_digits() {
    let x: Vec<f64> = (40..65).map(|i| f64::from(i) / 4.0).collect();
    let y: Vec<f64> = (0..25).map(|i| f64::from(i * i * 7 % 11)).collect();
    let fit = fit("y ~ x + x^2 + x^3 + x^4 + x^5 + x^6 + x^7 + x^8", &table(&[("x", &x), ("y", &y)]));
    let some = [0, 4, 8].map(|i| fit.coefficients()[i].estimate);
    let expected = [-11468782.73416831, -29692.24562960172, -0.01472414195791047];
    assert_close(some.map(|estimate| estimate.value), &expected, 1e-14);
    let errors = [14165026.27174572, 37572.9022250857, 0.01919131972736211];
    assert_close(some.map(|estimate| estimate.standard_error), &errors, 1e-14);
    let (leverage, fitted) = (0.9660979435840392, 0.3580827700293774);
    assert_close([fit.diagnostics()[0].leverage, fit.diagnostics()[0].fitted], &[leverage, fitted], 1e-14);
    // The saved model has 16 digits, and its terms cancel by about ten.
    let prediction = fit.model().predict(&[Setting::Number(10.0)], Confidence::default()).unwrap();
    assert_close([prediction.leverage, prediction.mean.value], &[leverage, fitted], 1e-6);
}

/// Means 2 and 5 above the offset, each with a variance of 1: F = 13.5.
#[test]
fn a_huge_offset_does_not_disturb_the_anova() {
    let y = [1.0, 2.0, 3.0, 4.0, 5.0, 6.0].map(|y| y + 1e13);
    let data = table(&[("y", &y)]).with_labels("g", labels("a a a b b b"));
    assert_close([fit("y ~ g", &data).summary().f], &[13.5], ROUNDING);
}

#[test]
fn a_sum_typed_in_decimals_is_aliased_and_later_terms_survive() {
    let data = table(&[("y", &Y), ("z", &[1.0, 0.0, 0.0, 2.0, 5.0, 1.0])])
        .with_numbers("a", scaled(&[1, 2, 7, 4, 3, 9], 10.0))
        .with_numbers("b", scaled(&[2, 1, 1, 7, 6, 3], 10.0))
        .with_numbers("c", scaled(&[3, 3, 8, 11, 9, 12], 10.0));
    let (full, reduced) = (fit("y ~ a + b + c + z", &data), fit("y ~ a + b + z", &data));
    let [alias] = full.aliased() else { panic!("{:?}", full.aliased()) };
    let (involved, weights): (Vec<String>, Vec<f64>) = alias.combination.iter().cloned().unzip();
    assert_eq!((alias.name.as_str(), involved), ("c", labels("a b")));
    assert_close(weights, &[1.0, 1.0], ROUNDING);
    assert_close(values(&full), &values(&reduced), ROUNDING);
    assert_close([full.covariance(3, 1)], &[reduced.covariance(3, 1).unwrap()], ROUNDING);
    assert_eq!((full.summary().residual_df, full.anova().terms.len()), (2, 3));

    let at = |c| full.model().predict(&[0.4, 0.2, c, 1.0].map(Setting::Number), Confidence::default());
    assert!(at(0.6).is_ok());
    assert!(at(0.7).unwrap_err().to_string().contains("`c`, which is aliased"));
}

#[test]
fn a_feed_rate_is_aliased_with_its_factors() {
    let data = table(&[("y", &Y), ("N", &[1100.0, 1700.0, 2300.0, 1100.0, 1900.0, 700.0])])
        .with_numbers("fz", scaled(&[7, 11, 13, 17, 3, 19], 100.0))
        .with_numbers("vf", scaled(&[231, 561, 897, 561, 171, 399], 1.0));
    for (formula, dropped) in [("y ~ vf + fz:N", "fz:N"), ("y ~ log(fz) + log(N) + log(vf)", "log(vf)")] {
        assert_eq!(fit(formula, &data).aliased()[0].name, dropped);
    }
}

/// Sorted rows make many columns equal or zero within each block of the decomposition.
#[test]
fn aliasing_is_found_in_a_long_sorted_record() {
    let column = |value: fn(i32) -> i32| scaled(&(0..60_000).map(value).collect::<Vec<_>>(), 10.0);
    let data = Dataset::new()
        .with_numbers("a", column(|i| 1 + i / 3000))
        .with_numbers("b", column(|i| 7 + i % 3))
        .with_numbers("c", column(|i| 8 + i / 3000 + i % 3))
        .with_numbers("y", column(|i| i % 7));
    let fit = fit("y ~ a + b + c + a^2 + b^2 + b^3", &data);
    let dropped: Vec<_> = fit.aliased().iter().map(|alias| alias.name.as_str()).collect();
    assert_eq!(dropped, ["c", "b^3"]);
}

#[test]
fn an_empty_cell_costs_a_degree_of_freedom_and_the_adjusted_main_effects() {
    let data = table(&[("y", &[1.0, 3.0, 2.0, 5.0, 4.0, 7.0, 9.0])])
        .with_labels("a", labels("p p q q r r r"))
        .with_labels("b", labels("u v u v u u u"));
    let fit = fit("y ~ a * b", &data);
    assert_eq!((fit.aliased()[0].name.as_str(), fit.aliased()[0].combination.len()), ("a[r]:b[v]", 0));
    let terms = &fit.anova().terms;
    assert_eq!((terms[0].adjusted, terms[1].adjusted, terms[2].sequential.df), (None, None, 1));
    // The one estimable contrast is 1 − 3 − 2 + 5, over four single readings.
    assert_close([terms[2].adjusted.unwrap().sum_of_squares], &[0.25], ROUNDING);
    let missing = ["r", "v"].map(|level| Setting::Level(level.into()));
    assert!(fit.model().predict(&missing, Confidence::default()).is_err());
    let alone = fit.diagnostics()[0];
    assert_eq!((alone.leverage, alone.standardised, fit.summary().press), (1.0, None, None));
}

#[test]
fn saturated_and_exact_fits_leave_undefined_values_out() {
    let data = table(&[("x", &[0.1, 0.2, 0.7]), ("y", &[0.5, 0.7, 1.7]), ("z", &[1.0, 5.0, 2.0])]);
    let (exact, saturated) = (fit("y ~ x", &data), fit("z ~ x + x^2", &data));
    assert_close(values(&exact), &[0.3, 2.0], ROUNDING);
    for (fit, sd) in [(exact, Some(0.0)), (saturated, None)] {
        let (summary, slope, row) = (fit.summary(), &fit.coefficients()[1], fit.diagnostics()[0]);
        assert_eq!((summary.residual_sd, slope.estimate.standard_error), (sd, sd));
        assert_eq!((summary.r_squared, row.residual), (1.0, 0.0));
        assert_eq!([summary.f, slope.t, slope.p, row.studentised, row.cooks_distance], [None; 5]);
        assert_eq!(fit.box_cox(), None);
    }
}

#[test]
fn box_cox_recovers_an_exact_power_and_admits_to_knowing_nothing() {
    let squares = table(&[("x", &Y), ("y", &Y.map(|x| x * x))]);
    assert_close([fit("y ~ x", &squares).box_cox().unwrap().lambda], &[0.5], 1e-7);
    let narrow = table(&[("x", &[1.0, 2.0, 3.0, 4.0, 5.0, 6.0]), ("y", &Y.map(|y| y + 1000.0))]);
    let found = *fit("y ~ x", &narrow).box_cox().unwrap();
    assert_eq!((found.interval.lower, found.interval.upper, found.truncated), (-3.0, 3.0, true));
}

#[test]
fn levels_are_in_natural_order() {
    for (given, sorted) in [("T10 T2 t1 T2 T10 t1", "t1 T2 T10"), ("10 -2 9.5 10 -2 9.5", "-2 9.5 10")] {
        let data = table(&[("y", &Y)]).with_labels("g", labels(given));
        assert_eq!(fit("y ~ g", &data).model().variables()[0].levels(), labels(sorted));
    }
    assert_eq!(names(&fit("Ra ~ cat(feed)", &trial())), ["intercept", "feed[0.2]", "feed[0.3]"]);
}

#[test]
fn every_row_outside_a_domain_is_named() {
    let data = table(&[("y", &Y), ("x", &[1.0, 0.0, 2.0, -1.0, 3.0, -2.0])]);
    for (formula, needed, bad) in [
        ("y ~ log(x)", Domain::Positive, vec![1, 3, 5]),
        ("y ~ sqrt(x)", Domain::NonNegative, vec![3, 5]),
        ("y ~ inv(x)", Domain::NonZero, vec![1]),
        ("y ~ x^-0.5", Domain::Positive, vec![1, 3, 5]),
        ("x^2 ~ y", Domain::NonNegative, vec![3, 5]),
    ] {
        let Err(FitError::OutsideDomain { variable, domain, rows, .. }) = try_fit(formula, &data) else {
            panic!("{formula} was fitted");
        };
        assert_eq!((variable.as_str(), domain, rows), ("x", needed, bad), "{formula}");
    }
}

#[test]
fn data_that_cannot_be_fitted_get_a_cause_and_a_remedy() {
    let data = trial()
        .with_numbers("same", vec![2.0; 14])
        .with_labels("lot", vec!["L".into(); 14])
        .with_numbers("gap", vec![f64::NAN; 14])
        .with_numbers("none", Vec::new())
        .with_numbers("id", (0..5000).map(f64::from).collect())
        .with_numbers("long", (0..5000).map(|i| f64::from(i % 7)).collect());
    for (formula, cause, remedy) in [
        ("Ra ~ fed", "no column `fed`", "feed"),
        ("Ra ~ same", "`same` has the same value", "out of the model"),
        ("Ra ~ lot", "`lot` has the same value", "out of the model"),
        ("same ~ feed", "the response `same`", "measured"),
        ("Ra ~ log(Ra)", "both", "right side"),
        ("Ra ~ feed*speed*tool*coolant", "24 coefficient", "fewer terms"),
        ("none ~ 1", "only 0 row", "more rows"),
        ("Ra ~ id", "5000 values", "each row"),
        ("Ra ~ gap", "finite", "those rows"),
        ("Ra ~ log(tool)", "log(tool) needs numbers", "plain predictor"),
        ("tool ~ feed", "the response needs numbers", "not numbers"),
        ("Ra ~ speed^100", "too large", "lower power"),
        ("Ra ~ speed^20:speed^21", "too large", "lower power"),
        ("long ~ cat(id)", "5000 different labels", "as a number"),
    ] {
        let error = try_fit(formula, &data).unwrap_err();
        assert!(error.to_string().contains(cause), "{formula}: {error}");
        assert!(error.remedy().contains(remedy), "{formula}: {}", error.remedy());
    }
}
