//! Effects, their tests and the fitted surface. The data are synthetic unless a source is named.

use cavaco_regression::factorial::{Experiment, FactorialFit, FactorialOptions, Layout, Level, Terms, Untestable};
use cavaco_regression::{Confidence, EquationTerm, LinearModel, Setting};

use crate::factorial_designs::{column, experiment, fit_terms};
use crate::support::{assert_close, labels, scaled};

/// For values from R 4, printed with ten digits.
const TEN_DIGITS: f64 = 1e-9;
/// For closed forms, which differ by the rounding of the typed data alone.
const EXACT: f64 = 1e-12;

const UNREPLICATED: [f64; 8] = [5.1, 9.4, 5.9, 10.8, 4.6, 9.9, 6.3, 11.0];

fn effects(fit: &FactorialFit) -> Vec<f64> {
    fit.effects().iter().map(|effect| effect.estimate.value).collect()
}

/// The values are those given, when rounded to as many decimals.
#[track_caller]
fn assert_rounds_to(found: impl IntoIterator<Item = f64>, decimals: usize, expected: &str) {
    assert_eq!(found.into_iter().map(|x| format!("{x:.decimals$}")).collect::<Vec<_>>().join(" "), expected);
}

/// The first runs of a 2³ in standard order.
fn cube(response: &[f64]) -> FactorialFit {
    FactorialFit::new(&experiment(response, &[1, 2, 4].map(|factor| column(response.len(), factor)))).expect("a fit")
}

/// End milling of ABNT 1020 steel, from Kanenobu and Rossi (2004): a 2³ run twice, with three
/// readings of Ra a run, here in hundredths of a µm.
fn roughness() -> Experiment {
    let readings = [
        112, 116, 104, 152, 120, 132, 78, 126, 74, 148, 150, 138, 484, 462, 524, 296, 248, 228, 192, 170, 216, 164,
        164, 164, 114, 104, 102, 110, 148, 130, 114, 118, 128, 170, 148, 146, 274, 278, 272, 274, 256, 302, 106, 132,
        104, 252, 286, 270,
    ];
    let levels = |bit, low, high| column(16, bit).into_iter().map(move |x| if x < 0.0 { low } else { high });
    Experiment::new("Ra", scaled(&readings, 100.0).chunks(3).map(|run| run.iter().sum::<f64>() / 3.0))
        .with_numbers("vf", levels(4, 25.0, 78.0))
        .with_numbers("N", levels(2, 224.0, 710.0))
        .with_numbers("ap", levels(1, 1.0, 6.0))
}

/// Expected values are R's `lm` on the readings.
#[test]
fn the_roughness_study_is_reproduced() {
    let fit = FactorialFit::new(&roughness()).unwrap();
    let names: Vec<_> = fit.effects().iter().map(|effect| effect.term.clone()).collect();
    assert_eq!(names, labels("vf N ap vf:N vf:ap N:ap vf:N:ap"));
    assert_rounds_to(effects(&fit), 5, "1.30667 -0.66000 0.03833 -0.73833 -0.29667 0.49667 0.39500");
    let p = fit.effects().iter().filter_map(|effect| effect.p);
    assert_rounds_to(p, 6, "0.003427 0.071995 0.907175 0.049071 0.378900 0.157544 0.250071");
    let significant = fit.effects().iter().filter(|effect| effect.significant == Some(true));
    assert!(significant.map(|effect| &effect.term).eq(["vf", "vf:N"]));
    let (residual, error) = (fit.linear_fit().anova().residual, fit.error_estimate().unwrap());
    assert_rounds_to(
        [fit.intercept().value, residual.sum_of_squares, error.critical_t],
        6,
        "1.895833 3.246533 2.306004",
    );
    assert_eq!((error.df, error.lenth), (8.0, None));
    assert!(fit.design().is_balanced() && fit.design().is_replicated());

    let main = fit_terms(&roughness(), Terms::UpToOrder(1)).unwrap();
    let lack = main.linear_fit().lack_of_fit().unwrap().lack_of_fit;
    assert_rounds_to([lack.f, lack.p].into_iter().flatten(), 4, "2.5525 0.1208");
}

#[test]
fn pure_error_is_the_designs_when_factors_are_left_out() {
    let fit = fit_terms(&roughness(), Terms::Listed(labels("vf"))).unwrap();
    let pure = fit.linear_fit().lack_of_fit().unwrap().pure_error;
    assert_eq!(pure.df, 8);
    assert_rounds_to([pure.sum_of_squares], 6, "3.246533");
}

/// Three unequal blocks, with centre points at each level of a text factor.
fn blocked() -> Experiment {
    let force = [102, 141, 119, 193, 134, 168, 115, 150, 126, 209, 141, 175, 201, 91, 136, 182, 157];
    Experiment::new("F", scaled(&force, 10.0))
        .with_numbers("feed", scaled(&[1, 3, 1, 3, 2, 2, 1, 3, 1, 3, 2, 2, 3, 1, 3, 3, 2], 10.0))
        .with_labels("rake", labels("low low high high low high low low high high low high high low low high high"))
        .with_blocks("day", labels("wed wed wed wed wed wed mon mon mon mon mon mon mon tue tue tue tue"))
}

