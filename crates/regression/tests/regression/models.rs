//! Predictions, equations and the saved form.

use cavaco_regression::Setting::{Level, Number};
use cavaco_regression::{Coding, Confidence, EquationTerm, LinearModel, PredictError, Prediction, Setting};
use serde_json::json;

use crate::support::{AS_R, assert_close, fit, scaled, table, trial};

fn predict(formula: &str, settings: &[Setting]) -> Result<Prediction, PredictError> {
    fit(formula, &trial()).model().predict(settings, Confidence::default())
}

/// R's `predict.lm`, with `exp` applied in the second case.
#[test]
fn intervals_match_r_in_the_original_units() {
    let settings = [Number(0.25), Number(120.0), Level("B".into())];
    for (formula, count, expected) in [
        ("Ra ~ feed + speed + tool", 3, [2.83062047569804, 2.43875115185497, 3.66006722232032]),
        ("log(Ra) ~ log(feed) + speed^-1", 2, [2.72862938204174, 2.38685052131582, 4.15488794349633]),
        ("log10(Ra) ~ log10(feed) + inv(speed)", 2, [2.72862938204174, 2.38685052131582, 4.15488794349633]),
    ] {
        let Prediction { mean, single, outside, truncated, .. } = predict(formula, &settings[..count]).unwrap();
        assert_close([mean.value, mean.interval.unwrap().lower, single.unwrap().upper], &expected, AS_R);
        assert!(outside.is_empty() && !truncated);
    }
}

/// R puts the prediction interval of 1/Ra at −0.29 to 0.72, and that of √Ra around 0.07.
#[test]
fn ends_without_a_back_transform_are_cut_or_left_out() {
    let unbounded = predict("inv(Ra) ~ feed", &[Number(0.3)]).unwrap();
    assert_close([unbounded.mean.value], &[1.0 / 0.215487373332386], AS_R);
    assert_eq!((unbounded.single, unbounded.truncated), (None, true));
    let cut = predict("sqrt(Ra) ~ feed", &[Number(-0.055)]).unwrap();
    assert_eq!((cut.single.unwrap().lower, cut.truncated, cut.outside), (0.0, true, vec!["feed".into()]));
    let beyond = predict("sqrt(Ra) ~ feed", &[Number(-1.0)]);
    assert!(matches!(beyond, Err(PredictError::NoBackTransform { .. })));
}

#[test]
fn bad_settings_are_errors() {
    for (formula, settings, cause) in [
        ("Ra ~ feed", vec![], "1 variable"),
        ("Ra ~ feed", vec![Level("A".into())], "finite number"),
        ("Ra ~ feed", vec![Number(f64::NAN)], "finite number"),
        ("Ra ~ feed^2", vec![Number(1e200)], "too large"),
        ("Ra ~ log(feed)", vec![Number(0.0)], "above zero"),
        ("Ra ~ tool", vec![Level("D".into())], "no level `D`"),
    ] {
        let error = predict(formula, &settings).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
    let level = |setting| predict("Ra ~ cat(feed)", &[setting]).unwrap();
    assert_eq!(level(Number(0.2)), level(Level("0.20".into())));
}

/// A hierarchical model is the same function in coded and in natural units.
#[test]
fn the_natural_equation_is_that_of_an_uncoded_fit() {
    let feed = scaled(&[1, 1, 1, 2, 2, 2, 3, 3, 1, 2, 3, 3, 2, 3], 10.0);
    let data = trial().with_coded_numbers("feed", feed, Coding { centre: 0.2, half_range: 0.1 });
    let formula = "Ra ~ feed + feed^2 + log(speed) + tool + feed:log(speed) + feed:tool";
    let (coded, plain) = (fit(formula, &data), fit(formula, &trial()));
    let split = |terms: Vec<EquationTerm>| -> (Vec<_>, Vec<_>) {
        terms.into_iter().map(|term| (term.coefficient, term.factors)).unzip()
    };
    let (found, factors) = split(coded.model().natural_equation().unwrap());
    let (expected, expected_factors) = split(plain.model().equation());
    assert_close(found, &expected, AS_R);
    assert_eq!(factors, expected_factors);
    assert_eq!((factors[2][0].power, factors[4][0].level.as_deref()), (2.0, Some("B")));
    assert_eq!(plain.model().natural_equation(), None);

    let settings = [Number(0.27), Number(130.0), Level("C".into())];
    let at = |model: &LinearModel| model.predict(&settings, Confidence::default()).unwrap().mean.value;
    assert_close([at(coded.model())], &[at(plain.model())], AS_R);
}

fn saved() -> serde_json::Value {
    json!({
        "format": 1,
        "formula": "y ~ x + x^2",
        "variables": [{ "name": "x", "kind": "numeric", "min": -1.0, "max": 1.0, "mean": 0.0 }],
        "coefficients": [{ "name": "intercept", "value": 4.0 }, { "name": "x", "value": 2.0 }],
        "aliased": [{ "column": 2, "name": "x^2", "weights": [1.0, 0.0], "scale": 1.0 }],
        "triangular_factor": [[2.0, 0.0], [2.0]],
        "residual_sd": 2f64.sqrt(),
        "residual_df": 2
    })
}

/// The values are the closed form for two readings, 1 apart from their mean, at each of x = ±1.
#[test]
fn the_saved_form_is_stable() {
    let data = table(&[("x", &[-1.0, -1.0, 1.0, 1.0]), ("y", &[1.0, 3.0, 5.0, 7.0])]);
    let written = serde_json::to_string(fit("y ~ x + x^2", &data).model()).unwrap();
    let to_twelve_decimals = |text: &str| -> Vec<String> {
        let round = |word: &str| word.parse().map_or(word.into(), |x: f64| ((x * 1e12).round() + 0.0).to_string());
        text.split([',', ':', '[', ']', '}']).map(round).collect()
    };
    assert_eq!(to_twelve_decimals(&written), to_twelve_decimals(&saved().to_string()));
}

#[test]
fn a_model_reads_back_as_it_was() {
    let fit = fit("log(Ra) ~ cat(speed) + feed^0.5 * tool", &trial());
    let read: LinearModel = serde_json::from_str(&serde_json::to_string(fit.model()).unwrap()).unwrap();
    assert_eq!(&read, fit.model());
}

#[test]
fn a_damaged_model_is_an_error() {
    assert!(serde_json::from_value::<LinearModel>(saved()).is_ok());
    for (pointer, value) in [
        ("/format", json!(2)),
        ("/formula", json!("y ~ x +")),
        ("/formula", json!("y ~ x + x^3")),
        ("/formula", json!("y ~ z")),
        ("/variables/0/min", json!(5)),
        ("/variables/0", json!({ "name": "x", "kind": "categorical", "levels": [] })),
        ("/coefficients", json!([])),
        ("/aliased/0/column", json!(9)),
        ("/aliased/0/weights", json!([1])),
        ("/triangular_factor", json!([[2, 0], []])),
        ("/triangular_factor/1/0", json!(0)),
        ("/residual_sd", json!(-1)),
        ("/residual_df", json!(0)),
    ] {
        let mut damaged = saved();
        *damaged.pointer_mut(pointer).unwrap() = value;
        assert!(serde_json::from_value::<LinearModel>(damaged).is_err(), "{pointer}");
    }
}
