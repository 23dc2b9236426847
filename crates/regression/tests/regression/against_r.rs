//! Fits of the synthetic trial against R's `lm` and the functions that each test names.

use cavaco_regression::{Confidence, FitOptions, LinearFit};

use crate::support::{AS_R, assert_close, fit, names, trial, values};

const MAIN_EFFECTS: &str = "Ra ~ feed + speed + tool";

/// `summary`, `confint`, `vcov`, and the inverse correlation matrix for the VIF.
#[test]
fn coefficients() {
    let options = FitOptions::default().with_confidence(Confidence::new(0.9).unwrap());
    let fit = LinearFit::with_options(&MAIN_EFFECTS.parse().unwrap(), &trial(), &options).unwrap();
    assert_eq!(names(&fit), ["intercept", "feed", "speed", "tool[B]", "tool[C]"]);
    let expected = [-0.132620475698034, 13.7669079627715, -0.00538159255429162, 0.1673050672182, 0.498955532574974];
    assert_close(values(&fit), &expected, AS_R);
    let all = fit.coefficients();
    let errors = [0.369499087922389, 1.11926899202263, 0.00189923502647622, 0.223539990154138, 0.21297573362892];
    assert_close(all.iter().map(|c| c.estimate.standard_error), &errors, AS_R);
    assert_close([all[2].t, all[2].p, all[1].p], &[-2.8335579742737, 0.0196082114207517, 6.2379782029767e-7], AS_R);
    let interval = all[1].estimate.interval.unwrap();
    assert_close([interval.lower, interval.upper], &[11.7151614983737, 15.8186544271693], AS_R);
    assert_close([fit.covariance(1, 2)], &[8.63974535519554e-5], AS_R);
    let vif = [1.07105924065593, 1.03619441571872, 1.36711478800414, 1.39607032057911];
    assert_close(all[1..].iter().map(|c| c.vif), &vif, AS_R);
    assert_eq!((all[0].vif, fit.covariance(0, 5), all[4].term.as_str()), (None, None, "tool"));
}

#[test]
fn summary_with_and_without_intercept() {
    let with = *fit(MAIN_EFFECTS, &trial()).summary();
    assert_close(
        [with.residual_sd, Some(with.r_squared), with.adjusted_r_squared, with.predicted_r_squared],
        &[0.32316082989887, 0.953736690642576, 0.933175219817055, 0.893138932467567],
        AS_R,
    );
    assert_close([with.f, with.p], &[46.3846530598759, 5.2139851957254e-6], AS_R);
    let without = *fit("Ra ~ 0 + feed", &trial()).summary();
    assert_close(
        [Some(without.r_squared), without.adjusted_r_squared, without.f],
        &[0.960066796877841, 0.95699501202229, 312.543632456224],
        AS_R,
    );
    assert_eq!((with.centred, without.centred), (true, false));
}

/// `anova` and `drop1`.
#[test]
fn sequential_and_adjusted_sums_of_squares() {
    let fit = fit(MAIN_EFFECTS, &trial());
    let terms = &fit.anova().terms;
    let squares = [18.1560357142857, 0.621075, 0.599228702171664];
    assert_close(terms.iter().map(|term| term.sequential.sum_of_squares), &squares, AS_R);
    let p = [3.43827608269567e-7, 0.0374461452514414, 0.108674389501862];
    assert_close(terms.iter().map(|term| term.sequential.p), &p, AS_R);
    let p = [6.2379782029767e-7, 0.0196082114207517, 0.108674389501862];
    assert_close(terms.iter().map(|term| term.adjusted.unwrap().p), &p, AS_R);
    let total = squares.iter().sum::<f64>() + 0.939896297828336;
    let percent = squares.map(|own| 100.0 * own / total);
    assert_close(terms.iter().map(|term| term.contribution_percent), &percent, AS_R);
}