/// The mean, its interval and the top of the prediction interval, once saved and read back.
fn predicted(fit: &FactorialFit, feed: f64, rake: &str) -> [f64; 4] {
    let model: LinearModel = serde_json::from_str(&serde_json::to_string(fit.model()).expect("JSON")).expect("a model");
    let setting = |name: &str| if name == "feed" { Setting::Number(feed) } else { Setting::Level(rake.into()) };
    let settings: Vec<_> = model.variables().iter().map(|variable| setting(&variable.name)).collect();
    let prediction = model.predict(&settings, Confidence::default()).expect("a prediction");
    let interval = prediction.mean.interval.expect("an interval");
    [prediction.mean.value, interval.lower, interval.upper, prediction.single.expect("an interval").upper]
}

/// R: `lm(F ~ day + feed + rake + centre + feed:rake)`, coded, with `contr.sum` for the days.
#[test]
fn blocks_centre_points_and_unbalance_agree_with_r() {
    let fit = FactorialFit::new(&blocked()).unwrap();
    assert!(!fit.design().is_balanced());
    assert_close(
        [Some(fit.intercept().value), fit.intercept().standard_error],
        &[13.91218391, 0.0864017211],
        TEN_DIGITS,
    );
    assert_close(effects(&fit), &[2.895555556, 1.673831418, 0.9122222222].map(|b| 2.0 * b), TEN_DIGITS);
    assert_close(fit.effects().iter().map(|e| e.p), &[1.117709773e-11, 4.399322266e-10, 8.242885025e-7], TEN_DIGITS);
    assert_close(fit.effects().iter().map(|e| e.sum_of_squares), &[94.32272222, 44.86176266, 9.361680556], TEN_DIGITS);
    let curvature = fit.curvature().unwrap();
    assert_close(
        [
            Some(curvature.estimate.value),
            curvature.estimate.standard_error,
            curvature.p,
            Some(curvature.sum_of_squares),
        ],
        &[1.057356322, 0.1542579268, 4.434149242e-5, 3.8143611],
        TEN_DIGITS,
    );
    let anova = fit.linear_fit().anova();
    assert!(anova.terms.iter().map(|term| &term.name).eq(["day", "feed", "rake", "curvature", "feed:rake"]));
    let lack = fit.linear_fit().lack_of_fit().unwrap();
    assert_close([lack.lack_of_fit.sum_of_squares, lack.pure_error.sum_of_squares], &[0.4918467433, 0.32], TEN_DIGITS);
}

/// R: the same fit at zero for the days and the centre, with intervals from `vcov`.
#[test]
fn predictions_and_means_average_over_blocks() {
    let fit = FactorialFit::new(&blocked()).unwrap();
    assert_close(predicted(&fit, 0.25, "high"), &[17.48990421, 17.23974268, 17.74006575, 18.17227541], TEN_DIGITS);
    let mean = |levels: &[_]| fit.mean_at(levels).map(|mean| [mean.value, mean.interval.unwrap().upper]).unwrap();
    assert_close(mean(&[("feed", Level::High)]), &[16.80773946, 17.05157073], TEN_DIGITS);
    assert_close(mean(&[("feed", Level::Low), ("rake", Level::Low)]), &[10.25501916, 10.60956404], TEN_DIGITS);
    let centres = [fit.centre_mean(&[]).unwrap(), fit.centre_mean(&[("rake", Level::Low)]).unwrap()];
    assert_close(centres, &[15.5, 13.75], EXACT);

    // Both equations at feed 0.25 (coded 0.5) and the high rake.
    let evaluate = |equation: Vec<EquationTerm>, feed: f64| -> f64 {
        let has_feed = |term: &EquationTerm| term.factors.iter().any(|factor| factor.variable == "feed");
        equation.iter().map(|term| term.coefficient * if has_feed(term) { feed } else { 1.0 }).sum()
    };
    let both = [evaluate(fit.coded_equation(), 0.5), evaluate(fit.natural_equation().unwrap(), 0.25)];
    assert_close(both, &[17.48990421; 2], TEN_DIGITS);
}

/// R: the same without the main effect of the feed.
#[test]
fn an_interaction_with_a_text_factor_predicts_without_its_margin() {
    let fit = fit_terms(&blocked(), Terms::Listed(labels("rake feed:rake"))).unwrap();
    assert_close(predicted(&fit, 0.25, "high"), &[16.85650144, 14.34114462, 19.37185825, 23.80083206], TEN_DIGITS);
    assert_close(predicted(&fit, 0.25, "low"), &[12.05369971, 9.367639943, 14.73975948, 19.06166839], TEN_DIGITS);
}

