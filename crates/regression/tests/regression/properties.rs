//! What must hold for any formula and any data.

use cavaco_regression::{Confidence, Dataset, Formula, Setting};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::support::{fit, scaled, try_fit};

/// Rows of three small whole numbers and a level, so that ties and aliasing are common.
fn dataset(rows: &[[i32; 4]]) -> Dataset {
    let column = |i: usize| scaled(&rows.iter().map(|row| row[i]).collect::<Vec<_>>(), 10.0);
    let named = ["y", "a", "b", "g"].into_iter().enumerate();
    named.fold(Dataset::new(), |data, (i, name)| data.with_numbers(name, column(i)))
}

fn rows(count: std::ops::Range<usize>) -> impl Strategy<Value = Vec<[i32; 4]>> {
    vec([1..50, 1..5, -2..3, 0..3], count)
}

const PIECES: [&str; 18] =
    ["a", "b", "é", "+", "+", "-", "*", ":", "^2", "^", "(", ")", "log(a)", "cat(g)", "0", "1", "`", " "];
const MODELS: [&str; 6] = [
    "y ~ 1",
    "y ~ a * b + a^2 + b^2",
    "y ~ 0 + a + b",
    "y ~ cat(g) * cat(a)",
    "y ~ cat(g):b + inv(a)",
    "y ~ 0 + cat(g) * a",
];

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 512,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_text_is_an_error_or_prints_back(pieces in vec(select(&PIECES[..]), 0..8)) {
        let text = format!("y ~ {}", pieces.concat());
        match text.parse::<Formula>() {
            Ok(formula) => prop_assert_eq!(formula.to_string().parse(), Ok(formula)),
            Err(error) => prop_assert!(error.position() <= text.chars().count()),
        }
    }

    #[test]
    fn any_name_can_be_quoted(name in "[a-c0-1`'\" ~()µ.−]{0,6}") {
        let formula: Formula = format!("y ~ log({})", Formula::quote(&name)).parse().unwrap();
        prop_assert_eq!(formula.predictors(), [name]);
    }

    /// The data are of order 1, so 1e-9 is far above rounding and far below any mistake.
    #[test]
    fn the_identities_of_least_squares_hold(rows in rows(2..30), formula in select(&MODELS[..])) {
        let Ok(fit) = try_fit(formula, &dataset(&rows)) else { return Ok(()) };
        let printed = format!("{fit:?}");
        prop_assert!(!printed.contains("NaN") && !printed.contains(" inf") && !printed.contains("(inf"));

        let (anova, observations) = (fit.anova(), fit.diagnostics());
        let leverage: f64 = observations.iter().map(|row| row.leverage).sum();
        prop_assert!((leverage - fit.coefficients().len() as f64).abs() < 1e-9);
        let mean = observations.iter().map(|row| row.measured).sum::<f64>() / rows.len() as f64;
        let origin = if fit.summary().centred { mean } else { 0.0 };
        let total: f64 = observations.iter().map(|row| (row.measured - origin).powi(2)).sum();
        let explained: f64 = anova.terms.iter().map(|term| term.sequential.sum_of_squares).sum();
        prop_assert!((explained + anova.residual.sum_of_squares - total).abs() < 1e-9);
        if let Some(last) = anova.terms.last() {
            let adjusted = last.adjusted.unwrap().sum_of_squares;
            prop_assert!((adjusted - last.sequential.sum_of_squares).abs() < 1e-9);
        }
        for (row, observation) in rows.iter().zip(observations) {
            let setting = |name: &str| Setting::Number(f64::from(row["yabg".find(name).unwrap()]) / 10.0);
            let settings: Vec<_> = fit.model().variables().iter().map(|v| setting(&v.name)).collect();
            let prediction = fit.model().predict(&settings, Confidence::default()).unwrap();
            prop_assert!((prediction.mean.value - observation.fitted).abs() < 1e-9);
            prop_assert!((prediction.leverage - observation.leverage).abs() < 1e-9);
        }
    }
}

#[test]
fn the_thread_count_does_not_change_a_bit() {
    let rows: Vec<_> = (0..9000).map(|i| [1 + i * 37 % 101, 1 + i % 13, i % 17, i % 3]).collect();
    let with_threads = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| format!("{:?}", fit("y ~ a * cat(g) + b^2", &dataset(&rows))))
    };
    assert!(with_threads(1) == with_threads(5));
}