/// `drop1(fit, . ~ .)` under `contr.sum`.
#[test]
fn type_three_sums_of_squares_with_interactions() {
    for (formula, expected) in [
        ("Ra ~ tool * coolant", [3.11406784313725, 0.275204166666665, 7.12660901960783]),
        ("Ra ~ feed * tool", [16.1358906117978, 0.0578605178297635, 0.139449377089977]),
    ] {
        let fit = fit(formula, &trial());
        let adjusted = fit.anova().terms.iter().map(|term| term.adjusted.unwrap().sum_of_squares);
        assert_close(adjusted, &expected, AS_R);
    }
}

#[test]
fn marginality_decides_which_levels_get_a_coefficient() {
    let nested = fit("Ra ~ tool + tool:feed", &trial());
    assert_eq!(names(&nested)[3..], ["tool[A]:feed", "tool[B]:feed", "tool[C]:feed"]);
    assert_close(values(&nested).split_off(3), &[12.0785714285714, 14.8909090909091, 14.7357142857143], AS_R);
    let crossed = fit("Ra ~ tool * coolant", &trial());
    assert_eq!(names(&crossed)[4..], ["tool[B]:coolant[wet]", "tool[C]:coolant[wet]"]);
    assert_close(values(&crossed).split_off(4), &[-3.53166666666667, -0.96], AS_R);
    let means = fit("Ra ~ 0 + tool + coolant", &trial());
    assert_eq!(names(&means), ["tool[A]", "tool[B]", "tool[C]", "coolant[wet]"]);
    let expected = [1.69152941176471, 2.40794117647059, 2.60035294117647, -0.165882352941177];
    assert_close(values(&means), &expected, AS_R);
}

/// `anova` of the line against a mean for each setting.
#[test]
fn lack_of_fit_counts_replicates_in_the_extra_variables_too() {
    for (extra, df, expected) in [
        (vec![], (1, 11), [0.630125, 1.530075, 0.0567369108372958]),
        (vec!["speed"], (6, 6), [1.78755, 0.37265, 0.0389688258481552]),
    ] {
        let options = FitOptions::default().with_replicate_variables(extra);
        let fit = LinearFit::with_options(&"Ra ~ feed".parse().unwrap(), &trial(), &options).unwrap();
        let test = fit.lack_of_fit().unwrap();
        let (lack, pure) = (test.lack_of_fit, test.pure_error);
        assert_eq!((lack.df, pure.df), df);
        assert_close([lack.sum_of_squares, pure.sum_of_squares, lack.p.unwrap()], &expected, AS_R);
    }
    assert_eq!(fit("Ra ~ tool", &trial()).lack_of_fit(), None);
}

/// `fitted`, `hatvalues`, `rstandard`, `rstudent` and `cooks.distance`.
#[test]
fn diagnostics() {
    let fit = fit(MAIN_EFFECTS, &trial());
    let row = fit.diagnostics()[13];
    assert_close([row.fitted, row.leverage], &[3.68916856256463, 0.278903826266805], AS_R);
    let expected = [1.56997260960827, 1.73703309345142, 0.1906669538018];
    assert_close([row.standardised, row.studentised, row.cooks_distance], &expected, AS_R);
}

/// `optimize` and `uniroot` on the likelihood of a fresh `lm` at each power. A maximum found from
/// values alone has about seven digits, and the smallest end is 0.003.
#[test]
fn box_cox() {
    let found = *fit(MAIN_EFFECTS, &trial()).box_cox().unwrap();
    let expected = [0.172349767621663, -0.00333008985363023, 0.353269159089663];
    assert_close([found.lambda, found.interval.lower, found.interval.upper], &expected, 1e-6);
    assert_eq!((found.conventional, found.truncated), (0.0, false));
    assert_eq!(fit("log(Ra) ~ feed", &trial()).box_cox(), None);
    assert_eq!(fit("Ra ~ 0 + feed", &trial()).box_cox(), None);
}
