//! Censored regression on synthetic lives. Expected values are from `survreg` of R's survival
//! package, printed to 12 digits; the tolerance is what stopping at a flat maximum leaves.

use cavaco_regression::censored::Distribution::{self, Lognormal, Normal, Weibull};
use cavaco_regression::censored::Lifetime::{self, Above, Below, Between, Exact};
use cavaco_regression::censored::{CensoredError, CensoredFit, CensoredModel, LogFit};
use cavaco_regression::{Confidence, Estimate, Random, Setting, resample};

use crate::support::{self, assert_close, table};

const AS_SURVREG: f64 = 1e-7;

fn plain(lives: &[Lifetime], weights: Option<&[f64]>, columns: &[Vec<f64>]) -> Result<CensoredFit, CensoredError> {
    CensoredFit::from_columns(Weibull, lives, weights, columns, Confidence::default())
}

fn on_speed(
    family: Distribution,
    speeds: &[f64],
    lives: &[Lifetime],
    weights: Option<&[f64]>,
) -> (CensoredModel, CensoredFit) {
    let (formula, data) = ("T ~ log(v)".parse().expect("a formula"), table(&[("v", speeds)]));
    CensoredModel::fit(family, &formula, &data, lives, weights, Confidence::default()).expect("a fit")
}

fn b10(model: &CensoredModel, speed: f64) -> Estimate {
    model.at(&[Setting::Number(speed)], Confidence::default()).expect("a life").quantile(0.1).expect("a B10")
}

fn summary(fit: &CensoredFit) -> Vec<f64> {
    fit.coefficients().iter().map(|it| it.value).chain([fit.scale().value, fit.log_likelihood()]).collect()
}

#[test]
fn every_kind_of_censoring_with_weights_matches_survreg() {
    let lives = [
        [Exact(31.0), Exact(44.0), Above(50.0), Above(50.0)],
        [Exact(18.0), Between(20.0, 25.0), Exact(26.0), Below(15.0)],
        [Exact(9.0), Exact(12.0), Between(8.0, 11.0), Above(14.0)],
    ];
    let speeds = [[150.0; 4], [180.0; 4], [220.0; 4]].concat();
    let weights = [1, 1, 2, 1, 1, 3, 1, 1, 1, 2, 1, 1].map(f64::from);
    for (family, estimates, errors, quantile) in [
        (
            Weibull,
            [22.9947869943, -3.80674356795, 0.199273595646, -31.5243223136],
            [1.90836065217, 0.364792947695, 0.260328563499],
            [19.9989653343, 2.57557397234],
        ),
        (
            Lognormal,
            [22.7929150876, -3.78629230354, 0.255794653365, -31.7077313018],
            [2.36706862281, 0.454245759667, 0.232578918922],
            [20.4803718012, 1.98783963152],
        ),
        (
            Normal,
            [505.370875861, -92.1066598716, 8.48789069447, -38.3172091953],
            [77.259663502, 14.8323359663, 0.234226624567],
            [21.4519664427, 3.22647199708],
        ),
    ] {
        let (model, fit) = on_speed(family, &speeds, &lives.concat(), Some(&weights));
        assert_close(summary(&fit), &estimates, AS_SURVREG);
        assert_close((0..3).map(|i| fit.covariance(i, i).sqrt()), &errors, AS_SURVREG);
        let restored: CensoredModel = serde_json::from_str(&serde_json::to_string(&model).unwrap()).unwrap();
        let found = b10(&restored, 170.0);
        assert_close([Some(found.value), found.standard_error], &quantile, AS_SURVREG);
    }
}