#[test]
fn a_saturated_model_of_labels_returns_each_run() {
    let signs = |factor| column(8, factor).into_iter().map(|x| if x < 0.0 { "-" } else { "+" }).collect::<Vec<_>>();
    let columns = [signs(1), signs(2), signs(4)];
    let add = |experiment: Experiment, (name, labels): (&str, &Vec<&str>)| experiment.with_labels(name, labels.clone());
    let experiment = ["A", "B", "C"].into_iter().zip(&columns).fold(Experiment::new("y", UNREPLICATED), add);
    let fit = FactorialFit::new(&experiment).unwrap();
    let at = |run: usize| columns.each_ref().map(|labels| Setting::Level(labels[run].into()));
    let fitted = (0..8).map(|run| fit.model().predict(&at(run), Confidence::default()).unwrap().mean.value);
    assert_close(fitted, &UNREPLICATED, EXACT);
}

#[test]
fn centre_points_in_a_block_of_their_own_test_no_curvature() {
    let experiment =
        experiment(&[1.0, 3.0, 9.0, 9.5], &[vec![-1.0, 1.0, 0.0, 0.0]]).with_blocks("day", labels("b b a a"));
    let fit = FactorialFit::new(&experiment).unwrap();
    assert_eq!(fit.curvature(), None);
    // The mean of two corners, each with the centre points' variance of 0.125.
    assert_close([Some(fit.intercept().value), fit.intercept().standard_error], &[2.0, 0.25], EXACT);
}

/// The sizes are 0, 0.15, 0.15, 0.2, 0.3, 1.25 and 4.8, so s₀ = 0.3 and PSE = 1.5 × 0.15. The
/// quantiles are R's `qt` on 7/3 degrees of freedom, and `qnorm`.
#[test]
fn an_unreplicated_design_is_judged_by_lenths_method() {
    let fit = cube(&UNREPLICATED);
    let error = fit.error_estimate().unwrap();
    let lenth = error.lenth.unwrap();
    assert_close(
        [error.standard_error, error.margin, lenth.simultaneous_margin],
        &[0.225, 0.8469276912, 2.026869101],
        TEN_DIGITS,
    );
    assert!(!lenth.few_effects && !lenth.non_orthogonal);
    let [a, b, _, ab, ..] = fit.effects() else { panic!("seven effects") };
    assert_close([a.p, b.p], &[0.0009972467584, 0.02166484764], TEN_DIGITS);
    assert_close([a.half_normal_score, ab.half_normal_score], &[1.802743091, 0.08964235108], TEN_DIGITS);
    assert_eq!(fit.mean_at(&[("A", Level::Low)]).unwrap().interval, None);

    // Copied rows leave degrees of freedom but no error.
    let copied = cube(&UNREPLICATED.repeat(2));
    assert_close([copied.error_estimate().unwrap().margin], &[error.margin], EXACT);
    assert_eq!(copied.intercept().interval, None);
}

/// R: `lm` on the runs that are left, and Lenth's definition on the effects scaled to equal variance.
#[test]
fn missing_corners_cost_the_highest_interactions() {
    let fit = cube(&UNREPLICATED[..7]);
    assert_eq!(fit.design().layout, Layout::Incomplete { missing_corners: 1 });
    assert_close(effects(&fit), &[5.1, 1.55, 0.45, 0.3, 0.5, 0.45], EXACT);
    assert!(fit.inseparable().iter().map(|lost| &lost.term).eq(["A:B:C"]));
    assert!(fit.effects()[0].partial_aliases.iter().map(ToString::to_string).eq(["−A:B:C"]));
    assert!(fit.error_estimate().unwrap().lenth.is_some_and(|lenth| lenth.non_orthogonal && lenth.few_effects));

    let five = cube(&UNREPLICATED[..5]);
    let errors = five.effects().iter().map(|effect| effect.estimate.standard_error);
    assert_close(errors, &[0.5303300859, 0.5303300859, 0.75, 0.5303300859], TEN_DIGITS);
}

#[test]
fn without_any_error_nothing_is_tested() {
    let additive = cube(&[0.1, 0.4, 0.8, 1.1, 0.1, 0.4, 0.8, 1.1]);
    assert_eq!(additive.error_estimate(), Err(Untestable::ZeroPseudoError));
    assert!(additive.effects().iter().all(|effect| effect.p.is_none() && effect.significant.is_none()));
    let two_runs = FactorialFit::new(&experiment(&[1.0, 2.0], &[column(2, 1)])).unwrap();
    assert_eq!(two_runs.error_estimate(), Err(Untestable::TooFewEffects));
}

/// N has p = 0.072.
#[test]
fn the_confidence_level_sets_what_is_significant() {
    let options = FactorialOptions::default().with_confidence(Confidence::new(0.9).unwrap());
    assert_eq!(FactorialFit::with_options(&roughness(), &options).unwrap().effects()[1].significant, Some(true));
}
