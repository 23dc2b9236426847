//! Signal-to-noise ratios and response tables, on synthetic data.

use cavaco_regression::taguchi::{Goal, TaguchiFit, TaguchiOptions};

use crate::support::{AS_R, assert_close, scaled, table};

#[test]
fn ratios_follow_their_definitions() {
    let ratios = [Goal::Smaller, Goal::Larger, Goal::Nominal].map(|goal| goal.signal_to_noise(&[2.0, 4.0]));
    assert_close(ratios, &[-10.0, 10.0 * 6.4_f64.log10(), 10.0 * 4.5_f64.log10()], 1e-14);
    assert_eq!(Goal::Nominal.signal_to_noise(&[0.1, 0.1, 0.1]), None);
    assert_eq!(Goal::Larger.signal_to_noise(&[0.0, 1.0]), None);
    assert_eq!(Goal::Smaller.signal_to_noise(&[]), None);
}

/// R: `tapply`, `anova` and `predict`.
#[test]
fn a_pooled_l9_agrees_with_r() {
    let readings = [[12, 14], [19, 20], [28, 25], [10, 11], [18, 15], [21, 24], [9, 7], [11, 13], [19, 20]];
    let readings = readings.map(|pair| scaled(&pair, 10.0));
    let analyse = |runs: usize| {
        let columns = [[1, 1, 1, 2, 2, 2, 3, 3, 3], [1, 2, 3, 1, 2, 3, 1, 2, 3], [1, 2, 3, 2, 3, 1, 3, 1, 2]];
        let [a, b, c] = columns.map(|column| scaled(&column[..runs], 1.0));
        let mut options = TaguchiOptions::new(Goal::Smaller);
        options.pooled = vec!["c".into()];
        TaguchiFit::new(
            &table(&[("a", &a), ("b", &b), ("c", &c)]),
            ("y", &readings[..runs]),
            &["a", "b", "c"],
            &options,
        )
        .unwrap()
    };
    let fit = analyse(9);
    assert_close(
        fit.factors()[0].ratio.averages.clone(),
        &[-5.52894859976747, -3.96065194688668, -1.84878673328141],
        AS_R,
    );
    let ranked: Vec<_> = fit.factors().iter().map(|factor| (factor.ratio.rank, factor.best)).collect();
    assert_eq!(ranked, [(2, Some(2)), (1, Some(0)), (3, None)]);
    assert_close(
        fit.ratio_fit().anova().terms.iter().map(|it| it.contribution_percent),
        &[22.3853667698053, 76.574858638699],
        AS_R,
    );
    let (ratio, run) = (fit.best_ratio().mean.interval.unwrap(), fit.best_mean().single.unwrap());
    let expected = [0.632814297854112, 2.65037338192505, 0.460911316972143, 0.983533127472301];
    assert_close([ratio.lower, ratio.upper, run.lower, run.upper], &expected, AS_R);
    assert!(fit.non_orthogonal_pairs().is_empty());
    assert_eq!(analyse(8).non_orthogonal_pairs().len(), 3);
}