#[test]
fn five_failures_among_a_hundred_and_a_group_with_none_converge() {
    let lives = [Exact(12.0), Exact(19.0), Exact(23.0), Exact(27.0), Exact(29.0), Above(30.0)];
    let fit = plain(&lives, Some(&[1.0, 1.0, 1.0, 1.0, 1.0, 95.0]), &[]).unwrap();
    assert_close(summary(&fit), &[4.44439050234, 0.351237899596, -34.9088877205], AS_SURVREG);

    let lives = [[Above(50.0); 3], [Exact(31.0), Exact(44.0), Above(50.0)], [9.0, 12.0, 17.0].map(Exact)].concat();
    let fit = plain(&lives, None, &[[[1.0; 3], [2.0; 3], [3.0; 3]].concat()]).unwrap();
    assert_close(summary(&fit), &[6.35990747505, -1.24098229556, 0.229313435788, -16.4399341963], AS_SURVREG);
}

#[test]
fn data_that_cannot_support_a_fit_are_refused() {
    for family in [Weibull, Lognormal, Normal] {
        let refusal = |lives: &[Lifetime], columns: &[Vec<f64>]| {
            CensoredFit::from_columns(family, lives, None, columns, Confidence::default()).unwrap_err()
        };
        assert_eq!(refusal(&[Above(3.0), Above(4.0)], &[]), CensoredError::NoFailure);
        assert_eq!(refusal(&[Exact(3.0); 5], &[]), CensoredError::NoScatter);
        assert_eq!(refusal(&[Exact(5.0), Above(3.0), Above(4.0)], &[]), CensoredError::NoScatter);
        assert_eq!(refusal(&[Exact(5.0), Exact(3.0)], &[vec![1.0, 2.0]]), CensoredError::NoScatter);
        assert_eq!(refusal(&[Between(1.0, 5.0), Between(2.0, 7.0)], &[]), CensoredError::NoScatter);
        assert_eq!(refusal(&[Exact(5.0), Between(4.0, 3.0)], &[]), CensoredError::InvalidLife { row: 1 });
        let (lives, level) =
            ([Exact(3.0), Exact(5.0), Exact(6.0), Above(7.0), Above(7.0)], vec![0.0, 0.0, 0.0, 1.0, 1.0]);
        assert!(matches!(refusal(&lives, &[vec![0.1; 5]]), CensoredError::Aliased { .. }));
        let columns = [vec![1.0, 3.0, 2.0, 1.0, 2.0], level];
        assert_eq!(refusal(&lives, &columns), CensoredError::Unbounded { term: "predictor 2".into() });
    }
}

#[test]
fn uncensored_lognormal_intervals_are_those_of_least_squares() {
    let (speeds, lives) = ([150.0, 150.0, 180.0, 180.0, 220.0, 220.0], [44.0, 31.0, 18.0, 26.0, 9.0, 12.0]);
    let (model, _) = on_speed(Lognormal, &speeds, &lives.map(Exact), None);
    let linear = support::fit("log(T) ~ log(v)", &table(&[("v", &speeds), ("T", &lives)]));
    let (at, level) = ([Setting::Number(200.0)], Confidence::default());
    let [found, expected] = [model.predict(&at, level), linear.model().predict(&at, level)].map(|prediction| {
        let prediction = prediction.unwrap();
        [prediction.mean.interval, prediction.single].map(|it| [it.unwrap().lower, it.unwrap().upper]).concat()
    });
    assert_close(found, &expected, AS_SURVREG);
}

/// 4,000 trials measure a coverage to 0.4%. Tools are stopped at 60 min, which spares about a fifth of them.
#[test]
fn intervals_cover_the_truth() {
    const TRIALS: usize = 4000;
    for (family, each) in [(Weibull, 5), (Weibull, 10), (Lognormal, 5), (Lognormal, 10)] {
        let speeds = [150.0, 180.0, 220.0].repeat(each);
        let life = |speed: f64, failed: f64| 70.0 * (speed / 150.0).powi(-4) * (0.3 * family.score(failed)).exp();
        let covered = resample(TRIALS, 4, |random: &mut Random| {
            let ages = speeds.iter().map(|&speed| life(speed, random.uniform()));
            let lives: Vec<_> = ages.map(|age| if age < 60.0 { Exact(age) } else { Above(60.0) }).collect();
            let (model, fit) = on_speed(family, &speeds, &lives, None);
            [(fit.coefficients()[1], -4.0), (b10(&model, 180.0), life(180.0, 0.1)), (fit.scale(), 0.3)]
                .map(|(estimate, truth)| estimate.interval.unwrap().contains(truth))
        });
        let shares = [0, 1, 2].map(|i| covered.iter().filter(|trial| trial[i]).count() as f64 / TRIALS as f64);
        println!("{family}, {} tools: slope, B10 and scale are covered {shares:?}", speeds.len());
        assert!(shares.iter().all(|share| (0.92..=0.98).contains(share)), "{family}, {each}: {shares:?}");
    }
}

/// By hand: the logarithms 0, 2, 1 and 3 at x = 0 to 3 have the line 0.3 + 0.8·x and the squares 1.8, with Sxx = 5.
#[test]
fn a_log_fit_of_exact_values_is_least_squares() {
    let values = [0.0, 2.0, 1.0, 3.0].map(|log: f64| Exact(log.exp()));
    let fit = LogFit::new(&values, &[vec![0.0, 1.0, 2.0, 3.0]]).unwrap();
    let spread = fit.spread().unwrap();
    assert_close(fit.coefficients().to_vec(), &[0.3, 0.8], 1e-12);
    assert_eq!(spread.df(), 2);
    assert_close([spread.deviation().powi(2), spread.covariance(1, 1)], &[0.9, 0.9 / 5.0], 1e-12);
    let at_the_centre = fit.combination(&[1.0, 1.5], Confidence::default());
    assert_close([Some(at_the_centre.value), at_the_centre.standard_error], &[1.5, (0.9_f64 / 4.0).sqrt()], 1e-12);
    assert_close([fit.log_likelihood()], &[-2.0 * ((std::f64::consts::TAU * 0.45).ln() + 1.0)], 1e-12);
}

/// A lower bound far below the line says nothing, so the corrected likelihood must give the results of least squares.
#[test]
fn an_idle_bound_leaves_a_log_fit_as_it_is() {
    let mut values = [0.0, 2.0, 1.0, 3.0].map(|log: f64| Exact(log.exp())).to_vec();
    values.push(Above((-10.0_f64).exp()));
    let fit = LogFit::new(&values, &[vec![0.0, 1.0, 2.0, 3.0, 2.0]]).unwrap();
    let spread = fit.spread().unwrap();
    assert_close(fit.coefficients().to_vec(), &[0.3, 0.8], AS_SURVREG);
    assert_eq!(spread.df(), 2);
    assert_close([spread.deviation().powi(2), spread.covariance(1, 1)], &[0.9, 0.9 / 5.0], AS_SURVREG);
    assert_close([fit.log_likelihood()], &[-2.0 * ((std::f64::consts::TAU * 0.45).ln() + 1.0)], AS_SURVREG);
}

#[test]
fn a_log_fit_refuses_what_it_cannot_fit() {
    let refusal = |values: &[Lifetime], columns: &[Vec<f64>]| LogFit::new(values, columns).unwrap_err();
    let two = [Exact(1.0), Exact(2.0)];
    assert_eq!(refusal(&[], &[]), CensoredError::NoFailure);
    assert_eq!(refusal(&[Exact(1.0), Exact(0.0)], &[]), CensoredError::InvalidLife { row: 1 });
    assert_eq!(refusal(&two, &[vec![1.0]]), CensoredError::InvalidColumns);
    assert_eq!(refusal(&two, &[vec![5.0, 5.0]]), CensoredError::Aliased { term: "predictor 1".into() });
    assert_eq!(refusal(&two, &[vec![1.0, 2.0], vec![4.0, 3.0]]), CensoredError::Aliased { term: "predictor 2".into() });
    assert!(LogFit::new(&two, &[vec![1.0, 2.0]]).unwrap().spread().is_none());
}
